//! The report as one CSV table: a row for each filling, each finding, and each model that could not be read.

use std::io::{self, Write};

use jamb::{Finding, Fit, Identity};

use super::Report;
use super::words::{fault, millimetres, remedy};
use crate::csv::{BYTE_ORDER_MARK, Cell, write_row};

const HEADER: &str = "model,row,result,status,storey,type,name,global_id,id,message,length_mm,x_m,y_m,z_m,side,\
    depth_mm,overhang_mm,gap_left_mm,gap_right_mm,gap_head_mm,gap_sill_mm,opening_width_mm,opening_height_mm,\
    move_x_mm,move_y_mm,move_z_mm,opening_global_id,host_type,host_name,host_global_id,related_global_ids";

impl Report {
    /// Writes CSV for spreadsheets: UTF-8 with a byte-order mark, and no cell from a model that becomes a formula.
    pub fn write_csv(&self, mut out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{BYTE_ORDER_MARK}{HEADER}\r\n")?;
        let columns = HEADER.split(',').count();
        for model in &self.models {
            let mut row = |cells: &[Cell]| {
                let cells = [Cell::Text(&model.name)].into_iter().chain(cells.iter().copied());
                write_row(&mut out, cells.chain(std::iter::repeat(EMPTY)).take(columns))
            };
            match &model.check {
                Ok(check) => {
                    check.fillings.iter().try_for_each(|fit| filling_row(fit, &mut row))?;
                    check.findings.iter().try_for_each(|finding| finding_row(finding, columns - 1, &mut row))?;
                }
                Err(error) => row(&["model", "unreadable", "error", "", "", "", "", "", error].map(Cell::Text))?,
            }
        }
        Ok(())
    }
}

const EMPTY: Cell = Cell::Number(None);

type Row<'a> = dyn FnMut(&[Cell]) -> io::Result<()> + 'a;

fn text(text: &Option<String>) -> Cell<'_> {
    Cell::Text(text.as_deref().unwrap_or_default())
}

fn length(metres: Option<f64>) -> Cell<'static> {
    Cell::Number(metres.map(millimetres))
}

/// The columns from `row` to `z_m`, which fillings and findings share.
fn common<'a>(
    kind: [&'a str; 3],
    storey: &'a Option<String>,
    element: &'a Identity,
    message: &'a str,
    excess: Option<f64>,
    witness: Option<[f64; 3]>,
) -> Vec<Cell<'a>> {
    let mut cells = Vec::from(kind.map(Cell::Text));
    cells.extend([text(storey), Cell::Text(element.class), text(&element.name), Cell::Text(&element.global_id)]);
    cells.extend([Cell::Integer(element.id), Cell::Text(message), length(excess)]);
    cells.extend((0..3).map(|axis| Cell::Number(witness.map(|point| point[axis]))));
    cells
}

fn filling_row(fit: &Fit, row: &mut Row) -> io::Result<()> {
    let status = fit.passes.map_or("", |passes| if passes { "pass" } else { "fail" });
    let message = format!("It {}. {}", fault(fit), remedy(fit).unwrap_or_default());
    let kind = ["filling", fit.verdict.as_str(), status];
    let mut cells = common(kind, &fit.storey, &fit.filling, message.trim_end(), fit.excess(), fit.witness);
    cells.extend([Cell::Text(fit.side.map_or("", |side| side.as_str())), length(fit.depth), length(fit.overhang)]);
    cells
        .extend(fit.gaps.map_or([None; 4], |gaps| [gaps.left, gaps.right, gaps.head, gaps.sill].map(Some)).map(length));
    cells.extend([fit.opening_width, fit.opening_height].map(length));
    cells.extend((0..3).map(|axis| length(fit.seating_move.map(|shift| shift[axis]))));
    cells.push(Cell::Text(&fit.opening.global_id));
    cells.extend(
        fit.host.iter().flat_map(|host| [Cell::Text(host.class), text(&host.name), Cell::Text(&host.global_id)]),
    );
    row(&cells)
}

fn finding_row(finding: &Finding, columns: usize, row: &mut Row) -> io::Result<()> {
    let related = finding.related.iter().map(|element| element.global_id.as_str()).collect::<Vec<_>>().join(" ");
    let kind = ["finding", finding.code.as_str(), finding.severity.as_str()];
    let mut cells = common(kind, &finding.storey, &finding.element, &finding.message, finding.length, finding.witness);
    cells.resize(columns - 1, EMPTY);
    cells.push(Cell::Text(&related));
    row(&cells)
}

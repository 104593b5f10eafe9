//! CSV as spreadsheets read it: UTF-8 with a byte-order mark, commas, CRLF, and no cell that becomes a formula.

use std::io::{self, Write};

/// Without it, Excel takes the file for its local code page.
pub(crate) const BYTE_ORDER_MARK: &str = "\u{feff}";

/// One cell of a row.
#[derive(Clone, Copy)]
pub(crate) enum Cell<'a> {
    Text(&'a str),
    Integer(u64),
    /// An empty cell if `None`.
    Number(Option<f64>),
}

pub(crate) fn write_row<'a>(out: &mut impl Write, cells: impl IntoIterator<Item = Cell<'a>>) -> io::Result<()> {
    for (index, cell) in cells.into_iter().enumerate() {
        if index > 0 {
            out.write_all(b",")?;
        }
        match cell {
            Cell::Text(text) => write_text(out, text)?,
            Cell::Integer(number) => write!(out, "{number}")?,
            Cell::Number(Some(number)) => write!(out, "{number}")?,
            Cell::Number(None) => {}
        }
    }
    out.write_all(b"\r\n")
}

fn write_text(out: &mut impl Write, text: &str) -> io::Result<()> {
    // Where the list separator is a semicolon, a spreadsheet starts a new cell after one, even within quotes.
    let mut starts_cell = true;
    let mut safe = String::with_capacity(text.len());
    for character in text.chars().map(|character| if character.is_control() { ' ' } else { character }) {
        if starts_cell && matches!(character, '=' | '+' | '-' | '@') {
            safe.push('\'');
        }
        starts_cell = character == ';' || starts_cell && (character.is_whitespace() || character == '"');
        safe.push(character);
    }
    if safe.contains([',', ';', '"']) {
        write!(out, "\"{}\"", safe.replace('"', "\"\""))
    } else {
        out.write_all(safe.as_bytes())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_never_becomes_a_formula_or_another_cell() {
        let mut row = Vec::new();
        let texts = ["=1+1", "\t@A1", "a,\"b\"\nc", "a;=1", "Door-1"].map(Cell::Text);
        write_row(&mut row, texts.into_iter().chain([Cell::Number(Some(-0.5)), Cell::Number(None)])).unwrap();
        assert_eq!(String::from_utf8(row).unwrap(), "'=1+1, '@A1,\"a,\"\"b\"\" c\",\"a;'=1\",Door-1,-0.5,\r\n");
    }
}

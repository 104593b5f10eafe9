//! The SVG drawings of a failure: an elevation, a plan, and an enlarged detail of the fault.

use std::fmt::Write as _;
use std::io::{self, Write};

use glam::{DVec2, DVec3, dvec2};
use jamb::{Fit, Illustration, Section, Verdict};

use super::words::millimetres;

/// The size of a drawing, and the room around its subject, in its own units.
const SIZE: DVec2 = dvec2(360.0, 270.0);
const MARGIN: f64 = 42.0;

/// The detail shows the fault and as much again on each side, up to this many metres.
const DETAIL_SURROUNDINGS: f64 = 0.05;

/// No drawing shows fewer metres than this.
const LEAST_DETAIL: f64 = 0.03;

/// A fault is dimensioned in a view that shows at least this share of its length.
const TRUE_SHARE: f64 = 0.7;

/// From a section's metres to a drawing's units.
struct View {
    middle: DVec2,
    scale: f64,
}

impl View {
    fn of(min: DVec2, max: DVec2) -> Self {
        let size = (max - min).max(DVec2::splat(LEAST_DETAIL));
        Self { middle: (min + max) / 2.0, scale: ((SIZE - 2.0 * MARGIN) / size).min_element() }
    }

    fn place(&self, point: DVec2) -> DVec2 {
        SIZE / 2.0 + (point - self.middle) * dvec2(self.scale, -self.scale)
    }

    /// Path data for the lines that close, or for those that do not.
    fn path(&self, lines: &[Vec<[f64; 2]>], closed: bool) -> String {
        let mut data = String::new();
        for line in lines.iter().filter(|line| (line.first() == line.last()) == closed) {
            let mut points: Vec<DVec2> =
                line.iter().map(|&point| (self.place(point.into()) * 10.0).round() / 10.0).collect();
            points.dedup();
            for (index, point) in points.iter().enumerate() {
                _ = write!(data, "{}{} {}", if index == 0 { 'M' } else { ' ' }, point.x, point.y);
            }
        }
        data
    }
}

/// Writes the three figures of `fit`. `key` makes their ids unique in the page.
pub(super) fn write_figures(out: &mut dyn Write, key: usize, fit: &Fit, picture: &Illustration) -> io::Result<()> {
    let [from, to] = picture.dimension.map(DVec3::from);
    let [opening, filling] = [picture.opening_bounds, picture.filling_bounds].map(|bounds| bounds.map(DVec3::from));
    let (min, max) = (opening[0].min(filling[0]), opening[1].max(filling[1]));
    let flat = |point: DVec3, upward: usize| dvec2(point.x, point[upward]);
    let whole = |upward| View::of(flat(min, upward), flat(max, upward));

    let upright = (to - from).z.abs() > (to - from).y.abs();
    let (detail, detail_section, upward) = if upright {
        ("Detail of the elevation", &picture.elevation, 2)
    } else {
        ("Detail of the plan", &picture.plan, 1)
    };
    let (middle, half) =
        (flat(from.midpoint(to), upward), from.distance(to) / 2.0 + from.distance(to).min(DETAIL_SURROUNDINGS));
    let figures = [
        ("Elevation", &picture.elevation, 2, whole(2)),
        ("Plan section, front at the bottom", &picture.plan, 1, whole(1)),
        (detail, detail_section, upward, View::of(middle - half, middle + half)),
    ];
    for (index, (caption, section, upward, view)) in figures.into_iter().enumerate() {
        write!(out, r#"<figure><svg viewBox="0 0 {} {}" role="img" aria-label="{caption}">"#, SIZE.x, SIZE.y)?;
        write_shapes(out, &format!("clip-{key}-{index}"), fit.verdict, section, &view)?;
        if index == 0 {
            let [low, high] = opening.map(|corner| view.place(flat(corner, upward)));
            let edge = view.place(flat(min, upward)) + dvec2(-16.0, 16.0);
            write_size(out, low.with_y(edge.y), high.with_y(edge.y), fit.opening_width)?;
            write_size(out, high.with_x(edge.x), low.with_x(edge.x), fit.opening_height)?;
        }
        let is_true = flat(to - from, upward).length() >= TRUE_SHARE * from.distance(to);
        write_fault(
            out,
            view.place(flat(from, upward)),
            view.place(flat(to, upward)),
            fit.excess().filter(|_| is_true),
        )?;
        writeln!(out, "</svg><figcaption>{caption}</figcaption></figure>")?;
    }
    Ok(())
}

/// The offending part is the filling within the host for a clash, and otherwise the filling outside its opening.
fn write_shapes(out: &mut dyn Write, clip: &str, verdict: Verdict, section: &Section, view: &View) -> io::Result<()> {
    let [host, opening, filling] =
        [&section.host, &section.opening, &section.filling].map(|lines| view.path(lines, true));
    let [host_sheets, sheets] = [&section.host, &section.filling].map(|lines| view.path(lines, false));
    let (window, beyond, within) = match verdict {
        Verdict::Clash => (host.as_str(), "filling", "offending"),
        Verdict::Protrudes => (opening.as_str(), "offending", "filling"),
        _ => ("", "offending", "offending"),
    };
    write!(out, r#"<clipPath id="{clip}"><path d="{window}"/></clipPath>"#)?;
    write!(out, r#"<g class="host"><path d="{host}"/><path class="sheet" d="{host_sheets}"/></g>"#)?;
    write!(
        out,
        r#"<g class="{beyond}"><g id="{clip}-shape"><path d="{filling}"/><path class="sheet" d="{sheets}"/></g></g>"#
    )?;
    write!(out, r##"<use class="{within}" href="#{clip}-shape" clip-path="url(#{clip})"/>"##)?;
    write!(out, r#"<path class="opening" d="{opening}"/>"#)
}

/// A line with a tick across each end.
fn dimension_line(from: DVec2, to: DVec2) -> String {
    let tick = (to - from).normalize_or(DVec2::X).perp() * 5.0;
    let segments = [(from, to), (from - tick, from + tick), (to - tick, to + tick)];
    segments.map(|(a, b)| format!("M{:.1} {:.1} {:.1} {:.1}", a.x, a.y, b.x, b.y)).concat()
}

/// Dimensions the opening along a level line, or an upright one.
fn write_size(out: &mut dyn Write, from: DVec2, to: DVec2, length: Option<f64>) -> io::Result<()> {
    let Some(length) = length.map(millimetres) else { return Ok(()) };
    let (DVec2 { x, y }, (turn, lift)) = (from.midpoint(to), if from.y == to.y { (0, 14) } else { (-90, -6) });
    write!(out, r#"<g class="size"><path d="{}"/>"#, dimension_line(from, to))?;
    write!(out, r#"<text y="{lift}" transform="translate({x:.1} {y:.1}) rotate({turn})">{length}</text></g>"#)
}

fn write_fault(out: &mut dyn Write, witness: DVec2, to: DVec2, length: Option<f64>) -> io::Result<()> {
    write!(out, r#"<g class="fault"><circle cx="{:.1}" cy="{:.1}" r="3"/>"#, witness.x, witness.y)?;
    if let Some(length) = length.map(millimetres) {
        let along = (to - witness).abs();
        let beside = if along.x >= along.y { dvec2(0.0, -12.0) } else { dvec2(38.0, 4.0) };
        let DVec2 { x, y } = (witness.midpoint(to) + beside).clamp(dvec2(36.0, 14.0), SIZE - dvec2(36.0, 6.0));
        write!(out, r#"<path d="{}"/><text x="{x:.1}" y="{y:.1}">{length} mm</text>"#, dimension_line(witness, to))?;
    }
    write!(out, "</g>")
}

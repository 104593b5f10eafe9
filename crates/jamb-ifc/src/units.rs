//! The project's units of length and plane angle.

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use jamb_parse::{File, Kind};

use crate::diagnostic::{Diagnostic, Read, code};
use crate::limits;
use crate::record::Record;

const PREFIXES: [(&str, f64); 16] = [
    ("EXA", 1e18),
    ("PETA", 1e15),
    ("TERA", 1e12),
    ("GIGA", 1e9),
    ("MEGA", 1e6),
    ("KILO", 1e3),
    ("HECTO", 1e2),
    ("DECA", 1e1),
    ("DECI", 1e-1),
    ("CENTI", 1e-2),
    ("MILLI", 1e-3),
    ("MICRO", 1e-6),
    ("NANO", 1e-9),
    ("PICO", 1e-12),
    ("FEMTO", 1e-15),
    ("ATTO", 1e-18),
];
const DEGREE: f64 = PI / 180.0;
/// For a unit whose conversion factor cannot be read.
const NAMED: [(&str, f64); 5] =
    [("inch", 0.0254), ("foot", 0.3048), ("yard", 0.9144), ("mile", 1609.344), ("degree", DEGREE)];
const PLAUSIBLE: RangeInclusive<f64> = 1e-9..=1e6;
/// Exporters round the degree to as few as three digits, which would leave a full turn open.
const DEGREE_ROUNDING: f64 = 5e-3;

/// Metres and radians to one unit of the file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Units {
    pub length: f64,
    pub angle: f64,
    pub is_angle_declared: bool,
}

impl Units {
    /// What the file does not state is taken to be the metre, with a diagnostic, or the radian.
    pub fn read(file: &File, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let project = Record::all(file, Kind::IfcProject).next();
        let assignment = project
            .and_then(|project| project.attributes::<9>()[8].follow(Kind::IfcUnitAssignment).ok())
            .or_else(|| Record::all(file, Kind::IfcUnitAssignment).next());
        let (mut length, mut angle) = (None, None);
        for member in assignment.iter().flat_map(|assignment| assignment.first().members()) {
            let Ok(unit) = member.record().map_err(|fault| diagnostics.push(*fault)) else { continue };
            let [_, quantity, name] = unit.attributes();
            let slot = match quantity.value {
                value if value.is_enum("LENGTHUNIT") => &mut length,
                value if value.is_enum("PLANEANGLEUNIT") => &mut angle,
                _ => continue,
            };
            if slot.is_none() {
                *slot = factor(unit).map_err(|fault| diagnostics.push(*fault)).ok().or_else(|| by_name(&name.text()?));
            }
        }
        if length.is_none() {
            let code = code::MISSING_LENGTH_UNIT;
            let predicate = "states no usable length unit, so lengths are taken as metres";
            diagnostics.push(match project.or(assignment) {
                Some(record) => *record.fault(code, predicate),
                None => Diagnostic { code, entity: None, message: format!("the model {predicate}") },
            });
        }
        let exact = |angle: f64| if (angle / DEGREE - 1.0).abs() < DEGREE_ROUNDING { DEGREE } else { angle };
        Self { length: length.unwrap_or(1.0), angle: angle.map_or(1.0, exact), is_angle_declared: angle.is_some() }
    }
}

fn by_name(name: &str) -> Option<f64> {
    NAMED.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|&(_, factor)| factor)
}

/// The size of `unit` in SI units.
fn factor(unit: Record) -> Read<f64> {
    let (mut base, mut factor) = (unit, 1.0);
    for _ in 0..limits::NESTING {
        let [_, _, prefix, conversion] = base.attributes();
        if base.kind() == Kind::IfcSIUnit {
            if prefix.given().is_some() {
                let known = PREFIXES.iter().find(|(name, _)| prefix.value.is_enum(name));
                factor *= known.ok_or_else(|| prefix.mistyped("an SI prefix"))?.1;
            }
            return match PLAUSIBLE.contains(&factor) {
                true => Ok(factor),
                false => Err(unit.fault(code::BAD_UNIT, "has an absurd size")),
            };
        }
        if !base.is_a(Kind::IfcConversionBasedUnit) {
            return Err(base.fault(code::BAD_UNIT, "is neither an SI unit nor converted from one"));
        }
        let [value, next] = conversion.follow(Kind::IfcMeasureWithUnit)?.attributes();
        factor *= value.number()?;
        base = next.record()?;
    }
    Err(unit.fault(code::BAD_UNIT, "is defined in terms of itself"))
}

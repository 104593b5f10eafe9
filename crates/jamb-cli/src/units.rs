//! Lengths and sizes as they are typed on the command line.

const LENGTHS: &[(&str, f64)] =
    &[("um", 1e-6), ("µm", 1e-6), ("mm", 1e-3), ("cm", 1e-2), ("m", 1.0), ("in", 0.0254), ("ft", 0.3048)];
const SIZES: &[(&str, f64)] = &[
    ("kB", 1e3),
    ("MB", 1e6),
    ("GB", 1e9),
    ("KiB", (1 << 10) as f64),
    ("MiB", (1 << 20) as f64),
    ("GiB", (1 << 30) as f64),
    ("B", 1.0),
    ("", 1.0),
];

/// In metres. The unit is required, since `2` could as well mean millimetres as metres.
pub fn length(text: &str) -> Result<f64, &'static str> {
    quantity(text, LENGTHS)
        .or((text == "0").then_some(0.0))
        .ok_or("expected a length of 0 or more with its unit, such as 2mm; the units are um, mm, cm, m, in and ft")
}

/// In bytes.
pub fn size(text: &str) -> Result<u64, &'static str> {
    quantity(text, SIZES).map(|bytes| bytes as u64).ok_or("expected a size such as 500MB or 2GiB")
}

fn quantity(text: &str, units: &[(&str, f64)]) -> Option<f64> {
    let text = text.to_lowercase();
    units.iter().find_map(|(unit, factor)| {
        let number: f64 = text.strip_suffix(&unit.to_lowercase())?.trim().parse().ok()?;
        Some(number * factor).filter(|value| value.is_finite() && *value >= 0.0)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_length_needs_a_unit() {
        assert_eq!(["2mm", "0.002m", "2 MM", "0"].map(length), [Ok(0.002), Ok(0.002), Ok(0.002), Ok(0.0)]);
        assert!(["2", "mm", "-1mm", "infm", "nanmm", "2km"].into_iter().all(|text| length(text).is_err()));
    }

    #[test]
    fn sizes_are_decimal_or_binary() {
        assert_eq!(["12", "1.5kB", "2GiB", "3mb"].map(size), [Ok(12), Ok(1500), Ok(2 << 30), Ok(3_000_000)]);
    }
}

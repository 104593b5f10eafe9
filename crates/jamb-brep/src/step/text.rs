//! Records, numbers and strings in the syntax of ISO 10303-21.

use std::fmt::{self, Display, Formatter};
use std::io::{self, Write};

use jamb_kernel::glam::{DAffine3, DVec3};

/// A reference to a record.
#[derive(Clone, Copy, Debug)]
pub(super) struct Id(u64);

impl Display for Id {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

/// Numbers records as it writes them.
#[derive(Debug)]
pub(super) struct Records<W> {
    pub out: W,
    /// Takes the points and directions that are added to the world.
    pub frame: DAffine3,
    count: u64,
}

impl<W: Write> Records<W> {
    pub fn new(out: W) -> Self {
        Self { out, frame: DAffine3::IDENTITY, count: 0 }
    }

    pub fn add(&mut self, record: fmt::Arguments<'_>) -> io::Result<Id> {
        self.count += 1;
        writeln!(self.out, "#{}={record};", self.count).map(|()| Id(self.count))
    }

    pub fn point(&mut self, point: DVec3) -> io::Result<Id> {
        let point = self.frame.transform_point3(point);
        self.add(format_args!("CARTESIAN_POINT('',{})", List(&point.to_array().map(Length))))
    }

    pub fn direction(&mut self, vector: DVec3) -> io::Result<Id> {
        let vector = self.frame.transform_vector3(vector);
        self.add(format_args!("DIRECTION('',{})", List(&vector.normalize_or(DVec3::X).to_array().map(Real))))
    }

    /// A vector one millimetre long.
    pub fn vector(&mut self, along: DVec3) -> io::Result<Id> {
        let direction = self.direction(along)?;
        self.add(format_args!("VECTOR('',{direction},1.)"))
    }

    pub fn placement(&mut self, origin: DVec3, z: DVec3, x: DVec3) -> io::Result<Id> {
        let (origin, z, x) = (self.point(origin)?, self.direction(z)?, self.direction(x)?);
        self.add(format_args!("AXIS2_PLACEMENT_3D('',{origin},{z},{x})"))
    }
}

/// A number to fifteen decimal places.
#[derive(Clone, Copy)]
pub(super) struct Real(pub f64);

/// A length in metres, written in millimetres to nine decimal places.
#[derive(Clone, Copy)]
pub(super) struct Length(pub f64);

/// Rounding drops the arithmetic's noise, so that 0.3 m reads `300.`.
fn write_rounded(f: &mut Formatter<'_>, value: f64, per_unit: f64) -> fmt::Result {
    let has_spare_digits = (value * per_unit).abs() < 1.0 / f64::EPSILON;
    let rounded = if has_spare_digits { (value * per_unit).round() / per_unit + 0.0 } else { value };
    write!(f, "{rounded}{}", if rounded.fract() == 0.0 { "." } else { "" })
}

impl Display for Real {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_rounded(f, self.0, 1e15)
    }
}

impl Display for Length {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_rounded(f, self.0 * 1e3, 1e9)
    }
}

pub(super) struct Logical(pub bool);

impl Display for Logical {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0 { ".T." } else { ".F." })
    }
}

/// A list in parentheses, on as many lines as keep each short.
pub(super) struct List<'a, T>(pub &'a [T]);

impl<T: Display> Display for List<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        const PER_LINE: usize = 12;
        f.write_str("(")?;
        for (index, item) in self.0.iter().enumerate() {
            match index {
                0 => {}
                _ if index % PER_LINE == 0 => f.write_str(",\n")?,
                _ => f.write_str(",")?,
            }
            item.fmt(f)?;
        }
        f.write_str(")")
    }
}

/// A quoted string of printable ASCII, with all else escaped.
#[derive(Clone, Copy)]
pub(super) struct Text<'a>(pub &'a str);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        /// Keeps even a string of nothing but escapes below the standard's limit of 32,769 bytes.
        const MOST_CHARACTERS: usize = 2000;
        f.write_str("'")?;
        for character in self.0.chars().take(MOST_CHARACTERS) {
            match character {
                // Doubling is as valid, but some readers then take a following `,` or `)` for the string's end.
                '\'' => f.write_str("\\X\\27")?,
                '\\' => f.write_str("\\\\")?,
                ' '..='~' => write!(f, "{character}")?,
                '\0'..='\u{ffff}' => write!(f, "\\X2\\{:04X}\\X0\\", u32::from(character))?,
                _ => write!(f, "\\X4\\{:08X}\\X0\\", u32::from(character))?,
            }
        }
        f.write_str("'")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_a_point_and_no_noise() {
        let lengths = [0.1 + 0.2, -1e-17, 1e-9, 5_400_000.123_456].map(Length);
        assert_eq!(List(&lengths).to_string(), "(300.,0.,0.000001,5400000123.456)");
    }

    #[test]
    fn text_cannot_end_its_record() {
        let written = Text("a');\n#1=X(\\ü😀").to_string();
        assert_eq!(written, r"'a\X\27);\X2\000A\X0\#1=X(\\\X2\00FC\X0\\X4\0001F600\X0\'");
    }
}

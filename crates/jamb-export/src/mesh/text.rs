//! Appends numbers and strings to a buffer, several times faster than `std::fmt` does.

/// Something that can be appended as text.
pub(super) trait Piece {
    fn append_to(&self, out: &mut Vec<u8>);
}

/// Appends each piece to `$out`.
macro_rules! append {
    ($out:expr, $($piece:expr),+ $(,)?) => {{
        let out: &mut Vec<u8> = $out;
        $($crate::mesh::text::Piece::append_to(&$piece, out);)+
    }};
}
pub(super) use append;

impl Piece for &str {
    #[inline]
    fn append_to(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(self.as_bytes());
    }
}

impl Piece for u64 {
    fn append_to(&self, out: &mut Vec<u8>) {
        itoa::Buffer::new().format(*self).append_to(out);
    }
}

/// The shortest text that reads back as the same number, which must be finite.
fn append_float(number: impl zmij::Float, out: &mut Vec<u8>) {
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format_finite(number);
    text.strip_suffix(".0").unwrap_or(text).append_to(out);
}

impl Piece for f32 {
    fn append_to(&self, out: &mut Vec<u8>) {
        // Adding zero turns -0 into 0.
        append_float(self + 0.0, out);
    }
}

impl Piece for f64 {
    fn append_to(&self, out: &mut Vec<u8>) {
        append_float(self + 0.0, out);
    }
}

/// A JSON array.
impl<T: Piece, const N: usize> Piece for [T; N] {
    fn append_to(&self, out: &mut Vec<u8>) {
        for (index, piece) in self.iter().enumerate() {
            out.push(if index == 0 { b'[' } else { b',' });
            piece.append_to(out);
        }
        out.push(b']');
    }
}

/// A JSON string.
pub(super) struct Quoted<'a>(pub &'a str);

impl Piece for Quoted<'_> {
    fn append_to(&self, out: &mut Vec<u8>) {
        serde_json::to_writer(out, self.0).expect("a string can be written to memory");
    }
}

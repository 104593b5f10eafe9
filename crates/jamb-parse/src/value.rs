//! Attribute values, decoded only when and as far as they are asked for.

use std::{borrow::Cow, fmt};

use crate::EntityId;
use crate::step::number::{real, unsigned};
use crate::step::{string, token};

/// An attribute or an item of a list. Each `as_` method gives `None` for a value of another type or a malformed one.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// From the value's first byte to the end of the file: where the value ends is found only on demand.
    text: &'a [u8],
}

impl<'a> Value<'a> {
    /// The value `$`.
    pub const NULL: Value<'static> = Value { text: b"$)" };

    /// Whether the value is unset (`$`) or derived (`*`).
    #[inline]
    pub fn is_null(self) -> bool {
        matches!(self.text, [b'$' | b'*', ..])
    }

    /// The entity that a reference names.
    #[inline]
    pub fn as_id(self) -> Option<EntityId> {
        whole(reference(self.text))
    }

    /// A real or an integer, bare or typed as in `IFCLENGTHMEASURE(1.)`. It may be infinite or not a number.
    pub fn as_f64(self) -> Option<f64> {
        whole(real(self.untyped().text))
    }

    /// A plainly written list of two or three numbers, read in one pass; a missing third is zero.
    ///
    /// This is a short cut: `None` may also mean an unusual spelling, which [`Self::as_list`] reads.
    #[inline]
    pub fn as_point(self) -> Option<[f64; 3]> {
        point(self.text).map(|(point, _)| point)
    }

    /// An integer, bare or typed, or a real with a whole value.
    #[inline]
    pub fn as_i64(self) -> Option<i64> {
        whole(unsigned(self.text)).and_then(|value| value.try_into().ok()).or_else(|| self.as_whole_real())
    }

    fn as_whole_real(self) -> Option<i64> {
        const EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
        self.as_f64().filter(|value| value.abs() < EXACT && value.fract() == 0.0).map(|value| value as i64)
    }

    /// `.T.` or `.F.`, bare or typed. The logical `.U.` gives `None`.
    pub fn as_bool(self) -> Option<bool> {
        if let [b'.', letter @ (b'T' | b'F'), b'.', ..] = self.text {
            return Some(*letter == b'T');
        }
        let name = self.as_enum()?;
        let is = |spelling: &str| name.eq_ignore_ascii_case(spelling);
        (is("T") || is("TRUE")).then_some(true).or((is("F") || is("FALSE")).then_some(false))
    }

    /// Whether this is the enumeration item `name`, in any case and without its dots.
    pub fn is_enum(self, name: &str) -> bool {
        self.as_enum().is_some_and(|item| item.eq_ignore_ascii_case(name))
    }

    /// An enumeration item, bare or typed, as it is written and without its dots.
    pub fn as_enum(self) -> Option<&'a str> {
        let (name, rest) = token::keyword(self.untyped().text.strip_prefix(b".")?);
        str::from_utf8(name).ok().filter(|_| rest.starts_with(b"."))
    }

    /// A string, bare or typed, with its escapes decoded.
    pub fn as_string(self) -> Option<Cow<'a, str>> {
        let text = self.untyped().text;
        text.starts_with(b"'").then(|| string::decode(token::literal(text).body))
    }

    /// The items of a list or set.
    #[inline]
    pub fn as_list(self) -> Option<Values<'a>> {
        self.text.starts_with(b"(").then_some(Values::new(self.text))
    }

    /// The type's name as it is written, and the value, of a typed value such as `IFCLABEL('a')`.
    pub fn as_typed(self) -> Option<(&'a str, Value<'a>)> {
        self.text.first().filter(|first| first.is_ascii_alphabetic())?;
        let (name, rest) = token::keyword(self.text);
        let inner = Values::new(token::skip_blank(rest)).next()?;
        Some((str::from_utf8(name).ok()?, inner))
    }

    #[inline]
    fn untyped(self) -> Self {
        match self.text {
            [b'A'..=b'z', ..] => self.as_typed().map_or(self, |(_, inner)| inner),
            _ => self,
        }
    }
}

#[inline]
fn reference(text: &[u8]) -> Option<(EntityId, &[u8])> {
    unsigned(text.strip_prefix(b"#")?).map(|(id, rest)| (EntityId(id), rest))
}

/// Splits off `(x,y)` or `(x,y,z)`.
fn point(text: &[u8]) -> Option<([f64; 3], &[u8])> {
    let (mut point, mut text) = ([0.0; 3], text.strip_prefix(b"(")?);
    for (axis, coordinate) in point.iter_mut().enumerate() {
        (*coordinate, text) = real(token::skip_blank(text))?;
        match text {
            [b',', rest @ ..] => text = rest,
            [b')', rest @ ..] if axis > 0 => return Some((point, rest)),
            _ => break,
        }
    }
    None
}

/// Accepts a token only if it is the whole value.
#[inline]
fn whole<T>(token: Option<(T, &[u8])>) -> Option<T> {
    token.filter(|(_, rest)| token::at_delimiter(rest)).map(|(value, _)| value)
}

/// Shows the value as it is written, shortened if it is long.
impl fmt::Debug for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 80;
        let len = self.text.len() - token::skip_value(self.text).len();
        let shown = String::from_utf8_lossy(self.text[..len.min(SHOWN)].trim_ascii_end());
        write!(f, "{}{}", shown.replace(char::is_control, " "), if len > SHOWN { "..." } else { "" })
    }
}

/// The attributes of an entity or the items of a list. A value is skipped only when the one after it is asked for.
#[derive(Clone, Default)]
pub struct Values<'a> {
    /// From the value last given or its end, or before the first from the opening parenthesis.
    text: &'a [u8],
    started: bool,
}

impl<'a> Values<'a> {
    /// The values in the parentheses that `text` starts with, or none if it starts otherwise.
    #[inline]
    pub(crate) fn new(text: &'a [u8]) -> Self {
        Self { text, started: false }
    }

    /// The next `N` values, padded with null.
    #[inline]
    pub fn fields<const N: usize>(mut self) -> [Value<'a>; N] {
        let mut fields = [Value::NULL; N];
        self.fill(&mut fields);
        fields
    }

    /// The next value, with the result of its [`Value::as_point`]. This spares the second pass that skips the value.
    #[inline]
    pub fn next_point(&mut self) -> Option<(Value<'a>, Option<[f64; 3]>)> {
        let value = self.next()?;
        let read = point(value.text);
        self.text = read.map_or(self.text, |(_, rest)| rest);
        Some((value, read.map(|(point, _)| point)))
    }

    #[inline]
    fn fill(&mut self, fields: &mut [Value<'a>]) {
        for (field, value) in fields.iter_mut().zip(self) {
            *field = value;
        }
    }
}

impl<'a> Iterator for Values<'a> {
    type Item = Value<'a>;

    #[inline]
    fn next(&mut self) -> Option<Value<'a>> {
        let next = if self.started {
            token::skip_value(self.text).strip_prefix(b",").map(token::skip_blank)
        } else {
            self.text.strip_prefix(b"(").map(token::skip_blank).filter(|text| !text.starts_with(b")"))
        };
        (self.text, self.started) = (next.unwrap_or_default(), next.is_some());
        next.map(|text| Value { text })
    }
}

impl fmt::Debug for Values<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

//! Changes one token of a STEP file and keeps its syntax, so that the mutant reaches the geometry.

use std::ops::Range;

use fastrand::Rng;
use jamb_parse::Kind;

/// Degenerate sizes, sizes around the modelling tolerance, and absurd ones.
const NUMBERS: [&str; 14] = [
    "0.", "1.", "-1.", "0.5", "1.E-9", "1.E-5", "5.E-5", "0.001", "360.", "1000.", "1.E6", "1.E12", "1.E300", "1.E-300",
];

/// The text with one number, reference, flag or type name changed, or with a value unset or repeated.
pub fn change_token(text: &str, rng: &mut Rng) -> Option<String> {
    let tokens = tokens(text);
    let range = rng.choice(&tokens)?.clone();
    let token = &text[range.clone()];
    let alike: Vec<&str> =
        tokens.iter().map(|other| &text[other.clone()]).filter(|other| class(other) == class(token)).collect();
    let replacement = match (class(token), rng.u8(..12)) {
        (Class::Keyword, _) => {
            let kind = Kind::from_name(token);
            let families = [Kind::IfcProfileDef, Kind::IfcCurve, Kind::IfcSurface, Kind::IfcRepresentationItem];
            let family = families.into_iter().find(|&family| kind.is_a(family)).unwrap_or(Kind::IfcRoot);
            rng.choice(Kind::every().filter(|kind| kind.is_a(family)).collect::<Vec<_>>())?.name().to_owned()
        }
        (_, 0) => "$".to_owned(),
        (_, 1) => format!("{token},{}", rng.choice(alike)?),
        (Class::Enumeration, 2..7) => (if token == ".T." { ".F." } else { ".T." }).to_owned(),
        (Class::Number, 2..5) => rng.choice(NUMBERS)?.to_owned(),
        (Class::Number, 5..9) => {
            let step = (rng.f64() - 0.5) * 10_f64.powi(rng.i32(-7..3));
            format!("{:E}", token.parse::<f64>().ok()? + step)
        }
        _ => rng.choice(alike)?.to_owned(),
    };
    Some([&text[..range.start], &replacement, &text[range.end..]].concat())
}

#[derive(PartialEq)]
enum Class {
    Reference,
    Enumeration,
    Keyword,
    Number,
}

fn class(token: &str) -> Class {
    match token.as_bytes()[0] {
        b'#' | b'$' => Class::Reference,
        b'.' => Class::Enumeration,
        b'A'..=b'z' => Class::Keyword,
        _ => Class::Number,
    }
}

/// The tokens outside strings, apart from the ids that records are given and anything before the first.
fn tokens(text: &str) -> Vec<Range<usize>> {
    let (mut tokens, mut in_string) = (Vec::new(), false);
    let mut start = text.find('#').unwrap_or(0);
    for (at, byte) in text.bytes().enumerate().skip(start) {
        if !byte.is_ascii_alphanumeric() && !b"#$.+-_".contains(&byte) {
            if !in_string && at > start && b"(),".contains(&byte) {
                tokens.push(start..at);
            }
            in_string ^= byte == b'\'';
            start = at + 1;
        }
    }
    tokens
}

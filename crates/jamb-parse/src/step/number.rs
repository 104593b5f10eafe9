//! Numbers. Each function splits one off the start of a text.

const WORD: usize = size_of::<u64>();

/// A run of digits. `None` if there is none, or if its value does not fit.
#[inline]
pub(crate) fn unsigned(text: &[u8]) -> Option<(u64, &[u8])> {
    match text.first_chunk().map(leading_digits) {
        Some((value, len @ 1..WORD)) => Some((value, &text[len..])),
        _ => long_unsigned(text),
    }
}

fn long_unsigned(text: &[u8]) -> Option<(u64, &[u8])> {
    let (digits, rest) = text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
    let value = digits.iter().try_fold(0_u64, |value, digit| value.checked_mul(10)?.checked_add((digit - b'0').into()));
    Some((value.filter(|_| !digits.is_empty())?, rest))
}

/// A real or an integer, correctly rounded.
#[inline(always)]
pub(crate) fn real(text: &[u8]) -> Option<(f64, &[u8])> {
    let (value, len) = text.first_chunk().and_then(plain_real).or_else(|| any_real(text))?;
    Some((value, &text[len..]))
}

#[inline(never)]
fn any_real(text: &[u8]) -> Option<(f64, usize)> {
    fast_float2::parse_partial(text).ok()
}

/// The usual form `-12.345`, with few enough digits that one exact division gives its value (Clinger, "How to read
/// floating point numbers accurately", 1990). This takes less than half the instructions of the general algorithm.
#[inline(always)]
fn plain_real(text: &[u8; 4 * WORD]) -> Option<(f64, usize)> {
    const POWERS: [u64; WORD + 1] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
    let sign_len = usize::from(text[0] == b'-');
    let (mut digits, mut len) = (0_u64, sign_len);
    while len <= WORD && text[len].is_ascii_digit() {
        digits = 10 * digits + u64::from(text[len] - b'0');
        len += 1;
    }
    if len == sign_len || text[len] != b'.' {
        return None;
    }
    len += 1;
    let signed = |magnitude: f64| f64::from_bits(magnitude.to_bits() | (sign_len as u64) << 63);
    // Delimiters come before `0`, and digits and the letter of an exponent do not.
    if text[len] < b'0' {
        return Some((signed(digits as i64 as f64), len));
    }
    let mut scale = 1;
    for _ in 0..2 {
        let (more, count @ 1..) = leading_digits(text[len..].first_chunk()?) else { break };
        digits = digits.checked_mul(POWERS[count])?.checked_add(more)?;
        (scale, len) = (scale * POWERS[count], len + count);
        if text[len] < b'0' {
            return (digits <= 1 << f64::MANTISSA_DIGITS)
                .then(|| (signed(digits as i64 as f64 / scale as i64 as f64), len));
        }
    }
    None
}

/// The value and the number of the digits that eight bytes start with. With none, the value is meaningless.
#[inline(always)]
fn leading_digits(bytes: &[u8; WORD]) -> (u64, usize) {
    let digits = u64::from_le_bytes(*bytes) ^ 0x3030_3030_3030_3030;
    let others = (digits.wrapping_add(0x7676_7676_7676_7676) | digits) & 0x8080_8080_8080_8080;
    let len = others.trailing_zeros() / 8;
    (combine_digits(digits.wrapping_shl(64 - 8 * len)), len as usize)
}

/// The number whose eight digits are these bytes, the most significant lowest.
#[inline(always)]
pub(crate) fn combine_digits(digits: u64) -> u64 {
    // Neighbouring digits, then pairs, then quadruples are combined by one multiplication each.
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
    let quadruples = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_FFFF_0000_FFFF;
    quadruples.wrapping_mul(10_000 << 32 | 1) >> 32
}

//! Tells in one pass, without memory, whether every edge is walked equally often in both directions.

/// The sum over directed edges of a hash that changes sign with the direction.
///
/// It is zero for a closed surface. For an open one it is zero with a chance of about 2⁻⁶⁰.
#[derive(Clone, Copy, Default)]
pub(crate) struct Balance(u64);

impl Balance {
    #[inline]
    pub fn add(&mut self, from: u32, to: u32) {
        self.add_hashed(scramble(from), scramble(to));
    }

    #[inline]
    pub fn add_loop(&mut self, corners: &[u32]) {
        let Some(mut from) = corners.last().copied().map(scramble) else { return };
        for to in corners.iter().copied().map(scramble) {
            self.add_hashed(std::mem::replace(&mut from, to), to);
        }
    }

    /// This is the shoelace formula on pseudo-random coordinates, modulo 2⁶⁴.
    #[inline]
    fn add_hashed(&mut self, from: [u64; 2], to: [u64; 2]) {
        self.0 = self.0.wrapping_add(from[0].wrapping_mul(to[1])).wrapping_sub(from[1].wrapping_mul(to[0]));
    }

    pub fn is_closed(self) -> bool {
        self.0 == 0
    }
}

#[inline]
fn scramble(vertex: u32) -> [u64; 2] {
    let mix = |value: u64, odd: u64| (value ^ value >> 29).wrapping_mul(odd);
    let x = mix((u64::from(vertex) + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15), 0xBF58_476D_1CE4_E5B9);
    let y = mix(x, 0x94D0_49BB_1331_11EB);
    [x ^ x >> 32, y ^ y >> 32]
}

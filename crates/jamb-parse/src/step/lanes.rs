//! Sixteen bytes compared at once, with the vector instructions that every processor of the target has.

pub(crate) use arch::Lanes;

impl Lanes {
    pub(crate) const COUNT: usize = 16;

    /// The first bytes of `text`, padded with `;`, at which every search stops.
    #[inline]
    pub(crate) fn first_of(text: &[u8]) -> Self {
        #[cold]
        fn padded(text: &[u8]) -> [u8; Lanes::COUNT] {
            let mut bytes = [b';'; Lanes::COUNT];
            bytes[..text.len()].copy_from_slice(text);
            bytes
        }
        match text.first_chunk() {
            Some(bytes) => Self::new(bytes),
            None => Self::new(&padded(text)),
        }
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code, reason = "vector intrinsics")]
mod arch {
    use std::arch::x86_64::*;

    #[derive(Clone, Copy)]
    pub(crate) struct Lanes(__m128i);

    impl Lanes {
        #[inline]
        pub(crate) fn new(bytes: &[u8; 16]) -> Self {
            // SAFETY: the load is unaligned and reads the array's 16 bytes.
            Self(unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) })
        }

        /// A bit for each byte that is one of `wanted`, the first byte's lowest.
        #[inline]
        pub(crate) fn any_of<const N: usize>(self, wanted: [u8; N]) -> u32 {
            // SAFETY: this module is compiled only where SSE2 is enabled.
            unsafe {
                let mut found = _mm_setzero_si128();
                for byte in wanted {
                    found = _mm_or_si128(found, _mm_cmpeq_epi8(self.0, _mm_set1_epi8(byte as i8)));
                }
                _mm_movemask_epi8(found) as u32
            }
        }
    }
}

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod arch {
    use std::arch::wasm32::*;

    #[derive(Clone, Copy)]
    pub(crate) struct Lanes(v128);

    impl Lanes {
        #[inline]
        pub(crate) fn new(bytes: &[u8; 16]) -> Self {
            let both = u128::from_le_bytes(*bytes);
            Self(u64x2(both as u64, (both >> 64) as u64))
        }

        /// A bit for each byte that is one of `wanted`, the first byte's lowest.
        #[inline]
        pub(crate) fn any_of<const N: usize>(self, wanted: [u8; N]) -> u32 {
            let mut found = u8x16_splat(0);
            for byte in wanted {
                found = v128_or(found, u8x16_eq(self.0, u8x16_splat(byte)));
            }
            u8x16_bitmask(found).into()
        }
    }
}

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "wasm32", target_feature = "simd128")
)))]
use portable as arch;

/// Comparisons without branches, which leaves the compiler free to use NEON or whatever else the target has.
#[allow(dead_code, reason = "always compiled, so that every target checks and tests it")]
mod portable {
    #[derive(Clone, Copy)]
    pub(crate) struct Lanes([u8; 16]);

    impl Lanes {
        #[inline]
        pub(crate) fn new(bytes: &[u8; 16]) -> Self {
            Self(*bytes)
        }

        /// A bit for each byte that is one of `wanted`, the first byte's lowest.
        #[inline]
        pub(crate) fn any_of<const N: usize>(self, wanted: [u8; N]) -> u32 {
            let found = self.0.map(|byte| wanted.iter().fold(0, |found, &wanted| found | u8::from(byte == wanted)));
            let found = u128::from_le_bytes(found);
            // The product gathers the lowest bit of each byte in the highest byte.
            let gather = |half: u64| (half.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32;
            gather(found as u64) | gather((found >> 64) as u64) << 8
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn portable_lanes_agree_with_the_target_s() {
        for bytes in b"#12=IFCWALL('a;b',$,(#1,#2));\xFF\x80\0 /* ;; */,,,,,,,,,,,,,,,,".windows(16) {
            let bytes = bytes.try_into().unwrap();
            let wanted = *b",;\xFF";
            assert_eq!(super::portable::Lanes::new(bytes).any_of(wanted), super::Lanes::new(bytes).any_of(wanted));
        }
    }
}

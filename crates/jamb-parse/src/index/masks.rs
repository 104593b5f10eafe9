//! Finds the bytes that shape a STEP file, 64 at a time, as one bit each.
//!
//! Strings are found as the running parity of the apostrophes (Langdale and Lemire, "Parsing gigabytes of JSON per
//! second", 2019).

use crate::step::lanes::Lanes;

pub(super) const BLOCK: usize = 64;

/// An instruction set. A value of the type proves that the processor has it.
pub(super) trait Vectors: Copy {
    /// A bit for each byte that equals `byte`, the first byte's lowest.
    fn equal(self, block: &[u8; BLOCK], byte: u8) -> u64;

    /// Sets each bit to the parity of the bits up to and including it.
    #[inline(always)]
    fn running_parity(self, bits: u64) -> u64 {
        [1, 2, 4, 8, 16, 32].iter().fold(bits, |bits, shift| bits ^ bits << shift)
    }

    /// Asks for the memory at `address`, which may be invalid, to be cached.
    #[inline(always)]
    fn prefetch(self, _address: *const u8) {}
}

/// Work that is compiled once for each instruction set.
pub(super) trait Vectorised {
    type Output;

    /// Must be `#[inline(always)]`, to be compiled with the caller's instructions.
    fn run(self, vectors: impl Vectors) -> Self::Output;
}

/// Runs `work` with the widest vectors that this processor has.
pub(super) fn run_widest<W: Vectorised>(work: W) -> W::Output {
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = x86::Avx2::detect() {
        return match avx2.widen() {
            Some(avx512) => avx512.run(work),
            None => avx2.run(work),
        };
    }
    work.run(Baseline)
}

/// Runs `work` with each instruction set that this processor has.
#[cfg(test)]
pub(super) fn run_each<W: Vectorised + Copy>(work: W) -> Vec<W::Output> {
    let mut outputs = vec![work.run(Baseline), run_widest(work)];
    #[cfg(target_arch = "x86_64")]
    outputs.extend(x86::Avx2::detect().map(|avx2| avx2.run(work)));
    outputs
}

/// What every processor of the target has.
#[derive(Clone, Copy)]
struct Baseline;

impl Vectors for Baseline {
    #[inline(always)]
    fn equal(self, block: &[u8; BLOCK], byte: u8) -> u64 {
        let quarters = block.as_chunks().0.iter().rev();
        quarters.fold(0, |bits, quarter| bits << Lanes::COUNT | u64::from(Lanes::new(quarter).any_of([byte])))
    }
}

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code, reason = "vector intrinsics, chosen at run time")]
mod x86 {
    use std::arch::x86_64::*;

    use super::{BLOCK, Vectorised, Vectors};

    /// AVX2, with the bit instructions of the same age.
    #[derive(Clone, Copy)]
    pub(super) struct Avx2(());

    /// All that, and AVX-512 on bytes.
    #[derive(Clone, Copy)]
    pub(super) struct Avx512(Avx2);

    impl Avx2 {
        pub(super) fn detect() -> Option<Self> {
            let present = is_x86_feature_detected!("avx2")
                && is_x86_feature_detected!("bmi1")
                && is_x86_feature_detected!("bmi2")
                && is_x86_feature_detected!("popcnt")
                && is_x86_feature_detected!("pclmulqdq");
            present.then_some(Self(()))
        }

        pub(super) fn widen(self) -> Option<Avx512> {
            is_x86_feature_detected!("avx512bw").then_some(Avx512(self))
        }

        pub(super) fn run<W: Vectorised>(self, work: W) -> W::Output {
            #[target_feature(enable = "avx2,bmi1,bmi2,popcnt,pclmulqdq")]
            fn enabled<W: Vectorised>(vectors: Avx2, work: W) -> W::Output {
                work.run(vectors)
            }
            // SAFETY: `detect` found these features.
            unsafe { enabled(self, work) }
        }
    }

    impl Avx512 {
        pub(super) fn run<W: Vectorised>(self, work: W) -> W::Output {
            #[target_feature(enable = "avx512bw,avx2,bmi1,bmi2,popcnt,pclmulqdq")]
            fn enabled<W: Vectorised>(vectors: Avx512, work: W) -> W::Output {
                work.run(vectors)
            }
            // SAFETY: `detect` and `widen` found these features.
            unsafe { enabled(self, work) }
        }
    }

    impl Vectors for Avx2 {
        #[inline(always)]
        fn equal(self, block: &[u8; BLOCK], byte: u8) -> u64 {
            // SAFETY: `self` proves AVX2, and the unaligned loads read the two halves of `block`.
            unsafe {
                let (halves, wanted) = (block.as_ptr().cast::<__m256i>(), _mm256_set1_epi8(byte as i8));
                let low = _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_loadu_si256(halves), wanted));
                let high = _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_loadu_si256(halves.add(1)), wanted));
                u64::from(low as u32) | u64::from(high as u32) << 32
            }
        }

        #[inline(always)]
        fn running_parity(self, bits: u64) -> u64 {
            // SAFETY: `self` proves carry-less multiplication.
            unsafe {
                _mm_cvtsi128_si64(_mm_clmulepi64_si128(_mm_cvtsi64_si128(bits as i64), _mm_set1_epi8(-1), 0)) as u64
            }
        }

        #[inline(always)]
        fn prefetch(self, address: *const u8) {
            // SAFETY: a prefetch never faults.
            unsafe { _mm_prefetch(address.cast(), _MM_HINT_T0) }
        }
    }

    impl Vectors for Avx512 {
        #[inline(always)]
        fn equal(self, block: &[u8; BLOCK], byte: u8) -> u64 {
            // SAFETY: `self` proves AVX-512, and the unaligned load reads `block`.
            unsafe { _mm512_cmpeq_epi8_mask(_mm512_loadu_si512(block.as_ptr().cast()), _mm512_set1_epi8(byte as i8)) }
        }

        #[inline(always)]
        fn running_parity(self, bits: u64) -> u64 {
            self.0.running_parity(bits)
        }

        #[inline(always)]
        fn prefetch(self, address: *const u8) {
            self.0.prefetch(address);
        }
    }
}

//! An array from id to offset, which all threads fill at once. The order of the records does not matter to it.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// The offset of each id's keyword, or zero. Pages that no id falls in are never touched.
pub(super) struct Table(Memory);

enum Memory {
    Heap(Box<[AtomicU32]>),
    /// A map, and the range of slots in it that is aligned to a huge page.
    #[cfg(all(feature = "mmap", target_os = "linux"))]
    Huge(memmap2::MmapRaw, std::ops::Range<usize>),
}

#[allow(unsafe_code, reason = "safe code cannot ask for zeroed atomics without writing to every page")]
impl Table {
    pub(super) fn new(len: usize) -> Self {
        #[cfg(all(feature = "mmap", target_os = "linux"))]
        if let Some(table) = Self::in_huge_pages(len) {
            return table;
        }
        const { assert!(align_of::<AtomicU32>() == align_of::<u32>()) };
        let zeros = Box::into_raw(vec![0_u32; len].into_boxed_slice());
        // SAFETY: the two types have the same size, alignment and valid values, and the box is given up.
        Self(Memory::Heap(unsafe { Box::from_raw(zeros as *mut [AtomicU32]) }))
    }

    /// One fault on a huge page costs as much as a few dozen on small ones, and spares 512.
    #[cfg(all(feature = "mmap", target_os = "linux"))]
    fn in_huge_pages(len: usize) -> Option<Self> {
        const HUGE_PAGE: usize = 2 << 20;
        const WORTH_A_HUGE_PAGE: usize = 256 << 10;
        if len < WORTH_A_HUGE_PAGE {
            return None;
        }
        let map = memmap2::MmapMut::map_anon((len * size_of::<u32>()).next_multiple_of(HUGE_PAGE) + HUGE_PAGE).ok()?;
        map.advise(memmap2::Advice::HugePage).ok()?;
        let first = (map.as_ptr().addr().next_multiple_of(HUGE_PAGE) - map.as_ptr().addr()) / size_of::<u32>();
        Some(Self(Memory::Huge(map.into(), first..first + len)))
    }

    #[inline]
    pub(super) fn slots(&self) -> &[AtomicU32] {
        match &self.0 {
            Memory::Heap(slots) => slots,
            // SAFETY: the range lies within the map, which is aligned, zeroed, owned and reached in no other way.
            #[cfg(all(feature = "mmap", target_os = "linux"))]
            Memory::Huge(map, range) => unsafe {
                std::slice::from_raw_parts(map.as_mut_ptr().cast::<AtomicU32>().add(range.start), range.len())
            },
        }
    }

    /// How many slots up to `last` are filled.
    pub(super) fn filled(&mut self, last: usize) -> usize {
        let slots = &self.slots()[..=last];
        // SAFETY: the layouts are the same, and nothing writes while the table is borrowed mutably.
        let plain = unsafe { std::slice::from_raw_parts(slots.as_ptr().cast::<u32>(), slots.len()) };
        plain.iter().map(|&offset| u32::from(offset != 0)).sum::<u32>() as usize
    }

    #[inline]
    pub(super) fn slot(&self, id: u64) -> Option<&AtomicU32> {
        self.slots().get(usize::try_from(id).ok()?)
    }

    #[inline]
    pub(super) fn offset(&self, id: u64) -> Option<u32> {
        Some(self.slot(id)?.load(Relaxed)).filter(|&offset| offset != 0)
    }
}

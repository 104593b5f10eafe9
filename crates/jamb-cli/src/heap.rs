//! The command's allocator: a fixed region on huge pages, in front of the system's allocator.
//!
//! A run lasts milliseconds, and touching fresh memory is much of that: 2 MiB take 512 page faults, or one if they are
//! a huge page.
//!
//! A block's size is a power of two. Each thread cuts small blocks from a slab of its own, and keeps the blocks that
//! it frees in a list for each size. Nothing goes back to the region, so its size bounds the waste. What is too large,
//! too strictly aligned or too late for the region comes from the system.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{self, null_mut};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use rustix::mm::{self, Advice, MapFlags, ProtFlags};

const HUGE_PAGE: usize = 2 << 20;
const REGION: usize = 32 << 20;
const SLAB: usize = 64 << 10;
/// Also the alignment of every block.
const SMALLEST: usize = 16;
const LARGEST: usize = 4 << 20;
const CLASSES: usize = LARGEST.ilog2() as usize + 1;

#[global_allocator]
static HEAP: Heap = Heap { start: AtomicPtr::new(null_mut()), used: AtomicUsize::new(0) };

struct Heap {
    /// Null until the region is mapped; then it never changes.
    start: AtomicPtr<u8>,
    used: AtomicUsize,
}

struct Local {
    /// By the logarithm of their size. Each free block starts with a pointer to the next.
    free: [Cell<*mut u8>; CLASSES],
    /// The start and the length of what is left of this thread's slab.
    slab: Cell<(*mut u8, usize)>,
}

thread_local! {
    // It is constant and has no destructor, so using it never allocates and never fails.
    static LOCAL: Local = const { Local { free: [const { Cell::new(null_mut()) }; CLASSES], slab: Cell::new((null_mut(), 0)) } };
}

/// Maps the region. Call it before starting any thread. Until then, or if it fails, all comes from the system.
pub fn start() {
    let (access, flags) = (ProtFlags::READ | ProtFlags::WRITE, MapFlags::PRIVATE | MapFlags::NORESERVE);
    // SAFETY: a new anonymous mapping at an address of the kernel's choice aliases nothing.
    let Ok(mapped) = (unsafe { mm::mmap_anonymous(null_mut(), REGION + HUGE_PAGE, access, flags) }) else { return };
    let start = mapped.map_addr(|address| address.next_multiple_of(HUGE_PAGE));
    // SAFETY: the range lies within the mapping, and the advice changes no content. It works without huge pages too.
    let _ = unsafe { mm::madvise(start, REGION, Advice::LinuxHugepage) };
    let _ = HEAP.start.compare_exchange(null_mut(), start.cast(), Relaxed, Relaxed);
}

/// Asks for huge pages under a block from the system, if it can hold one.
#[inline]
fn advised(block: *mut u8, size: usize) -> *mut u8 {
    const PAGE: usize = 4 << 10;
    if size >= HUGE_PAGE && !block.is_null() {
        let before = block.addr() % PAGE;
        // SAFETY: the range is the pages that hold the block, and the advice changes no content.
        let _ = unsafe { mm::madvise(block.wrapping_sub(before).cast(), before + size, Advice::LinuxHugepage) };
    }
    block
}

fn block_size(size: usize) -> usize {
    size.max(SMALLEST).next_power_of_two()
}

impl Heap {
    fn owns(&self, block: *mut u8) -> bool {
        let start = self.start.load(Relaxed);
        !start.is_null() && block.addr().wrapping_sub(start.addr()) < REGION
    }

    /// `size` bytes of the region that have never been given out.
    fn take(&self, size: usize) -> Option<*mut u8> {
        let start = Some(self.start.load(Relaxed)).filter(|start| !start.is_null())?;
        let offset = self.used.fetch_update(Relaxed, Relaxed, |used| (size <= REGION - used).then_some(used + size));
        Some(start.wrapping_add(offset.ok()?))
    }

    #[cold]
    fn fresh_block(&self, size: usize) -> Option<*mut u8> {
        if size > SLAB / 8 {
            return self.take(size);
        }
        let (block, left) = match LOCAL.with(|local| local.slab.get()) {
            slab @ (_, left) if left >= size => slab,
            _ => (self.take(SLAB)?, SLAB),
        };
        LOCAL.with(|local| local.slab.set((block.wrapping_add(size), left - size)));
        Some(block)
    }

    #[inline]
    fn in_region(&self, layout: Layout) -> Option<*mut u8> {
        if layout.size() > LARGEST || layout.align() > SMALLEST {
            return None;
        }
        let size = block_size(layout.size());
        let freed = LOCAL.with(|local| {
            let list = &local.free[size.trailing_zeros() as usize];
            // SAFETY: `dealloc` wrote this link, and the block has been in this thread's list alone since.
            (!list.get().is_null()).then(|| list.replace(unsafe { list.get().cast::<*mut u8>().read() }))
        });
        freed.or_else(|| self.fresh_block(size))
    }
}

// SAFETY: each byte of the region is given out once by `take`, in multiples of `SMALLEST`. A block then has one owner
// at a time: its user, or one thread's list. Its address tells whether the region or the system gave it.
unsafe impl GlobalAlloc for Heap {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's guarantees are passed on.
        self.in_region(layout).unwrap_or_else(|| advised(unsafe { System.alloc(layout) }, layout.size()))
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        match self.in_region(layout) {
            Some(block) => {
                // SAFETY: the block has at least this size.
                unsafe { block.write_bytes(0, layout.size()) };
                block
            }
            // SAFETY: the caller's guarantees are passed on.
            None => advised(unsafe { System.alloc_zeroed(layout) }, layout.size()),
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if !self.owns(block) {
            // SAFETY: the system gave this block, with this layout.
            return unsafe { System.dealloc(block, layout) };
        }
        let next = LOCAL.with(|local| local.free[block_size(layout.size()).trailing_zeros() as usize].replace(block));
        // SAFETY: the caller has given the block up, and it is large enough and aligned for a pointer.
        unsafe { block.cast::<*mut u8>().write(next) };
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        if !self.owns(block) {
            // SAFETY: the system gave this block, with this layout.
            return advised(unsafe { System.realloc(block, layout, new_size) }, new_size);
        }
        if block_size(new_size) == block_size(layout.size()) {
            return block;
        }
        // SAFETY: the caller guarantees that the new layout is valid. The blocks are distinct, and hold what is copied.
        unsafe {
            let moved = self.alloc(Layout::from_size_align_unchecked(new_size, layout.align()));
            if !moved.is_null() {
                ptr::copy_nonoverlapping(block, moved, layout.size().min(new_size));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_keep_their_content_across_threads_resizing_and_the_end_of_the_region() {
        start();
        let filled = |seed: usize| vec![seed as u8; 1 + seed * seed * 7919 % (1 << (4 + seed % 17))];
        let mut blocks: Vec<Vec<u8>> = (0..1000).map(filled).collect();
        assert!(HEAP.owns(blocks[0].as_mut_ptr()) && !blocks.iter_mut().all(|block| HEAP.owns(block.as_mut_ptr())));
        std::thread::scope(|scope| {
            for share in blocks.chunks_mut(250) {
                scope.spawn(|| {
                    for block in share {
                        assert!(vec![0u8; block.len()].iter().all(|&byte| byte == 0));
                        block.reserve_exact(3 * block.len());
                        block.shrink_to_fit();
                    }
                });
            }
        });
        assert!(blocks.iter().enumerate().all(|(seed, block)| *block == filled(seed)));
    }
}

//! The WebAssembly module inside jamb's npm package. Its only caller is `js/instance.ts`.
//!
//! A call takes three steps. JavaScript reserves and fills the bytes and the numbers that are the call's arguments;
//! calls an operation, which returns the number of sections in its reply; and copies those sections out. The first
//! section is JSON, `{"value": …}` or `{"error": {"kind": …, "message": …}}`, and the others are arrays.
//!
//! An instance holds one model. WebAssembly cannot unwind, so a panic ends its instance, and no other model with it.

#![allow(unsafe_code, reason = "exports need `no_mangle`; their prefix keeps them clear of other symbols")]

mod arguments;
mod operations;
mod reply;

use std::cell::RefCell;

use arguments::Arguments;
use jamb::Model;
use reply::{Failure, Reply};

thread_local! {
    static MODEL: RefCell<Option<Model>> = const { RefCell::new(None) };
    static BYTES: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static NUMBERS: RefCell<Vec<f64>> = const { RefCell::new(Vec::new()) };
    static REPLY: RefCell<Option<Reply>> = const { RefCell::new(None) };
}

/// Makes room for the next call's bytes. Null if memory is short.
#[unsafe(no_mangle)]
pub extern "C" fn jamb_reserve_bytes(count: usize) -> *mut u8 {
    BYTES.with_borrow_mut(|bytes| reserve(bytes, count))
}

/// Makes room for the next call's numbers. Null if memory is short.
#[unsafe(no_mangle)]
pub extern "C" fn jamb_reserve_numbers(count: usize) -> *mut f64 {
    NUMBERS.with_borrow_mut(|numbers| reserve(numbers, count))
}

/// Where a section of the reply starts. Null if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn jamb_section_start(index: usize) -> *const u8 {
    with_section(index, <[u8]>::as_ptr).unwrap_or(std::ptr::null())
}

/// The bytes in a section of the reply.
#[unsafe(no_mangle)]
pub extern "C" fn jamb_section_length(index: usize) -> usize {
    with_section(index, <[u8]>::len).unwrap_or(0)
}

/// Frees the reply.
#[unsafe(no_mangle)]
pub extern "C" fn jamb_release() {
    REPLY.set(None);
}

macro_rules! export {
    ($($export:ident => $operation:ident,)*) => {$(
        #[doc = concat!("Runs `operations::", stringify!($operation), "`, and counts the sections of its reply.")]
        #[unsafe(no_mangle)]
        pub extern "C" fn $export() -> usize {
            run(operations::$operation)
        }
    )*};
}

export! {
    jamb_open => open,
    jamb_close => close,
    jamb_cut => cut,
    jamb_step_ids => step_ids,
    jamb_cut_steps => cut_steps,
    jamb_element => element,
    jamb_find => find,
    jamb_parts => parts,
    jamb_check => check,
    jamb_edit => edit,
    jamb_subtract => subtract,
}

fn run(operation: fn(&mut Option<Model>, &mut Arguments) -> Result<Reply, Failure>) -> usize {
    let mut arguments = Arguments::new(BYTES.take(), NUMBERS.take());
    let reply = MODEL.with_borrow_mut(|model| operation(model, &mut arguments)).unwrap_or_else(Reply::from);
    let count = reply.sections().len();
    REPLY.set(Some(reply));
    count
}

fn reserve<T: bytemuck::Zeroable>(buffer: &mut Vec<T>, count: usize) -> *mut T {
    bytemuck::allocation::try_zeroed_vec(count).map_or(std::ptr::null_mut(), |zeroed| {
        *buffer = zeroed;
        buffer.as_mut_ptr()
    })
}

fn with_section<T>(index: usize, read: impl FnOnce(&[u8]) -> T) -> Option<T> {
    REPLY.with_borrow(|reply| reply.as_ref()?.sections().get(index).copied().map(read))
}

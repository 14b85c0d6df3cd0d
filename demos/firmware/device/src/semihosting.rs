//! The files `in` and `out` in QEMU's directory, and its exit status.
//!
//! The usual crates would link formatting and panics, which the size report must not find.

use core::{
    arch::asm,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

const OPEN: usize = 0x01;
const WRITE: usize = 0x05;
const READ: usize = 0x06;
const EXIT_EXTENDED: usize = 0x20;
const READ_BINARY: usize = 1;
const WRITE_BINARY: usize = 5;
const APPLICATION_EXIT: usize = 0x2_0026;

/// The handles, which are never 0 once open.
static INPUT: AtomicUsize = AtomicUsize::new(0);
static OUTPUT: AtomicUsize = AtomicUsize::new(0);

/// # Safety
/// The addresses and lengths in `block` must be valid for the operation.
#[inline(always)]
unsafe fn call(operation: usize, block: &[usize]) -> usize {
    let answer;
    // SAFETY: the host touches only the block and what it points to.
    unsafe {
        asm!("bkpt #0xab", inout("r0") operation => answer, in("r1") block.as_ptr(), options(nostack));
    }
    answer
}

#[inline(always)]
fn handle(file: &AtomicUsize, name: &core::ffi::CStr, mode: usize) -> usize {
    if file.load(Relaxed) == 0 {
        // SAFETY: the name has this length.
        file.store(
            unsafe { call(OPEN, &[name.as_ptr() as usize, mode, name.count_bytes()]) },
            Relaxed,
        );
    }
    file.load(Relaxed)
}

/// Whether the input had this many more words.
#[inline(never)]
pub fn read(words: &mut [u32]) -> bool {
    let input = handle(&INPUT, c"in", READ_BINARY);
    // SAFETY: any bytes make valid words.
    unsafe { call(READ, &[input, words.as_mut_ptr() as usize, size_of_val(words)]) == 0 }
}

/// Whether all these bytes of memory were written to the output.
#[inline(never)]
pub fn write(start: *const u8, length: usize) -> bool {
    let output = handle(&OUTPUT, c"out", WRITE_BINARY);
    // SAFETY: the host only reads, and reports an address that is not there as a failure.
    unsafe { call(WRITE, &[output, start as usize, length]) == 0 }
}

/// Writes a tag and its word.
#[inline(never)]
pub fn record(tag: u8, word: u32) -> bool {
    let record = [tag.into(), word];
    write(record.as_ptr().cast(), size_of_val(&record))
}

#[inline(never)]
pub fn exit(status: u32) -> ! {
    loop {
        // SAFETY: the block holds no address.
        unsafe { call(EXIT_EXTENDED, &[APPLICATION_EXIT, status as usize]) };
    }
}

//! Loops whose place in the instruction stream is fixed, and the clock around them.

use std::time::Instant;

/// Starts the code that follows `16 * PLACE` bytes into a 64-byte line.
///
/// The compiler aligns a loop to 16 bytes, so places 0 to 3 are all that a loop can have. `TAG`
/// keeps equal loops from being merged, which would share their branch history.
#[inline(always)]
pub fn place<const PLACE: usize, const TAG: usize>() {
    // SAFETY: it assembles to padding that does nothing.
    unsafe {
        std::arch::asm!(
            ".p2align 6",
            ".rept {}",
            "nop",
            ".endr",
            "/* {} */",
            const 16 * PLACE,
            const TAG,
            options(nomem, nostack, preserves_flags),
        );
    }
}

/// The nanoseconds that `pass` takes. callgrind collects within this function alone.
#[unsafe(no_mangle)]
#[inline(never)]
pub fn timed(pass: &mut dyn FnMut()) -> f64 {
    let start = Instant::now();
    pass();
    start.elapsed().as_secs_f64() * 1e9
}

//! macOS, with none of Apple's libraries at hand.

pub fn exit(status: u32) -> ! {
    // SAFETY: the call ends the program.
    unsafe { core::arch::asm!("mov x16, #1", "svc #0x80", in("x0") status, options(noreturn)) }
}

/// The compiler calls it here in place of `memset`.
#[unsafe(no_mangle)]
unsafe extern "C" fn bzero(start: *mut u8, length: usize) {
    for offset in 0..length {
        // SAFETY: the caller owns the range. A plain write could become a call of this function.
        unsafe { start.add(offset).write_volatile(0) };
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    super::run()
}

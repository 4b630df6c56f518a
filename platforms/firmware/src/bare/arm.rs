//! Bare metal, as `qemu-arm` runs it in user mode: Linux's calls stand in for the hardware.

/// # Safety
/// The arguments suit the call.
pub unsafe fn call(number: u32, [a, b, c, d]: [usize; 4]) -> usize {
    let result;
    // SAFETY: the caller's promise. `r7` is the frame pointer, so it is put back.
    unsafe {
        core::arch::asm!(
            "push {{r7}}", "mov r7, {number}", "svc 0", "pop {{r7}}",
            number = in(reg) number,
            inout("r0") a => result, in("r1") b, in("r2") c, in("r3") d,
        );
    }
    result
}

pub fn exit(status: u32) -> ! {
    const EXIT: u32 = 1;
    loop {
        // SAFETY: the call takes a number.
        unsafe { call(EXIT, [status as usize, 0, 0, 0]) };
    }
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    super::run()
}

//! The least that a program needs without an OS. It reports through the exit call of `qemu-arm`.

use core::alloc::{GlobalAlloc, Layout};
use core::sync::atomic::{AtomicU8, AtomicUsize, Ordering::Relaxed};

static HEAP: [AtomicU8; 1 << 15] = [const { AtomicU8::new(0) }; _];
static USED: AtomicUsize = AtomicUsize::new(0);

struct Bump;

// SAFETY: each call takes a range of `HEAP` that no other has, with room to align within it.
unsafe impl GlobalAlloc for Bump {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let size = layout.size() + layout.align();
        let start = USED.fetch_add(size, Relaxed);
        let block = HEAP[start..start + size].as_ptr().cast::<u8>().cast_mut();
        block.wrapping_add(block.align_offset(layout.align()))
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

#[global_allocator]
static ALLOCATOR: Bump = Bump;

fn exit(status: u32) -> ! {
    // SAFETY: the call ends the program.
    unsafe { core::arch::asm!("movs r7, #1", "svc 0", in("r0") status, options(noreturn)) }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    exit(1)
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    probe::check();
    exit(0)
}

//! The least that a program needs without `std`. It runs `check`, and reports by its exit status.

#[cfg_attr(target_os = "none", path = "arm.rs")]
#[cfg_attr(target_os = "macos", path = "macos.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

#[cfg(feature = "interrupt")]
mod interrupt;

use core::alloc::{GlobalAlloc, Layout};
use core::sync::atomic::{AtomicU8, AtomicUsize, Ordering::Relaxed};

static HEAP: [AtomicU8; 1 << 15] = [const { AtomicU8::new(0) }; _];
static USED: AtomicUsize = AtomicUsize::new(0);

struct Bump;

// SAFETY: each call takes a range of `HEAP` that no other has, with room to align within it. There
// is one thread, and an interrupt comes only after the range is taken.
unsafe impl GlobalAlloc for Bump {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let size = layout.size() + layout.align();
        let start = USED.load(Relaxed);
        USED.store(start + size, Relaxed);
        #[cfg(feature = "interrupt")]
        interrupt::raise_if_armed();
        let block = HEAP[start..start + size].as_ptr().cast::<u8>().cast_mut();
        block.wrapping_add(block.align_offset(layout.align()))
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

#[global_allocator]
static ALLOCATOR: Bump = Bump;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    system::exit(1)
}

fn run() -> ! {
    #[cfg(feature = "interrupt")]
    interrupt::the_first_cast();
    crate::check();
    system::exit(0)
}

//! A cold cast in an interrupt handler, raised while the main code holds the tables' lock.
//!
//! A signal stands in for the interrupt, and the signal mask for the processor's.

use super::system::call;
use api::{Wrapper, name_of};
use core::sync::atomic::{AtomicBool, Ordering::SeqCst};

const GET_PID: u32 = 20;
const KILL: u32 = 37;
const SET_ACTION: u32 = 174;
const SIGNAL: usize = 10;

static ARMED: AtomicBool = AtomicBool::new(false);
static HANDLED: AtomicBool = AtomicBool::new(false);

extern "C" fn handler(_: i32) {
    HANDLED.store(name_of(&Wrapper('h')) == "wrapper", SeqCst);
}

pub fn the_first_cast() {
    let action = [handler as *const () as usize, 0, 0, 0, 0];
    // SAFETY: the action is a handler, with no flags and an empty mask of eight bytes.
    unsafe { call(SET_ACTION, [SIGNAL, action.as_ptr() as usize, 0, 8]) };
    ARMED.store(true, SeqCst);
    assert!(name_of(&Wrapper(0u64)) == "wrapper" && HANDLED.load(SeqCst));
}

/// The allocator calls this, and the first cast allocates under the lock.
pub fn raise_if_armed() {
    if ARMED.load(SeqCst) {
        ARMED.store(false, SeqCst);
        // SAFETY: both calls take numbers, and the signal goes to this process's own handler.
        unsafe { call(KILL, [call(GET_PID, [0; 4]), SIGNAL, 0, 0]) };
    }
}

#[cfg(feature = "critical-section")]
mod masking {
    const SET_MASK: u32 = 175;
    const REPLACE: usize = 2;

    fn replace_mask(new: u64) -> u64 {
        let mut old = 0u64;
        // SAFETY: both masks have eight bytes.
        unsafe {
            super::call(SET_MASK, [REPLACE, &raw const new as usize, &raw mut old as usize, 8])
        };
        old
    }

    struct Masked;
    critical_section::set_impl!(Masked);

    // SAFETY: there is one thread, and the one handler cannot run while its signal is masked.
    unsafe impl critical_section::Impl for Masked {
        unsafe fn acquire() -> u64 {
            replace_mask(1 << (super::SIGNAL - 1))
        }

        unsafe fn release(old: u64) {
            replace_mask(old);
        }
    }
}

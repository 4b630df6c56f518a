//! On WebAssembly, where nothing need run the constructors as a module loads.
//!
//! Unless some code names `__wasm_call_ctors`, the linker calls it at the head of every exported
//! function, and so each call from the host pays for every registration. This module names it, and
//! calls it at the first cast if no start-up code has.

use core::sync::atomic::{AtomicU8, Ordering::Acquire, Ordering::Relaxed, Ordering::Release};

unsafe extern "C" {
    fn __wasm_call_ctors();
}

const NOT_RUN: u8 = 0;
/// [`start`] is running the constructors.
const RUNNING: u8 = 1;
/// They have run, or start-up code is running them.
const SEEN_TO: u8 = 2;

static STATE: AtomicU8 = AtomicU8::new(NOT_RUN);

/// The first constructor of all, so that even a cast in another constructor finds it has run.
#[used]
#[unsafe(link_section = ".init_array.00000")]
static NOTICE: extern "C" fn() = {
    extern "C" fn notice() {
        // Relaxed: start-up code finishes before it starts a thread.
        _ = STATE.compare_exchange(NOT_RUN, SEEN_TO, Relaxed, Relaxed);
    }
    notice
};

/// Runs the module's constructors, unless they have run. They are user code, so the caller must
/// not hold the tables' lock.
pub(crate) fn start() {
    // Relaxed: it only picks one thread. The others wait below.
    if STATE.compare_exchange(NOT_RUN, RUNNING, Relaxed, Relaxed).is_ok() {
        runner::become_it();
        // SAFETY: the linker defines it with this signature. `NOTICE` shows that nothing has
        // called it, and the exchange lets one thread do so.
        unsafe { __wasm_call_ctors() };
        STATE.store(SEEN_TO, Release);
    }
    // Acquire pairs with the store above. A constructor that casts must not wait for itself.
    while STATE.load(Acquire) == RUNNING && !runner::is_this_thread() {
        core::hint::spin_loop();
    }
}

/// The thread that runs the constructors.
#[cfg(feature = "std")]
mod runner {
    use core::cell::Cell;

    std::thread_local!(static IS_RUNNER: Cell<bool> = const { Cell::new(false) });

    pub(super) fn become_it() {
        IS_RUNNER.set(true);
    }

    pub(super) fn is_this_thread() -> bool {
        IS_RUNNER.get()
    }
}

/// Without `std` threads cannot be told apart, so none waits.
#[cfg(not(feature = "std"))]
mod runner {
    pub(super) fn become_it() {}

    pub(super) fn is_this_thread() -> bool {
        true
    }
}

/// Keeps the constructor beside it. The linker leaves out an object file that nothing refers to,
/// and `#[used]` does not stop it, but an export does. This one points to [`start`], so that
/// `__wasm_call_ctors` is named even in a module that never casts.
#[doc(hidden)]
#[macro_export]
#[rustfmt::skip] // It would indent the attribute further on every run.
macro_rules! __keep {
    ($unique:literal) => {
        #[unsafe(export_name = $crate::__private::collect::concat!(
            "__rootcast_", $crate::__private::collect::module_path!(), "_", $unique
        ))]
        static __ROOTCAST_KEEP: fn() = $crate::__private::collect::START;
    };
}

/// What `submit!` names.
pub mod exports {
    pub use __keep as keep;
    pub use core::{concat, module_path};

    /// What `keep!` points to.
    pub const START: fn() = super::start;
}

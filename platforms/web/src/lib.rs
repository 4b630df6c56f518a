//! A WebAssembly module for `run.mjs`.

// The name of a registration's export must not come from whatever `::core` is here.
#[allow(unused_extern_crates)]
extern crate self as core;

use api::prelude::*;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

pub struct Own;
#[cast_impl]
impl Object for Own {}

static RUNS: AtomicU32 = AtomicU32::new(0);

/// A constructor of the program's own. It counts, and then does what a cold cast does first, which
/// must neither start the constructors again nor wait for them.
#[used]
#[cfg_attr(target_family = "wasm", unsafe(link_section = ".init_array"))]
static CONSTRUCTOR: extern "C" fn() = {
    extern "C" fn construct() {
        RUNS.fetch_add(1, Relaxed);
        #[cfg(all(feature = "casts", target_family = "wasm"))]
        rootcast::__private::collect::START();
    }
    construct
};

/// How often the module's constructors have run.
#[unsafe(no_mangle)]
pub extern "C" fn runs() -> u32 {
    RUNS.load(Relaxed)
}

#[cfg(feature = "casts")]
mod casts {
    /// Traps on a wrong answer.
    #[unsafe(no_mangle)]
    extern "C" fn check() {
        probe::check();
    }

    /// What a runtime's start-up code does.
    #[cfg(feature = "start-up")]
    #[unsafe(no_mangle)]
    extern "C" fn start_up() {
        unsafe extern "C" {
            fn __wasm_call_ctors();
        }
        // SAFETY: the linker defines it, and the host calls this once, first.
        unsafe { __wasm_call_ctors() }
    }
}

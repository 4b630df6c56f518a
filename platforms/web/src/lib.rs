//! A WebAssembly module for `run.mjs`.

/// Traps on a wrong answer.
#[unsafe(no_mangle)]
pub extern "C" fn check() -> u32 {
    probe::check();
    1
}

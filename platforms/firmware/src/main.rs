//! The probe with no `std` and no C library: on bare metal, linked by `memory.x` and `rootcast.x`,
//! and on MSVC and macOS. On any other target it is an ordinary program.
#![cfg_attr(any(target_os = "none", target_env = "msvc", target_os = "macos"), no_std, no_main)]

#[cfg(any(target_os = "none", target_env = "msvc", target_os = "macos"))]
mod bare;

use probe::check;

#[cfg(not(any(target_os = "none", target_env = "msvc", target_os = "macos")))]
fn main() {
    check();
    println!("ok");
}

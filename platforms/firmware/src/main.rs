//! A bare-metal program, linked by `memory.x` and `rootcast.x`. On any other target it is an ordinary one.
#![cfg_attr(target_os = "none", no_std, no_main)]

#[cfg(target_os = "none")]
mod bare;

#[cfg(not(target_os = "none"))]
fn main() {
    probe::check();
    println!("ok");
}

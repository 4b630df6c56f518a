//! The root and rootcast itself, in a Rust `dylib`.

pub use api::*;

pub const SEES_OTHER_IMAGES: bool = cfg!(feature = "inventory");

/// An object that this image makes.
#[inline(never)]
pub fn common() -> &'static dyn Object {
    &Common
}

/// Only the plugin registers it.
pub trait Late: Object {}
impl<T: Object> Late for T {}

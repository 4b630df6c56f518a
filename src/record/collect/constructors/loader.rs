//! Where the loader or the start-up code runs every constructor of an image, once.

#[inline(always)]
pub(crate) fn start() {}

/// The linker keeps a constructor unasked.
#[doc(hidden)]
#[macro_export]
macro_rules! __keep {
    ($unique:literal) => {};
}

/// What `submit!` names.
pub mod exports {
    pub use __keep as keep;
}

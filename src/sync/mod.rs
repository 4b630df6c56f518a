//! The lock around the tables, and the atomics: one module for each kind of build.
//!
//! It uses no other module.

#[cfg_attr(loom, path = "loom.rs")]
#[cfg_attr(all(not(loom), feature = "std"), path = "mutex.rs")]
#[cfg_attr(
    all(not(any(loom, feature = "std")), feature = "critical-section"),
    path = "critical.rs"
)]
#[cfg_attr(
    not(any(loom, feature = "std", feature = "critical-section")),
    cfg_attr(target_has_atomic = "8", path = "spin.rs"),
    cfg_attr(not(target_has_atomic = "8"), path = "unsupported.rs")
)]
mod imp;

pub(crate) use imp::LazyLock;

#[cfg(not(loom))]
mod native;

#[cfg(loom)]
pub(crate) use imp::{Zeroed, atomic, const_fn};
#[cfg(not(loom))]
pub(crate) use native::{Zeroed, atomic, const_fn};

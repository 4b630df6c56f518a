//! The lock around the tables, and the atomics: one module for each kind of build.

#[cfg_attr(loom, path = "loom.rs")]
#[cfg_attr(all(not(loom), feature = "std"), path = "parking.rs")]
#[cfg_attr(all(not(loom), not(feature = "std")), path = "spin.rs")]
mod imp;

pub(crate) use imp::{CACHE_SLOTS, LazyLock};

#[cfg(not(loom))]
mod native;

#[cfg(loom)]
pub(crate) use imp::{array_of, atomic, const_fn};
#[cfg(not(loom))]
pub(crate) use native::{array_of, atomic, const_fn};

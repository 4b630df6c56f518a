//! The root and a type. It re-exports rootcast, as a framework would.
#![no_std]
#![forbid(unsafe_code)]

use rootcast::{TraitCastError, cast_impl, cast_root, try_cast};

pub mod prelude {
    pub use crate::{Named, Object};
    pub use rootcast::{self, Castable, cast, cast_impl, cast_root, register};
}

#[cast_root]
pub trait Object: Sync {}
pub trait Named: Object {
    fn name(&self) -> &'static str;
}

/// A root that other crates may implement with arguments of their own.
#[cast_root]
pub trait Handler<Event> {}
pub trait Eager<Event>: Object {}

pub struct Common;
#[cast_impl]
impl Object for Common {}
#[cast_impl]
impl Named for Common {
    fn name(&self) -> &'static str {
        "common"
    }
}

pub struct Wrapper<T>(pub T);
#[cast_impl(also(Named))]
impl<T: Sync + 'static> Object for Wrapper<T> {}
impl<T: Sync + 'static> Named for Wrapper<T> {
    fn name(&self) -> &'static str {
        "wrapper"
    }
}

/// Casts under this crate's root.
#[macro_export]
macro_rules! cast_object {
    ($object:expr, $target:ty) => {
        $crate::prelude::cast!($object to $target in dyn $crate::Object)
    };
}

/// Registers this crate's trait, and one more.
#[macro_export]
macro_rules! register_named {
    ($member:ty, $more:ty) => {
        $crate::prelude::register!($member => dyn $crate::Named, $more);
    };
}

/// The outcome of a cast, as a word.
pub fn verdict<T, P>(
    result: Result<T, TraitCastError<P>>,
    hit: fn(T) -> &'static str,
) -> &'static str {
    match result {
        Ok(target) => hit(target),
        Err(TraitCastError::ForeignTraitGraph(_)) => "foreign",
        Err(TraitCastError::UnsatisfiedObligation(_)) => "unsatisfied",
    }
}

pub fn name_of(object: &dyn Object) -> &'static str {
    verdict(try_cast!(object to dyn Named), Named::name)
}

//! All that generated code names. None of it is public API.
//!
//! What could break soundness is `unsafe` to call or to implement.

pub use crate::__submit as submit;
pub use crate::collect::imp::exports as collect;
pub use crate::entry::{Anchor, Entry, Generic, Parameters, Record, RootInfo, Spelling};
pub use crate::graph::{
    AdmittedBy, BoundedBy, Guarded, Implemented, Implementor, Listed, Lt, MayBorrow, Member, Root,
    Tags,
};
pub use crate::query::{
    InRoot, InTarget, ObjectIsStatic, Outlives, RootArgument, RootFollowsTarget, RootIsClosed,
    Unchecked,
};
pub use crate::registration::{
    KeyFor, Probe, Unmarked, first_castable, generic_impl, impl_without_root, is_closed, is_static,
    target_in,
};
pub use crate::request::Sealed;
pub use crate::shape::{Instance, Place, Positions, Shape, Type};
pub use crate::site::*;
pub use core::marker::{Send, Sized, Sync};
pub use core::option::Option::{None, Some};
pub use core::primitive::bool;
pub use core::ptr::null;
pub use rootcast_macros::{
    __cast as cast_macro, __register as register_macro, cast_impl, cast_root, cast_trait,
};

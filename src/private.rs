//! All that generated code names. None of it is public API.
//!
//! What could break soundness is `unsafe` to call or to implement.

pub use crate::__submit as submit;
pub use crate::collect::imp::exports as collect;
pub use crate::entry::{Anchor, Entry, EntryOf, Generic, Parameters, Record, RootInfo, Spelling};
pub use crate::graph::{
    AdmittedBy, BoundedBy, Guarded, Implemented, Implementor, Listed, Lt, MayBorrow, Member, Root,
    Tags,
};
pub use crate::query::{
    ObjectIsStatic, Outlives, RootArgument, RootFollowsTarget, RootIsClosed, Unchecked,
};
pub use crate::registration::{
    Header, KeyFor, Probe, SameAs, Uncaptured, Unmarked, first_castable, generic_impl,
    impl_without_root, is_static, target_in,
};
pub use crate::request::Sealed;
pub use crate::shape::{Filled, Fitted, Instance, Place, Shape, Type};
pub use crate::site::*;
pub use core::marker::{Send, Sized, Sync};
pub use core::option::Option::{None, Some};
pub use core::primitive::bool;
pub use core::ptr::null_mut;
pub use rootcast_macros::{
    __cast as cast_macro, __register as register_macro, cast_impl, cast_root, cast_trait,
};

//! All that generated code names. None of it is public API. Even `core` is reached through here, since a
//! user's crate can give that name to itself.
//!
//! What could break soundness is `unsafe` to call or to implement, but for linkme's macros in `collect`,
//! which `docs/soundness.md` lists as trusted.

pub use crate::borrow::{
    Filled, Fitted, ObjectIsStatic, Outlives, RootArgument, RootFollowsTarget, RootIsClosed,
    Unchecked,
};
pub use crate::cast::{
    Calls, ConstClaims, Trying, at_every_bound, cast, implements, only_root_of, plain,
    register_now, rehearse, unchecked_cast, upcasting,
};
pub use crate::check::*;
pub use crate::inspect::explain::explanation;
pub use crate::record::collect::imp::exports::{self as collect, submit};
pub use crate::record::{
    Anchor, Entry, EntryOf, Generic, Parameters, Record, Required, Requires, RootInfo, Spelling,
    TraitInfo, list_required,
};
pub use crate::types::{Family, Instance, Lt, SameAs, Shape, Type, Witness};
pub use alloc::vec::Vec;
pub use core::fmt::{Debug, Display};
pub use core::marker::{PhantomData, Send, Sized, Sync};
pub use core::ops::FnMut;
pub use core::option::Option;
pub use core::option::Option::{None, Some};
pub use core::primitive::bool;
pub use core::ptr::null_mut;
pub use rootcast_macros::{__Relay as Relay, __add_method as add_method};
pub use rootcast_macros::{
    __cast as cast_macro, __implements as implements_macro, __register as register_macro,
    __register_now as register_now_macro, cast_impl, cast_root, cast_trait,
};

//! Constant-time casts between trait objects: Rust's `dynamic_cast`, bounded by a root trait.
//!
//! ```
//! use rootcast::prelude::*;
//!
//! #[cast_root]
//! trait Widget: 'static {}
//! trait Click: Widget {
//!     fn click(&mut self) -> u32;
//! }
//!
//! struct Button(u32);
//! #[cast_impl]
//! impl Widget for Button {}
//! #[cast_impl]
//! impl Click for Button {
//!     fn click(&mut self) -> u32 {
//!         self.0 += 1;
//!         self.0
//!     }
//! }
//!
//! let mut widget: Box<dyn Widget> = Box::new(Button(0));
//! assert_eq!(widget.cast_mut::<dyn Click>().map(|button| button.click()), Some(1));
//! assert!(cast!(widget to dyn Click in dyn Widget).is_ok());
//! ```
//!
//! | to | use |
//! | --- | --- |
//! | declare a graph | [`#[cast_root]`](cast_root), and optionally [`#[cast_trait]`](cast_trait) |
//! | register impls | [`#[cast_impl]`](cast_impl), [`#[derive(Castable)]`](Castable), [`register!`], [`register_now!`] |
//! | cast a `'static` object | the methods of [`CastRef`](prelude::CastRef) and [`CastInto`](prelude::CastInto) |
//! | cast any object | [`cast!`], [`try_cast!`], [`unchecked_cast!`] |
//! | ask of a type | [`implements!`] |
//! | cast your own pointer | [`TraitCast`] |
//! | learn why a cast failed | [`inspect`] |
//!
//! A *root* is a trait marked `#[cast_root]`, or `dyn Any`. Its *graph* is the root and every trait that has it as
//! a supertrait. A *member* is a concrete type that implements it. An *image* is one linked
//! artefact, such as an executable or a cdylib; each casts its own objects only.
//!
//! # Features
//! - `std` (default): turn it off for `no_std` with `alloc`.
//! - `inventory`: collects registrations at load time rather than link time, for programs that
//!   share a root through a Rust `dylib`. WebAssembly always works this way.
//! - `critical-section`: without `std`, locks by a critical section, so an interrupt handler may cast.

#![no_std]
#![warn(missing_docs, clippy::undocumented_unsafe_blocks)]

extern crate alloc;
#[cfg(test)]
extern crate self as rootcast;
#[cfg(any(feature = "std", test))]
extern crate std;

mod borrow;
mod cast;
mod check;
pub mod inspect;
mod lookup;
mod macros;
mod pointer;
pub mod prelude;
mod record;
mod sync;
mod table;
mod types;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use cast::TraitCastError;
pub use pointer::TraitCast;

/// Declares a root: the trait within whose graph objects are cast.
///
/// The trait must be dyn compatible. It may have supertraits (other roots too), generics,
/// lifetimes and associated types, and gains no `'static` bound. Each instantiation of a generic
/// root is a root of its own. Every impl of it must be registered, or it does not compile.
///
/// | option | meaning |
/// | --- | --- |
/// | `admits(A, B)` | these traits may be targets, though they do not have the root as a supertrait. One that the root requires needs no registration |
/// | `admits(_)` | every trait may be a target, from any crate |
/// | `crate = path` | where rootcast is, for a crate that reaches it through a re-export |
///
/// ```
/// use rootcast::{cast, cast_impl, cast_root};
/// use std::fmt::Display;
///
/// #[cast_root(admits(Display))]
/// trait Value {}
///
/// #[cast_impl(also(Display))]
/// impl Value for u32 {}
///
/// let value: &dyn Value = &7u32;
/// assert_eq!(cast!(value to dyn Display).ok().unwrap().to_string(), "7");
/// ```
pub use rootcast_macros::cast_root;

/// Registers an impl, in any crate, so that casts can find it.
///
/// A root's impl needs it, and may be generic. Any other impl with type or const parameters is
/// registered through `also`, [`register!`] or [`register_now!`] instead.
///
/// | option | meaning |
/// | --- | --- |
/// | `also(A, B)` | registers more traits for the same type; on a generic impl, at every instantiation |
/// | `in dyn Root<'a>` | names the root; needed where the trait carries a lifetime of the impl |
/// | `crate = path` | where rootcast is, for a crate that reaches it through a re-export |
///
/// ```
/// use rootcast::{cast, cast_impl, cast_root};
///
/// #[cast_root]
/// trait Item {}
/// trait Count: Item { fn count(&self) -> usize; }
///
/// #[cast_impl(also(Count))]
/// impl<T> Item for Vec<T> {}
/// impl<T> Count for Vec<T> { fn count(&self) -> usize { self.len() } }
///
/// let item: &dyn Item = &vec!['a', 'b'];
/// assert_eq!(cast!(item to dyn Count).ok().unwrap().count(), 2);
/// ```
pub use rootcast_macros::cast_impl;

/// Makes it a compile error to leave an impl of this trait unregistered.
///
/// A subtrait of a root needs no attribute, but a forgotten `#[cast_impl]` then shows only as a
/// failed cast. With this one, each impl must carry `#[cast_impl]` or stand in an `also` or
/// `castable` list, and only once. The one option is `crate = path`.
///
/// ```
/// use rootcast::{cast, cast_impl, cast_root, cast_trait};
///
/// #[cast_root]
/// trait Job {}
/// #[cast_trait]
/// trait Retry: Job {}
///
/// struct Upload;
/// #[cast_impl] impl Job for Upload {}
/// #[cast_impl] impl Retry for Upload {} // It does not compile without the attribute.
///
/// let job: &dyn Job = &Upload;
/// assert!(cast!(job to dyn Retry).is_ok());
/// ```
pub use rootcast_macros::cast_trait;

/// Registers a type's impls from its definition, in place of [`#[cast_impl]`](cast_impl) on each.
///
/// `#[castable(Root, A, B)]` lists a root, then any other roots and traits. For a generic type,
/// the list must hold wherever a root is implemented. It may also hold `crate = path`.
///
/// ```
/// use rootcast::{Castable, cast, cast_root};
///
/// #[cast_root]
/// trait Entity {}
/// trait Fly: Entity {}
///
/// #[derive(Castable)]
/// #[castable(Entity, Fly)]
/// struct Bee;
/// impl Entity for Bee {}
/// impl Fly for Bee {}
///
/// let entity: &dyn Entity = &Bee;
/// assert!(cast!(entity to dyn Fly).is_ok());
/// ```
pub use rootcast_macros::Castable;

/// Builds the tables now, rather than at the first cast. Calling it is optional, and repeatable.
///
/// # Panics
/// If the linker lost the registrations. The first cast would panic likewise.
///
/// ```
/// rootcast::init();
/// ```
pub fn init() {
    lookup::LOOKUP.with_registry(|_| ());
}

/// Runs the code in the README and the guides as tests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/guide.md")]
    struct Guide;
    #[doc = include_str!("../docs/reference.md")]
    struct Reference;
    #[doc = include_str!("../docs/generics-and-lifetimes.md")]
    struct GenericsAndLifetimes;
    #[doc = include_str!("../docs/troubleshooting.md")]
    struct Troubleshooting;
    #[doc = include_str!("../docs/from-intertrait.md")]
    struct FromIntertrait;
}

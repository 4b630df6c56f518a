//! How the compiler knows that an impl is registered.

use super::root::Tags;
use crate::record::{Entry, EntryOf};

/// On a trait object: its impl for `T` is registered.
///
/// `#[cast_impl] impl Widget for Button` emits `impl Implemented<(), Button> for dyn Widget`, and that
/// is what satisfies `Member` or [`Listed`]. A registration that need satisfy neither, such as
/// `register!(Button => dyn Debug)`, has a fresh local type as its `Key` in place of `()`. It can
/// then be repeated, and passes the orphan rule.
///
/// In `impl Port<Local> for u8`, the only local type is hidden inside `dyn Port<Local>`, where the
/// orphan rule does not look. `A` and `B` repeat such arguments where it does.
///
/// # Safety
/// Only the registering macros implement it. `TYPED` describes this very impl.
pub unsafe trait Implemented<Key, T, A: ?Sized = (), B: ?Sized = ()> {
    /// The entry, tied to this impl's types. An `also` item of a generic impl has none of its own.
    const TYPED: EntryOf<T, Self> = panic!("a root's impl needs `#[cast_impl]` itself");
    /// The same entry.
    const ENTRY: &'static Entry = &Self::TYPED.untyped();
    /// The entries of a generic impl's `also` or `castable` list.
    const ALSO: &'static [Entry] = match Self::ENTRY.generic() {
        Some(generic) => generic.also,
        None => &[],
    };
}

/// On a trait object, whatever its arguments: the trait demands that its impls be registered,
/// being a root or else a `#[cast_trait]` trait.
///
/// A macro asks `dyn Port<T>: Guarded<true, Fresh>` from within an impl's header, with a type of its
/// own as `Asker`. The one impl ignores `Asker`. But with a local type in the question, the orphan
/// check knows that no other crate can change the answer, and so accepts it.
pub trait Guarded<const ROOT: bool, Asker = ()> {
    /// The argument for its first type parameter that has no default, or `()`.
    type A: ?Sized;
    /// Likewise for the second.
    type B: ?Sized;
}

/// On a guarded trait object: its impl for `T` is registered under the key `()`.
///
/// # Safety
/// Only the blanket impl implements it.
pub unsafe trait Registered<const ROOT: bool, T> {
    /// The entry.
    const ENTRY: &'static Entry;
}

// SAFETY: this is the blanket impl.
unsafe impl<const ROOT: bool, T, Object> Registered<ROOT, T> for Object
where
    Object: ?Sized
        + Guarded<ROOT>
        + Implemented<(), T, <Object as Guarded<ROOT>>::A, <Object as Guarded<ROOT>>::B>,
{
    const ENTRY: &'static Entry = <Object as Implemented<(), T, _, _>>::ENTRY;
}

/// The supertrait that `#[cast_trait]` adds.
#[diagnostic::on_unimplemented(
    message = "this impl of a `#[cast_trait]` trait for `{Self}` is not registered",
    label = "needs `#[cast_impl]`",
    note = "put `#[cast_impl]` on the impl, or name the trait in an `also(..)` or `#[castable(..)]` list",
    note = "if another macro writes the impl, repeat its header and bounds beside it: `register!(impl Trait for Type)`",
    note = "a generic impl with bounds that the root's impl lacks cannot be listed: remove `#[cast_trait]`, and use `register_now!`"
)]
pub trait Listed<Tag> {}

#[diagnostic::do_not_recommend]
impl<T, Tag: Tags<T, Object: Registered<false, T>>> Listed<Tag> for T {}

/// Picks the parameters of an `Implemented` impl for the trait object `T`.
///
/// A macro cannot see whether `Cut` in `also(Cut)` carries `#[cast_trait]`. It writes the key as
/// `<Fresh as KeyFor<dyn Cut, IS_ROOT, IS_CAST_TRAIT>>::Key`, with constants from `TraitKind`.
pub trait KeyFor<T: ?Sized, const AS_ROOT: bool, const AS_CAST_TRAIT: bool> {
    /// `()` if the impl is to satisfy the trait, or else `Self`.
    type Key;
    /// See [`Guarded::A`].
    type A: ?Sized;
    /// See [`Guarded::B`].
    type B: ?Sized;
}

impl<Fresh, T: ?Sized + Guarded<true, Fresh>, const ANY: bool> KeyFor<T, true, ANY> for Fresh {
    type Key = ();
    type A = T::A;
    type B = T::B;
}

impl<Fresh, T: ?Sized + Guarded<false, Fresh>> KeyFor<T, false, true> for Fresh {
    type Key = ();
    type A = T::A;
    type B = T::B;
}

impl<Fresh, T: ?Sized> KeyFor<T, false, false> for Fresh {
    type Key = Fresh;
    type A = ();
    type B = ();
}

/// On a root: `T` is a member through a generic impl whose type parameters may hide a borrow.
///
/// `A` and `B` are as in [`Implemented`].
pub trait MayBorrow<T: ?Sized, A: ?Sized = (), B: ?Sized = ()> {
    /// Those parameters, as a list of `(*const Head, Rest)`.
    type Loose;
}

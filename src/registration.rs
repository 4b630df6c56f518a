//! What the registering macros ask the compiler: which kind of trait an impl is for, and whether
//! the registration can ever answer a cast.

use crate::entry::{Entry, EntryOf, RootInfo};
use crate::graph::{AdmittedBy, Guarded, InGraph, Root, Within};
use crate::site::Is;
use core::marker::PhantomData;

/// Facts about the trait object `T`. An inherent constant applies where its bound holds, and
/// [`Unmarked`] supplies the rest.
pub struct Probe<T: ?Sized>(PhantomData<T>);

impl<T: ?Sized + Root> Probe<T> {
    /// The root's info, if `T` is one.
    pub const ROOT: Option<&'static RootInfo> = Some(T::INFO);

    /// Compiles if `M` implements that root.
    pub fn has_member<M: ?Sized + Within<T>>(_: Is<T>) {}
}

impl<T: ?Sized + InGraph> Probe<T> {
    /// Whether `T` is in some graph.
    pub const IN_GRAPH: bool = true;
}

impl<T: ?Sized + Guarded<true>> Probe<T> {
    /// Whether the trait carries `#[cast_root]`.
    pub const CAST_ROOT: bool = true;
}

impl<T: ?Sized + Guarded<false>> Probe<T> {
    /// Whether the trait carries `#[cast_trait]`.
    pub const CAST_TRAIT: bool = true;
}

/// The answers of a [`Probe`] whose bound does not hold.
#[allow(missing_docs)]
pub trait Unmarked<T: ?Sized> {
    const ROOT: Option<&'static RootInfo> = None;
    const IN_GRAPH: bool = false;
    const CAST_ROOT: bool = false;
    const CAST_TRAIT: bool = false;
    fn has_member<M: ?Sized>(_: Is<T>) {}
}

impl<T: ?Sized> Unmarked<T> for Probe<T> {}

/// Picks the parameters of an `Implemented` impl for the trait object `T`. `Self` is a fresh type.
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

/// A root, as a generic impl needs.
#[diagnostic::on_unimplemented(
    message = "a generic impl of `{Self}` cannot be registered, because the trait is not a root",
    label = "only a root's impl may have type or const parameters",
    note = "for every instantiation, name the trait on the root's impl: `#[cast_impl(also(Trait))]`",
    note = "for one instantiation, write `register!(Type<Argument> => dyn Trait)`"
)]
pub trait AllowsGenericImpl {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Root> AllowsGenericImpl for T {}

/// Compiles if `T` is a root.
pub const fn generic_impl<T: ?Sized + AllowsGenericImpl>() {}

/// A root, as an impl needs whose trait carries its lifetime, and that has no `in`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` carries a lifetime of the impl, so `#[cast_impl]` must name the root",
    label = "write `#[cast_impl(in dyn Root<..>)]`"
)]
pub trait IsItsOwnRoot {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Root> IsItsOwnRoot for T {}

/// Compiles if `T` is a root.
pub const fn impl_without_root<T: ?Sized + IsItsOwnRoot>() {}

/// A root, as the first of a `castable` list must be.
#[diagnostic::on_unimplemented(
    message = "`#[castable(..)]` starts with a root, and `{Self}` is not one",
    label = "not a root",
    note = "put the `#[cast_root]` trait first"
)]
pub trait MayComeFirst {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Root> MayComeFirst for T {}

/// Compiles if `T` is a root.
pub const fn first_castable<T: ?Sized + MayComeFirst>() {}

/// A target in the graph of its root.
pub enum BySupertrait {}

/// A target that its root admits.
pub enum ByAdmission {}

/// On a type: it may be a target under the root `R`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a target in `{R}`",
    label = "outside this graph",
    note = "a target is a member of the root, or a trait that has the root as a supertrait",
    note = "for a trait that you cannot edit, write `#[cast_root(admits(Trait))]` on the root"
)]
pub trait TargetIn<R: ?Sized, How> {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + Within<R>, R: ?Sized> TargetIn<R, BySupertrait> for T {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized + AdmittedBy<R::Tag>, R: ?Sized + Root> TargetIn<R, ByAdmission> for T {}

/// Compiles if `T` may be a target under the root `R`.
pub const fn target_in<T: ?Sized + TargetIn<R, How>, R: ?Sized, How>() {}

/// Compiles if `T` is `'static`.
pub const fn is_static<T: ?Sized + 'static>(_: Is<T>) {}

/// Holds where `Self` is `T`.
pub trait SameAs<T: ?Sized> {}

impl<T: ?Sized> SameAs<T> for T {}

/// The types of an impl with parameters, as the header of a generated impl spells them.
///
/// For `impl<'a> Name<'a> for Var<'a>`, a macro writes
/// `impl<'a> Local<Header<Var<'a>, dyn Name<'a>, (Lt<'a>,)>> { .. }`. In a header the compiler can
/// neither choose nor shorten a lifetime. The items of that impl get their types from here, and one
/// such impl calls another by passing its own header on, so all speak of the same types.
pub struct Header<Member, Target: ?Sized, Context>(Is<Member>, Is<Target>, Is<Context>);

impl<Member, Target: ?Sized, Context> Header<Member, Target, Context> {
    /// The witness.
    pub const IT: Self = Self(Is::IT, Is::IT, Is::IT);

    /// The header of `Local`, given its constructor.
    pub const fn of<Local>(_: fn(Self) -> Local) -> Self {
        Self::IT
    }

    /// The header of the same impl with another target.
    pub const fn beside<Other: ?Sized>(&self) -> Header<Member, Other, Context> {
        Header::IT
    }

    /// The implementing type.
    pub const fn member(&self) -> Is<Member> {
        Is::IT
    }

    /// The trait object.
    pub const fn target(&self) -> Is<Target> {
        Is::IT
    }

    /// A pointer to coerce.
    pub const fn null(&self) -> *mut Member {
        core::ptr::null_mut()
    }

    /// Gives an entry its types back.
    ///
    /// # Safety
    /// The entry was made from this header.
    pub const unsafe fn tie(&self, entry: Entry) -> EntryOf<Member, Target> {
        EntryOf(entry, Is::IT, Is::IT)
    }
}

/// Bears the names of the methods by which those impls call each other. Where two headers differ,
/// no such method applies, and a user's trait could answer the call; with this one, it is ambiguous.
#[allow(missing_docs)]
pub trait Uncaptured: Sized {
    fn __rootcast_entry(self) {}
    fn __rootcast_listed(self) {}
    fn __rootcast_spelling(self) {}
}

impl<T> Uncaptured for T {}

//! Ties the proofs of an impl with parameters to the types in its header.

use super::member::Within;
use crate::record::{Entry, EntryOf, Spelling};
use crate::types::Witness;
use core::mem::forget;

/// Compiles if `T` is `'static`.
pub const fn is_static<T: ?Sized + 'static>(_: Witness<T>) {}

/// Compiles if `M` implements the root `R`.
pub fn has_member<M: ?Sized + Within<R>, R: ?Sized>(_: Witness<R>) {}

/// The types of an impl with parameters, as the header of a generated impl spells them.
///
/// For `impl<'a> Name<'a> for Var<'a>`, a macro writes
/// `impl<'a> Local<Header<Var<'a>, dyn Name<'a>, (Lt<'a>,)>> { .. }`. In a header the compiler can
/// neither choose nor shorten a lifetime. The items of that impl get their types from here, and one
/// such impl calls another by passing its own header on, so all speak of the same types.
pub struct Header<Member, Target: ?Sized, Context>(
    Witness<Member>,
    Witness<Target>,
    Witness<Context>,
);

impl<Member, Target: ?Sized, Context> Clone for Header<Member, Target, Context> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Member, Target: ?Sized, Context> Copy for Header<Member, Target, Context> {}

impl<Member, Target: ?Sized, Context> Header<Member, Target, Context> {
    /// The witness.
    pub const IT: Self = Self(Witness::IT, Witness::IT, Witness::IT);

    /// The header of `Local`, given its constructor.
    pub const fn of<Local>(_: fn(Self) -> Local) -> Self {
        Self::IT
    }

    /// The header of the same impl with another target.
    pub const fn beside<Other: ?Sized>(self) -> Header<Member, Other, Context> {
        Header::IT
    }

    /// The same types at other parameters.
    pub const fn at<Other>(self, _: Witness<Other>) -> Header<Member, Target, Other> {
        Header::IT
    }

    /// The implementing type.
    pub const fn member(self) -> Witness<Member> {
        Witness::IT
    }

    /// The trait object.
    pub const fn target(self) -> Witness<Target> {
        Witness::IT
    }

    /// A pointer to coerce.
    pub const fn null(self) -> *mut Member {
        core::ptr::null_mut()
    }

    /// Gives an entry its types back.
    ///
    /// # Safety
    /// The entry was made from this header.
    pub const unsafe fn tie(self, entry: Entry) -> EntryOf<Member, Target> {
        EntryOf(entry, Witness::IT, Witness::IT)
    }
}

/// What the impl for the local type `L` has made.
///
/// Where two headers differ, that impl does not apply, and a user's method could answer the call in
/// its place. It could not make this, and so could not return.
pub struct Proven<L: ?Sized, T>(Witness<L>, T);

impl<L, T> Proven<L, T> {
    /// Vouches for a value.
    ///
    /// # Safety
    /// Only the generated impl for `L` calls it.
    pub const unsafe fn new(value: T) -> Self {
        Self(Witness::IT, value)
    }
}

impl<L> Proven<L, Entry> {
    /// The entry, if it is for this very local type.
    pub const fn entry(this: Self, local: L) -> Entry {
        forget(local);
        this.1
    }
}

impl<L> Proven<L, &'static Spelling> {
    /// The spelling, likewise.
    pub const fn spelling(this: Self, local: L) -> &'static Spelling {
        forget(local);
        this.1
    }
}

impl<L: ?Sized> Proven<L, Option<Entry>> {
    /// The answer of a root's probe whose impl does not apply.
    pub(super) const NONE: Self = Self(Witness::IT, None);

    /// The entry of a required trait, if it is from this very probe.
    pub const fn required(this: Self) -> Option<Entry> {
        this.1
    }
}

/// Keeps a trait's method from answering a call that is checked but never runs, where [`Proven`] is no guard.
/// Theirs is ambiguous beside this one, whose result is of the wrong type.
pub trait Unproven: Sized {
    /// Stands in for the method of a local impl that does not apply.
    fn __rootcast_entry(self) {}
}

impl<T> Unproven for T {}

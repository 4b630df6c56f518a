//! What every form of cast ends in: it looks the object up, and rebuilds the pointer.

use super::claims::Keyed;
use super::error::TraitCastError;
use crate::check::{Lens, Root, Within};
use crate::lookup::{Answer, ColumnKey, Lookup, rarely, this_image};
use crate::pointer::TraitCast;
use crate::types::{erased, wide};
use core::any::{Any, TypeId};
use core::ptr::NonNull;

/// Looks up the object that `pointer` leads to through the lens `L`. A dead `Weak` misses.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn look<P, L, S, R, U, Key, Checked>(
    pointer: &P,
    claims: impl Keyed<S, R, Key, Checked>,
) -> Answer
where
    P: TraitCast<L::Around<U>, Source = L::Around<S>>,
    L: Lens,
    S: ?Sized + Within<R>,
    R: ?Sized + Root,
    U: ?Sized,
    Key: ?Sized,
{
    let answer = pointer.peek(
        #[cfg_attr(not(debug_assertions), inline(always))]
        |outer| {
            L::open::<S, _>(
                outer,
                #[cfg_attr(not(debug_assertions), inline(always))]
                |object| match claims.upcast(object) {
                    // SAFETY: `Keyed` gives the key of a cast from `S` in `R`.
                    None => unsafe { find::<S, R, Key>(object, claims.key()) },
                    upcast => Answer::of(NonNull::from(object).cast(), upcast),
                },
            )
        },
    );
    answer.unwrap_or(Answer::MISS)
}

/// Looks up an object.
///
/// # Safety
/// `key` is that of a cast from `S` to `Key` in `R`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) unsafe fn find<S: ?Sized + Within<R>, R: ?Sized, Key: ?Sized>(
    object: &S,
    key: &'static ColumnKey,
) -> Answer {
    if S::IN_ANY && stays_any::<S, Key>() {
        return Answer::of(NonNull::from(object).cast(), wide::vtable(object));
    }
    // SAFETY: the caller's promise.
    unsafe { Lookup::find::<S, R>(this_image, object, key) }
}

/// Whether the cast is from `dyn Any` to `dyn Any`, and adds no auto trait, so that its vtable serves.
#[cfg_attr(not(debug_assertions), inline(always))]
fn stays_any<S: ?Sized, Key: ?Sized>() -> bool {
    matches!((any_with::<S>(), any_with::<Key>()), (Some(had), Some(wanted)) if had & wanted == wanted)
}

/// If `T` is `dyn Any`, the bit set of what it has of `Send` and `Sync`. It folds to a constant.
#[cfg_attr(not(debug_assertions), inline(always))]
fn any_with<T: ?Sized>() -> Option<u8> {
    match erased::<T>() {
        id if id == TypeId::of::<dyn Any>() => Some(0),
        id if id == TypeId::of::<dyn Any + Send>() => Some(1),
        id if id == TypeId::of::<dyn Any + Sync>() => Some(2),
        id if id == TypeId::of::<dyn Any + Send + Sync>() => Some(3),
        _ => None,
    }
}

/// Rebuilds the pointer around the vtable of a hit, or else gives it back.
///
/// # Safety
/// The lookup of this very pointer gave the answer. On a hit, the object's type is `U` or implements
/// it, lifetimes, auto traits and object bound included.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) unsafe fn conclude<P: TraitCast<L::Around<U>>, L: Lens, U: ?Sized>(
    pointer: P,
    answer: Answer,
) -> Result<P::Output, TraitCastError<P>> {
    match answer.hit() {
        Some((object, vtable)) => {
            // A plain shared reference is no more than the address that was looked up.
            let is_object = L::IS_BARE && P::__ROOTCAST_IS_SHARED_REFERENCE;
            let address =
                |raw: *mut P::Source| if is_object { object.as_ptr() } else { raw.cast() };
            // SAFETY: the caller's promise. A lens keeps the metadata of what it wraps.
            Ok(unsafe { pointer.retype(|raw| wide::join(address(raw), vtable)) })
        }
        None if answer.is_foreign() => {
            // This also keeps the two failures apart until the caller is inlined. Merged sooner, they
            // make `.ok()` choose between two vtables, and a loop then branches on the outcome.
            rarely();
            Err(TraitCastError::ForeignTraitGraph(pointer))
        }
        None => Err(TraitCastError::UnsatisfiedObligation(pointer)),
    }
}

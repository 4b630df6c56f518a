//! What every form of cast ends in: it looks the object up, and rebuilds the pointer.

use super::claims::Keyed;
use crate::check::{Lens, Root, Within};
use crate::lookup::{Answer, ColumnKey, LOOKUP};
use crate::pointer::TraitCast;
use crate::record::RootInfo;
use crate::types::{Vtable, wide};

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
                    None => unsafe { find::<S, R>(object, claims.key()) },
                    upcast => Answer::of(upcast),
                },
            )
        },
    );
    answer.unwrap_or(Answer::of(None))
}

/// Looks up an object.
///
/// # Safety
/// `key` is that of a cast from `S` in `R`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) unsafe fn find<S: ?Sized + Within<R>, R: ?Sized>(
    object: &S,
    key: &'static ColumnKey,
) -> Answer {
    if S::IN_ANY && stays_any(key) {
        return Answer::of(wide::vtable(object));
    }
    // SAFETY: the caller's promise.
    unsafe { LOOKUP.find::<S, R>(object, key) }
}

/// Whether the cast is from `dyn Any` to `dyn Any`, and adds no auto trait, so that its vtable serves.
#[cfg_attr(not(debug_assertions), inline(always))]
fn stays_any(key: &ColumnKey) -> bool {
    let RootInfo { ty, info, .. } = &RootInfo::ANY;
    info.added_by(ty.id(), key.target.id()).is_some_and(|wanted| {
        info.added_by(ty.id(), key.source.id()).is_some_and(|had| had.covers(wanted))
    })
}

/// Rebuilds the pointer around a vtable.
///
/// # Safety
/// The lookup of this very pointer gave `vtable`, and the object's type is `U` or implements it,
/// lifetimes, auto traits and object bound included.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) unsafe fn rebuild<P: TraitCast<U>, U: ?Sized>(pointer: P, vtable: Vtable) -> P::Output {
    // SAFETY: the caller's promise. A lens keeps the metadata of what it wraps.
    unsafe { pointer.retype(|raw| wide::join(raw.cast(), vtable)) }
}

//! The cast that the procedural macro ends in, once its row of checks has passed.

use super::claims::Keyed;
use super::convert::{conclude, look};
use super::error::TraitCastError;
use crate::check::{Lens, Root, Routed, Source, Target, Within};
use crate::lookup::ColumnKey;
use crate::pointer::TraitCast;
use crate::record::Who;
use crate::types::Witness;

/// Casts `pointer`, which leads through the lens `L` to an `S`, into a pointer to a `U`.
///
/// # Safety
/// The `claims` are true of `R`, `Key` and the object, and `Key` has no lifetime but `'static` and
/// those that they place. Or else they are `Unchecked`, and the object's type implements `U`,
/// lifetimes included, if it has an entry for `Key`. Claims with a footprint are `ConstClaims`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn cast<P, L, S, R, U, Key, A, B, C>(
    pointer: P,
    _: Source<L, S>,
    _: (Witness<R>, Witness<Key>),
    _: Target<S, U, Key, A>,
    _: Routed<Key, R, B>,
    claims: C,
) -> Result<P::Output, TraitCastError<P>>
where
    P: TraitCast<L::Around<U>, Source = L::Around<S>>,
    L: Lens,
    S: ?Sized + Within<R>,
    R: ?Sized + Root,
    U: ?Sized,
    Key: ?Sized,
    C: Keyed<S, R, Key, (A, B)>,
{
    let answer = |pointer: &P| look::<P, L, S, R, U, Key, _>(pointer, claims);
    // SAFETY: the vtable is that of the object's type for `Key`, and so for `U`, and the entry holds
    // for the lifetimes claimed. For a sized `U`, the object is a `U`.
    unsafe { conclude::<P, L, U>(pointer, answer) }
}

/// What `inspect::explain!` calls in the place of [`cast`]: the object, and the key of that cast.
///
/// # Safety
/// As for [`cast`]. It makes no pointer, but the tables take the claims to be well formed.
pub unsafe fn rehearse<P, L, S, R, U, Key, A, B, C>(
    pointer: P,
    _: Source<L, S>,
    _: (Witness<R>, Witness<Key>),
    _: Target<S, U, Key, A>,
    _: Routed<Key, R, B>,
    claims: C,
) -> Rehearsal
where
    P: TraitCast<L::Around<U>, Source = L::Around<S>>,
    L: Lens,
    S: ?Sized + Within<R>,
    R: ?Sized + Root,
    U: ?Sized,
    Key: ?Sized,
    C: Keyed<S, R, Key, (A, B)>,
{
    let succeeds = look::<P, L, S, R, U, Key, _>(&pointer, claims).hit().is_some();
    let who = pointer.peek(|outer| L::open::<S, _>(outer, S::who));
    Rehearsal { succeeds, who, key: claims.key() }
}

/// A cast that was tried, and its result thrown away.
pub struct Rehearsal {
    pub(crate) succeeds: bool,
    /// `None` for a dead `Weak`.
    pub(crate) who: Option<Who>,
    pub(crate) key: &'static ColumnKey,
}

/// Turns the result of `try_cast!` into that of `cast!`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn plain<T, P>(result: Result<T, TraitCastError<P>>) -> Result<T, P> {
    match result {
        Ok(target) => Ok(target),
        Err(TraitCastError::UnsatisfiedObligation(pointer)) => Err(pointer),
        Err(TraitCastError::ForeignTraitGraph(pointer)) => {
            // As in `conclude`.
            crate::lookup::rarely();
            Err(pointer)
        }
    }
}

/// Makes the caller of `unchecked_cast!` write `unsafe`, once for the whole cast.
///
/// # Safety
/// See [`unchecked_cast!`](crate::unchecked_cast).
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn unchecked_cast() {}

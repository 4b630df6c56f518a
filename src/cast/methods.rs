//! Casts as methods, for objects that are `'static`.

use super::convert::{conclude, find, look};
use crate::borrow::{Admitted, ObjectIsStatic, RootIsClosed};
use crate::check::{Holds, Lens, OneRootOrUseTheCastMacro, Root, TargetOf, Within};
use crate::lookup::ColumnKey;
use crate::pointer::TraitCast;
use crate::types::{Vtable, Witness, wide};
use core::ptr::NonNull;

/// The claims where the object, the root and the target are `'static`. The target may be admitted.
pub(super) type Statics = (ObjectIsStatic, (RootIsClosed, (Admitted, ())));

/// Casts by reference. As with any method, the call looks through references, smart pointers and
/// guards.
///
/// The object must be `'static`, as for [`Any`](core::any::Any), so no lifetime rule can refuse the
/// cast. The source must have one root. [`cast!`](crate::cast) serves all other sources. The target
/// `U` is any [`TargetOf`] that root, and may be inferred. The compiler infers the root `R`, and `How`.
///
/// ```
/// use rootcast::prelude::*;
///
/// #[cast_root]
/// trait Widget: 'static {}
/// trait Count: Widget { fn count(&mut self) -> u32; }
///
/// struct Button(u32);
/// #[cast_impl] impl Widget for Button {}
/// #[cast_impl] impl Count for Button { fn count(&mut self) -> u32 { self.0 += 1; self.0 } }
///
/// let mut widget: Box<dyn Widget> = Box::new(Button(0));
/// assert!(widget.can_cast::<dyn Count>());
/// assert_eq!(widget.cast_mut::<dyn Count>().unwrap().count(), 1);
/// assert_eq!(widget.cast_ref::<Button>().unwrap().0, 1);
/// ```
///
/// Where a pointer is a member itself, as with `impl<W: Widget + ?Sized> Widget for Box<W>`, a call
/// on it is ambiguous and does not compile. Call the method on what it holds: `(*boxed).cast_ref()`.
pub trait CastRef<R: ?Sized, How> {
    /// The object as a `U`, or `None` if no registered impl applies or it is of another image.
    #[must_use]
    fn cast_ref<U: ?Sized + TargetOf<R> + 'static>(&self) -> Option<&U>
    where
        Self: 'static; // For a source that may borrow, use `cast!`.

    /// As [`cast_ref`](Self::cast_ref), for a unique reference.
    #[must_use]
    fn cast_mut<U: ?Sized + TargetOf<R> + 'static>(&mut self) -> Option<&mut U>
    where
        Self: 'static; // For a source that may borrow, use `cast!`.

    /// Whether [`cast_ref`](Self::cast_ref) would succeed.
    #[must_use]
    fn can_cast<U: ?Sized + TargetOf<R> + 'static>(&self) -> bool
    where
        Self: 'static; // For a source that may borrow, use `cast!`.
}

#[diagnostic::do_not_recommend]
impl<S, R, How> CastRef<R, How> for S
where
    S: ?Sized + OneRootOrUseTheCastMacro<R, How> + Within<R>,
    R: ?Sized + Root + 'static,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cast_ref<U: ?Sized + 'static>(&self) -> Option<&U>
    where
        Self: 'static,
    {
        // SAFETY: the lookup gave this vtable for this object, whose borrow the result keeps.
        unsafe {
            let (object, vtable) = hit::<S, R, U>(NonNull::from(self))?;
            Some(&*wide::join(object.as_ptr(), vtable))
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cast_mut<U: ?Sized + 'static>(&mut self) -> Option<&mut U>
    where
        Self: 'static,
    {
        // SAFETY: as above. The address comes back with the rights that it had.
        unsafe {
            let (object, vtable) = hit::<S, R, U>(NonNull::from(self))?;
            Some(&mut *wide::join(object.as_ptr(), vtable))
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn can_cast<U: ?Sized + 'static>(&self) -> bool
    where
        Self: 'static,
    {
        // SAFETY: the object is borrowed.
        unsafe { hit::<S, R, U>(NonNull::from(self)) }.is_some()
    }
}

/// The object, and the vtable with which it is a `U`. The bounds are what [`Statics`] claims.
///
/// # Safety
/// The object may be borrowed.
#[cfg_attr(not(debug_assertions), inline(always))]
unsafe fn hit<S, R, U>(object: NonNull<S>) -> Option<(NonNull<()>, Vtable)>
where
    S: ?Sized + Within<R> + 'static,
    R: ?Sized + Root + 'static,
    U: ?Sized + 'static,
{
    // SAFETY: the key is that of a cast from `S` in `R`, and the caller's promise.
    unsafe { find::<S, R, U>(object, const { &ColumnKey::new::<S, R, U, Statics>() }) }.hit()
}

/// Casts a pointer into the same kind of pointer. It asks of the object what [`CastRef`] does.
///
/// ```
/// use rootcast::prelude::*;
/// use std::rc::Rc;
///
/// #[cast_root]
/// trait Shape: 'static {}
/// trait Round: Shape {}
/// trait Pointed: Shape {}
///
/// struct Circle;
/// #[cast_impl] impl Shape for Circle {}
/// #[cast_impl] impl Round for Circle {}
///
/// let shape: Rc<dyn Shape> = Rc::new(Circle);
/// let Err(shape) = shape.cast_into::<dyn Pointed>() else { unreachable!() };
/// let round: Rc<dyn Round> = shape.cast_into().ok().unwrap();
/// ```
pub trait CastInto<R: ?Sized, How>: Sized {
    /// The source: what the pointer leads to, within any cell or lock.
    type Source: ?Sized;
    /// Stands for that cell or lock.
    #[doc(hidden)]
    type Lens: Lens;

    /// What [`cast!`](crate::cast) gives: the pointer to a `U`, or else this one back.
    #[allow(clippy::type_complexity)]
    fn cast_into<U>(
        self,
    ) -> Result<<Self as TraitCast<<Self::Lens as Lens>::Around<U>>>::Output, Self>
    where
        U: ?Sized + TargetOf<R> + 'static,
        <Self as CastInto<R, How>>::Source: 'static, // For a source that may borrow, use `cast!`.
        Self: TraitCast<
                <Self::Lens as Lens>::Around<U>,
                Source = <Self::Lens as Lens>::Around<<Self as CastInto<R, How>>::Source>,
            >;
}

#[diagnostic::do_not_recommend]
impl<P, L, S, R, How> CastInto<R, How> for P
where
    P: Points<To: Holds<R, How, Lens = L, Source = S>>,
    L: Lens,
    S: ?Sized + Within<R>,
    R: ?Sized + Root + 'static,
{
    type Source = S;
    type Lens = L;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn cast_into<U>(self) -> Result<P::Output, P>
    where
        U: ?Sized + 'static,
        S: 'static,
        P: TraitCast<L::Around<U>, Source = L::Around<S>>,
    {
        let answer = |pointer: &P| look::<P, L, S, R, U, U, ()>(pointer, Witness::<Statics>::IT);
        // SAFETY: the bounds are what `Statics` claims, and the tables checked any auto traits.
        super::plain(unsafe { conclude::<P, L, U>(self, answer) })
    }
}

/// What a pointer points to, whatever it is cast to.
pub trait Points {
    /// That type.
    type To: ?Sized;
}

impl<P: TraitCast<()>> Points for P {
    type To = P::Source;
}

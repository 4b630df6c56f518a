//! Turns the claims that a macro has written into the key of its cast.

use crate::borrow::{Claim, InRoot, InTarget, Places};
use crate::check::{Agrees, Guarded, Root};
use crate::lookup::ColumnKey;
use crate::types::{Instance, Shape, Vtable, Witness, erased, wide};
use core::any::Any;

/// The claims of a cast from `S` to `Target` in `R`. Its checks have yielded the claims `Checked`.
///
/// # Safety
/// Only this module implements it.
pub unsafe trait Keyed<S: ?Sized, R: ?Sized, Target: ?Sized, Checked>: Copy {
    /// The key with both. On an impl, the bound would double the error for a wrong root.
    fn key(self) -> &'static ColumnKey
    where
        R: Root;

    /// The vtable of the target, where the compiler can give it.
    #[inline]
    fn upcast(self, _: &S) -> Option<Vtable> {
        None
    }
}

// SAFETY: it is this module's.
unsafe impl<S: ?Sized, R: ?Sized, Target: ?Sized, Checked: Claim, Claims: Claim>
    Keyed<S, R, Target, Checked> for Witness<Claims>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn key(self) -> &'static ColumnKey
    where
        R: Root,
    {
        const { &ColumnKey::new::<S, R, Target, (Checked, Claims)>() }
    }
}

/// Claims that hold footprints, behind a pointer that is made in a `const` block.
///
/// When rustc inlines a generic function, it resolves the projections in its types under the
/// caller's `where` clauses with no regard for lifetimes, which can take a place out of a
/// footprint. It leaves the body of a constant alone.
pub struct ConstClaims<Cast>(&'static ColumnKey, Witness<Cast>);

impl<S: ?Sized, R: ?Sized + Root, Target: ?Sized, Checked: Claim>
    ConstClaims<(Witness<S>, Witness<R>, Witness<Target>, Checked)>
{
    /// Holds the claims of a cast that names its root, and checks the two patterns.
    ///
    /// `Numbered` says which of the cast's lifetimes stands at each position of either pattern, and
    /// in the `where` clause, whose real lifetimes are `Related`. Each pattern is written once, so
    /// the one that is checked is the one that yields the footprints, but for a bug in rustc that
    /// `docs/soundness-borrowed.md` lists.
    pub const fn with_root<InT, InR, TargetPattern, RootPattern, Numbered, Related, Claims, A, B>()
    -> Self
    where
        InT: Places<TargetPattern>,
        InR: Places<RootPattern>,
        TargetPattern: ?Sized + Instance<A, Type = Target> + 'static,
        RootPattern: ?Sized + Instance<B, Type = R> + 'static,
        Numbered: ?Sized + Shape<(A, B, Related)>,
        Claims: Claim,
    {
        Self::new::<(InTarget<TargetPattern, InT>, (InRoot<RootPattern, InR>, Claims))>()
    }

    /// As `with_root`, where the root is left out. Its lifetime parameters must agree with the list
    /// `B` of the target's lifetimes, and it must have no others.
    pub const fn without_root<InT, TargetPattern, Numbered, Related, Claims, A, B>() -> Self
    where
        InT: Places<TargetPattern>,
        TargetPattern: ?Sized + Instance<A, Type = Target> + 'static,
        R: Root<Lifetimes: Agrees<B>, Others: 'static>,
        Numbered: ?Sized + Shape<(A, B, Related)>,
        Claims: Claim,
    {
        Self::new::<(InTarget<TargetPattern, InT>, Claims)>()
    }

    const fn new<Claims: Claim>() -> Self {
        Self(const { &ColumnKey::new::<S, R, Target, (Checked, Claims)>() }, Witness::IT)
    }
}

impl<Cast> Clone for ConstClaims<Cast> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Cast> Copy for ConstClaims<Cast> {}

// SAFETY: it is this module's.
unsafe impl<S: ?Sized, R: ?Sized, Target: ?Sized, Checked> Keyed<S, R, Target, Checked>
    for ConstClaims<(Witness<S>, Witness<R>, Witness<Target>, Checked)>
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn key(self) -> &'static ColumnKey {
        self.0
    }
}

/// On a root: what a source `S` must coerce to in a cast to the root itself.
///
/// No entry holds a vtable for `dyn Any`, so the compiler must upcast. A user's root may bear the same
/// name, and then nothing is asked.
pub trait Upcast<S: ?Sized> {
    /// `dyn Any`, or else `S`.
    type To: ?Sized;
    /// Whether it is `dyn Any`.
    const IS_ANY: bool;
}

impl<S: ?Sized, R: ?Sized + Guarded<true>> Upcast<S> for R {
    type To = S;
    const IS_ANY: bool = false;
}

impl<S: ?Sized> Upcast<S> for dyn Any {
    type To = dyn Any;
    const IS_ANY: bool = true;
}

/// The claims of a cast `to dyn Any in dyn Any`, with the coercion.
pub struct Upcasting<C, S: ?Sized, R: ?Sized + Upcast<S>>(C, fn(*const S) -> *const R::To);

/// Adds the coercion to the claims of a cast whose target may be `dyn Any`.
///
/// # Safety
/// `coerce` returns its argument.
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn upcasting<C, S: ?Sized, R: ?Sized + Upcast<S>>(
    claims: C,
    _: (Witness<S>, Witness<R>),
    coerce: fn(*const S) -> *const R::To,
) -> Upcasting<C, S, R> {
    Upcasting(claims, coerce)
}

impl<C: Copy, S: ?Sized, R: ?Sized + Upcast<S>> Clone for Upcasting<C, S, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Copy, S: ?Sized, R: ?Sized + Upcast<S>> Copy for Upcasting<C, S, R> {}

// SAFETY: it is this module's.
unsafe impl<C, S: ?Sized, R: ?Sized + Upcast<S>, Target: ?Sized, Checked>
    Keyed<S, R, Target, Checked> for Upcasting<C, S, R>
where
    C: Keyed<S, R, Target, Checked>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn key(self) -> &'static ColumnKey
    where
        R: Root,
    {
        self.0.key()
    }

    #[inline]
    fn upcast(self, object: &S) -> Option<Vtable> {
        wide::vtable(self.1(object))
            .filter(|_| R::IS_ANY && erased::<Target>() == erased::<dyn Any>())
    }
}

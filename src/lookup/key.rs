//! Turns the types of a cast into the values that a lookup needs.

use crate::borrow::{Claim, InRoot, InTarget, Places};
use crate::check::{Agrees, Root, Within};
use crate::record::{Query, RootInfo};
use crate::types::{Instance, Shape, Witness, erased, wide};
use core::any::TypeId;

/// What selects the column of a cast, and makes its query if it has none yet.
pub struct ColumnKey {
    pub(crate) id: TypeId,
    pub(crate) root: TypeId,
    pub(crate) concrete: bool,
    pub(crate) query: fn(&RootInfo) -> Query,
}

impl ColumnKey {
    #[inline(always)]
    pub(crate) fn new<S, R, Target, Claims>() -> Self
    where
        S: ?Sized + Within<R>,
        R: ?Sized,
        Target: ?Sized,
        Claims: Claim,
    {
        Self {
            // A source that is not genuine never gets a column, and so is never warm.
            id: erased::<(*const S::Source, *const R, *const Target, Claims)>(),
            root: erased::<R>(),
            concrete: !wide::is_wide::<Target>(),
            query: query::<Target, Claims>,
        }
    }
}

fn query<Target: ?Sized, Claims: Claim>(root: &RootInfo) -> Query {
    let mut query = Query::plain(erased::<Target>());
    Claims::apply(&mut query, root);
    query
}

/// The claims that a macro has written for a cast from `S` to `Target` in `R`. Its checks have
/// yielded the claims `Checked`.
pub trait Keyed<S: ?Sized, R: ?Sized, Target: ?Sized, Checked>: Copy {
    /// The key with both. On an impl, the bound would double the error for a wrong source.
    fn key(self) -> ColumnKey
    where
        S: Within<R>;
}

impl<S, R, Target, Checked, Claims> Keyed<S, R, Target, Checked> for Witness<Claims>
where
    S: ?Sized,
    R: ?Sized,
    Target: ?Sized,
    (Checked, Claims): Claim,
{
    #[inline(always)]
    fn key(self) -> ColumnKey
    where
        S: Within<R>,
    {
        ColumnKey::new::<S, R, Target, (Checked, Claims)>()
    }
}

/// Claims that hold footprints, behind a pointer that is made in a `const` block.
///
/// When rustc inlines a generic function, it resolves the projections in its types under the
/// caller's `where` clauses with no regard for lifetimes, which can take a place out of a
/// footprint. It leaves the body of a constant alone.
pub struct ConstClaims<Cast>(fn() -> ColumnKey, Witness<Cast>);

impl<S: ?Sized + Within<R>, R: ?Sized, Target: ?Sized, Checked: Claim>
    ConstClaims<(Witness<S>, Witness<R>, Witness<Target>, Checked)>
{
    /// Seals the claims of a cast that names its root, and checks the two patterns.
    ///
    /// `Numbered` says which of the cast's lifetimes stands at each position of either pattern, and
    /// in the `where` clause, whose real lifetimes are `Related`. Each pattern is written once, so
    /// the one that is checked is the one that yields the footprints.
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
        Self(ColumnKey::new::<S, R, Target, (Checked, Claims)>, Witness::IT)
    }
}

impl<Cast> Clone for ConstClaims<Cast> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Cast> Copy for ConstClaims<Cast> {}

impl<S: ?Sized, R: ?Sized, Target: ?Sized, Checked> Keyed<S, R, Target, Checked>
    for ConstClaims<(Witness<S>, Witness<R>, Witness<Target>, Checked)>
{
    #[inline(always)]
    fn key(self) -> ColumnKey {
        (self.0)()
    }
}

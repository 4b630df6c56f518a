//! Decides whether an entry may answer a query for the objects of one member.
//!
//! The object's real lifetimes are unknown, but three descriptions constrain them, each checked by
//! the compiler: the member's root impl, the cast, and the entry. The first two are gathered as
//! [`Facts`]. The entry answers if its parameters can be chosen so that its type is the object's,
//! its trait is the target, and its predicates follow. Whatever cannot be shown is refused.
//! `docs/design.md` gives the argument in full.

use crate::entry::{Entry, Origin, Spelling};
use crate::query::Query;
use crate::shape::{Lifetime, Place, is_lifetime_free};
use alloc::vec::Vec;
use core::any::TypeId;

/// The most lifetimes that the macros accept in one root, impl or cast.
pub(crate) const MOST: Lifetime = 16;

/// A real lifetime: `'static`, then those of the root impl, then those of the cast.
type Region = usize;
const STATIC: Region = 0;
const REGIONS: usize = 1 + 3 * MOST as usize;

fn of_impl(lifetime: Lifetime) -> Region {
    lifetime.into()
}

fn of_cast(lifetime: Lifetime) -> Region {
    if lifetime == 0 { STATIC } else { (MOST + lifetime).into() }
}

/// The impl that makes a type a member of a root.
#[derive(Clone, Copy)]
pub(crate) struct RootImpl {
    pub(crate) entry: &'static Entry,
    /// Its loose type parameters that cannot borrow, whatever the cast.
    settled: u32,
}

impl RootImpl {
    /// `is_plain_member` says whether a type has a root impl with no parameter, of this same root.
    /// Only the `'static` form of such a type implements the root.
    pub(crate) fn new(entry: &'static Entry, is_plain_member: impl Fn(TypeId) -> bool) -> Self {
        let mut settled = 0;
        if let Some(generic) = entry.generic() {
            for (index, argument) in generic.loose.iter().map(|ty| ty.id()).enumerate() {
                let is_member = generic.members >> index & 1 == 1;
                let is_settled =
                    is_lifetime_free(argument) || is_member && is_plain_member(argument);
                settled |= u32::from(is_settled) << index;
            }
        }
        Self { entry, settled }
    }
}

/// The places of one type: disjoint sets of positions, each with the lifetime that fills it.
struct View(Vec<(TypeId, Region)>);

impl View {
    /// Drops the places that have no position, as where an alias ignores its parameter. They say
    /// nothing of the type, yet would all match each other.
    fn new(places: &[Place], region: fn(Lifetime) -> Region) -> Self {
        let located = |place: &Place| Some((place.footprint()?, region(place.lifetime)));
        Self(places.iter().filter_map(located).collect())
    }

    /// The ways to divide one of an impl's types into places.
    fn all(spelling: &Spelling) -> impl Iterator<Item = Self> {
        let merged = Some(spelling.merged).filter(|merged| !merged.is_empty());
        [spelling.places].into_iter().chain(merged).map(|places| Self::new(places, of_impl))
    }

    fn at(&self, footprint: TypeId) -> Option<Region> {
        self.0.iter().find(|place| place.0 == footprint).map(|place| place.1)
    }
}

/// What is known of every object that one root impl and one cast can meet on.
struct Facts {
    /// Bit `short` of element `long` is set if `long: short`. Kept transitive.
    outlives: [u64; REGIONS],
    /// The root impl's loose type parameters that are known not to borrow.
    settled: u32,
    object_is_static: bool,
}

impl Facts {
    /// What the root impl shows by itself.
    fn of_member(RootImpl { entry: member, settled }: RootImpl) -> Self {
        let mut outlives = core::array::from_fn(|region| 1 << region);
        outlives[STATIC] = u64::MAX;
        let mut facts = Self { outlives, settled, object_is_static: false };
        for &(long, short) in member.parameters().outlives {
            facts.assume(of_impl(long), of_impl(short));
        }
        if member.root.is_some_and(|root| root.members_are_static) {
            facts.assume_static_object(member);
        }
        facts
    }

    fn assume(&mut self, long: Region, short: Region) {
        let gained = self.outlives[short];
        for shorter in self.outlives.iter_mut().filter(|shorter| **shorter >> long & 1 == 1) {
            *shorter |= gained;
        }
    }

    fn assume_equal(&mut self, a: Region, b: Region) {
        self.assume(a, b);
        self.assume(b, a);
    }

    fn assume_static_object(&mut self, member: &Entry) {
        let spelling = member.parameters().member;
        self.settled |= spelling.exposes;
        self.object_is_static = true;
        if self.is_closed(spelling) {
            for (_, region) in View::new(spelling.places, of_impl).0 {
                self.assume(region, STATIC);
            }
        }
    }

    /// Adds what the cast has proved.
    fn assume_query(&mut self, member: &Entry, query: &Query) {
        for &(long, short) in &query.outlives {
            self.assume(of_cast(long), of_cast(short));
        }
        // A parameter that one round settles may close a type, whose places the next can then use.
        loop {
            let settled = self.settled;
            if query.object_is_static || self.object_is_static {
                self.assume_static_object(member);
            }
            self.assume_same_root(member, query);
            if self.settled == settled {
                break;
            }
        }
    }

    /// The root impl and the cast describe one and the same root.
    fn assume_same_root(&mut self, member: &Entry, query: &Query) {
        let spelling = member.parameters().target;
        let cast = View::new(&query.root_places, of_cast);
        let is_closed = self.is_closed(spelling);
        for mut implemented in View::all(spelling) {
            // An exposed parameter stands outside every place, even a false one.
            if query.root_is_closed && self.align(&cast, &implemented).is_some() {
                self.settled |= spelling.exposes;
            }
            // A projection can spread a place over the lifetimes that a type parameter hides.
            if !is_closed {
                let parameters = member.root.map_or(&[][..], |root| root.places);
                implemented
                    .0
                    .retain(|place| parameters.iter().any(|it| it.footprint() == Some(place.0)));
            }
            for &(footprint, region) in &implemented.0 {
                if let Some(same) = cast.at(footprint) {
                    self.assume_equal(region, same);
                }
            }
            if query.root_is_closed {
                self.assume_rest_static(&cast, &implemented);
            }
            if is_closed {
                self.assume_rest_static(&implemented, &cast);
            }
        }
    }

    fn assume_rest_static(&mut self, closed: &View, other: &View) {
        for (region, real) in self.align(closed, other).unwrap_or_default() {
            self.assume_equal(region, real);
        }
    }

    /// A closed spelling of the object's type, if one is known.
    fn object(&self, member: &Entry) -> Option<&'static Spelling> {
        let spelling = member.parameters().member;
        if self.is_closed(spelling) {
            return Some(spelling);
        }
        self.object_is_static.then_some(&Spelling::NONE)
    }

    fn holds(&self, long: Region, short: Region) -> bool {
        self.outlives[long] >> short & 1 == 1
    }

    /// Whether no type parameter can put a borrow in the type.
    fn is_closed(&self, spelling: &Spelling) -> bool {
        spelling.mentions & !self.settled == 0
    }

    /// For each place of `other`, its lifetime and the one that `closed` has there.
    ///
    /// `closed` is `'static` outside its places. Once each of those that may be shorter has been
    /// found in `other`, the rest of `other` lies apart from them, and so is `'static`.
    fn align(&self, closed: &View, other: &View) -> Option<Vec<(Region, Region)>> {
        let found = |&(footprint, region): &(TypeId, Region)| {
            self.holds(region, STATIC) || other.at(footprint).is_some()
        };
        let pair = |&(footprint, region)| (region, closed.at(footprint).unwrap_or(STATIC));
        closed.0.iter().all(found).then(|| other.0.iter().map(pair).collect())
    }
}

/// The real lifetime chosen for each of an entry's lifetimes.
#[derive(Clone, Copy)]
struct Choice([Option<Region>; 1 + MOST as usize]);

impl Choice {
    /// A choice that makes the entry's type that of every object of `member`.
    fn covering(facts: &Facts, member: &Entry, entry: &Entry, origin: Origin) -> Option<Self> {
        if origin == Origin::Own {
            let shared = usize::from(entry.parameters().shared);
            return Some(Self(core::array::from_fn(|index| (index <= shared).then_some(index))));
        }
        let spelling = facts.object(member)?;
        let open = Self(core::array::from_fn(|lifetime| (lifetime == STATIC).then_some(STATIC)));
        View::all(spelling).find_map(|real| open.fit(facts, &real, entry.parameters().member))
    }

    /// Extends the choice so that the entry's `spelling` is the closed type `real`.
    fn fit(self, facts: &Facts, real: &View, spelling: &Spelling) -> Option<Self> {
        View::all(spelling).find_map(|pattern| {
            let mut choice = self;
            for (lifetime, region) in facts.align(real, &pattern)? {
                let chosen = *choice.0[lifetime].get_or_insert(region);
                if !(facts.holds(chosen, region) && facts.holds(region, chosen)) {
                    return None;
                }
            }
            Some(choice)
        })
    }

    /// Whether the entry's predicates hold. A lifetime that is still free is taken as `'static`.
    fn meets_predicates(&self, facts: &Facts, entry: &Entry) -> bool {
        let real = |lifetime: Lifetime| self.0[usize::from(lifetime)].unwrap_or(STATIC);
        let predicates = entry.parameters().outlives;
        predicates.iter().all(|&(long, short)| facts.holds(real(long), real(short)))
    }
}

/// Whether `entry` may answer `query` for every object whose root impl is `member`.
///
/// With lifetimes erased, the entry's type must be the member's, and its trait the query's.
pub(crate) fn answers(root_impl: RootImpl, entry: &Entry, origin: Origin, query: &Query) -> bool {
    let member = root_impl.entry;
    // A target that is the root but for lifetimes, and has it as a supertrait, is the root.
    if query.in_graph && query.target == member.target.id() {
        return true;
    }
    let mut facts = Facts::of_member(root_impl);
    // The entry's type is `'static`, and has the target and so the cast's root, through this impl.
    // A parameter that the root determines is therefore the same in it as in the object. A target
    // that implements the root by hand can give it other associated types than the entry's type does.
    let target_fixes_root = query.in_graph && member.root.is_some_and(|root| !root.may_be_masked());
    if target_fixes_root && entry.is_plain() && query.target_places.is_empty() {
        facts.settled |= member.parameters().member.exposes & member.parameters().target.exposes;
    }
    facts.assume_query(member, query);
    let target = View::new(&query.target_places, of_cast);
    let spelling = entry.parameters().target;
    facts.is_closed(spelling)
        && Choice::covering(&facts, member, entry, origin)
            .and_then(|choice| choice.fit(&facts, &target, spelling))
            .is_some_and(|choice| choice.meets_predicates(&facts, entry))
}

/// Whether every object whose root impl is `root_impl` has the very type that `query` names.
///
/// With lifetimes erased, the two types must be equal.
pub(crate) fn is_type(root_impl: RootImpl, query: &Query) -> bool {
    let (member, mut facts) = (root_impl.entry, Facts::of_member(root_impl));
    facts.assume_query(member, query);
    let target = View::new(&query.target_places, of_cast);
    let own = Choice(core::array::from_fn(Some));
    facts.object(member).and_then(|object| own.fit(&facts, &target, object)).is_some()
}

/// How much a cast must state before an entry answers it. For inspection only.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reach {
    /// The entry does not cover every object of the member.
    Narrower,
    /// It does, but needs `+ 'static` or a `where` clause at the cast.
    Conditional,
    /// Naming the target and the root is enough.
    Always,
}

pub(crate) fn reach(root_impl: RootImpl, entry: &Entry, origin: Origin) -> Reach {
    let member = root_impl.entry;
    if entry.target.id() == member.target.id() {
        return Reach::Always;
    }
    let mut facts = Facts::of_member(root_impl);
    let root = member.parameters().target;
    facts.settled |= root.exposes;
    let Some(choice) = Choice::covering(&facts, member, entry, origin) else {
        return Reach::Narrower;
    };
    let nameable = |place: &Place| {
        choice.0[usize::from(place.lifetime)].is_none_or(|region| {
            facts.holds(region, STATIC)
                || root.places.iter().any(|at| of_impl(at.lifetime) == region)
        })
    };
    let target = entry.parameters().target;
    let always = facts.is_closed(target)
        && target.places.iter().all(nameable)
        && choice.meets_predicates(&facts, entry);
    if always { Reach::Always } else { Reach::Conditional }
}

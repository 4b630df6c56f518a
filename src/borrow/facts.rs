//! What a root impl and a cast show, together, of the real lifetimes of an object.

use super::root_impl::RootImpl;
use crate::record::{Entry, Lifetime, Place, Query, Spelling};
use alloc::vec::Vec;
use core::any::TypeId;

/// The most lifetimes that the macros accept in one root, impl or cast.
pub(super) const MOST: Lifetime = 16;

/// A real lifetime: `'static`, then those of the root impl, then those of the cast.
pub(super) type Region = usize;
pub(super) const STATIC: Region = 0;
const REGIONS: usize = 1 + 3 * MOST as usize;

pub(super) fn of_impl(lifetime: Lifetime) -> Region {
    lifetime.into()
}

pub(super) fn of_cast(lifetime: Lifetime) -> Region {
    if lifetime == 0 { STATIC } else { (MOST + lifetime).into() }
}

/// The places of one type: disjoint sets of positions, each with the lifetime that fills it.
pub(super) struct View(Vec<(TypeId, Region)>);

impl View {
    /// Drops the places that have no position, as where an alias ignores its parameter. They say
    /// nothing of the type, yet would all match each other.
    pub(super) fn new(places: &[Place], region: fn(Lifetime) -> Region) -> Self {
        let located = |place: &Place| Some((place.footprint()?, region(place.lifetime)));
        Self(places.iter().filter_map(located).collect())
    }

    /// The ways to divide one of an impl's types into places.
    pub(super) fn all(spelling: &Spelling) -> impl Iterator<Item = Self> {
        let merged = Some(spelling.merged).filter(|merged| !merged.is_empty());
        [spelling.places].into_iter().chain(merged).map(|places| Self::new(places, of_impl))
    }

    /// Keeps the places of a root impl's root that can be trusted. Unless that type is closed, a
    /// projection can spread a place over the lifetimes that a type parameter hides, and only the
    /// root's own lifetime arguments stand outside every projection.
    fn keep_true_of_root(&mut self, member: &Entry, is_closed: bool) {
        let own = member.root.map_or(&[][..], |root| root.places);
        self.0.retain(|place| is_closed || own.iter().any(|it| it.footprint() == Some(place.0)));
    }

    fn at(&self, footprint: TypeId) -> Option<Region> {
        self.0.iter().find(|place| place.0 == footprint).map(|place| place.1)
    }
}

/// What is known of every object that one root impl and one cast can meet on.
pub(super) struct Facts {
    /// Bit `short` of element `long` is set if `long: short`. Kept transitive.
    outlives: [u64; REGIONS],
    /// The root impl's loose type parameters that are known not to borrow.
    pub(super) settled: u32,
    object_is_static: bool,
}

impl Facts {
    /// What the root impl shows by itself.
    pub(super) fn of_member(RootImpl { entry: member, settled }: RootImpl) -> Self {
        let mut outlives = core::array::from_fn(|region| 1 << region);
        outlives[STATIC] = u64::MAX;
        let mut facts = Self { outlives, settled, object_is_static: false };
        for &(long, short) in member.parameters().outlives {
            facts.assume(of_impl(long), of_impl(short));
        }
        if member.root.is_some_and(|root| root.members_are_static()) {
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

    /// Some `'static` type has the very root of the cast, through the same impl as the object. What
    /// stands in both the impl's type and its root is `'static` for that type, and the root makes it
    /// the same for the object.
    pub(super) fn assume_static_twin(&mut self, member: &Entry) {
        let (ty, root) = (member.parameters().member, member.parameters().target);
        let is_closed_in_twin = ty.mentions & !(ty.exposes | self.settled) == 0;
        self.settled |= ty.exposes & root.exposes;
        if !is_closed_in_twin {
            return;
        }
        let mut in_root = View::new(root.places, of_impl);
        in_root.keep_true_of_root(member, self.is_closed(root));
        for (_, region) in View::new(ty.places, of_impl).0 {
            if in_root.0.iter().any(|place| place.1 == region) {
                self.assume(region, STATIC);
            }
        }
    }

    /// Adds what the cast has proved.
    pub(super) fn assume_query(&mut self, member: &Entry, query: &Query) {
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
            self.assume_determined(member, query);
            if self.settled == settled {
                break;
            }
        }
    }

    /// The compiler demands that an impl's type and root determine its type parameters. If both are
    /// `'static`, so are those. The first tier says the same of an impl with no lifetime.
    fn assume_determined(&mut self, member: &Entry, query: &Query) {
        if self.object_is_static && query.has_static_root(member) {
            self.settled = u32::MAX;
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
            implemented.keep_true_of_root(member, is_closed);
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
    pub(super) fn object(&self, member: &Entry) -> Option<&'static Spelling> {
        let spelling = member.parameters().member;
        if self.is_closed(spelling) {
            return Some(spelling);
        }
        self.object_is_static.then_some(&Spelling::NONE)
    }

    pub(super) fn holds(&self, long: Region, short: Region) -> bool {
        self.outlives[long] >> short & 1 == 1
    }

    /// Whether no type parameter can put a borrow in the type.
    pub(super) fn is_closed(&self, spelling: &Spelling) -> bool {
        spelling.mentions & !self.settled == 0
    }

    /// For each place of `other`, its lifetime and the one that `closed` has there.
    ///
    /// `closed` is `'static` outside its places. Once each of those that may be shorter has been
    /// found in `other`, the rest of `other` lies apart from them, and so is `'static`.
    pub(super) fn align(&self, closed: &View, other: &View) -> Option<Vec<(Region, Region)>> {
        let found = |&(footprint, region): &(TypeId, Region)| {
            self.holds(region, STATIC) || other.at(footprint).is_some()
        };
        let pair = |&(footprint, region)| (region, closed.at(footprint).unwrap_or(STATIC));
        closed.0.iter().all(found).then(|| other.0.iter().map(pair).collect())
    }
}

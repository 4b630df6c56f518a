//! Decides whether an entry may answer a query for the objects of one member.
//!
//! The object's real lifetimes are unknown, but three descriptions constrain them, each checked by
//! the compiler: the member's root impl, the cast, and the entry. The first two are gathered as
//! [`Facts`]. The entry answers if its parameters can be chosen so that its type is the object's,
//! its trait is the target, and its predicates follow. Whatever cannot be shown is refused.

use super::choice::Choice;
use super::facts::{Facts, View, of_cast};
use super::root_impl::RootImpl;
use crate::record::{Entry, Origin, Place, Query};

/// Whether `entry` may answer `query` for every object whose root impl is `member`.
///
/// With lifetimes erased, the entry's type must be the member's, and its trait the query's.
pub(crate) fn answers(root_impl: RootImpl, entry: &Entry, origin: Origin, query: &Query) -> bool {
    let member = root_impl.entry;
    if query.target == member.target.id() && target_is_root(member, query) {
        return true;
    }
    let mut facts = Facts::of_member(root_impl);
    // An entry of the slice holds for its type at `'static`, which so has the target, and the root.
    if origin == Origin::Slice && target_has_root(member, query) {
        facts.assume_static_twin(member);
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
    if target_has_root(member, query) {
        facts.assume_static_twin(member);
    }
    facts.assume_query(member, query);
    let target = View::new(&query.target_places, of_cast);
    let own = Choice(core::array::from_fn(Some));
    facts.object(member).and_then(|object| own.fit(&facts, &target, object)).is_some()
}

/// Whether every member has a target that is the root but for lifetimes.
///
/// That it is in the graph is not enough. Through `Member`, a root with parameters can have itself
/// as a supertrait at other lifetimes.
fn target_is_root(member: &Entry, query: &Query) -> bool {
    let covers = |all: &[Place], some: &[Place]| {
        let position = |place: &Place| (place.footprint(), place.lifetime);
        let mut short = some.iter().filter(|it| it.lifetime != 0 && it.footprint().is_some());
        short.all(|place| all.iter().any(|other| position(other) == position(place)))
    };
    let (target, root) = (&query.target_places, &query.root_places);
    query.in_graph
        && (member.root.is_some_and(|root| !root.has_parameters)
            || query.root_is_closed && covers(target, root) && covers(root, target)
            || target_has_root(member, query))
}

/// Whether the target is `'static`, and whatever implements it has the very root of the cast.
///
/// A target that implements the root by hand can give it other associated types than a member does.
fn target_has_root(member: &Entry, query: &Query) -> bool {
    query.in_graph
        && query.target_is_static()
        && member.root.is_some_and(|root| !root.may_be_masked())
}

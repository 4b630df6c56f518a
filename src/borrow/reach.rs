//! How much a cast must state before an entry answers it. No cast depends on this.

use super::choice::Choice;
use super::facts::{Facts, STATIC, of_impl};
use super::root_impl::RootImpl;
use crate::record::{Entry, Origin, Place};

/// How much a cast must state before an entry answers it.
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
    if let Origin::Required { for_any_member, .. } = origin {
        let is_static = member.parameters().member.is_static()
            || member.root.is_some_and(|root| root.members_are_static());
        return if for_any_member || is_static { Reach::Always } else { Reach::Conditional };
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

//! Chooses an entry's lifetimes so that it speaks of the object and the target.

use super::facts::{Facts, MOST, Region, STATIC, View};
use crate::record::{Entry, Lifetime, Origin, Spelling};

/// The real lifetime chosen for each of an entry's lifetimes.
#[derive(Clone, Copy)]
pub(super) struct Choice(pub(super) [Option<Region>; 1 + MOST as usize]);

impl Choice {
    /// A choice that makes the entry's type that of every object of `member`.
    pub(super) fn covering(
        facts: &Facts,
        member: &Entry,
        entry: &Entry,
        origin: Origin,
    ) -> Option<Self> {
        if origin == Origin::Own {
            let shared = usize::from(entry.parameters().shared);
            return Some(Self(core::array::from_fn(|index| (index <= shared).then_some(index))));
        }
        let spelling = facts.object(member)?;
        let open = Self(core::array::from_fn(|lifetime| (lifetime == STATIC).then_some(STATIC)));
        View::all(spelling).find_map(|real| open.fit(facts, &real, entry.parameters().member))
    }

    /// Extends the choice so that the entry's `spelling` is the closed type `real`.
    pub(super) fn fit(self, facts: &Facts, real: &View, spelling: &Spelling) -> Option<Self> {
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
    pub(super) fn meets_predicates(&self, facts: &Facts, entry: &Entry) -> bool {
        let real = |lifetime: Lifetime| self.0[usize::from(lifetime)].unwrap_or(STATIC);
        let predicates = entry.parameters().outlives;
        predicates.iter().all(|&(long, short)| facts.holds(real(long), real(short)))
    }
}

//! Finds the entries that belong to no member.

use crate::borrow::{Reach, reach};
use crate::lookup::LOOKUP;
use crate::record::{Entry, Origin, RootInfo};
use crate::table::Registry;
use crate::types::last_segment;
use alloc::vec::Vec;
use core::fmt;

/// A registration that belongs to no member. It prints as a sentence that says why.
///
/// ```standalone_crate
/// # use rootcast::{cast_impl, inspect};
/// trait Click {} // It lacks a root as its supertrait.
/// struct Button;
/// #[cast_impl]
/// impl Click for Button {}
///
/// let stray = &inspect::stray_entries()[0];
/// assert!(stray.type_name().ends_with("Button") && stray.trait_name().ends_with("Click"));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct StrayEntry {
    type_name: &'static str,
    trait_name: &'static str,
    reason: &'static str,
}

impl StrayEntry {
    /// The name of the implementing type. See [`StrayEntry`] for an example.
    pub fn type_name(&self) -> &'static str {
        self.type_name
    }

    /// The name of the trait object. See [`StrayEntry`] for an example.
    pub fn trait_name(&self) -> &'static str {
        self.trait_name
    }
}

impl fmt::Display for StrayEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} => {}: {}", self.type_name, self.trait_name, self.reason)
    }
}

/// The same sentence, so that a failed `assert_eq!` explains itself.
impl fmt::Debug for StrayEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Lists the registrations that belong to no member, which the compiler cannot always see.
///
/// An entry is stray if its type is a member of no root, if its trait is neither in a graph nor
/// admitted, or if it covers fewer lifetimes than the type's root impl. An entry for one
/// instantiation of a generic member is judged once an object of that type has been cast.
///
/// Every entry can answer a cast `in dyn Any`. So once a program has made such a cast, or has called
/// [`object`](super::object) on a `dyn Any`, only those that cover too few lifetimes are listed.
///
/// ```standalone_crate
/// // In a test of your own:
/// assert_eq!(rootcast::inspect::stray_entries(), []);
/// ```
pub fn stray_entries() -> Vec<StrayEntry> {
    let mut strays: Vec<StrayEntry> = LOOKUP.with_registry(|registry| {
        let stray = |entry: &Entry| {
            let reason = reason(registry, entry)?;
            Some(StrayEntry {
                type_name: entry.member.name(),
                trait_name: entry.target.name(),
                reason,
            })
        };
        registry.entries().filter_map(stray).collect()
    });
    strays.sort_by_key(|stray| (stray.type_name, stray.trait_name));
    strays.dedup();
    strays
}

fn reason(registry: &Registry, entry: &Entry) -> Option<&'static str> {
    let members = || registry.root_impls(entry.member.id());
    let accepting =
        members().filter(|member| member.entry.root.is_some_and(|root| root.accepts(entry)));
    match accepting.map(|member| reach(member, entry, Origin::Slice)).max() {
        Some(Reach::Narrower) => Some(
            "it may not cover every object of the type, so it answers only casts `in dyn Root + 'static`; \
             write it for all lifetimes, or bound the root impl's type parameters by `'static`",
        ),
        Some(_) => None,
        None if registry.table(RootInfo::ANY.ty.id()).is_some() => None,
        None if members().next().is_some() && !entry.info.in_graph => {
            Some("the trait has no root as a supertrait, and no root of the type admits it")
        }
        // The compiler has seen the root impl of a trait in a graph. Its row is yet to be made.
        None if entry.info.in_graph || may_be_generic_member(registry, entry) => None,
        None => Some("the type is a member of no root"),
    }
}

/// Whether some generic root impl is for a type of the same name. Until an object shows up, the
/// name is all there is to go by.
fn may_be_generic_member(registry: &Registry, entry: &Entry) -> bool {
    let name = last_segment(entry.member.name());
    registry.anchors.values().any(|anchor| anchor.type_name == name || anchor.type_name == "_")
}

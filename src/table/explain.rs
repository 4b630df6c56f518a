//! Says why a cast missed, where the likely cause is the user's mistake.
//!
//! Much of this goes by the names of types, which promise nothing. No cast's answer depends on it.

use super::registry::Registry;
use super::row::Row;
use crate::record::{Anchor, Entry, Origin, Parameters, Spelling, Who};
use crate::types::{Type, last_segment};
use alloc::{format, string::String, vec::Vec};
use core::any::{Any, TypeId};

/// Whether this build prints what it finds. Other builds spend nothing on looking for it.
const WARNS: bool = cfg!(all(debug_assertions, feature = "std", not(loom)));

/// What is said of a type whose object has this image's token, but no row.
pub(crate) const NO_RECORD: &str = "has this image's token but no record, so it is taken for \
    foreign. Either it was registered outside a shared `dylib`, which needs the `inventory` \
    feature, or the linker dropped a part of the section `linkme_ROOTCAST_*`";

const POINTERS: [&str; 6] =
    ["alloc::boxed::Box<", "alloc::rc::Rc<", "alloc::sync::Arc<", "core::pin::Pin<", "&mut ", "&"];

/// A cast that missed.
pub(crate) struct Miss {
    pub(crate) table: usize,
    pub(crate) who: Who,
    pub(crate) source: &'static Type,
    pub(crate) source_is_concrete: bool,
    pub(crate) root: &'static Type,
    pub(crate) target: &'static Type,
}

impl Miss {
    fn ty(&self) -> Option<TypeId> {
        match self.who {
            Who::Member(entry) => Some(entry.member.id()),
            Who::Any(ty) => Some(ty),
            Who::Foreign => None,
        }
    }
}

impl Registry {
    /// Marks a new row for a look at each of its misses, unless they can only be plain ones. A row
    /// in which an entry is refused is marked when that happens.
    pub(super) fn mark_if_suspect(&self, row: Row, who: Who) {
        let Who::Member(entry) = who else { return };
        if WARNS {
            let name = entry.member.name();
            if pointee(name).is_some() || self.other_anchors(entry, name).next().is_some() {
                row.suspect();
            }
        }
    }

    /// Whether a cast's misses may be mistakes even in a row that is not marked.
    #[cfg_attr(not(all(debug_assertions, feature = "std", not(loom))), expect(dead_code))]
    pub(crate) fn is_suspect_cast(&self, miss: &Miss) -> bool {
        let (target, from_root) = (miss.target.name(), miss.source.id() == miss.root.id());
        let is_unregistered =
            target.starts_with("dyn ") && !self.has_entry_for(miss.table, miss.target.id());
        miss.root.id() == TypeId::of::<dyn Any>()
            || is_unregistered && (!from_root || target.contains(" + "))
    }

    /// The sentence that names the type and the target, and gives a reason.
    pub(crate) fn sentence(&self, miss: &Miss, reason: &str) -> String {
        let ty = self.type_name(miss).map_or("the object".into(), |name| format!("`{name}`"));
        format!(
            "{ty} does not cast to `{}` in `{}`: {reason}",
            miss.target.name(),
            miss.root.name()
        )
    }

    /// The name of the object's type, if anything records it.
    fn type_name(&self, miss: &Miss) -> Option<&'static str> {
        match miss.who {
            Who::Member(entry) => Some(entry.member.name()),
            Who::Any(ty) if ty == miss.source.id() => Some(miss.source.name()),
            Who::Any(ty) => {
                self.entries_of(ty).first().map(|entry| entry.member.name()).or_else(|| {
                    self.root_impls(ty).next().map(|root_impl| root_impl.entry.member.name())
                })
            }
            Who::Foreign => None,
        }
    }

    /// The cause and the mend, or `None` for a plain miss.
    pub(crate) fn fault(&self, miss: &Miss) -> Option<String> {
        let (ty, target) = (miss.ty()?, miss.target.id());
        if matches!(miss.who, Who::Any(_)) && miss.target.name().starts_with(miss.root.name()) {
            return Some("no entry holds this vtable here; upcast with `as`".into());
        }
        let mut refused = (ty == target).then_some(None);
        let mut hides_auto_traits = false;
        let mut look = |entry: &Entry, origin| {
            if entry.target.id() == target {
                refused = Some(Some((origin, entry.parameters())));
            }
            let added = miss.target.name().strip_prefix(entry.target.name());
            hides_auto_traits |= added.is_some_and(|added| added.starts_with(" + "));
        };
        self.entries_of(ty).into_iter().for_each(|entry| look(entry, Origin::Slice));
        if let Who::Member(entry) = miss.who {
            entry.each_attached(look);
        }
        if let Some(entry) = refused {
            return Some(lifetimes(miss, entry));
        }
        if hides_auto_traits {
            return Some(format!(
                "the source is not known to have the auto traits that the target hides in an alias \
                 or a type parameter; write them at the cast, as in `cast!(p to {})`",
                miss.target.name(),
            ));
        }
        self.pointer(miss).or_else(|| self.listed_elsewhere(miss)).or_else(|| self.upcast(miss))
    }

    /// The object is a pointer, and what it holds may be what was meant.
    fn pointer(&self, miss: &Miss) -> Option<String> {
        let inner = pointee(self.type_name(miss)?)?;
        let is_inner = |name: &str| {
            inner.strip_prefix(name).is_some_and(|rest| rest.starts_with('>') || rest.is_empty())
                || inner.strip_prefix(name).is_some_and(|rest| rest.starts_with(" + "))
        };
        let may_be_any = matches!(miss.who, Who::Any(_)) && inner.starts_with("dyn ");
        let (mut is_source, mut inner_casts) = (may_be_any || is_inner(miss.root.name()), false);
        let mut any_casts = false;
        self.each_entry(miss.table, |entry| {
            let casts = [entry.target, entry.member].iter().any(|it| it.id() == miss.target.id());
            is_source |= entry.info.in_graph && is_inner(entry.target.name());
            inner_casts |= casts && is_inner(entry.member.name());
            any_casts |= casts;
        });
        (inner_casts || is_source && any_casts).then(|| {
            "the object is the pointer itself, which is a member too; \
             to cast what it holds, write `&**pointer`"
                .into()
        })
    }

    /// The generic root impls, but for its own, that may be for the type of this name.
    fn other_anchors(&self, own: &Entry, name: &str) -> impl Iterator<Item = &'static Anchor> {
        let own = own.generic().map(|generic| generic.anchor.id.id());
        let name = last_segment(name);
        let anchors = self.anchors.values().copied();
        anchors.filter(move |it| own.is_some_and(|own| own != it.id.id()) && it.type_name == name)
    }

    /// The trait stands in the list of a generic impl of another root.
    fn listed_elsewhere(&self, miss: &Miss) -> Option<String> {
        let name = last_segment(miss.target.name());
        let lists = |anchor: &Anchor| anchor.trait_names.contains(&name);
        match miss.who {
            Who::Member(entry) if !lists(entry.generic()?.anchor) => {
                self.other_anchors(entry, entry.member.name()).any(lists).then(|| {
                    format!(
                        "it is listed on the generic impl of another root; \
                         write `also({name})` on the impl of this one too"
                    )
                })
            }
            Who::Any(_) => {
                // `Any` gives no name, so a type with no record may be any generic member.
                let ty = self.type_name(miss).map(last_segment);
                let may_be = |anchor: &Anchor| ty.is_none_or(|ty| anchor.type_name == ty);
                self.anchors.values().any(|it| may_be(it) && lists(it)).then(|| {
                    "the trait is listed on a generic impl, which serves only its own root; if the \
                     object is of that type, register it with `register!` or `register_now!`"
                        .into()
                })
            }
            _ => None,
        }
    }

    /// The source is a subtrait, or no trait of the graph at all.
    fn upcast(&self, miss: &Miss) -> Option<String> {
        let is_any = matches!(miss.who, Who::Any(_));
        if miss.source_is_concrete || miss.source.name().starts_with(miss.root.name()) {
            return None;
        }
        if is_any && miss.ty() == Some(miss.source.id()) {
            return Some("the source does not have `Any` as a supertrait; add it".into());
        }
        // Nothing tells a supertrait from a sibling. But no cast to this trait can ever succeed.
        let mut targets = Vec::new();
        self.each_entry(miss.table, |entry| targets.extend(entry.added_by(miss.target.id())));
        (targets.is_empty() && miss.target.name().starts_with("dyn ")).then(|| {
            format!(
                "no impl of it is registered for any type; if it is a supertrait of `{}`, \
                 upcast with `as`, or put `#[cast_impl]` on its impls",
                miss.source.name(),
            )
        })
    }
}

/// Why an entry with the right ids was refused. `entry` is its origin and its parameters,
/// or `None` for a concrete target.
fn lifetimes(miss: &Miss, entry: Option<(Origin, &Parameters)>) -> String {
    let root = miss.root.name();
    let is_loose = matches!(miss.who, Who::Member(it)
        if it.generic().is_some_and(|generic| !generic.loose.is_empty()));
    match entry {
        Some((Origin::Required { .. }, _)) => format!(
            "the root implies it only where nothing borrows; register the impl, \
             or end the cast with `in {root} + 'static`"
        ),
        Some((Origin::Own, listed)) if has_unseen_lifetime(miss.who, listed) => {
            "it is listed with a lifetime that neither the type nor the root holds, as when only a bound \
             names it; if the object is `'static`, register the impl with `register_now!`"
                .into()
        }
        Some((_, parameters)) if !parameters.outlives.is_empty() => format!(
            "the impl is registered, but its guard `'b: 'a` does not follow; end the cast with that \
             `where` clause or with `in {root} + 'static`, or give the root impl the same guard"
        ),
        _ if is_loose => format!(
            "a type parameter of its root impl may borrow; bound it by `'static` there, or end the \
             cast with `in {root} + 'static`, or give the root a lifetime parameter for the borrow"
        ),
        _ => format!(
            "it may borrow for less than the target needs; name the root and its lifetimes in the \
             cast, spell them as the impl does, or end the cast with `in {root} + 'static`"
        ),
    }
}

/// Whether a `listed` trait carries a lifetime of the member's root impl that no cast can learn.
fn has_unseen_lifetime(who: Who, listed: &Parameters) -> bool {
    let Who::Member(member) = who else { return false };
    let holds = |ty: &Spelling, lifetime| {
        ty.places.iter().any(|it| it.lifetime == lifetime && it.footprint().is_some())
    };
    let Parameters { member: ty, target: root, .. } = member.parameters();
    (1..=listed.shared).any(|it| holds(listed.target, it) && !holds(ty, it) && !holds(root, it))
}

/// The rest of the name of a pointer of the standard library, from its innermost pointee on.
fn pointee(name: &str) -> Option<&str> {
    let inner = POINTERS.iter().find_map(|pointer| name.strip_prefix(pointer))?;
    pointee(inner).or(Some(inner))
}

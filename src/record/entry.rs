//! Entries: what the macros record of each impl. All of it is constant data.

use super::auto_traits::{AutoTraits, TraitInfo};
use super::parameters::{Generic, Parameters};
use super::required::{ListRequired, Required};
use super::root::RootInfo;
use crate::types::{Family, FamilyOf, Type, Vtable, Witness, wide};
use core::any::TypeId;

/// One element of the distributed slice.
#[derive(Clone, Copy)]
pub enum Record {
    /// An impl with no type or const parameters.
    Entry(&'static Entry),
    /// A generic root impl. Its entries exist per instantiation, and come from the objects.
    Generic(&'static Anchor),
}

/// A (type, trait, vtable) record.
pub struct Entry {
    pub(crate) member: &'static Type,
    pub(crate) target: &'static Type,
    pub(crate) vtable: Vtable,
    /// Set where this is the impl that makes the type a member of the root `target`.
    pub(crate) root: Option<&'static RootInfo>,
    /// Set there too, if the root may require a trait that it admits.
    pub(crate) required: Option<ListRequired>,
    pub(crate) info: TraitInfo,
    parameters: Option<&'static Parameters>,
}

/// Stands in the slice for a generic root impl, to show that this image's tables cover it.
pub struct Anchor {
    /// A type made for this impl alone.
    pub id: &'static Type,
    /// The last path segment of the implementing type: `""` if it is no path, and `"_"` if it is a
    /// type parameter. For diagnostics only.
    pub type_name: &'static str,
    /// The last path segments of the traits that it registers. For diagnostics only.
    pub trait_names: &'static [&'static str],
}

/// Where an entry comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    /// From the slice, or from `register_now!`. It has lifetime parameters of its own.
    Slice,
    /// From the member's generic root impl, whose parameters it shares.
    Own,
    /// From the root, which requires the trait. The fields are those of `Required`.
    Required { for_any_member: bool, for_any_arguments: bool },
}

/// The entry of the impl of `Target` for `Member`.
///
/// A macro in a const argument may expand otherwise each time that it is pasted. So an entry takes
/// its types from the coercion that gave its vtable, and this wrapper ties them to an impl's header.
pub struct EntryOf<Member, Target: ?Sized>(
    pub(crate) Entry,
    pub(crate) Witness<Member>,
    pub(crate) Witness<Target>,
);

impl<Member, Target: ?Sized> EntryOf<Member, Target> {
    /// The entry of an impl with no parameter.
    ///
    /// # Safety
    /// `coerced` is the first argument, unsized to a trait object, which `info` describes.
    pub const unsafe fn plain(_: *mut Member, coerced: *mut Target, info: TraitInfo) -> Self
    where
        Member: 'static,
        Target: 'static,
    {
        Self(Entry::new::<Member, Target>(coerced, info, None), Witness::IT, Witness::IT)
    }

    /// Marks the impl that makes `Member` a member, if `root` is `Some`.
    ///
    /// # Safety
    /// It is `Some` only in `Implemented<(), Member>` for a root, whose own info it is. `required` is
    /// that root's list for `Member`.
    pub const unsafe fn with_root(
        mut self,
        root: Option<&'static RootInfo>,
        (required, _): (Option<ListRequired>, Witness<Member>),
    ) -> Self {
        (self.0.root, self.0.required) = (root, required);
        self
    }

    /// The entry without its types.
    pub const fn untyped(self) -> Entry {
        self.0
    }
}

impl Entry {
    /// The entry of an impl with parameters. `F` is `Target` at every object bound.
    ///
    /// # Safety
    /// - `coerced` is the first argument, unsized to a trait object, which `info` describes.
    /// - `parameters` describes both types truly, and that coercion holds for all lifetimes that
    ///   meet its predicates (for a generic impl: wherever the root impl applies).
    ///   With none, the coercion holds where both types are `'static`. With `Parameters::REQUIRED`, it
    ///   holds as the root's [`Requires`](super::Requires) says.
    pub const unsafe fn described<'o, F, Member, Target: ?Sized>(
        _: (*mut Member, Witness<Target>),
        coerced: *mut <F as Family<'o>>::Object,
        info: TraitInfo,
        parameters: Option<&'static Parameters>,
    ) -> Self
    where
        F: ?Sized + Family<'o> + FamilyOf<Target>,
    {
        Self::new::<Member, Target>(coerced, info, parameters)
    }

    const fn new<Member, Target: ?Sized>(
        coerced: *mut impl ?Sized,
        info: TraitInfo,
        parameters: Option<&'static Parameters>,
    ) -> Self {
        let vtable = wide::vtable(coerced).expect("a target is a trait object");
        let (member, target) = (Type::of::<Member>(), Type::of::<Target>());
        Self { member, target, vtable, root: None, required: None, info, parameters }
    }

    pub(crate) fn parameters(&self) -> &'static Parameters {
        self.parameters.unwrap_or(&Parameters::NONE)
    }

    /// Whether there is nothing to reason about: the impl has no parameter of any kind.
    pub(crate) fn is_plain(&self) -> bool {
        self.parameters.is_none()
    }

    pub(crate) const fn generic(&self) -> Option<&'static Generic> {
        match self.parameters {
            Some(parameters) => parameters.generic,
            None => None,
        }
    }

    /// Visits the entries that come with a root impl and are not in the slice: those of an
    /// instantiation of a generic impl, itself included, and those that the root requires.
    pub(crate) fn each_attached(&self, mut visit: impl FnMut(&Entry, Origin)) {
        if let Some(generic) = self.generic() {
            [self].into_iter().chain(generic.also).for_each(|entry| visit(entry, Origin::Own));
        }
        for required in self.required.filter(|_| self.root.is_some()).iter().flat_map(|it| it()) {
            let Required { entry, for_any_member, for_any_arguments } = required;
            visit(&entry, Origin::Required { for_any_member, for_any_arguments });
        }
    }

    /// The auto traits that `ty` has, if it is this entry's trait with or without some added.
    pub(crate) fn auto_traits_of(&self, ty: TypeId) -> Option<AutoTraits> {
        Some(self.added_by(ty)?.and(self.info.implied))
    }

    /// The auto traits that `ty` adds to this entry's trait, or `None` if it is another type.
    pub(crate) fn added_by(&self, ty: TypeId) -> Option<AutoTraits> {
        self.info.added_by(self.target.id(), ty)
    }
}

impl Record {
    /// The entry, if it holds for its type whichever root impl an object came through.
    ///
    /// Safe code can submit an instantiation of a generic impl, or the entry of a required trait. Neither
    /// need hold there, so both are ignored.
    pub(crate) fn entry(&self) -> Option<&'static Entry> {
        match self {
            Self::Entry(entry) if !entry.parameters().is_instance => Some(entry),
            _ => None,
        }
    }
}

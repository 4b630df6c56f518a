//! Answers "why did my cast fail?".
//!
//! These functions read the entries anew, under the tables' lock, so they cost a cast nothing.
//! They are for debugging and tests: type names come from [`core::any::type_name`], and neither
//! they nor the printed forms are stable.
//!
//! ```standalone_crate
//! use rootcast::{cast_impl, cast_root, inspect};
//!
//! #[cast_root]
//! trait Widget {}
//! trait Click: Widget {}
//!
//! struct Button;
//! #[cast_impl] impl Widget for Button {}
//! #[cast_impl] impl Click for Button {}
//!
//! let widget: &dyn Widget = &Button;
//! println!("{}", inspect::object(widget).unwrap());
//! println!("{}", inspect::table::<dyn Widget>());
//! assert_eq!(inspect::stray_entries(), []);
//! ```

// It may use every module but `prelude`.

// It may use every other module, and none uses it.

pub(crate) mod explain;
mod grid;
mod stray;

pub use explain::Explanation;
pub use stray::{StrayEntry, stray_entries};

/// Tries a cast, and says why it fails. It takes what [`cast!`](crate::cast) does, and gives an
/// [`Explanation`]: in any build, the words that a debug build prints by itself.
///
/// ```
/// use rootcast::{cast_impl, cast_root, inspect};
///
/// #[cast_root]
/// trait Stage {}
/// trait Sorted: Stage {}
///
/// struct Record;
/// struct Reader<T>(T);
/// #[cast_impl] impl<T> Stage for Reader<T> {}
/// #[cast_impl] impl Sorted for Reader<Record> {}
///
/// let stage: &dyn Stage = &Reader(Record);
/// let why = inspect::explain!(stage to dyn Sorted);
/// assert!(!why.succeeds() && why.to_string().contains("bound it by `'static`"));
/// ```
#[doc(inline)]
pub use crate::__rootcast_explain as explain;

/// Turns on or off the messages that a debug build with `std` prints to standard error, when a cast
/// misses by what looks like a mistake. They are on at first, unless `ROOTCAST_QUIET=1` is set.
///
/// ```
/// rootcast::inspect::set_warnings(false);
/// ```
pub fn set_warnings(on: bool) {
    crate::lookup::set_warnings(on);
}

use crate::borrow::{Reach, RootImpl, reach};
use crate::cast::TraitCastError;
use crate::check::{Root, Within};
use crate::lookup::LOOKUP;
use crate::record::{Entry, Origin, RootInfo, Who};
use crate::types::{TypeMap, erased};
use alloc::vec::Vec;
use core::fmt;

/// A member of a root, and the traits registered for it.
///
/// An entry does not record its root, so a type in several graphs lists the traits of them all.
///
/// ```
/// # use rootcast::{cast_impl, cast_root, inspect};
/// # #[cast_root] trait Widget {}
/// # trait Click: Widget {}
/// # struct Button;
/// # #[cast_impl] impl Widget for Button {}
/// # #[cast_impl] impl Click for Button {}
/// let button = inspect::object::<dyn Widget>(&Button).unwrap();
/// assert!(button.type_name().ends_with("Button"));
/// assert!(button.traits().iter().any(|name| name.ends_with("Click")));
/// assert!(button.conditional_traits().is_empty());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Member {
    type_name: &'static str,
    traits: Vec<&'static str>,
    conditional_traits: Vec<&'static str>,
}

impl Member {
    /// `root_impl` is `None` for a member of `dyn Any`, which every entry of its type answers for.
    fn new(
        type_name: &'static str,
        root_impl: Option<RootImpl>,
        entries: &[&'static Entry],
    ) -> Self {
        let mut found: Vec<(&str, bool)> = Vec::new();
        let mut add = |entry: &Entry, origin| match root_impl {
            None => found.push((entry.target.name(), false)),
            Some(it) if it.entry.root.is_some_and(|root| root.accepts(entry)) => {
                found.push((entry.target.name(), reach(it, entry, origin) != Reach::Always));
            }
            Some(_) => {}
        };
        entries.iter().for_each(|entry| add(entry, Origin::Slice));
        match root_impl {
            Some(root_impl) => root_impl.entry.each_attached(add),
            None => found.push((RootInfo::ANY.ty.name(), false)),
        }
        // Of a pair that is registered twice, the entry that asks less of a cast counts.
        found.sort_unstable();
        found.dedup_by_key(|(name, _)| *name);
        let names = |conditional| {
            found.iter().filter(|found| found.1 == conditional).map(|found| found.0).collect()
        };
        Self { type_name, traits: names(false), conditional_traits: names(true) }
    }

    /// The name of the concrete type. Behind `dyn Any`, a type with no entry has none but `"?"`.
    /// See [`Member`] for an example.
    pub fn type_name(&self) -> &'static str {
        self.type_name
    }

    /// The traits that it can be cast to, the root included, sorted by name.
    /// See [`Member`] for an example.
    ///
    /// Lifetimes are gone at run time, so a root's type argument is taken not to borrow:
    /// `dyn Port<&'a str>` gets the list of `dyn Port<&'static str>`, though a cast may refuse it.
    pub fn traits(&self) -> &[&'static str] {
        &self.traits
    }

    /// The traits that answer only a cast with `in dyn Root + 'static` or a `where` clause, or an
    /// `unchecked_cast!`. See [`Member`] for an example.
    pub fn conditional_traits(&self) -> &[&'static str] {
        &self.conditional_traits
    }
}

impl fmt::Display for Member {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} casts to {}", self.type_name, self.traits.join(", "))?;
        if !self.conditional_traits.is_empty() {
            write!(f, "; and {} to {}", grid::CONDITION, self.conditional_traits.join(", "))?;
        }
        Ok(())
    }
}

/// The table of one root. It prints as a grid of types by traits.
///
/// ```
/// # use rootcast::{cast_impl, cast_root, inspect};
/// # #[cast_root] trait Widget {}
/// # trait Click: Widget {}
/// # struct Button;
/// # #[cast_impl] impl Widget for Button {}
/// # #[cast_impl] impl Click for Button {}
/// # struct Label;
/// # #[cast_impl] impl Widget for Label {}
/// let table = inspect::table::<dyn Widget>();
/// assert_eq!(table.members().len(), 2);
/// assert_eq!(table.to_string(), "\
/// dyn Widget  Click
/// Button      x
/// Label       .
/// ");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    root_name: &'static str,
    members: Vec<Member>,
}

impl Table {
    /// The members, sorted by name. See [`Table`] for an example.
    pub fn members(&self) -> &[Member] {
        &self.members
    }
}

/// Describes the object behind a trait object of the root `R`.
///
/// For any other source, name the root and the reference coerces: `object::<dyn Widget>(click)`.
///
/// # Errors
/// `ForeignTraitGraph`, if the object belongs to another image.
///
/// ```
/// # use rootcast::{cast_impl, cast_root, inspect};
/// # #[cast_root] trait Widget {}
/// # struct Label;
/// # #[cast_impl] impl Widget for Label {}
/// let widget: Box<dyn Widget> = Box::new(Label);
/// assert!(inspect::object(&*widget).unwrap().type_name().ends_with("Label"));
/// ```
pub fn object<R>(object: &R) -> Result<Member, TraitCastError<()>>
where
    R: ?Sized + Root + Within<R::Object>,
{
    let who = <R as Within<R::Object>>::who(object);
    let member = LOOKUP.with_registry(|registry| match who {
        Who::Member(entry) => {
            let (table, ty) = (registry.table_number(R::INFO), entry.member);
            registry.row(table, who)?;
            let root_impl = registry.root_impl(table, ty.id());
            Some(Member::new(ty.name(), root_impl, &registry.entries_of(ty.id())))
        }
        Who::Any(ty) => {
            registry.table_number(R::INFO);
            let entries = registry.entries_of(ty);
            Some(Member::new(entries.first().map_or("?", |it| it.member.name()), None, &entries))
        }
        Who::Foreign => None,
    });
    member.ok_or(TraitCastError::ForeignTraitGraph(()))
}

/// Describes the table of the root `R`.
///
/// An instantiation of a generic member appears once one of its objects has been cast or inspected.
/// The table of `dyn Any` lists every type that has an entry.
///
/// ```
/// # use rootcast::{cast_root, inspect};
/// #[cast_root]
/// trait Unused {}
/// assert!(inspect::table::<dyn Unused>().members().is_empty());
/// ```
pub fn table<R: ?Sized + Root>() -> Table {
    let mut members: Vec<Member> = LOOKUP.with_registry(|registry| {
        let mut by_type = TypeMap::<Vec<&'static Entry>>::new();
        registry.entries().for_each(|entry| by_type.entry(entry.member.id()).push(entry));
        if erased::<R>() == RootInfo::ANY.ty.id() {
            return by_type
                .values()
                .map(|all| Member::new(all[0].member.name(), None, all))
                .collect();
        }
        let members = registry.table(erased::<R>()).into_iter().flat_map(|table| &table.members);
        let describe = |root_impl: RootImpl| {
            let ty = root_impl.entry.member;
            Member::new(ty.name(), Some(root_impl), by_type.get(ty.id()).map_or(&[], |all| all))
        };
        members.filter_map(|member| member.root_impl).map(describe).collect()
    });
    members.sort_by_key(|member| member.type_name);
    Table { root_name: core::any::type_name::<R>(), members }
}

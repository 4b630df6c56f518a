//! The data that everything else works on: an entry for each impl, a query for each cast, and the
//! back ends that collect the entries of an image. Whichever back end holds them, the link-time
//! records of an image are called *the slice*.
//!
//! It may use `types` and `sync`.

mod auto_traits;
pub(crate) mod collect;
mod entry;
mod identity;
mod parameters;
mod query;
mod required;
mod root;

pub(crate) use auto_traits::AutoTraits;
pub use auto_traits::TraitInfo;
pub(crate) use entry::Origin;
pub use entry::{Anchor, Entry, EntryOf, Record};
pub use identity::Identity;
pub use identity::Who;
pub(crate) use parameters::Lifetime;
pub use parameters::{Generic, Parameters, Place, Spelling};
pub use query::Query;
pub use required::{ListRequired, Required, Requires, list_required};
pub use root::RootInfo;

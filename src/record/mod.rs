//! The data that everything else works on: an entry for each impl, a query for each cast, and the
//! back ends that collect the entries of an image.
//!
//! It may use `types` and `sync`.

pub(crate) mod collect;
mod entry;
mod identity;
mod parameters;
mod query;
mod root;

pub(crate) use entry::Origin;
pub use entry::{Anchor, Entry, EntryOf, Record};
pub use identity::Identity;
pub(crate) use identity::Token;
pub(crate) use parameters::Lifetime;
pub use parameters::{Generic, Parameters, Place, Spelling};
pub use query::Query;
pub use root::RootInfo;

//! Joins entries into tables: one for each root, with a row for each member and a column for each
//! query. Everything here runs under one lock, but for the reading of a row.
//!
//! It may use `types`, `sync`, `record` and `borrow`.

mod cell;
mod column;
mod explain;
mod registry;
mod root;
mod row;
mod statics;

pub(crate) use column::Column;
pub(crate) use explain::{Miss, NO_RECORD};
pub(crate) use registry::Registry;
pub(crate) use row::{Row, SharedRow};

//! A column, as a cast holds it.

use crate::sync::atomic::AtomicU32;

/// Where a table keeps the answers to one query.
#[derive(Clone, Copy)]
pub(crate) enum Column {
    /// For a trait: how many bytes into each row its cell lies.
    Cell(usize),
    /// For a concrete type, which takes no cells: the number of the one row that answers.
    Row(&'static AtomicU32),
}

/// In the column of a concrete target: no row answers yet.
pub(super) const NO_ROW: u32 = u32::MAX;

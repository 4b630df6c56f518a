//! A column, as a cast holds it.

use super::row::Position;
use crate::sync::atomic::AtomicU32;
use core::any::TypeId;

/// Where a table keeps the answers to one cast.
pub(crate) struct Column {
    /// The id of the cast's root, target and claims.
    pub(crate) key: TypeId,
    pub(crate) position: Position,
    /// For a concrete target, the number of the row that answers.
    pub(crate) row: AtomicU32,
}

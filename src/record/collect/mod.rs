//! How records reach the tables: one module for each back end.
//!
//! A back end supplies `submit!`; a [`Mark`], which says how many records there were at some
//! moment; the records [`between`] two marks; and [`Published`], by which a cast learns whether
//! the caches reflect them all.

#[cfg_attr(any(feature = "inventory", target_family = "wasm"), path = "constructors.rs")]
#[cfg_attr(not(any(feature = "inventory", target_family = "wasm")), path = "section.rs")]
pub(crate) mod imp;

pub(crate) use imp::{Mark, Published, between};

use crate::record::{Anchor, Record};
use crate::types::Type;

/// A record that is always there. It shows that collection works, and keeps the section from
/// being empty, which some linkers mishandle.
static SENTINEL: Anchor = Anchor { id: Type::of::<Anchor>(), type_name: "(rootcast)" };

/// The mark after the records that exist now.
///
/// # Panics
/// If the records were lost, since every cast would otherwise fail without a word.
pub(crate) fn mark() -> Mark {
    let mark = imp::mark();
    assert!(mark != Mark::START, "{}", imp::LOST);
    mark
}

const SENTINEL_RECORD: Record = Record::Generic(&SENTINEL);

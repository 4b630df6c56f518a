//! The default back end: the linker gathers the records into one section.

use crate::record::Record;

// The section's name carries the version, so that incompatible versions in one program keep their
// records apart.
rootcast_macros::__declare_slice!(RECORDS: [Record]);

#[linkme::distributed_slice(RECORDS)]
static SENTINEL: Record = super::SENTINEL_RECORD;

/// Adds a record to the slice.
#[doc(hidden)]
#[macro_export]
macro_rules! __submit {
    ($unique:literal, $record:expr) => {
        const _: () = {
            #[$crate::__private::collect::linkme::distributed_slice(
                $crate::__private::collect::RECORDS
            )]
            #[linkme(crate = $crate::__private::collect::linkme)]
            static __ROOTCAST_RECORD: $crate::__private::Record = $record;
        };
    };
}

/// What `submit!` names.
pub mod exports {
    pub use super::RECORDS;
    pub use linkme;
}

pub(super) const LOST: &str = concat!(
    "rootcast found no entries: the linker dropped or split the section `linkme_ROOTCAST_*`. ",
    "A custom linker script must KEEP it in one piece (see docs/platforms.md), ",
    "or turn on rootcast's `inventory` feature",
);

/// A count of records.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Mark(usize);

impl Mark {
    pub(crate) const START: Self = Self(0);
}

pub(super) fn mark() -> Mark {
    Mark(RECORDS.len())
}

pub(crate) fn between(old: Mark, new: Mark) -> impl Iterator<Item = &'static Record> + Clone {
    RECORDS.static_slice()[old.0..new.0].iter()
}

/// A section never grows, so whatever is cached is current.
pub(crate) struct Published;

impl Published {
    pub(crate) const fn new() -> Self {
        Self
    }

    #[inline(always)]
    pub(crate) fn is_current(&self) -> bool {
        true
    }

    pub(crate) fn store(&self, _: Mark) {}
}

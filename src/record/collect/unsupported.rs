//! A target that no back end serves. The items only keep other errors from following this one.

use crate::record::Record;

compile_error!(
    "rootcast does not support this target: neither linkme nor inventory can collect its \
     registrations here (docs/platforms.md lists the targets)"
);

/// What `submit!` names.
pub mod exports {
    pub use core::stringify as submit;
}

pub(super) const LOST: &str = "";

pub(crate) fn start() {}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Mark;

impl Mark {
    pub(crate) const START: Self = Self;
}

pub(super) fn mark() -> Mark {
    Mark
}

pub(crate) fn between(_: Mark, _: Mark) -> impl Iterator<Item = &'static Record> + Clone {
    [&super::SENTINEL_RECORD].into_iter()
}

pub(crate) struct Published;

impl Published {
    pub(crate) const fn new() -> Self {
        Self
    }

    pub(crate) fn is_current(&self) -> bool {
        true
    }

    pub(crate) fn store(&self, _: Mark) {}
}

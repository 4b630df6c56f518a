//! A release build, or one without `std`: nothing is looked for, and nothing printed.

use super::{ColumnKey, Lookup};
use crate::record::Who;
use crate::table::Registry;
use core::num::NonZeroUsize;

pub(crate) fn set_warnings(_: bool) {}

pub(super) struct Warnings;

impl Warnings {
    pub(super) const ENABLED: bool = false;

    pub(super) const fn new() -> Self {
        Self
    }

    pub(super) fn watch(&self, _: &ColumnKey, _: &Registry, _: usize) {}

    pub(super) fn no_record(&self, _: Who) {}
}

impl<const N: usize> Lookup<N> {
    pub(super) fn after_miss(&self, _: &ColumnKey, _: Who, _: Option<NonZeroUsize>) {}
}

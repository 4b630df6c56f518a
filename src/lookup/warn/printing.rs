//! A debug build with `std`: a miss that looks like a mistake is reported on standard error, once.
//!
//! Only a miss in a suspect row, or by a suspect key, is looked into, and each such pair only once.
//! Any other miss takes no lock here either.

use super::overflow::Overflow;
use super::{ColumnKey, Lookup};
use crate::record::Who;
use crate::table::{NO_RECORD, Registry};
use alloc::{collections::BTreeSet, format, string::String};
use core::num::NonZeroUsize;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::io::Write;
use std::sync::{Mutex, PoisonError};

static IS_ON: AtomicBool = AtomicBool::new(true);

pub(crate) fn set_warnings(on: bool) {
    // Relaxed: it guards no other data.
    IS_ON.store(on, Relaxed);
}

pub(super) struct Warnings {
    /// The addresses of the keys whose misses may all be mistakes.
    suspect_keys: Overflow<usize, ()>,
    /// Each key and row number that has been looked into.
    examined: Overflow<(usize, usize), ()>,
}

impl Warnings {
    pub(super) const ENABLED: bool = true;

    pub(super) const fn new() -> Self {
        Self { suspect_keys: Overflow::new(), examined: Overflow::new() }
    }

    /// Looks at a key that is about to be published. The caller holds the lock.
    pub(super) fn watch(&self, key: &ColumnKey, registry: &Registry, table: usize) {
        if registry.is_suspect_cast(&key.miss(table, Who::Foreign)) {
            self.suspect_keys.get_or_insert(key.address(), || ());
        }
    }

    pub(super) fn no_record(&self, who: Who) {
        if let Who::Member(entry) = who {
            print_once(format!("`{}` {NO_RECORD}", entry.member.name()));
        }
    }
}

impl<const N: usize> Lookup<N> {
    pub(super) fn after_miss(
        &'static self,
        key: &'static ColumnKey,
        who: Who,
        address: Option<NonZeroUsize>,
    ) {
        let Some((_, row)) = self.cached(key, who, address) else { return };
        let Warnings { suspect_keys, examined } = &self.warnings;
        let pair = (key.address(), row.number() as usize);
        let is_suspect = row.is_suspect() || suspect_keys.get(key.address()).is_some();
        if is_suspect && examined.get(pair).is_none() {
            let report = self.with_registry(|registry| {
                examined.get_or_insert(pair, || ());
                let miss = key.miss(row.table() as usize, who);
                Some(registry.sentence(&miss, &registry.fault(&miss)?))
            });
            report.into_iter().for_each(print_once);
        }
    }
}

fn print_once(message: String) {
    static PRINTED: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if IS_ON.load(Relaxed)
        && std::env::var_os("ROOTCAST_QUIET").is_none_or(|value| value.is_empty() || value == "0")
        && PRINTED.lock().unwrap_or_else(PoisonError::into_inner).insert(message.clone())
    {
        // Unlike `eprintln!`, this cannot panic.
        let line = format!("rootcast: {message}. (ROOTCAST_QUIET=1 silences this.)\n");
        _ = std::io::stderr().write_all(line.as_bytes());
    }
}

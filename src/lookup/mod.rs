//! Answers one cast: from the caches when it is warm, and otherwise from the tables.
//!
//! It may use `types`, `sync`, `record`, `borrow`, `check` and `table`.

mod cache;
mod key;

pub use key::{ConstClaims, Keyed};

use crate::check::Within;
use crate::record::collect::{self, Published};
use crate::record::{Entry, Token};
use crate::sync::atomic::Ordering::Relaxed;
use crate::sync::{self, LazyLock, const_fn};
use crate::table::{Column, Registry, Row};
use crate::types::{Vtable, wide};
use cache::{ColumnCache, RowCache};
use core::num::NonZeroUsize;
use core::ptr::{self, NonNull};
use key::ColumnKey;

/// The outcome of a lookup. In this form, a caller that ignores why a cast fails needs no branch.
#[derive(Clone, Copy)]
pub(crate) struct Answer {
    /// The vtable of the target. For a concrete target it is a placeholder.
    pub(crate) vtable: Option<Vtable>,
    pub(crate) is_foreign: bool,
}

impl Answer {
    pub(crate) const MISS: Self = Self { vtable: None, is_foreign: false };
    const FOREIGN: Self = Self { vtable: None, is_foreign: true };
}

/// The tables, and the caches of `N` direct slots each that stand before them.
pub(crate) struct Lookup<const N: usize> {
    rows: RowCache<N>,
    columns: ColumnCache<N>,
    published: Published,
    registry: LazyLock<Registry>,
}

/// This image's lookup. It starts as zeroes, so untouched slots cost no memory under an OS.
#[cfg(not(loom))]
pub(crate) static LOOKUP: Lookup<{ sync::CACHE_SLOTS }> = Lookup::new();

#[cfg(loom)]
loom::lazy_static! {
    pub(crate) static ref LOOKUP: Lookup<{ sync::CACHE_SLOTS }> = Lookup::new();
}

impl<const N: usize> Lookup<N> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                rows: RowCache::new(),
                columns: ColumnCache::new(),
                published: Published::new(),
                registry: LazyLock::new(),
            }
        }
    }

    /// The vtable of `Target` for `object`, if an entry answers a cast with these claims.
    #[inline(always)]
    pub(crate) fn lookup<S, R, Target, Checked>(
        &self,
        object: &S,
        claims: impl Keyed<S, R, Target, Checked>,
    ) -> Answer
    where
        S: ?Sized + Within<R>,
        R: ?Sized,
        Target: ?Sized,
    {
        let key = claims.key();
        // The order matters. A mark or a column is published after the rows that it has changed,
        // so a row that is loaded after them is never out of date.
        if self.published.is_current() {
            if let Some(column) = self.columns.probe(key.id) {
                if let Some(row) = self.rows.probe(address::<S, R>(object), key.root) {
                    if let Some(answer) = read(row, column, key.concrete) {
                        return answer;
                    }
                }
            }
        }
        self.lookup_slowly(object, claims)
    }

    #[cold]
    #[inline(never)]
    fn lookup_slowly<S, R, Target, Checked>(
        &self,
        object: &S,
        claims: impl Keyed<S, R, Target, Checked>,
    ) -> Answer
    where
        S: ?Sized + Within<R>,
        R: ?Sized,
        Target: ?Sized,
    {
        let key = &claims.key();
        let address = address::<S, R>(object);
        let cold = || self.in_registry(key, address, root_entry(object)?);
        self.in_overflow(key, address).or_else(cold).unwrap_or(Answer::FOREIGN)
    }

    /// The answer for a warm cast whose row or column lost its direct slot to another.
    #[inline(never)]
    fn in_overflow(&self, key: &ColumnKey, address: NonZeroUsize) -> Option<Answer> {
        if !self.published.is_current() {
            return None;
        }
        let column = self.columns.find(key.id)?;
        read(self.rows.find(address, key.root, column.position.table())?, column, key.concrete)
    }

    /// The answer for a cold cast. It leaves the cast warm, unless the object is foreign: that
    /// image may be unloaded, and another take its addresses.
    #[cold]
    fn in_registry(
        &self,
        key: &ColumnKey,
        address: NonZeroUsize,
        entry: &'static Entry,
    ) -> Option<Answer> {
        self.with_registry(|registry| {
            let row = registry.row(entry).filter(|_| entry.target.id() == key.root)?;
            let (root, known) = (entry.root?, self.columns.find(key.id));
            let column = known.unwrap_or_else(|| {
                registry.column(key.id, key.root, (key.query)(root), key.concrete)
            });
            let row = registry.current(row);
            self.follow_rows(registry);
            if known.is_none() {
                self.columns.insert(column);
            }
            if self.rows.find(address, key.root, row.table()).is_none() {
                self.rows.insert(address, key.root, row);
            }
            read(row, column, key.concrete)
        })
    }

    /// Runs `work` on up-to-date tables, under the lock. No user code may run in it.
    pub(crate) fn with_registry<T>(&self, work: impl FnOnce(&mut Registry) -> T) -> T {
        // Before the lock is taken: on WebAssembly this may run the module's constructors.
        collect::start();
        self.registry.with(Registry::build, |registry| {
            let mark = registry.catch_up();
            self.follow_rows(registry);
            self.published.store(mark);
            work(registry)
        })
    }

    fn follow_rows(&self, registry: &mut Registry) {
        if registry.take_rows_moved() {
            self.rows.follow(|row| registry.current(row));
        }
    }
}

/// The entry of the object's impl of `R`, unless the object belongs to another image or `S`
/// misdescribes it.
#[inline(always)]
pub(crate) fn root_entry<S: ?Sized + Within<R>, R: ?Sized>(object: &S) -> Option<&'static Entry> {
    // SAFETY: the caller is rootcast.
    unsafe { object.identity() }.local().filter(|_| object.is_genuine())
}

/// The object's key in the row cache: the address of its vtable. A concrete source has none, but
/// its entry is a constant; the odd bit keeps the two kinds of address apart.
#[inline(always)]
fn address<S: ?Sized + Within<R>, R: ?Sized>(object: &S) -> NonZeroUsize {
    match wide::vtable(object) {
        Some(vtable) => vtable.0.addr(),
        None => {
            NonZeroUsize::MIN | root_entry(object).map_or(0, |entry| ptr::from_ref(entry).addr())
        }
    }
}

/// What a row has in a column, or `None` if it is of another image or another table.
#[inline(always)]
fn read(row: Row, column: &Column, concrete: bool) -> Option<Answer> {
    if row.token() != Token::here() {
        return None;
    }
    let vtable = if concrete {
        // Relaxed: it is stored before the column is published, or before the row that it names is.
        let is_target = row.number() == column.row.load(Relaxed);
        (row.table() == column.position.table())
            .then_some(is_target.then_some(Vtable(NonNull::dangling())))?
    } else {
        row.read(column.position)?
    };
    Some(Answer { vtable, is_foreign: false })
}

#[cfg(all(test, loom))]
mod interleavings;
#[cfg(all(test, not(loom)))]
mod tests;

//! Answers one cast: from the caches when it is warm, and otherwise from the tables.

use crate::cache::{Column, ColumnCache, RowCache};
use crate::collect::Published;
use crate::entry::Entry;
use crate::graph::Within;
use crate::image::Token;
use crate::query::{Claim, Query};
use crate::row::Row;
use crate::shape::erased;
use crate::sync::atomic::Ordering::Relaxed;
use crate::sync::{self, LazyLock, const_fn};
use crate::tables::Tables;
use crate::wide::{self, Vtable};
use core::any::TypeId;
use core::ptr::{self, NonNull};

/// Why a cast fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Miss {
    Foreign,
    Unsatisfied,
}

/// The vtable of the target. For a concrete target it is a placeholder.
pub(crate) type Answer = Result<Vtable, Miss>;

/// The tables, and the caches of `N` direct slots each that stand before them.
pub(crate) struct Registry<const N: usize> {
    rows: RowCache<N>,
    columns: ColumnCache<N>,
    published: Published,
    tables: LazyLock<Tables>,
}

/// This image's registry. It starts as zeroes, so untouched slots cost no memory under an OS.
#[cfg(not(loom))]
pub(crate) static REGISTRY: Registry<{ sync::CACHE_SLOTS }> = Registry::new();

#[cfg(loom)]
loom::lazy_static! {
    pub(crate) static ref REGISTRY: Registry<{ sync::CACHE_SLOTS }> = Registry::new();
}

/// A cast, as the code that all casts share sees it.
struct Request {
    key: TypeId,
    root: TypeId,
    concrete: bool,
    query: fn() -> Query,
}

impl Request {
    #[inline(always)]
    fn new<R: ?Sized, Target: ?Sized, Claims: Claim<R>>() -> Self {
        Self {
            key: erased::<(*const R, *const Target, Claims)>(),
            root: erased::<R>(),
            concrete: !wide::is_wide::<Target>(),
            query: Query::new::<R, Target, Claims>,
        }
    }
}

impl<const N: usize> Registry<N> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                rows: RowCache::new(),
                columns: ColumnCache::new(),
                published: Published::new(),
                tables: LazyLock::new(),
            }
        }
    }

    /// The vtable of `Target` for `object`, if an entry answers a cast that has proved `Claims`.
    #[inline(always)]
    pub(crate) fn lookup<S, R, Target, Claims>(&self, object: &S) -> Answer
    where
        S: ?Sized + Within<R>,
        R: ?Sized,
        Target: ?Sized,
        Claims: Claim<R>,
    {
        let request = Request::new::<R, Target, Claims>();
        // The order matters. A mark or a column is published after the rows that it has changed,
        // so a row that is loaded after them is never out of date.
        if self.published.is_current()
            && let Some(column) = self.columns.probe(request.key)
            && let Some(row) = self.rows.probe(address::<S, R>(object), request.root, column.table)
            && row.token() == Token::here()
        {
            return read(row, column, request.concrete);
        }
        self.lookup_slowly::<S, R, Target, Claims>(object)
    }

    #[cold]
    #[inline(never)]
    fn lookup_slowly<S, R, Target, Claims>(&self, object: &S) -> Answer
    where
        S: ?Sized + Within<R>,
        R: ?Sized,
        Target: ?Sized,
        Claims: Claim<R>,
    {
        let request = &Request::new::<R, Target, Claims>();
        let address = address::<S, R>(object);
        match self.in_overflow(request, address) {
            Some(answer) => answer,
            None => self.in_tables(request, address, root_entry(object).ok_or(Miss::Foreign)?),
        }
    }

    /// The answer for a warm cast whose row or column lost its direct slot to another.
    #[inline(never)]
    fn in_overflow(&self, request: &Request, address: usize) -> Option<Answer> {
        if !self.published.is_current() {
            return None;
        }
        let column = self.columns.find(request.key)?;
        let row = self.rows.find(address, request.root, column.table)?;
        (row.token() == Token::here()).then(|| read(row, column, request.concrete))
    }

    /// The answer for a cold cast. It leaves the cast warm, unless the object is foreign: that
    /// image may be unloaded, and another take its addresses.
    #[cold]
    fn in_tables(&self, request: &Request, address: usize, entry: &'static Entry) -> Answer {
        self.with_tables(|tables| {
            let row = tables
                .row(entry)
                .filter(|_| entry.target.id() == request.root)
                .ok_or(Miss::Foreign)?;
            let known = self.columns.find(request.key);
            let column = known.unwrap_or_else(|| {
                tables.column(request.key, request.root, (request.query)(), request.concrete)
            });
            let row = tables.current(row);
            self.follow_rows(tables);
            if known.is_none() {
                self.columns.insert(column);
            }
            if self.rows.find(address, request.root, row.table()).is_none() {
                self.rows.insert(address, request.root, row);
            }
            read(row, column, request.concrete)
        })
    }

    /// Runs `work` on up-to-date tables, under the lock. No user code may run in it.
    pub(crate) fn with_tables<T>(&self, work: impl FnOnce(&mut Tables) -> T) -> T {
        self.tables.with(Tables::build, |tables| {
            let mark = tables.catch_up();
            self.follow_rows(tables);
            self.published.store(mark);
            work(tables)
        })
    }

    fn follow_rows(&self, tables: &mut Tables) {
        if tables.take_rows_moved() {
            self.rows.follow(|row| tables.current(row));
        }
    }
}

/// The entry of the object's impl of `R`, unless the object belongs to another image.
#[inline(always)]
pub(crate) fn root_entry<S: ?Sized + Within<R>, R: ?Sized>(object: &S) -> Option<&'static Entry> {
    // SAFETY: the caller is rootcast.
    unsafe { object.identity() }.local()
}

/// The object's key in the row cache: the address of its vtable. A concrete source has none, but
/// its entry is a constant; the odd bit keeps the two kinds of address apart.
#[inline(always)]
fn address<S: ?Sized + Within<R>, R: ?Sized>(object: &S) -> usize {
    match wide::vtable(object) {
        Some(vtable) => vtable.0.addr().get(),
        None => root_entry(object).map_or(0, |entry| ptr::from_ref(entry).addr()) | 1,
    }
}

#[inline(always)]
fn read(row: Row, column: &Column, concrete: bool) -> Answer {
    // Relaxed: it is stored before the column is published, or before the row that it names is.
    let index = column.index.load(Relaxed);
    let found = match concrete {
        true => (row.number() == index).then_some(Vtable(NonNull::dangling())),
        false => row.get(index as usize),
    };
    found.ok_or(Miss::Unsatisfied)
}

#[cfg(all(test, loom))]
mod interleavings;
#[cfg(all(test, not(loom)))]
mod tests;

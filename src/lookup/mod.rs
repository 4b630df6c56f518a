//! Finds the cell of one cast: from the caches when it is warm, and otherwise from the registry.
//!
//! A warm cast takes its key to a column (`columns`), the source's vtable to a row of that column's
//! table (`rows`), and reads the cell. Readers take no lock and write nothing.
//!
//! It may use `types`, `sync`, `record`, `borrow`, `check` and `table`.

mod answer;
mod cold;
mod columns;
mod key;
#[cfg_attr(
    all(feature = "std", any(unix, windows), not(any(loom, miri))),
    path = "memory/paged.rs"
)]
#[cfg_attr(
    not(all(feature = "std", any(unix, windows), not(any(loom, miri)))),
    path = "memory/flat.rs"
)]
mod memory;
mod overflow;
mod rows;
#[cfg_attr(all(debug_assertions, feature = "std", not(loom)), path = "warn/printing.rs")]
#[cfg_attr(not(all(debug_assertions, feature = "std", not(loom))), path = "warn/silent.rs")]
mod warn;

pub use answer::Answer;
pub use key::ColumnKey;
pub(crate) use warn::set_warnings;

use crate::check::Within;
use crate::record::collect::Published;
use crate::record::{Entry, Who};
use crate::sync::{LazyLock, const_fn};
use crate::table::{Row, SharedRow};
use crate::types::{Vtable, wide};
use cold::Locked;
use columns::{ColumnCache, Found};
use core::any::TypeId;
use core::num::NonZeroUsize;
use core::ptr::{self, NonNull};
use overflow::Overflow;
use warn::Warnings;

/// The registry, and the caches that stand before it. The column cache has `N` direct slots.
pub(crate) struct Lookup<const N: usize> {
    columns: ColumnCache<N>,
    /// The rows that no index could take, by address and root.
    far_rows: Overflow<(usize, usize), SharedRow>,
    /// The rows of `dyn Any`. Its vtables may be another image's, so they go by what `Any` trusts.
    any_rows: Overflow<TypeId, SharedRow>,
    published: Published,
    warnings: Warnings,
    lock: LazyLock<Locked>,
}

/// This image's lookup. It starts as zeroes, so untouched slots cost no memory under an OS.
#[cfg(not(loom))]
pub(crate) static LOOKUP: Lookup<{ memory::COLUMN_SLOTS }> = Lookup::new();

#[cfg(loom)]
loom::lazy_static! {
    pub(crate) static ref LOOKUP: Lookup<{ memory::COLUMN_SLOTS }> = Lookup::new();
}

/// This image's lookup, as `Lookup::find` takes it.
#[inline]
pub(crate) fn this_image() -> &'static Lookup<{ memory::COLUMN_SLOTS }> {
    &LOOKUP
}

impl<const N: usize> Lookup<N> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                columns: ColumnCache::new(),
                far_rows: Overflow::new(),
                any_rows: Overflow::new(),
                published: Published::new(),
                warnings: Warnings::new(),
                lock: LazyLock::new(),
            }
        }
    }

    /// The vtable of the key's target for an object, if an entry answers. `this` gives the lookup, and
    /// being empty, takes no register at the site.
    ///
    /// It only hints at inlining, so that it is optimised once and then copied. What is always inlined
    /// is copied first, and optimised at every site.
    ///
    /// # Safety
    /// `key` is that of a cast from `S` in `R`, and the object may be borrowed through `pointer`.
    #[cfg_attr(not(debug_assertions), inline)]
    pub(crate) unsafe fn find<S: ?Sized + Within<R>, R: ?Sized>(
        this: impl Copy + Fn() -> &'static Self,
        pointer: NonNull<S>,
        key: &'static ColumnKey,
    ) -> Answer {
        // SAFETY: the caller's promise.
        let (at, object) = (pointer.cast(), unsafe { pointer.as_ref() });
        let Some(vtable) = wide::vtable(object).filter(|_| !S::IN_ANY) else {
            // SAFETY: the caller's promise.
            return unsafe { this().find_member(at, object.who(), key) };
        };
        let address = vtable.0.addr();
        // SAFETY: the caller's promise.
        let answer = unsafe {
            match this().warm(key, address) {
                Some(cell) => Answer::of(at, cell),
                None => {
                    let moved_key = ptr::from_ref(key).wrapping_byte_add(address.get());
                    Self::not_warm_for(pointer, moved_key, this)
                }
            }
        };
        if Warnings::ENABLED && answer.hit().is_none() {
            this().after_miss(key, object.who(), Some(address));
        }
        answer
    }

    /// As `find`, for an object `at` an address, where it takes no vtable to tell which member it is.
    ///
    /// # Safety
    /// `who` is a member of the key's root, or foreign.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) unsafe fn find_member(
        &'static self,
        at: NonNull<()>,
        who: Who,
        key: &'static ColumnKey,
    ) -> Answer {
        let address = address_of(who);
        // SAFETY: the caller's promise.
        let answer = unsafe {
            match (who, address) {
                (Who::Any(ty), _) => match self.warm_in_any(key, ty) {
                    Some(cell) => Answer::of(at, cell),
                    None => self.not_warm_in_any(at, key, ty),
                },
                (Who::Member(entry), Some(address)) => match self.warm(key, address) {
                    Some(cell) => Answer::of(at, cell),
                    None => self.not_warm(at, key, Who::Member(entry), Some(address)),
                },
                _ => Answer::FOREIGN,
            }
        };
        if Warnings::ENABLED && answer.hit().is_none() {
            self.after_miss(key, who, address);
        }
        answer
    }

    /// The inlined path.
    ///
    /// The index is reached through the column, and holds only addresses of objects that have shown
    /// this image's token and the column's root. Its one comparison is thus both checks.
    ///
    /// # Safety
    /// The address is that of the vtable or the root entry of an object that `key` casts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn warm(
        &'static self,
        key: &'static ColumnKey,
        address: NonZeroUsize,
    ) -> Option<Option<Vtable>> {
        let column = self.published_column(key)?;
        // SAFETY: the key is a cast's, and the row is from its table, loaded after the column.
        unsafe { Some(column.read(column.rows().get(address)?, key.target_is_concrete)) }
    }

    /// # Safety
    /// The key's root is `dyn Any`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn warm_in_any(
        &'static self,
        key: &'static ColumnKey,
        ty: TypeId,
    ) -> Option<Option<Vtable>> {
        let column = self.published_column(key)?;
        // SAFETY: the row is from the key's table, and is loaded after the column.
        unsafe { Some(column.read(self.any_rows.get(ty)?.load()?, key.target_is_concrete)) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn published_column(&'static self, key: &'static ColumnKey) -> Option<Found> {
        // The collector's mark comes first: it is published after the cells of late entries.
        if self.published.is_current() { self.columns.probe(key.address()) } else { None }
    }

    /// `moved_key` is the key's address plus the vtable's. A site has both in registers, and their sum is
    /// shorter code than the key alone, whose address the compiler would load again.
    ///
    /// # Safety
    /// As for `find`, with that key.
    #[cold]
    #[inline(never)]
    unsafe fn not_warm_for<S: ?Sized + Within<R>, R: ?Sized>(
        pointer: NonNull<S>,
        moved_key: *const ColumnKey,
        this: impl Fn() -> &'static Self,
    ) -> Answer {
        let address = wide::vtable(pointer.as_ptr()).map(|vtable| vtable.0.addr());
        let key = moved_key.wrapping_byte_sub(address.map_or(0, NonZeroUsize::get));
        // SAFETY: the caller's promise.
        unsafe { this().not_warm(pointer.cast(), &*key, pointer.as_ref().who(), address) }
    }

    /// # Safety
    /// The key's root is `dyn Any`.
    #[cold]
    #[inline(never)]
    unsafe fn not_warm_in_any(
        &'static self,
        at: NonNull<()>,
        key: &'static ColumnKey,
        ty: TypeId,
    ) -> Answer {
        // SAFETY: every type is a member of that root.
        unsafe { self.not_warm(at, key, Who::Any(ty), None) }
    }

    /// Tries the keys and rows that have no direct slot, and then the registry.
    ///
    /// # Safety
    /// As for `find_member`, and the address is that member's.
    #[cold]
    #[inline(never)]
    unsafe fn not_warm(
        &'static self,
        at: NonNull<()>,
        key: &'static ColumnKey,
        who: Who,
        address: Option<NonZeroUsize>,
    ) -> Answer {
        #[cfg(all(test, not(loom)))]
        tests::count_detour();
        if let Who::Foreign = who {
            return Answer::FOREIGN;
        }
        if let Some((column, row)) = self.cached(key, who, address) {
            // SAFETY: the row is from the key's table, and was loaded after the column.
            return Answer::of(at, unsafe { column.read(row, key.target_is_concrete) });
        }
        let Some(cell) = self.cold(key, who, address) else {
            self.warnings.no_record(who);
            return Answer::FOREIGN;
        };
        Answer::of(at, cell)
    }

    /// The column and the row of a warm cast, wherever they are cached.
    fn cached(
        &'static self,
        key: &'static ColumnKey,
        who: Who,
        address: Option<NonZeroUsize>,
    ) -> Option<(Found, Row)> {
        let column = self.published.is_current().then(|| self.columns.find(key.address()))??;
        let row = match (who, address) {
            (Who::Any(ty), _) => self.any_rows.get(ty)?.load(),
            // SAFETY: the key is a cast's.
            (_, address) => unsafe { column.rows() }
                .get(address?)
                .or_else(|| self.far_rows.get((address?.get(), key.root_address()))?.load()),
        };
        Some((column, row?))
    }

    /// Joins an entry to the tables, unless that has been done.
    #[inline]
    pub(crate) fn register_once(&'static self, entry: &'static Entry) {
        // An entry is larger than a slot too, and the odd bit keeps it apart from every key.
        let key = ptr::from_ref(entry).addr() | 1;
        if self.columns.probe(key).is_none() {
            self.register(entry, key);
        }
    }
}

/// Marks a branch as rare, as `hint::cold_path` does from Rust 1.95.
#[cold]
#[inline]
pub(crate) fn rarely() {}

/// What stands for a concrete source in a row index. It has no vtable, but its entry is a constant;
/// the odd bit keeps the two kinds of address apart.
#[inline]
fn address_of(who: Who) -> Option<NonZeroUsize> {
    match who {
        Who::Member(entry) => Some(NonZeroUsize::MIN | ptr::from_ref(entry).addr()),
        _ => None,
    }
}

#[cfg(all(test, loom))]
mod interleavings;
#[cfg(all(test, not(loom)))]
mod tests;

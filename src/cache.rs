//! The two caches that a warm cast reads: rows by vtable address, and columns by key.
//!
//! Each is a fixed, direct-mapped array, which an inlined cast probes once, before a hash table
//! for the keys whose slot was taken. Readers take no lock and write nothing. Writers hold the
//! tables' lock. A slot is never given to another key, so no cache line bounces between cores.

use crate::row::{AtomicRow, Row};
use crate::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use crate::sync::atomic::{AtomicPtr, AtomicU32, AtomicUsize};
use crate::sync::{array_of, const_fn};
use crate::type_map::bits;
use alloc::boxed::Box;
use core::any::TypeId;
use core::ptr;

/// A `&'static T` that threads share, or none.
struct AtomicRef<T: Sync + 'static>(AtomicPtr<T>);

impl<T: Sync> AtomicRef<T> {
    const_fn! {
        fn none() -> Self {
            Self(AtomicPtr::new(ptr::null_mut()))
        }
    }

    #[inline(always)]
    fn load(&self) -> Option<&'static T> {
        // SAFETY: it is null or came from `store`, whose Release this Acquire pairs with.
        unsafe { self.0.load(Acquire).as_ref() }
    }

    fn store(&self, value: &'static T) {
        self.0.store(ptr::from_ref(value).cast_mut(), Release);
    }
}

/// A slot of either cache.
trait Slot: Sync + 'static {
    type Item: Copy;

    fn empty() -> Self;
    fn read(&self) -> Option<Self::Item>;
    fn write(&self, item: Self::Item);
    /// The item's hash in the overflow table.
    fn hash(item: Self::Item) -> usize;
}

/// An open-addressed table that is at most half full. It is replaced by a larger one to grow.
struct Overflow<S: Slot> {
    slots: Box<[S]>,
    used: AtomicUsize,
    /// A reader may still be in it, so it stays, and stays reachable for leak checkers.
    _replaced: Option<&'static Self>,
}

impl<S: Slot> Overflow<S> {
    #[inline]
    fn find(&self, hash: usize, wanted: impl Fn(S::Item) -> bool) -> Result<S::Item, &S> {
        let mut index = hash;
        loop {
            let slot = &self.slots[index & (self.slots.len() - 1)];
            match slot.read() {
                Some(item) if wanted(item) => return Ok(item),
                Some(_) => index = index.wrapping_add(1),
                None => return Err(slot),
            }
        }
    }

    fn insert(&self, item: S::Item) {
        if let Err(empty) = self.find(S::hash(item), |_| false) {
            empty.write(item);
            // Relaxed: only writers use the count, and they hold the lock.
            self.used.store(self.used.load(Relaxed) + 1, Relaxed);
        }
    }
}

/// `N` is a power of two.
struct Cache<S: Slot, const N: usize> {
    front: [S; N],
    overflow: AtomicRef<Overflow<S>>,
}

impl<S: Slot, const N: usize> Cache<S, N> {
    #[inline(always)]
    fn front(&self, index: usize) -> &S {
        &self.front[index % N]
    }

    #[inline]
    fn find(&self, index: usize, hash: usize, wanted: impl Fn(S::Item) -> bool) -> Option<S::Item> {
        match self.front(index).read()? {
            item if wanted(item) => Some(item),
            _ => self.overflow.load()?.find(hash, wanted).ok(),
        }
    }

    fn insert(&self, index: usize, item: S::Item) {
        if self.front(index).read().is_none() {
            return self.front(index).write(item);
        }
        let old = self.overflow.load();
        if let Some(roomy) = old.filter(|old| old.used.load(Relaxed) * 2 < old.slots.len()) {
            return roomy.insert(item);
        }
        let old_slots = old.map_or(&[][..], |old| &old.slots);
        let slots = (0..(old_slots.len() * 4).max(4)).map(|_| S::empty()).collect();
        let new = Overflow { slots, used: AtomicUsize::new(0), _replaced: old };
        old_slots.iter().filter_map(S::read).chain([item]).for_each(|item| new.insert(item));
        self.overflow.store(Box::leak(Box::new(new)));
    }
}

/// Where a table keeps the answers to one cast.
pub(crate) struct Column {
    /// The id of the cast's root, target and claims.
    pub(crate) key: TypeId,
    pub(crate) table: u32,
    /// For a trait, the index of its cell. For a concrete type, the number of its row.
    pub(crate) index: AtomicU32,
}

impl Slot for AtomicRef<Column> {
    type Item = &'static Column;

    fn empty() -> Self {
        Self::none()
    }

    #[inline(always)]
    fn read(&self) -> Option<Self::Item> {
        self.load()
    }

    fn write(&self, column: Self::Item) {
        self.store(column);
    }

    fn hash(column: Self::Item) -> usize {
        spread(bits(column.key))
    }
}

/// Columns by key.
pub(crate) struct ColumnCache<const N: usize>(Cache<AtomicRef<Column>, N>);

impl<const N: usize> ColumnCache<N> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self(Cache { front: array_of![AtomicRef::none(); N], overflow: AtomicRef::none() })
        }
    }

    /// Probes one slot, whose address is a constant where `key` is.
    #[inline(always)]
    pub(crate) fn probe(&self, key: TypeId) -> Option<&'static Column> {
        self.0.front(bits(key)).read().filter(|column| column.key == key)
    }

    #[inline]
    pub(crate) fn find(&self, key: TypeId) -> Option<&'static Column> {
        self.0.find(bits(key), spread(bits(key)), |column| column.key == key)
    }

    pub(crate) fn insert(&self, column: &'static Column) {
        self.0.insert(bits(column.key), column);
    }
}

/// An address and the row that it leads to. The address is written once.
struct RowSlot {
    address: AtomicUsize,
    row: AtomicRow,
}

impl RowSlot {
    const_fn! {
        fn new() -> Self {
            Self { address: AtomicUsize::new(0), row: AtomicRow::none() }
        }
    }
}

impl Slot for RowSlot {
    type Item = (usize, Row);

    fn empty() -> Self {
        Self::new()
    }

    #[inline(always)]
    fn read(&self) -> Option<Self::Item> {
        // Relaxed: the address is stored before the row, whose load acquires it.
        self.row.load().map(|row| (self.address.load(Relaxed), row))
    }

    fn write(&self, (address, row): Self::Item) {
        self.address.store(address, Relaxed);
        self.row.store(row);
    }

    fn hash((address, row): Self::Item) -> usize {
        row_hash(address, row.table())
    }
}

/// Rows by the address of a source's vtable.
///
/// It only remembers what the pure identity method in that vtable answered. A vtable that the
/// compiler has duplicated therefore costs one more slot and nothing else.
pub(crate) struct RowCache<const N: usize>(Cache<RowSlot, N>);

impl<const N: usize> RowCache<N> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self(Cache { front: array_of![RowSlot::new(); N], overflow: AtomicRef::none() })
        }
    }

    /// A vtable has at least four words, so neighbours never share a slot. The root moves the
    /// slot, since one vtable may serve several.
    #[inline(always)]
    fn index(address: usize, root: TypeId) -> usize {
        const STRIDE: usize = 4 * size_of::<usize>();
        address.wrapping_add(bits(root) % N * STRIDE) / STRIDE
    }

    /// Probes one slot.
    #[inline(always)]
    pub(crate) fn probe(&self, address: usize, root: TypeId, table: u32) -> Option<Row> {
        let (found, row) = self.0.front(Self::index(address, root)).read()?;
        (found == address && row.table() == table).then_some(row)
    }

    #[inline]
    pub(crate) fn find(&self, address: usize, root: TypeId, table: u32) -> Option<Row> {
        let wanted = |(found, row): (usize, Row)| found == address && row.table() == table;
        let found = self.0.find(Self::index(address, root), row_hash(address, table), wanted);
        found.map(|(_, row)| row)
    }

    pub(crate) fn insert(&self, address: usize, root: TypeId, row: Row) {
        self.0.insert(Self::index(address, root), (address, row));
    }

    /// Points every slot at the row that has replaced its own.
    pub(crate) fn follow(&self, current: impl Fn(Row) -> Row) {
        let overflow = self.0.overflow.load().map_or(&[][..], |overflow| &overflow.slots);
        for slot in self.0.front.iter().chain(overflow) {
            if let Some(old) = slot.row.load()
                && current(old).width() != old.width()
            {
                slot.row.store(current(old));
            }
        }
    }
}

#[inline]
fn row_hash(address: usize, table: u32) -> usize {
    spread(address.wrapping_add(table as usize))
}

/// Keys that overflow agree in their low bits, so this draws on the others.
#[inline]
fn spread(key: usize) -> usize {
    ((key as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize
}

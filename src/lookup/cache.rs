//! The two caches that a warm cast reads: rows by vtable address, and columns by key.
//!
//! Each is a fixed, direct-mapped array, which an inlined cast probes once, before a hash table
//! for the keys whose slot was taken. Readers take no lock and write nothing. Writers hold the
//! tables' lock. A slot is never given to another key, so no cache line bounces between cores.

use crate::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use crate::sync::atomic::{AtomicPtr, AtomicUsize};
use crate::sync::{array_of, const_fn};
use crate::table::{Column, Row, RowSlot};
use crate::types::bits;
use alloc::boxed::Box;
use core::any::TypeId;
use core::num::NonZeroUsize;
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

/// The table for the keys whose direct slot is taken, once there is one.
type Spill<S> = AtomicRef<Overflow<S>>;

impl<S: Slot> Spill<S> {
    /// Looks in the key's direct slot, then here.
    #[inline]
    fn find(&self, direct: &S, hash: usize, wanted: impl Fn(S::Item) -> bool) -> Option<S::Item> {
        match direct.read()? {
            item if wanted(item) => Some(item),
            _ => self.load()?.find(hash, wanted).ok(),
        }
    }

    /// Fills the key's direct slot, or else one here.
    fn insert(&self, direct: &S, item: S::Item) {
        if direct.read().is_none() {
            return direct.write(item);
        }
        let old = self.load();
        if let Some(roomy) = old.filter(|old| old.used.load(Relaxed) * 2 < old.slots.len()) {
            return roomy.insert(item);
        }
        let old_slots = old.map_or(&[][..], |old| &old.slots);
        let slots = (0..(old_slots.len() * 4).max(4)).map(|_| S::empty()).collect();
        let new = Overflow { slots, used: AtomicUsize::new(0), _replaced: old };
        old_slots.iter().filter_map(S::read).chain([item]).for_each(|item| new.insert(item));
        self.store(Box::leak(Box::new(new)));
    }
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

/// Columns by key. `N` is a power of two.
pub(crate) struct ColumnCache<const N: usize> {
    direct: [AtomicRef<Column>; N],
    spill: Spill<AtomicRef<Column>>,
}

impl<const N: usize> ColumnCache<N> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self { direct: array_of![AtomicRef::none(); N], spill: AtomicRef::none() }
        }
    }

    /// The key's slot, whose address is a constant where the key is.
    #[inline(always)]
    fn slot(&self, key: TypeId) -> &AtomicRef<Column> {
        &self.direct[bits(key) % N]
    }

    #[inline(always)]
    pub(crate) fn probe(&self, key: TypeId) -> Option<&'static Column> {
        self.slot(key).load().filter(|column| column.key == key)
    }

    #[inline]
    pub(crate) fn find(&self, key: TypeId) -> Option<&'static Column> {
        self.spill.find(self.slot(key), spread(bits(key)), |column| column.key == key)
    }

    pub(crate) fn insert(&self, column: &'static Column) {
        self.spill.insert(self.slot(column.key), column);
    }
}

impl Slot for RowSlot {
    type Item = (usize, Row);

    fn empty() -> Self {
        Self::new()
    }

    #[inline]
    fn read(&self) -> Option<Self::Item> {
        self.load()
    }

    fn write(&self, (address, row): Self::Item) {
        self.store(address, row);
    }

    fn hash((address, row): Self::Item) -> usize {
        row_hash(address, row.table())
    }
}

/// Rows by the address of a source's vtable.
///
/// It only remembers what the pure identity method in that vtable answered. A vtable that the
/// compiler has duplicated therefore costs one more slot and nothing else.
pub(crate) struct RowCache<const N: usize> {
    direct: [[RowSlot; N]; 2],
    spill: Spill<RowSlot>,
}

impl<const N: usize> RowCache<N> {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self { direct: array_of![array_of![RowSlot::new(); N]; 2], spill: AtomicRef::none() }
        }
    }

    /// One vtable may serve several roots, so each root has its own window of `N` slots. The window
    /// is a constant and the rest is one mask. Vtables that lie near each other never collide.
    #[inline(always)]
    fn slot(&self, address: usize, root: TypeId) -> &RowSlot {
        let window = &self.direct.as_flattened()[bits(root) % N..];
        &window[address / size_of::<RowSlot>() % N]
    }

    /// The row in the address's direct slot, which may be of another root's table.
    #[inline(always)]
    pub(crate) fn probe(&self, address: NonZeroUsize, root: TypeId) -> Option<Row> {
        self.slot(address.get(), root).row_for(address)
    }

    #[inline]
    pub(crate) fn find(&self, address: NonZeroUsize, root: TypeId, table: u32) -> Option<Row> {
        let address = address.get();
        let wanted = |(found, row): (usize, Row)| found == address && row.table() == table;
        let found = self.spill.find(self.slot(address, root), row_hash(address, table), wanted);
        found.map(|(_, row)| row)
    }

    pub(crate) fn insert(&self, address: NonZeroUsize, root: TypeId, row: Row) {
        self.spill.insert(self.slot(address.get(), root), (address.get(), row));
    }

    /// Points every slot at the row that has replaced its own.
    pub(crate) fn follow(&self, current: impl Fn(Row) -> Row) {
        let spilled = self.spill.load().map_or(&[][..], |overflow| &overflow.slots);
        for slot in self.direct.as_flattened().iter().chain(spilled) {
            if let Some((address, old)) =
                slot.load().filter(|it| current(it.1).width() != it.1.width())
            {
                slot.store(address, current(old));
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

//! A map keyed by `TypeId`, since `alloc` has no hash map and building the tables must be linear.

use alloc::{vec, vec::Vec};
use core::any::TypeId;
use core::hash::{Hash, Hasher};

/// Some bits of an id, which is a hash already. For a known type this folds to a constant.
#[inline(always)]
pub(crate) fn bits(id: TypeId) -> usize {
    struct Bits(u64);

    impl Hasher for Bits {
        #[inline(always)]
        fn write_u64(&mut self, word: u64) {
            self.0 ^= word;
        }

        #[inline]
        fn write(&mut self, bytes: &[u8]) {
            bytes.iter().for_each(|&byte| self.0 = self.0.rotate_left(8) ^ u64::from(byte));
        }

        #[inline(always)]
        fn finish(&self) -> u64 {
            self.0
        }
    }

    let mut bits = Bits(0);
    id.hash(&mut bits);
    bits.finish() as usize
}

/// Grows only, and numbers its keys in the order of their arrival.
pub(crate) struct TypeMap<V> {
    items: Vec<(TypeId, V)>,
    /// Open addressing, at most half full: the number of an item plus one, or 0.
    slots: Vec<u32>,
}

impl<V> TypeMap<V> {
    pub(crate) fn new() -> Self {
        Self { items: Vec::new(), slots: vec![0; 4] }
    }

    /// The slot that holds `key`, or the empty one where it belongs.
    #[inline(always)]
    fn slot(&self, key: TypeId) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = bits(key) & mask;
        while self.slots[slot] != 0 && self.items[self.slots[slot] as usize - 1].0 != key {
            slot = (slot + 1) & mask;
        }
        slot
    }

    #[inline]
    pub(crate) fn number(&self, key: TypeId) -> Option<usize> {
        (self.slots[self.slot(key)] as usize).checked_sub(1)
    }

    pub(crate) fn get(&self, key: TypeId) -> Option<&V> {
        self.number(key).map(|number| &self.items[number].1)
    }

    /// The number of `key`, after adding it with `value` if it is new.
    #[inline]
    pub(crate) fn intern(&mut self, key: TypeId, value: impl FnOnce(usize) -> V) -> usize {
        self.number(key).unwrap_or_else(|| self.push(key, value(self.items.len())))
    }

    fn push(&mut self, key: TypeId, value: V) -> usize {
        let number = self.items.len();
        self.items.push((key, value));
        let mut unplaced = number..=number;
        if self.items.len() * 2 > self.slots.len() {
            self.slots = vec![0; self.slots.len() * 2];
            unplaced = 0..=number;
        }
        for number in unplaced {
            let slot = self.slot(self.items[number].0);
            self.slots[slot] = u32::try_from(number + 1).expect("fewer than 2^32 types");
        }
        number
    }

    pub(crate) fn entry(&mut self, key: TypeId) -> &mut V
    where
        V: Default,
    {
        let number = self.intern(key, |_| V::default());
        &mut self[number]
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = &V> {
        self.items.iter().map(|item| &item.1)
    }

    pub(crate) fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.items.iter_mut().map(|item| &mut item.1)
    }
}

impl<V> core::ops::Index<usize> for TypeMap<V> {
    type Output = V;

    fn index(&self, number: usize) -> &V {
        &self.items[number].1
    }
}

impl<V> core::ops::IndexMut<usize> for TypeMap<V> {
    fn index_mut(&mut self, number: usize) -> &mut V {
        &mut self.items[number].1
    }
}

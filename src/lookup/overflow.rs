//! A hash map that casts read without a lock, for what the direct arrays cannot hold.
//!
//! It only grows, and only under the registry's lock. Nothing in it is ever freed.

use crate::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use crate::sync::atomic::{AtomicPtr, AtomicUsize};
use crate::sync::const_fn;
use crate::types::bits;
use alloc::boxed::Box;
use core::any::TypeId;
use core::ptr;

/// A `&'static T` that threads share, or none.
pub(super) struct AtomicRef<T: Sync + 'static>(AtomicPtr<T>);

impl<T: Sync> AtomicRef<T> {
    const_fn! {
        pub(super) fn none() -> Self {
            Self(AtomicPtr::new(ptr::null_mut()))
        }
    }

    #[inline]
    pub(super) fn load(&self) -> Option<&'static T> {
        // SAFETY: it is null or came from `store`, whose Release this Acquire pairs with.
        unsafe { self.0.load(Acquire).as_ref() }
    }

    pub(super) fn store(&self, value: &'static T) {
        self.0.store(ptr::from_ref(value).cast_mut(), Release);
    }
}

pub(super) trait Key: Copy + Eq + Sync + 'static {
    fn hash(self) -> usize;
}

impl Key for TypeId {
    #[inline]
    fn hash(self) -> usize {
        bits(self)
    }
}

impl Key for usize {
    /// Addresses that overflow agree in their low bits, so this draws on the others.
    fn hash(self) -> usize {
        ((self as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize
    }
}

impl Key for (usize, usize) {
    fn hash(self) -> usize {
        self.0.hash().wrapping_add(self.1).hash()
    }
}

/// Open addressing, at most a quarter full, over a power of two of slots. It is replaced by a larger one to grow.
struct Slots<K: Key, V: Sync + 'static> {
    slots: Box<[AtomicRef<(K, V)>]>,
    used: AtomicUsize,
    /// A reader may still be in it, so it stays, and stays reachable for leak checkers.
    _replaced: Option<&'static Self>,
}

impl<K: Key, V: Sync> Slots<K, V> {
    #[inline]
    fn find(&self, key: K) -> Result<&'static V, &AtomicRef<(K, V)>> {
        let mut index = key.hash();
        loop {
            // SAFETY: the length is a power of two, so the mask leaves an index below it.
            let slot = unsafe { self.slots.get_unchecked(index & (self.slots.len() - 1)) };
            match slot.load() {
                Some((found, value)) if *found == key => return Ok(value),
                Some(_) => index = index.wrapping_add(1),
                None => return Err(slot),
            }
            super::rarely();
        }
    }

    fn insert(&self, item: &'static (K, V)) {
        if let Err(empty) = self.find(item.0) {
            empty.store(item);
            // Relaxed: only writers use the count, and they hold the lock.
            self.used.store(self.used.load(Relaxed) + 1, Relaxed);
        }
    }
}

pub(super) struct Overflow<K: Key, V: Sync + 'static>(AtomicRef<Slots<K, V>>);

impl<K: Key, V: Sync> Overflow<K, V> {
    const_fn! {
        pub(super) fn new() -> Self {
            Self(AtomicRef::none())
        }
    }

    #[inline]
    pub(super) fn get(&self, key: K) -> Option<&'static V> {
        self.0.load()?.find(key).ok()
    }

    fn items(&self) -> impl Iterator<Item = &'static (K, V)> {
        self.0.load().into_iter().flat_map(|it| &it.slots).filter_map(AtomicRef::load)
    }

    pub(super) fn values(&self) -> impl Iterator<Item = &'static V> {
        self.items().map(|item| &item.1)
    }

    /// The value of a key, which is made if it has none. The caller holds the lock.
    pub(super) fn get_or_insert(&self, key: K, value: impl FnOnce() -> V) -> &'static V {
        if let Some(known) = self.get(key) {
            return known;
        }
        let (item, old) = (Box::leak(Box::new((key, value()))), self.0.load());
        match old.filter(|old| old.used.load(Relaxed) * 4 < old.slots.len()) {
            Some(roomy) => roomy.insert(item),
            None => {
                let length = old.map_or(4, |old| old.slots.len() * 2);
                let slots = (0..length).map(|_| AtomicRef::none()).collect();
                let new = Slots { slots, used: AtomicUsize::new(0), _replaced: old };
                self.items().chain([&*item]).for_each(|item| new.insert(item));
                self.0.store(Box::leak(Box::new(new)));
            }
        }
        &item.1
    }
}

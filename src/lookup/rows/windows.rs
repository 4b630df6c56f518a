//! Where untouched memory is free: each index is a window of one size onto an arena that tables share.
//!
//! With one size, a cast need not load a mask. Windows overlap, so that small tables share pages, but no
//! two start at one slot. A table that finds a slot taken by another moves to a new window. Each move
//! quadruples the least distance that it keeps from its neighbours, so after a few it meets nobody.

use super::{RowIndex, Slot};
use crate::lookup::memory::{SPAN, keep_sparse};
use crate::sync::Zeroed;
use crate::sync::atomic::{AtomicBool, Ordering::Relaxed};
use core::num::NonZeroUsize;
use core::{iter, ptr};

/// The slots of a window. An arena has twice as many.
const LENGTH: usize = SPAN / size_of::<Slot>();

/// The mask of every index.
pub(super) const MASK: Option<u32> = Some((SPAN - size_of::<Slot>()) as u32);

/// Makes the indexes of all tables.
pub(crate) struct Placer {
    /// No other placer has it.
    arena: &'static [Slot],
    /// Every window of the arena starts at this slot or before it.
    last: usize,
}

impl Placer {
    pub(crate) fn new() -> Self {
        Self { arena: empty_arena(), last: 0 }
    }

    /// The index of a new table.
    pub(crate) fn first(&mut self) -> RowIndex {
        self.window(1, iter::empty())
    }

    /// An index with a free slot for each of the `addresses`, if one is to be had. The table has made
    /// `moves` moves, and in its `old` index the first of the `rivals` found its slot taken by the second.
    pub(crate) fn another(
        &mut self,
        old: RowIndex,
        moves: usize,
        rivals: [NonZeroUsize; 2],
        addresses: impl Clone + Iterator<Item = NonZeroUsize>,
    ) -> Option<RowIndex> {
        // Two addresses that meet in one window meet in all. Any other rival came through another window.
        let is_own = ptr::eq(old.slot(rivals[0]), old.slot(rivals[1]));
        let gap = (0..=moves).fold(1, |gap, _| LENGTH.min(4 * gap));
        (!is_own).then(|| self.window(gap, addresses))
    }

    /// A new window that is free at the `addresses`. No other will start within `gap` slots of it.
    fn window(
        &mut self,
        mut gap: usize,
        addresses: impl Clone + Iterator<Item = NonZeroUsize>,
    ) -> RowIndex {
        loop {
            let mut start = self.last + gap;
            if start > LENGTH {
                (self.arena, start) = (empty_arena(), 0);
            }
            // SAFETY: the gap is not zero, so it starts after every window that this arena has given out.
            let index = unsafe { RowIndex::new(&self.arena[start..][..LENGTH]) };
            if addresses.clone().all(|address| index.rival(address).is_none()) {
                self.last = start + gap;
                return index;
            }
            gap *= 2;
        }
    }
}

/// The first is static, since an allocator may write the zeroes that it is asked for.
fn empty_arena() -> &'static [Slot] {
    // SAFETY: an empty slot is all zeroes.
    static FIRST: Zeroed<Slot, { 2 * LENGTH }> = unsafe { Zeroed::new(Slot::empty) };
    static IS_TAKEN: AtomicBool = AtomicBool::new(false);

    // Relaxed: one caller wins, and nothing was written to the arena before.
    if IS_TAKEN.swap(true, Relaxed) {
        return Slot::allocate(2 * LENGTH);
    }
    keep_sparse(FIRST.get());
    FIRST.get()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::Mutex;
    use std::vec::Vec;

    /// The size of the smallest one.
    const VTABLE: usize = 4 * size_of::<usize>();

    /// Keeps the placer's arena reachable for leak checkers, since a test drops its tables.
    fn keep_arena(placer: &Placer) {
        static ALL: Mutex<Vec<&[Slot]>> = Mutex::new(Vec::new());
        ALL.lock().unwrap().push(placer.arena);
    }

    /// A table's index, with no rows.
    struct Table {
        index: RowIndex,
        addresses: Vec<NonZeroUsize>,
        moves: usize,
    }

    impl Table {
        fn new(placer: &mut Placer) -> Self {
            keep_arena(placer);
            Self { index: placer.first(), addresses: Vec::new(), moves: 0 }
        }

        fn insert(&mut self, placer: &mut Placer, address: NonZeroUsize) -> bool {
            let mut new = self.addresses.len();
            if let Some(rival) = self.index.rival(address) {
                let all = self.addresses.iter().copied().chain([address]);
                let Some(index) = placer.another(self.index, self.moves, [address, rival], all)
                else {
                    return false;
                };
                keep_arena(placer);
                (self.index, self.moves, new) = (index, self.moves + 1, 0);
            }
            self.addresses.push(address);
            for &address in &self.addresses[new..] {
                assert_eq!(self.index.slot(address).address.swap(address.get(), Relaxed), 0);
            }
            true
        }

        fn has(&self, address: NonZeroUsize) -> bool {
            self.index.slot(address).address.load(Relaxed) == address.get()
        }
    }

    fn address(at: usize) -> NonZeroUsize {
        NonZeroUsize::new(3 * SPAN + at).unwrap()
    }

    /// Gives each of `count` adjacent vtables to two of five tables, in a scrambled order.
    fn fill(start: usize, count: usize) -> Vec<Table> {
        let mut placer = Placer::new();
        let mut tables: Vec<_> = (0..5).map(|_| Table::new(&mut placer)).collect();
        let at = |n: usize| address(start + n * 7919 % count * VTABLE);
        let owners = |n: usize| [n % 5, (n + 1 + n / 5 % 4) % 5];
        for n in 0..count {
            for owner in owners(n) {
                assert!(tables[owner].insert(&mut placer, at(n)));
            }
        }
        for (number, table) in tables.iter().enumerate() {
            assert!((0..count).all(|n| table.has(at(n)) == owners(n).contains(&number)));
            assert!(table.moves <= 10);
        }
        tables
    }

    /// How far apart the windows start, in bytes.
    fn spread(tables: &[Table]) -> usize {
        let starts = tables.iter().map(|table| table.index.first.addr().get());
        starts.clone().max().unwrap() - starts.min().unwrap()
    }

    #[test]
    fn small_tables_stay_close_and_find_only_their_own_addresses() {
        // The second run of addresses wraps around the end of a window.
        for start in [0, SPAN - 20 * VTABLE] {
            let tables = fill(start, 40);
            assert!(tables.iter().any(|table| table.moves > 0));
            assert!(spread(&tables) < 64 << 10);
        }
    }

    #[test]
    fn tables_that_fill_a_whole_window_move_to_other_arenas() {
        assert!(spread(&fill(0, SPAN / VTABLE)) > SPAN);
    }

    #[test]
    fn no_window_parts_two_addresses_that_lie_its_length_apart() {
        let mut placer = Placer::new();
        let mut table = Table::new(&mut placer);
        assert!(table.insert(&mut placer, address(64)));
        assert!(!table.insert(&mut placer, address(64 + SPAN)));
        assert!(table.has(address(64)) && !table.has(address(64 + SPAN)));
    }
}

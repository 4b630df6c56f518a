//! Where every byte costs: each index is an allocation of its own, and no larger than it must be.

use super::{RowIndex, Slot};
use core::num::NonZeroUsize;

/// Indexes differ in size.
pub(super) const MASK: Option<u32> = None;

/// The most slots that an index has for each address in it.
const SLOTS_AN_ADDRESS: usize = if cfg!(feature = "std") { 32 } else { 4 };

/// Makes the indexes of all tables.
pub(crate) struct Placer;

impl Placer {
    pub(crate) fn new() -> Self {
        Self
    }

    /// The index of a new table.
    pub(crate) fn first(&mut self) -> RowIndex {
        array(if cfg!(loom) { 1 } else { 8 })
    }

    /// An empty index, no smaller than `old`, that parts all `addresses`, if one is to be had. In `old`,
    /// only the two `rivals` meet.
    pub(crate) fn another(
        &mut self,
        old: RowIndex,
        _moves: usize,
        rivals: [NonZeroUsize; 2],
        addresses: impl Clone + Iterator<Item = NonZeroUsize>,
    ) -> Option<RowIndex> {
        let differing = (rivals[0].get() ^ rivals[1].get()) / size_of::<Slot>();
        let most = (addresses.count() - 1) * SLOTS_AN_ADDRESS;
        let needed =
            2usize.checked_shl(differing.trailing_zeros()).filter(|it| (1..=most).contains(it))?;
        // A larger array parts all that a smaller one did. The old one stays, so it grows fast.
        let roomy = Some(length(old) * 4).filter(|roomy| *roomy <= most);
        let larger = needed.max(roomy.unwrap_or(0));
        assert!(larger > length(old));
        Some(array(larger))
    }
}

fn length(index: RowIndex) -> usize {
    index.mask as usize / size_of::<Slot>() + 1
}

fn array(length: usize) -> RowIndex {
    // SAFETY: no other index has these slots.
    unsafe { RowIndex::new(Slot::allocate(length)) }
}

#[cfg(all(test, loom))]
#[test]
fn a_mask_is_never_seen_with_a_smaller_index() {
    loom::model(|| {
        let (small, large) = (array(1), array(4));
        let shared = loom::sync::Arc::new(super::SharedIndex::none());
        let writer = shared.clone();
        // SAFETY: there is one writer at a time, and the second index is the larger.
        let other = unsafe {
            shared.store(small);
            loom::thread::spawn(move || writer.store(large))
        };
        let seen = shared.load().unwrap();
        assert!(seen.first == large.first || length(seen) == 1);
        other.join().unwrap();
    });
}

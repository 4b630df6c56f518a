//! What is exact about speed: a warm cast allocates nothing.

use rootcast::{cast, cast_impl, cast_root};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: it defers to `System`.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(work: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

#[cast_root]
trait Node<'a> {}
trait Leaf<'a>: Node<'a> {}
trait Never<'a>: Node<'a> {}

#[cast_impl(also(Leaf<'a>))]
impl<'a> Node<'a> for &'a str {}
impl<'a> Leaf<'a> for &'a str {}
#[cast_impl(also(Leaf<'a>))]
impl<'a, const N: usize> Node<'a> for [u8; N] {}
impl<const N: usize> Leaf<'_> for [u8; N] {}

#[cast_root]
trait Plain {}
trait Sub: Plain {}
#[cast_impl]
impl Plain for u8 {}
#[cast_impl]
impl Sub for u8 {}

// One test, so that the first cast really is the first.
#[test]
fn casts_allocate_only_while_cold() {
    rootcast::init();
    assert_eq!(allocations(|| assert!(cast!(&1u8 as &dyn Plain to dyn Sub).is_ok())), 0);

    let casts = || {
        for node in [&"leaf" as &dyn Node<'_>, &[0; 1], &[0; 2]] {
            assert!(cast!(node to dyn Leaf<'_>).is_ok());
            assert!(cast!(node to dyn Never<'_>).is_err());
            assert!(cast!(node to [u8; 3]).is_err());
        }
    };
    assert!(allocations(casts) > 0);
    assert_eq!(allocations(casts), 0);
}

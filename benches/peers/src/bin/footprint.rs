//! One graph under one library (`none`, `rootcast` or `intertrait`), for measuring size, compile
//! time, memory and the first cast. It prints `name figure` for each.

#[path = "../resident.rs"]
mod resident;

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};
use std::time::Instant;

#[cfg_attr(library = "rootcast", rootcast::cast_root)]
trait Root: Base {}

#[cfg(library = "intertrait")]
use intertrait::CastFrom as Base;
#[cfg(not(library = "intertrait"))]
use std::marker::Send as Base;

macro_rules! targets {
    ($($target:ident)*) => {
        $(
            #[allow(dead_code)]
            trait $target: Root { fn value(&self) -> u32; }
        )*

        /// A cast to each trait.
        #[cfg(every_target)]
        const SITES: &[fn(&dyn Root) -> bool] =
            &[$(|object| rootcast::cast!(object to dyn $target).is_ok()),*];
    };
}

macro_rules! member {
    ($name:ident $number:literal $outcome:ident: $($target:ident)*) => {
        struct $name;
        #[cfg_attr(library = "rootcast", rootcast::cast_impl)]
        impl Root for $name {}
        $(
            #[cfg_attr(library = "rootcast", rootcast::cast_impl)]
            #[cfg_attr(library = "intertrait", intertrait::cast_to)]
            impl $target for $name { fn value(&self) -> u32 { $number } }
        )*
    };
}

macro_rules! members {
    ($($name:ident)*) => { const OBJECTS: &[&dyn Root] = &[$(&$name),*]; };
}

include!(env!("GRAPH"));

#[inline(never)]
fn site(object: &dyn Root) -> Option<&dyn T0> {
    #[cfg(library = "rootcast")]
    return rootcast::cast!(object to dyn T0).ok();
    #[cfg(library = "intertrait")]
    return intertrait::cast::CastRef::cast::<dyn T0>(object);
    #[cfg(library = "none")]
    return black_box((object, None)).1;
}

static HEAP: AtomicIsize = AtomicIsize::new(0);

/// Counts live bytes. The program has one thread, so it can spare a locked addition.
struct Counting;

// SAFETY: it defers to `System`.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        HEAP.store(HEAP.load(Relaxed) + layout.size() as isize, Relaxed);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        HEAP.store(HEAP.load(Relaxed) + layout.size() as isize, Relaxed);
        // SAFETY: as above.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        HEAP.store(HEAP.load(Relaxed) + size as isize - layout.size() as isize, Relaxed);
        // SAFETY: as above.
        unsafe { System.realloc(pointer, layout, size) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HEAP.store(HEAP.load(Relaxed) - layout.size() as isize, Relaxed);
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn main() {
    // The first readings touch the stack and the clock's pages, which are no cost of a cast.
    black_box((resident::bytes(), Instant::now()));
    let idle = resident::bytes();
    let (before, start) = (HEAP.load(Relaxed), Instant::now());
    black_box(site(black_box(OBJECTS[0])));
    let first = start.elapsed().as_nanos();
    let hits = OBJECTS.iter().filter(|object| site(**object).is_some()).count();
    assert_eq!(hits, if cfg!(library = "none") { 0 } else { OBJECTS.len().div_ceil(2) });
    let heap = HEAP.load(Relaxed) - before;
    let one_target = resident::bytes() - idle;
    #[cfg(every_target)]
    {
        let hits = |site: &fn(&dyn Root) -> bool| OBJECTS.iter().filter(|it| site(**it)).count();
        let hits: usize = SITES.iter().map(hits).sum();
        println!("resident_every_target {}\nhits {hits}", resident::bytes() - idle);
    }

    println!("first_ns {first}\nheap {heap}\nresident_one_target {one_target}");
}

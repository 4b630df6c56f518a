//! One graph under one library (`LIBRARY=none`, `rootcast` or `intertrait`), for measuring size,
//! compile time, memory and the first cast. It prints its figures as JSON.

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
    ($($target:ident)*) => {$(
        #[allow(dead_code)]
        trait $target: Root { fn value(&self) -> u32; }
    )*};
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

include!(concat!(env!("OUT_DIR"), "/graph.rs"));

/// One cast site. The report reads its size and its calls from the binary.
#[unsafe(no_mangle)]
#[inline(never)]
fn site(object: &dyn Root) -> Option<&dyn T0> {
    #[cfg(library = "rootcast")]
    return rootcast::cast!(object to dyn T0).ok();
    #[cfg(library = "intertrait")]
    return intertrait::cast::CastRef::cast::<dyn T0>(object);
    #[cfg(library = "none")]
    return black_box((object, None)).1;
}

#[cfg(library = "rootcast")]
#[unsafe(no_mangle)]
#[inline(never)]
fn concrete_site(object: &S0) -> Option<&dyn T0> {
    rootcast::cast!(object to dyn T0).ok()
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

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HEAP.store(HEAP.load(Relaxed) - layout.size() as isize, Relaxed);
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn main() {
    let (before, start) = (HEAP.load(Relaxed), Instant::now());
    black_box(site(black_box(OBJECTS[0])));
    let first = start.elapsed().as_nanos();
    let hits = OBJECTS.iter().filter(|object| site(**object).is_some()).count();
    assert_eq!(hits, if cfg!(library = "none") { 0 } else { OBJECTS.len().div_ceil(2) });
    let heap = HEAP.load(Relaxed) - before;
    #[cfg(library = "rootcast")]
    assert!(concrete_site(black_box(&S0)).is_some());

    let pass = |_| {
        let start = Instant::now();
        for _ in 0..10_000 {
            black_box(site(black_box(OBJECTS[0])));
        }
        start.elapsed().as_secs_f64() * 1e5
    };
    let warm = (0..20).map(pass).fold(f64::INFINITY, f64::min);
    println!(r#"{{"first_ns": {first}, "heap": {heap}, "warm_ns": {warm}}}"#);
}

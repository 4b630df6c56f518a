//! The resident memory of a graph whose vtables lie far apart, as they may in a large program. It
//! prints `name figure` for each.

#[path = "../resident.rs"]
mod resident;

use rootcast::{cast, cast_impl, cast_root};
use std::collections::BTreeSet;
use std::hint::black_box;

/// About how many bytes of relocated constants lie between the vtables. The objects themselves serve as those.
const SPAN: usize = 1 << 20;
const PAGE: usize = 4096;

/// The size of an object: a page, and a random share of the rest.
const fn words(number: u64) -> usize {
    let once = (number + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let random = (once ^ once >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 33;
    (PAGE + random as usize % (2 * (SPAN / TYPES - PAGE))) / size_of::<&u32>()
}

#[cast_root]
trait Root {}

/// No record holds its vtables, so each is laid out beside its object.
#[allow(dead_code)]
trait Source: Root {
    fn differ_from_the_roots(&self) {}
}

impl<T: Root> Source for T {}

macro_rules! targets {
    ($($target:ident)*) => { $(#[allow(dead_code)] trait $target: Root {})* };
}

macro_rules! member {
    ($name:ident $number:literal $outcome:ident: $($target:ident)*) => {
        struct $name { _data: [&'static u32; words($number)] }
        const $name: $name = $name { _data: [&$number; _] };
        #[cast_impl] impl Root for $name {}
        $(#[cast_impl] impl $target for $name {})*
    };
}

macro_rules! members {
    ($($name:ident)*) => {
        const TYPES: usize = [$(stringify!($name)),*].len();
        static OBJECTS: &[&(dyn Source + Sync)] = &[$(&$name),*];
    };
}

include!(env!("GRAPH"));

fn vtable_page(object: &dyn Source) -> usize {
    // SAFETY: any two words are two integers. rootcast asserts that the second is the vtable.
    let [_, vtable] = unsafe { std::mem::transmute::<&dyn Source, [usize; 2]>(object) };
    vtable / PAGE
}

fn main() {
    // The first reading touches the stack, which is no cost of a cast.
    black_box(resident::bytes());
    let idle = resident::bytes();
    let objects = || black_box(OBJECTS).iter().map(|object| *object as &dyn Source);
    let hits = objects().filter(|&object| cast!(object to dyn T0 in dyn Root).is_ok()).count();
    let added = resident::bytes() - idle;
    assert_eq!(hits, TYPES.div_ceil(2));
    let pages: BTreeSet<_> = objects().map(vtable_page).collect();
    println!("resident_one_target {added}\nvtable_pages {}", pages.len());
}

//! One cast site of each form. The report reads their sizes and calls from a release build, and
//! runs a debug build, which prints `form ns` for each.

use intertrait::cast::CastRef;
use rootcast::prelude::*;
use std::hint::black_box;
use std::time::Instant;

#[cast_root]
trait Root: intertrait::CastFrom {}

struct Object;
#[cast_impl]
impl Root for Object {}

/// Each site has a target of its own, so that the compiler cannot merge two of them.
macro_rules! site {
    ($name:ident, $target:ident, |$it:ident: $source:ty| $cast:expr $(, $unique:tt)?) => {
        trait $target: Root {}
        #[cast_impl]
        impl $target for Object {}
        intertrait::castable_to!(Object => $target);

        #[unsafe(no_mangle)]
        #[inline(never)]
        fn $name($it: &$($unique)? $source) -> Option<&$($unique)? dyn $target> {
            $cast
        }
    };
}

site!(macro_site, A, |it: dyn Root| cast!(it to dyn A).ok());
site!(method_site, B, |it: dyn Root| it.cast_ref::<dyn B>());
site!(try_site, E, |it: dyn Root| try_cast!(it to dyn E).ok());
site!(into_site, F, |it: dyn Root| it.cast_into::<dyn F>().ok());
site!(macro_mut_site, G, |it: dyn Root| cast!(it to dyn G).ok(), mut);
site!(method_mut_site, H, |it: dyn Root| it.cast_mut::<dyn H>(), mut);
site!(concrete_site, C, |it: Object| cast!(it to dyn C).ok());
site!(intertrait_site, D, |it: dyn Root| it.cast::<dyn D>());

/// Nanoseconds a cast. The loop is a plain one, since a debug build inlines no iterator.
fn pass<T>(site: fn(&'static dyn Root) -> Option<T>) -> f64 {
    let object: &dyn Root = black_box(&Object);
    assert!(site(object).is_some());
    let (mut left, start) = (500, Instant::now());
    while left > 0 {
        site(object);
        left -= 1;
    }
    start.elapsed().as_secs_f64() * 1e9 / 500.0
}

fn main() {
    assert!(concrete_site(black_box(&Object)).is_some());
    assert!(try_site(black_box(&Object)).is_some() && into_site(black_box(&Object)).is_some());
    assert!(macro_mut_site(black_box(&mut Object)).is_some());
    assert!(method_mut_site(black_box(&mut Object)).is_some());
    let forms: [(_, fn() -> f64); _] = [
        ("macro", || pass(macro_site)),
        ("method", || pass(method_site)),
        ("intertrait", || pass(intertrait_site)),
    ];
    let mut best = forms.map(|_| f64::INFINITY);
    for _ in 0..1000 {
        for ((_, pass), best) in forms.iter().zip(&mut best) {
            *best = best.min(pass());
        }
    }
    for ((form, _), best) in forms.iter().zip(best) {
        println!("{form} {best}");
    }
}

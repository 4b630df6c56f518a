//! Caches so small that their slots collide and run out, and a graph so large that they might.

use super::{ColumnKey, Lookup};
use crate::borrow::{Claim, ObjectIsStatic};
use crate::check::{Root, Within};
use crate::types::{Vtable, wide};
use crate::{cast_impl, cast_root};
use core::cell::Cell;
use std::vec::Vec;

std::thread_local!(static DETOURS: Cell<usize> = const { Cell::new(0) });

/// Called by each cast that leaves the inlined path.
pub(super) fn count_detour() {
    DETOURS.set(DETOURS.get() + 1);
}

fn find<const SLOTS: usize, S, R, Target, Claims>(
    lookup: &'static Lookup<SLOTS>,
    object: &S,
) -> Option<Vtable>
where
    S: ?Sized + Within<R>,
    R: ?Sized + Root,
    Target: ?Sized,
    Claims: Claim,
{
    let key = const { &ColumnKey::new::<S, R, Target, Claims>() };
    // SAFETY: the key is that of a cast from `S` in `R`.
    unsafe { Lookup::find::<S, R>(|| lookup, object.into(), key) }.hit().map(|hit| hit.1)
}

#[cast_root]
trait Left {}
#[cast_root]
trait Right {}
trait Both: Left + Right {}
trait Numbered<const N: usize>: Both {
    fn number(&self) -> usize {
        N
    }
}

struct Member<const N: usize>;
#[cast_impl(also(Numbered<N>))]
impl<const N: usize> Left for Member<N> {}
#[cast_impl]
impl<const N: usize> Right for Member<N> {}
impl<const N: usize> Both for Member<N> {}
impl<const N: usize> Numbered<N> for Member<N> {}

/// Checks one target against every object, under both roots, as a trait and as a concrete type.
fn check<const SLOTS: usize, const N: usize>(
    lookup: &'static Lookup<SLOTS>,
    objects: &[&dyn Both],
) {
    for (number, &object) in objects.iter().enumerate() {
        let plain = find::<SLOTS, _, dyn Left, dyn Numbered<N>, ()>(lookup, object);
        let second = find::<SLOTS, _, dyn Left, dyn Numbered<N>, ObjectIsStatic>(lookup, object);
        for vtable in [plain, second] {
            let called = vtable.map(|vtable| {
                let address = core::ptr::from_ref(object).cast_mut().cast();
                // SAFETY: the lookup gave this vtable for this object.
                unsafe { &*wide::join::<dyn Numbered<N>>(address, vtable) }.number()
            });
            assert_eq!(called, (number == N).then_some(N));
        }
        assert!(find::<SLOTS, _, dyn Right, dyn Numbered<N>, ()>(lookup, object).is_none());
        let concrete = find::<SLOTS, _, dyn Right, Member<N>, ()>(lookup, object);
        assert_eq!(concrete.is_some(), number == N);
    }
}

fn check_all<const SLOTS: usize>(lookup: &'static Lookup<SLOTS>) {
    macro_rules! all {
        ($($n:literal)*) => {
            let objects = [$(&Member::<$n> as &dyn Both),*];
            $(check::<SLOTS, $n>(lookup, &objects);)*
        };
    }
    super::set_warnings(false);
    all!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23);
}

#[test]
fn answers_are_right_when_slots_collide_or_run_out() {
    static ONE: Lookup<1> = Lookup::new();
    static FEW: Lookup<16> = Lookup::new();
    for _ in 0..2 {
        check_all(&ONE);
        check_all(&FEW);
    }
}

#[test]
fn a_warm_cast_takes_no_lock_even_from_the_overflow() {
    static LOOKUP: Lookup<1> = Lookup::new();
    check_all(&LOOKUP);
    // The lock is not reentrant, so a cast that wanted it would never return.
    LOOKUP.with_registry(|_| check_all(&LOOKUP));
}

#[test]
fn racing_first_casts_agree() {
    static LOOKUP: Lookup<4> = Lookup::new();
    let threads = [(); 4].map(|()| std::thread::spawn(|| check_all(&LOOKUP)));
    assert!(threads.into_iter().all(|thread| thread.join().is_ok()));
}

/// Three roots of 400 types, met through four sources whose vtables differ in size, and 600 targets.
mod large {
    use super::*;

    #[cast_root]
    trait Third {}
    #[allow(dead_code)]
    trait Wide: Both + Third {
        fn one(&self) {}
        fn two(&self) {}
        fn three(&self) {}
    }
    trait Target<const A: u8, const B: u8>: Third {}

    struct Many<const A: u8, const B: u8>;
    #[cast_impl]
    impl<const A: u8, const B: u8> Left for Many<A, B> {}
    #[cast_impl]
    impl<const A: u8, const B: u8> Right for Many<A, B> {}
    #[cast_impl(also(Target<A, B>))]
    impl<const A: u8, const B: u8> Third for Many<A, B> {}
    impl<const A: u8, const B: u8> Both for Many<A, B> {}
    impl<const A: u8, const B: u8> Wide for Many<A, B> {}
    impl<const A: u8, const B: u8> Target<A, B> for Many<A, B> {}

    type Sources = (&'static dyn Left, &'static dyn Both, &'static dyn Third, &'static dyn Wide);
    type Cast = fn(&(dyn Third + 'static)) -> bool;

    macro_rules! grid {
        ($make:ident, $($a:literal)*) => {
            [$(grid!(@ $make $a, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19)),*].concat()
        };
        (@ $make:ident $a:literal, $($b:literal)*) => { [$($make::<$a, $b>()),*] };
    }

    fn sources<const A: u8, const B: u8>() -> Sources {
        (&Many::<A, B>, &Many::<A, B>, &Many::<A, B>, &Many::<A, B>)
    }

    fn cast<const A: u8, const B: u8>() -> Cast {
        |object| crate::cast!(object to dyn Target<A, B>).is_ok()
    }

    #[test]
    #[cfg_attr(
        not(all(feature = "std", any(unix, windows), not(miri))),
        ignore = "the caches are small"
    )]
    fn no_warm_cast_leaves_the_inlined_path() {
        let objects: Vec<_> = grid!(sources, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19);
        let casts: Vec<_> = grid!(
            cast, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29
        );
        let pass = || {
            for (number, &(left, both, third, wide)) in objects.iter().enumerate() {
                assert!(crate::cast!(left to dyn Left).is_ok());
                assert!(crate::cast!(both to dyn Left in dyn Left).is_ok());
                assert!(crate::cast!(both to dyn Right in dyn Right).is_ok());
                assert!(crate::cast!(wide to dyn Right in dyn Right).is_ok());
                assert!(crate::cast!(wide to dyn Third in dyn Third).is_ok());
                assert!(casts[number](third));
            }
            assert_eq!(casts.iter().filter(|cast| cast(objects[7].2)).count(), 1);
            DETOURS.take()
        };
        assert!(pass() >= objects.len() + casts.len());
        assert_eq!(pass(), 0);
    }
}

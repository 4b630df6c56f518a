//! Caches so small that their cache slots collide and run out.

use super::Lookup;
use crate::borrow::ObjectIsStatic;
use crate::types::{Witness, wide};
use crate::{cast_impl, cast_root};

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
fn check<const SLOTS: usize, const N: usize>(registry: &Lookup<SLOTS>, objects: &[&dyn Both]) {
    for (number, &object) in objects.iter().enumerate() {
        let plain = registry.lookup::<_, dyn Left, dyn Numbered<N>, ()>(object, Witness::<()>::IT);
        let second = registry
            .lookup::<_, dyn Left, dyn Numbered<N>, ()>(object, Witness::<ObjectIsStatic>::IT);
        for answer in [plain, second] {
            let called = answer.vtable.map(|vtable| {
                let address = core::ptr::from_ref(object).cast_mut().cast();
                // SAFETY: the lookup gave this vtable for this object.
                unsafe { &*wide::join::<dyn Numbered<N>>(address, vtable) }.number()
            });
            assert_eq!(called, (number == N).then_some(N));
        }
        assert!(
            registry
                .lookup::<_, dyn Right, dyn Numbered<N>, ()>(object, Witness::<()>::IT)
                .vtable
                .is_none()
        );
        assert_eq!(
            registry
                .lookup::<_, dyn Right, Member<N>, ()>(object, Witness::<()>::IT)
                .vtable
                .is_some(),
            number == N
        );
    }
}

fn check_all<const SLOTS: usize>(registry: &Lookup<SLOTS>) {
    macro_rules! all {
        ($($n:literal)*) => {
            let objects = [$(&Member::<$n> as &dyn Both),*];
            $(check::<SLOTS, $n>(registry, &objects);)*
        };
    }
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

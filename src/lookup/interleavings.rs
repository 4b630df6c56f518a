//! Model checks of how tables and caches are published. Each cache has one direct slot.
//!
//! `RUSTFLAGS="--cfg loom --cfg lean" cargo test --lib`, with and without `--features inventory`

use crate::{cast, cast_impl, cast_root, register_now};

#[cast_root]
trait Root {}
trait Sub: Root {}
trait Late<const N: usize>: Root {}

struct Fixed;
#[cast_impl]
impl Root for Fixed {}
#[cast_impl]
impl Sub for Fixed {}

struct Generic<const N: usize>;
#[cast_impl(also(Late<N>))]
impl<const N: usize> Root for Generic<N> {}
impl<const N: usize> Late<N> for Generic<N> {}

/// Runs `first`, then each of the two racers on a thread of its own, in every order.
fn race(first: fn(), racers: [fn(); 2]) {
    loom::model(move || {
        crate::init();
        first();
        let other = loom::thread::spawn(racers[0]);
        racers[1]();
        other.join().unwrap();
    });
}

fn hit() {
    assert!(cast!(&Fixed as &dyn Root to dyn Sub).is_ok());
}

#[test]
fn first_casts_build_the_tables_once() {
    loom::model(|| {
        // The registry is a `static` in real builds, so its own creation is not part of the race.
        let _ = (&*super::LOOKUP, crate::record::collect::mark());
        let other = loom::thread::spawn(hit);
        hit();
        other.join().unwrap();
    });
}

#[test]
fn a_new_column_is_seen_with_the_row_that_it_widened() {
    fn second_column() {
        assert!(cast!(&Fixed as &dyn Root to dyn Sub in dyn Root + 'static).is_ok());
    }
    race(hit, [second_column; 2]);
    race(hit, [second_column, hit]);
}

#[test]
fn a_new_row_is_seen_with_its_cells() {
    fn late<const N: usize>() -> bool {
        cast!(&Generic::<N> as &dyn Root to dyn Late<1>).is_ok()
    }
    race(|| assert!(!late::<0>()), [|| assert!(late::<1>()); 2]);
}

#[test]
fn a_concrete_column_is_seen_with_the_row_that_it_waited_for() {
    fn is_one(object: &dyn Root) -> bool {
        cast!(object to Generic<1>).is_ok()
    }
    race(|| assert!(!is_one(&Fixed)), [|| assert!(is_one(&Generic::<1>)); 2]);
}

#[test]
fn the_row_index_and_its_overflow_grow_under_a_reader() {
    fn miss<const N: usize>() {
        assert!(cast!(&Generic::<N> as &dyn Root to dyn Sub).is_err());
    }
    fn fill() {
        miss::<0>();
        miss::<1>();
        hit();
    }
    race(fill, [miss::<2>, hit]);
    race(fill, [miss::<2>; 2]);
}

#[test]
fn a_cast_sees_what_its_own_thread_has_registered() {
    trait Now: Root {}
    impl Now for Fixed {}
    fn casts() -> bool {
        cast!(&Fixed as &dyn Root to dyn Now).is_ok()
    }
    fn register_and_cast() {
        register_now!(Fixed => dyn Now);
        assert!(casts());
    }
    race(|| assert!(!casts()), [register_and_cast; 2]);
    race(|| assert!(!casts()), [register_and_cast, || _ = casts()]);
    race(hit, [register_and_cast, hit]);
    race(hit, [register_and_cast, || _ = casts()]);
}

#[test]
#[cfg(feature = "inventory")]
fn a_cast_sees_the_entries_that_its_own_thread_has_loaded() {
    trait Loaded: Root {}
    #[cast_impl]
    impl Loaded for Fixed {}
    fn casts() -> bool {
        cast!(&Fixed as &dyn Root to dyn Loaded).is_ok()
    }
    fn load_and_cast() {
        crate::record::collect::imp::loom::load();
        assert!(casts());
    }
    race(|| assert!(!casts()), [load_and_cast; 2]);
    race(|| assert!(!casts()), [load_and_cast, || _ = casts()]);
    race(hit, [load_and_cast, hit]);
}

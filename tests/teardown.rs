//! Cold casts, which take the tables' lock, where a thread or a stack is being torn down.

use rootcast::{cast, cast_impl, cast_root};
use std::sync::Barrier;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[cast_root]
trait Guest {}
trait Leave<const N: usize>: Guest {}

struct CastOnDrop<const N: usize>(&'static AtomicUsize);
#[cast_impl(also(Leave<N>))]
impl<const N: usize> Guest for CastOnDrop<N> {}
impl<const N: usize> Leave<N> for CastOnDrop<N> {}

impl<const N: usize> Drop for CastOnDrop<N> {
    fn drop(&mut self) {
        let guest: &dyn Guest = self;
        let hit = cast!(guest to dyn Leave<N>).is_ok();
        self.0.fetch_add(hit.into(), Relaxed);
    }
}

#[test]
fn a_destructor_casts_during_unwinding() {
    static HITS: AtomicUsize = AtomicUsize::new(0);
    let unwound = std::panic::catch_unwind(|| {
        let _guest = CastOnDrop::<0>(&HITS);
        panic!("unwind");
    });
    assert!(unwound.is_err() && HITS.load(Relaxed) == 1);
}

#[test]
fn destructors_of_thread_locals_race_to_the_first_cast() {
    static HITS: AtomicUsize = AtomicUsize::new(0);
    static START: Barrier = Barrier::new(8);
    thread_local!(static GUESTS: (CastOnDrop<1>, CastOnDrop<2>) = const { (CastOnDrop(&HITS), CastOnDrop(&HITS)) });
    let threads = [(); 8].map(|()| std::thread::spawn(|| GUESTS.with(|_| START.wait())));
    assert!(threads.into_iter().all(|thread| thread.join().is_ok()));
    assert_eq!(HITS.load(Relaxed), 16);
}

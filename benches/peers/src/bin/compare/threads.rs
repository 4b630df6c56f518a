//! Times a pass on two threads at once.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Instant;

/// Runs `warm_up` and then `pass` on each of two threads.
///
/// It gives the nanoseconds from the first start of `pass` to its last end, so threads that took
/// turns are slow, and cannot hide what they would cost each other.
pub fn timed(warm_up: &(dyn Fn() + Sync), pass: &(dyn Fn() + Sync)) -> f64 {
    let ready = AtomicUsize::new(0);
    let meet = |count| {
        ready.fetch_add(1, SeqCst);
        let waiting = Instant::now();
        while ready.load(SeqCst) < count {
            if waiting.elapsed().as_micros() > 200 {
                std::thread::yield_now();
            }
        }
    };
    let work = || {
        meet(2);
        warm_up();
        meet(4);
        let start = Instant::now();
        pass();
        (start, Instant::now())
    };
    let (first, second) = std::thread::scope(|scope| {
        let other = scope.spawn(work);
        (work(), other.join().expect("a pass does not panic"))
    });
    (first.1.max(second.1) - first.0.min(second.0)).as_secs_f64() * 1e9
}

//! Times a pass on two threads at once.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Instant;

/// Has each of two threads `prepare` its input, and run `warm_up` and then `pass` on it.
///
/// It gives their mean time in nanoseconds if they ran together. Threads that took turns would hide
/// what they cost each other, so they are charged from the first start to the last end.
pub fn timed<T>(
    prepare: &(dyn Fn() -> T + Sync),
    warm_up: &(dyn Fn(&T) + Sync),
    pass: &(dyn Fn(&T) + Sync),
) -> f64 {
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
        let input = prepare();
        meet(2);
        warm_up(&input);
        meet(4);
        let start = Instant::now();
        pass(&input);
        (start, Instant::now())
    };
    let (first, second) = std::thread::scope(|scope| {
        let other = scope.spawn(work);
        (work(), other.join().expect("a pass does not panic"))
    });
    let span = (first.1.max(second.1) - first.0.min(second.0)).as_secs_f64();
    let mean = ((first.1 - first.0) + (second.1 - second.0)).as_secs_f64() / 2.0;
    1e9 * if span <= 1.1 * mean { mean } else { span }
}

//! Threads that race to the first cast.

use std::sync::Barrier;

static START: Barrier = Barrier::new(4);

fn main() {
    let racer = || {
        START.wait();
        probe::check();
    };
    for thread in [(); 4].map(|()| std::thread::spawn(racer)) {
        thread.join().unwrap();
    }
    println!("ok");
}

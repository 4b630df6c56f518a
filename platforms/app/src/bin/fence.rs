//! A control for ThreadSanitizer: two threads drop an `Arc`, and only its count orders them.
//!
//! There is no race here. One is reported if `std` was built without the sanitizer.

use std::sync::Arc;
use std::thread;

fn main() {
    let last = Arc::new(0u8);
    let first = Arc::clone(&last);
    let other = thread::spawn(|| drop(first));
    // `strong_count` is a relaxed load, so this wait orders nothing.
    while Arc::strong_count(&last) > 1 {
        thread::yield_now();
    }
    drop(last);
    other.join().unwrap();
    println!("ok");
}

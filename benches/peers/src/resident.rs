//! The memory that this process has made its own, as Linux counts it.

use std::fs::File;
use std::io::Read;

/// The bytes of every page that was written to, whether heap or static, and of the page tables.
pub fn bytes() -> isize {
    1024 * (field("/proc/self/smaps_rollup", "Anonymous:") + field("/proc/self/status", "VmPTE:"))
}

/// It reads into the stack, so as to leave the heap as it is.
fn field(path: &str, name: &str) -> isize {
    let mut buffer = [0; 4096];
    let length = File::open(path).and_then(|mut file| file.read(&mut buffer)).expect(path);
    let text = std::str::from_utf8(&buffer[..length]).expect(path);
    let value = text.split_once(name).and_then(|(_, rest)| rest.split_whitespace().next());
    value.and_then(|value| value.parse().ok()).expect(name)
}

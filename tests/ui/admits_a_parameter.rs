//! A root admits one instantiation at a time, or else every trait.
use rootcast::cast_root;

#[cast_root(admits(AsRef<T>))]
trait Value {}

fn main() {}

//! A trait that is named like an auto trait is not taken for one.
use rootcast::{cast, cast_root};
use std::marker::Send as Movable;

#[cast_root(admits(Movable))]
trait Object {}
trait Sync: Object {}

fn disguised(object: &(dyn Sync + Movable)) -> bool {
    cast!(object to dyn Movable + Sync in dyn Object).is_ok()
}

fn main() {}

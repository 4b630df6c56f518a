//! A target cannot name a lifetime that the macro binds, directly or through a macro.
use rootcast::{cast, cast_root};

#[cast_root(admits(Fn(&'static str)))]
trait Object {}

macro_rules! captured {
    () => { &'__rootcast_object str };
}

fn captures(object: &dyn Object) -> bool {
    cast!(object to dyn Fn(captured!()) in dyn Object).is_ok()
}

fn main() {}

//! Under `--cfg loom`: the list, with a head that the model checker can see and can reset.
//!
//! The entries of traits named `Loaded` stand for those of a library that is loaded late.

use super::Submitted;
use crate::sync::atomic::{AtomicBool, Ordering::Acquire, Ordering::Release};

loom::lazy_static! {
    static ref IS_LOADED: AtomicBool = AtomicBool::new(false);
}

/// Puts the late entries at the head, with the ordering that inventory uses.
pub(crate) fn load() {
    IS_LOADED.store(true, Release);
}

pub(super) fn newest_first() -> impl Iterator<Item = &'static Submitted> + Clone {
    let is_late =
        |it: &&Submitted| it.0.entry().is_some_and(|it| it.target.name().ends_with("::Loaded"));
    let (all, is_loaded) = (inventory::iter::<Submitted>.into_iter(), IS_LOADED.load(Acquire));
    let late = all.clone().filter(move |it| is_loaded && is_late(it));
    late.chain(all.filter(move |it| !is_late(it)))
}

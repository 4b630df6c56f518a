//! A miss that is likely a mistake is explained: by `inspect` in any build, and on standard error,
//! once, in a debug build. A plain miss is not.
#![forbid(unsafe_code)]
#![allow(dead_code)]

use rootcast::inspect::{Explanation, explain};
use rootcast::prelude::*;
use std::any::Any;
use std::fmt::Display;

#[cast_root]
trait Stage {}
trait Sorted: Stage {}
trait Cuts: Stage {}
trait Saws: Cuts {}
trait Forever: Stage {}
trait Absent: Stage {}

trait Erased: Any {}
impl Erased for Saw {}

struct Record;
struct Reader<T>(T);
#[cast_impl]
impl<T> Stage for Reader<T> {}
#[cast_impl]
impl Sorted for Reader<Record> {}

struct Saw;
#[cast_impl(also(Saws, Sorted))]
impl Stage for Saw {}
impl Sorted for Saw {}
impl Cuts for Saw {}
impl Saws for Saw {}

#[cast_impl]
impl Stage for &str {}
#[cast_impl]
impl Forever for &'static str {}

#[cast_impl]
impl<S: Stage + ?Sized> Stage for Box<S> {}

#[cast_root]
trait Stored {}
trait Listed: Stage + Stored {}
struct Pair<T>(T);
#[cast_impl]
impl<T: 'static> Stage for Pair<T> {}
#[cast_impl(also(Listed))]
impl<T: 'static> Stored for Pair<T> {}
impl<T: 'static> Listed for Pair<T> {}

trait Yields<'a>: Stage {}
struct Words<I>(I);
#[cast_impl(also(Yields<'a>))]
impl<'a, I: IntoIterator<Item = &'a str> + 'static> Stage for Words<I> {}
impl<'a, I: IntoIterator<Item = &'a str> + 'static> Yields<'a> for Words<I> {}

#[test]
fn a_lifetime_that_only_a_bound_names_is_mended_as_advised() {
    let words: &dyn Stage = &Words([""; 2]);
    register_now!(Words<[&'static str; 2]> => dyn Yields<'static>);
    assert!(cast!(words to dyn Yields<'static>).is_ok());
}

/// Each mistake, with the words that name its type, its target and its mend.
fn mistakes() -> Vec<(Explanation, [&'static str; 3])> {
    fn is<U: Stage + 'static>(stage: &dyn Stage) -> Explanation {
        explain!(stage to U)
    }
    type Shared = dyn Sorted + Send;
    type Unpinned = dyn Sorted + Unpin;
    let (reader, saw): (&dyn Stage, &(dyn Stage + Unpin + 'static)) = (&Reader(Record), &Saw);
    let boxed: Box<dyn Stage> = Box::new(Saw);
    let erased: Box<dyn Erased> = Box::new(Saw);
    let display: &(dyn Display + 'static) = &0u8;
    vec![
        (explain!(reader to dyn Sorted), ["Reader<", "Sorted", "bound it by `'static`"]),
        (is::<Reader<Record>>(reader), ["Reader<", "Record", "bound it by `'static`"]),
        (explain!(&"" as &dyn Stage to dyn Forever), ["&str", "Forever", "Stage + 'static`"]),
        (explain!(&Words([""]) to dyn Yields<'static>), ["Words<", "Yields", "register_now!"]),
        (explain!(&Saw as &dyn Saws to dyn Cuts), ["Saw", "Cuts", "upcast with `as`"]),
        (explain!(saw to Shared), ["Saw", "Send", "write them at the cast"]),
        (explain!(saw to Unpinned), ["Saw", "Unpin", "write them at the cast"]),
        (explain!(&boxed to dyn Sorted), ["Box<", "Sorted", "&**"]),
        (explain!(&Pair(0) to dyn Listed in dyn Stage), ["Pair<", "Listed", "also(Listed)"]),
        (explain!(&Pair(0) to dyn Listed in dyn Any), ["Pair<", "Listed", "register_now!"]),
        (explain!(&Pair('c') as &dyn Any to dyn Listed), ["object", "Listed", "register_now!"]),
        (explain!(&erased to dyn Sorted in dyn Any), ["Box<", "Sorted", "&**"]),
        (explain!(display to dyn Sorted in dyn Any), ["Display", "Sorted", "as a supertrait"]),
    ]
}

fn plain_misses() -> [Explanation; 6] {
    [
        explain!(&Saw as &dyn Stage to dyn Absent),
        explain!(&Saw as &dyn Saws to dyn Forever),
        explain!(&Saw as &dyn Stage to &'static str in dyn Stage + 'static),
        explain!(&Reader(0u8) as &dyn Stage to dyn Sorted),
        explain!(&"" as &dyn Stage to dyn Sorted),
        explain!(&Saw as &dyn Any to dyn Forever),
    ]
}

#[test]
fn inspection_names_the_type_the_target_and_the_mend() {
    for (explanation, words) in mistakes() {
        let said = explanation.to_string();
        assert!(!explanation.succeeds() && words.iter().all(|it| said.contains(it)), "{said}");
    }
    for explanation in plain_misses() {
        let said = explanation.to_string();
        assert!(said.contains("no impl is registered") || said.contains("another type"), "{said}");
    }
    assert!(explain!(&Saw to dyn Sorted).succeeds());
}

#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
#[test]
fn a_debug_build_prints_each_mistake_once() {
    const NAME: &str = "a_debug_build_prints_each_mistake_once";
    if let Ok(role) = std::env::var("ROOTCAST_TEST_CHILD") {
        rootcast::inspect::set_warnings(role != "off");
        (0..3).for_each(|_| drop((mistakes(), plain_misses())));
        return;
    }
    let printed = |role: &str, quiet: &str| {
        let mut child = std::process::Command::new(std::env::current_exe().unwrap());
        child.args([NAME, "--nocapture"]).env("ROOTCAST_TEST_CHILD", role);
        String::from_utf8(child.env("ROOTCAST_QUIET", quiet).output().unwrap().stderr).unwrap()
    };
    let line =
        |(it, _): &(Explanation, _)| format!("rootcast: {it}. (ROOTCAST_QUIET=1 silences this.)\n");
    let prints = cfg!(all(debug_assertions, feature = "std"));
    let expected: String = mistakes().iter().filter(|_| prints).map(line).collect();
    assert_eq!(printed("on", ""), expected);
    assert_eq!([printed("off", ""), printed("on", "1")], ["", ""]);
}

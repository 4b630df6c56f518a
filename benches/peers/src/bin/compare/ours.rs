//! The casts of rootcast and of the hand-written method.

use crate::suite::{Suite, library, loops, targets};
use graph::{Late, Name, Node, Root, T0, T1};
use rootcast::prelude::*;
use std::any::Any;

targets!(T0, T1);

#[inline(always)]
fn macro_site<U: ?Sized + Root + 'static>(object: &'static dyn Root) -> Option<&'static U> {
    cast!(object to U in dyn Root).ok()
}

#[inline(always)]
fn method_site<U: ?Sized + Root + 'static>(object: &'static dyn Root) -> Option<&'static U> {
    object.cast_ref::<U>()
}

#[inline(always)]
fn any_site<U: ?Sized + 'static>(object: &'static dyn Any) -> Option<&'static U> {
    cast!(object to U in dyn Any).ok()
}

pub fn add(suite: &mut Suite<'_>) {
    let objects = graph::objects();
    suite.add(("empty-loop", "none"), &[objects[0].root], 1, loops::<0, _, _>(Some));
    library!(suite, "hand", objects.hand, |it| it.as_t0(), (it.as_t0(), it.as_t1()), it.into_t0());
    library!(
        suite,
        "macro",
        objects.root,
        |it| cast!(it to dyn T0).ok(),
        (macro_site::<dyn T0>(it), macro_site::<dyn T1>(it)),
        cast!(it to dyn T0).ok()
    );
    library!(
        suite,
        "method",
        objects.root,
        |it| it.cast_ref::<dyn T0>(),
        (method_site::<dyn T0>(it), method_site::<dyn T1>(it)),
        it.cast_into::<dyn T0>().ok()
    );
    library!(
        suite,
        "any",
        objects.any,
        |it| cast!(it to dyn T0 in dyn Any).ok(),
        (any_site::<dyn T0>(it), any_site::<dyn T1>(it)),
        cast!(it to dyn T0 in dyn Any).ok()
    );
    add_objectless(suite, objects[0].root);
}

/// Adds the operations that take no object. They ignore `source`, which only drives the loop.
fn add_objectless(suite: &mut Suite<'_>, source: &'static dyn Root) {
    let late: &dyn Root = &Late(5u8);
    assert!(implements!(graph::S0 => dyn T0 in dyn Root));
    assert!(!implements!(graph::S1 => dyn T0 in dyn Root));
    let implements = loops::<0, _, _>(
        #[inline(always)]
        |_| implements!(graph::S0 => dyn T0 in dyn Root),
    );
    let register = loops::<0, _, _>(
        #[inline(always)]
        |_| {
            register_now!(Late<u8> => dyn T0);
        },
    );
    register(0, &[source]);
    assert_eq!(cast!(late to dyn T0).ok().map(T0::value), Some(5));
    suite.add(("implements", "macro"), &[source], 1, implements);
    suite.add(("register-now", "macro"), &[source], 1, register);
}

pub fn add_borrowed<'a>(suite: &mut Suite<'a>, node: &'a dyn Node<'a>) {
    assert!(node.as_name().is_some() && cast!(node to dyn Name<'a>).is_ok());
    let by_hand = loops::<0, &'a dyn Node<'a>, _>(
        #[inline(always)]
        |it| it.as_name(),
    );
    let by_macro = loops::<0, &'a dyn Node<'a>, _>(
        #[inline(always)]
        |it| cast!(it to dyn Name<'a>).ok(),
    );
    suite.add(("borrowed", "hand"), &[node], 1, by_hand);
    suite.add(("borrowed", "macro"), &[node], 1, by_macro);
}

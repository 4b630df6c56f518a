//! `Send` and `Sync` inside an alias or a type parameter answer exactly where the source has them.
#![forbid(unsafe_code)]
#![allow(non_local_definitions)]

use rootcast::prelude::*;
use std::any::Any;
use std::fmt::Debug;
use std::rc::Rc;

#[cast_root(admits(Debug))]
trait Service: 'static {}
trait Store: Service {}
trait Worker: Service + Send {}

#[derive(Debug)]
struct Disk;
#[cast_impl(also(Store, Worker, Debug))]
impl Service for Disk {}
impl Store for Disk {}
impl Worker for Disk {}

struct Cache<T>(T);
#[cast_impl(also(Store))]
impl<T: 'static> Service for Cache<T> {}
impl<T: 'static> Store for Cache<T> {}

/// Whether the source casts to `Store` with nothing, `Send`, `Sync`, and both.
fn stores<S: ?Sized + Service>(source: &S) -> [bool; 4] {
    type Both = dyn Store + Sync + Send;
    [
        source.can_cast::<dyn Store>(),
        source.can_cast::<dyn Store + Send>(),
        source.can_cast::<dyn Store + Sync>(),
        cast!(source to Both).is_ok(),
    ]
}

#[test]
fn the_source_decides() {
    for _ in 0..2 {
        assert_eq!(stores::<dyn Service>(&Disk), [true, false, false, false]);
        assert_eq!(stores::<dyn Service + Send>(&Disk), [true, true, false, false]);
        assert_eq!(stores::<dyn Store + Sync>(&Disk), [true, false, true, false]);
        assert_eq!(stores::<dyn Service + Send + Sync>(&Cache(0)), [true; 4]);
        assert_eq!(stores::<dyn Service>(&Cache(Rc::new(0))), [true, false, false, false]);
    }
}

#[test]
fn a_supertrait_of_the_source_the_root_or_the_target_counts() {
    assert_eq!(stores::<dyn Worker>(&Disk), [true, true, false, false]);
    assert_eq!(stores::<dyn Worker + Sync>(&Disk), [true; 4]);
    let service: &dyn Service = &Disk;
    assert!(service.can_cast::<dyn Worker + Send>() && !service.can_cast::<dyn Worker + Sync>());

    #[cast_root]
    trait Shared: Send + Sync + 'static {}
    trait Index: Shared {}
    struct Tree;
    #[cast_impl(also(Index))]
    impl Shared for Tree {}
    impl Index for Tree {}
    let shared: Box<dyn Shared> = Box::new(Tree);
    assert!(shared.cast_into::<dyn Index + Send + Sync>().is_ok());
}

#[test]
fn admitted_traits_and_any_take_them_too() {
    let service: &(dyn Service + Send) = &Disk;
    assert_eq!(format!("{:?}", service.cast_ref::<dyn Debug + Send>().unwrap()), "Disk");
    assert!(!service.can_cast::<dyn Debug + Sync>());
    let any: &(dyn Any + Send) = &Disk;
    assert!(any.can_cast::<dyn Debug + Send>() && !any.can_cast::<dyn Debug + Sync>());
    assert!(any.can_cast::<dyn Any + Send>() && !any.can_cast::<dyn Any + Send + Sync>());
}

#[test]
fn a_macro_under_a_binder_does_not_lose_them() {
    #[cast_root(admits(Fn(&str)))]
    trait Hook: 'static {}
    #[cast_impl(also(Fn(&str)))]
    impl Hook for fn(&str) {}
    macro_rules! text {
        () => {
            &str
        };
    }
    let hook: &(dyn Hook + Send) = &((|_| ()) as fn(&str));
    assert!(cast!(hook to dyn Fn(text!()) + Send).is_ok());
}

#[test]
fn a_source_that_only_a_generic_impl_lists_counts_whichever_object_comes_first() {
    trait Queue: Service {}
    struct Plain;
    #[cast_impl]
    impl Service for Plain {}
    impl Queue for Plain {}
    #[cast_impl(also(Queue, Store))]
    impl<T: 'static> Service for Vec<T> {}
    impl<T: 'static> Queue for Vec<T> {}
    impl<T: 'static> Store for Vec<T> {}
    assert_eq!(stores::<dyn Queue + Send>(&Plain), [false; 4]);
    assert_eq!(stores::<dyn Queue + Send>(&vec![0u8]), [true, true, false, false]);
}

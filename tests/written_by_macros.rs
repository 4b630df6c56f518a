//! `register!(impl ..)`, for impls that other macros write.
#![cfg(all(target_arch = "x86_64", not(windows)))]
#![forbid(unsafe_code)]

use auto_impl::auto_impl;
use mockall::{automock, mock};
use rootcast::{cast, cast_impl, cast_root, cast_trait, register};
use std::fmt::Debug;

#[cast_root(admits(Debug))]
#[automock]
pub trait Part {
    fn weight(&self) -> u8;
}
register!(impl Part for MockPart => dyn Debug);

#[test]
fn a_mock_is_a_member() {
    let mut mock = MockPart::new();
    mock.expect_weight().return_const(4);
    let part: &dyn Part = &mock;
    assert_eq!(cast!(part to MockPart).ok().unwrap().weight(), 4);
    assert_eq!(format!("{:?}", cast!(part to dyn Debug).ok().unwrap()), "MockPart");
}

#[cast_trait]
pub trait Spin: Part {
    fn speed(&self) -> u8;
}
mock! {
    Fan {}
    impl Part for Fan { fn weight(&self) -> u8; }
    impl Spin for Fan { fn speed(&self) -> u8; }
}
register!(impl Part for MockFan);
register!(impl Spin for MockFan);

#[test]
fn a_mock_satisfies_a_cast_trait() {
    let mut mock = MockFan::new();
    mock.expect_speed().return_const(9);
    assert_eq!(cast!(&mock as &dyn Part to dyn Spin).ok().unwrap().speed(), 9);
    assert!(cast!(&MockPart::new() as &dyn Part to dyn Spin).is_err());
}

#[cast_root(admits(Debug))]
#[automock]
pub trait Store<T: 'static> {
    fn get(&self) -> T;
}
register!(impl<T: 'static> Store<T> for MockStore<T> => dyn Debug);

#[test]
fn a_generic_trait_is_mocked_at_every_instantiation() {
    let mut mock = MockStore::new();
    mock.expect_get().return_const('x');
    let store: &dyn Store<char> = &mock;
    assert_eq!(cast!(store to MockStore<char>).ok().unwrap().get(), 'x');
    assert!(cast!(&MockStore::<u8>::new() as &dyn Store<u8> to dyn Debug).is_ok());
}

#[cast_root]
#[automock(type Item = u8;)]
pub trait Source {
    type Item;
    fn next(&self) -> Self::Item;
}
register!(impl Source<Item = u8> for MockSource);

#[test]
fn a_trait_with_an_associated_type_is_mocked() {
    let mut mock = MockSource::new();
    mock.expect_next().return_const(7);
    let source: &dyn Source<Item = u8> = &mock;
    assert_eq!(cast!(source to MockSource).ok().unwrap().next(), 7);
}

#[auto_impl(&, Box)]
#[cast_root]
trait Tool {
    type Unit;
    fn size(&self) -> Self::Unit;
}
register!(
    impl<T: Tool + ?Sized> Tool for Box<T> {
        type Unit = T::Unit;
    }
);
register!(impl<'a, T> Tool<Unit = T::Unit> for &'a T where T: 'a + Tool + ?Sized);
trait Cut: Tool<Unit = u8> {}

struct Saw;
#[cast_impl]
impl Tool for Saw {
    type Unit = u8;
    fn size(&self) -> u8 {
        3
    }
}
#[cast_impl]
impl Cut for Saw {}

#[test]
fn forwarding_impls_are_members_of_their_own() {
    let boxed: Box<dyn Tool<Unit = u8>> = Box::new(Saw);
    assert_eq!(cast!(&*boxed to dyn Cut).ok().unwrap().size(), 3);
    let (outer, lent): (&dyn Tool<Unit = u8>, &dyn Tool<Unit = u8>) = (&boxed, &&Saw);
    assert_eq!((outer.size(), lent.size()), (3, 3));
    assert!(cast!(outer to dyn Cut).is_err() && cast!(lent to Saw).is_err());
}

#[cast_root]
trait Node<'a> {}
trait Name<'a>: Node<'a> {
    fn name(&self) -> &'a str;
}
trait Leaf<'a>: Node<'a> {}

struct Var<'a>(&'a str);
impl<'a> Node<'a> for Var<'a> {}
impl<'a> Leaf<'a> for Var<'a> {}
impl<'a> Name<'a> for Var<'a> {
    fn name(&self) -> &'a str {
        self.0
    }
}
register!(impl<'a> Node<'a> for Var<'a>);
register!(impl<'a> Name<'a> for Var<'a> in dyn Node<'a>);
register!(impl<'a> Name<'a> for Var<'a> in dyn Node<'a>);
register!(impl Leaf<'static> for Var<'static>);

#[test]
fn a_header_may_have_lifetimes_and_be_repeated() {
    let text = String::from("x");
    let node: &dyn Node<'_> = &Var(&text);
    assert_eq!(cast!(node to dyn Name<'_>).ok().unwrap().name(), "x");
}

#[test]
fn a_header_that_is_narrower_than_its_impl_answers_only_for_what_it_covers() {
    let text = String::from("x");
    assert!(cast!(&Var(&text) as &dyn Node<'_> to dyn Leaf<'_>).is_err());
    assert!(cast!(&Var("x") as &dyn Node<'static> to dyn Leaf<'static>).is_ok());
}

#[cast_root]
trait Object {}
trait Forever: Object {}

struct Cell<T>(T);
impl Object for Cell<u8> {}
impl Object for Cell<&str> {}
register!(impl<T> Object for Cell<T> where Self: Object);
#[cast_impl]
impl Forever for Cell<u8> {}
#[cast_impl]
impl Forever for Cell<&'static str> {}

#[test]
fn one_header_over_several_impls_takes_no_borrow_for_static() {
    let text = String::from("short");
    assert!(cast!(&Cell(1u8) as &dyn Object to dyn Forever).is_ok());
    assert!(cast!(&Cell(&*text) as &dyn Object to dyn Forever).is_err());
}

register!(#[cfg(not(test))] impl Object for Missing);

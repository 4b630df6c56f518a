//! The roots under which every trait is a target: `dyn Any`, and those with `admits(_)`.
#![forbid(unsafe_code)]
#![allow(non_local_definitions)]

use rootcast::prelude::*;
use rootcast::{TraitCastError, inspect};
use std::any::Any;
use std::cell::RefCell;
use std::fmt::{Debug, Display};
use std::rc::Rc;

trait Plan: Any + Send {}
trait Cost {
    fn cost(&self) -> u8;
}

#[derive(Debug, Castable)]
#[castable(Any, Debug)]
struct Scan;
impl Plan for Scan {}
#[cast_impl]
impl Cost for Scan {
    fn cost(&self) -> u8 {
        3
    }
}

struct Sort;
impl Plan for Sort {}
register!(u32 => dyn Display);

#[test]
fn any_static_type_is_a_member_of_any() {
    let objects: [&dyn Any; 4] = [&Scan, &Sort, &7u32, &"text"];
    for _ in 0..2 {
        let costs = objects.map(|it| cast!(it to dyn Cost in dyn Any).ok().map(Cost::cost));
        assert_eq!(costs, [Some(3), None, None, None]);
        let texts = objects.map(|it| it.cast_ref::<dyn Display>().map(ToString::to_string));
        assert_eq!(texts, [None, None, Some("7".into()), None]);
        assert_eq!(objects.map(|it| cast!(it to Sort).is_ok()), [false, true, false, false]);
        assert_eq!(objects.map(|it| it.can_cast::<dyn Any>()), [true; 4]);
    }
    let miss = try_cast!(objects[1] to dyn Cost in dyn Any);
    assert!(matches!(miss, Err(TraitCastError::UnsatisfiedObligation(_))));
    assert!(implements!(Scan => dyn Debug in dyn Any) && !implements!(Sort => dyn Cost in dyn Any));
}

#[test]
fn a_subtrait_of_any_is_a_source() {
    let plan: Box<dyn Plan> = Box::new(Scan);
    assert_eq!(cast!(plan to dyn Cost + Send in dyn Any).ok().unwrap().cost(), 3);
    let shared: Rc<RefCell<dyn Plan>> = Rc::new(RefCell::new(Scan));
    assert_eq!(cast!(shared to dyn Cost in dyn Any).ok().unwrap().borrow().cost(), 3);
    let shared: Rc<RefCell<dyn Any>> = Rc::new(RefCell::new(Scan));
    assert!(cast!(shared.clone() to dyn Cost).is_ok() && shared.cast_into::<Scan>().is_ok());
}

#[test]
fn any_is_its_own_target() {
    assert!(cast!(&Sort to dyn Any in dyn Any).unwrap_or(&()).is::<Sort>());
    assert!(cast!(&Sort as &(dyn Any + Send) to dyn Any + Send in dyn Any).unwrap().is::<Sort>());
    assert!(cast!(&Sort to dyn std::any::Any in dyn Any).is_ok());
    assert!(implements!(Sort => dyn Any in dyn Any));
}

#[test]
fn an_entry_with_lifetimes_answers_at_static() {
    struct Word<'a>(&'a str);
    trait Lend<'a> {
        fn lend(&self) -> &'a str;
    }
    #[cast_impl(in dyn Any)]
    impl<'a> Lend<'a> for Word<'a> {
        fn lend(&self) -> &'a str {
            self.0
        }
    }
    let any: &dyn Any = &Word("pi");
    assert_eq!(any.cast_ref::<dyn Lend<'static>>().unwrap().lend(), "pi");
}

#[cast_root(admits(_))]
trait Object {}
#[cast_impl]
impl Object for Scan {}

#[test]
fn an_open_root_takes_any_type_as_a_target() {
    fn has<U: ?Sized + 'static>(object: &(dyn Object + 'static)) -> bool {
        assert_eq!(cast!(object to U).is_ok(), object.can_cast::<U>());
        object.can_cast::<U>()
    }
    assert!(has::<dyn Cost>(&Scan) && has::<dyn Object>(&Scan) && has::<Scan>(&Scan));
    assert!(!has::<dyn Display>(&Scan) && !has::<Sort>(&Scan) && !has::<RefCell<dyn Cost>>(&Scan));
    assert!(!has::<str>(&Scan) && !has::<[u8]>(&Scan));

    #[cast_impl(also(AsRef<[T]>))]
    impl<T: 'static> Object for Vec<T> {}
    let list: &dyn Object = &vec![1u8];
    assert_eq!(cast!(list to dyn AsRef<[u8]>).ok().unwrap().as_ref(), [1]);
}

#[test]
fn a_static_entry_does_not_answer_for_an_object_that_borrows() {
    #[cast_impl]
    impl Object for &str {}
    register!(&'static str => dyn AsRef<str>);
    let text = String::from("short");
    assert!(cast!(&text.as_str() as &dyn Object to dyn AsRef<str>).is_err());
    assert!((Box::new("constant") as Box<dyn Object>).can_cast::<dyn AsRef<str>>());
}

#[test]
fn inspection_understands_both() {
    let any = inspect::object::<dyn Any>(&Scan).unwrap();
    let open = inspect::object::<dyn Object>(&Scan).unwrap();
    for traits in [any.traits(), open.traits()] {
        assert!(
            traits.contains(&"dyn open_roots::Cost") && traits.contains(&"dyn core::fmt::Debug")
        );
    }
    assert_eq!(inspect::object::<dyn Any>(&Sort).unwrap().traits(), ["dyn core::any::Any"]);
    assert!(inspect::table::<dyn Any>().members().iter().any(|it| it.type_name() == "u32"));
    let strays = inspect::stray_entries();
    assert!(strays.iter().all(|stray| stray.type_name() == "&str"), "{strays:?}");
}

//! A cast to a bare trait has an expansion of its own. It must decide all that the general one does.
#![forbid(unsafe_code)]
#![allow(dead_code, non_local_definitions)]

use rootcast::{cast, cast_impl, cast_root, try_cast};
use std::cell::RefCell;
use std::fmt::{Debug, Display, Pointer};
use std::rc::Rc;

#[cast_root(admits(Debug))]
trait Widget {}
trait Click: Widget {
    fn clicks(&self) -> u8;
}

#[derive(Debug)]
struct Button;
#[cast_impl(also(Debug))]
impl Widget for Button {}
#[cast_impl]
impl Click for Button {
    fn clicks(&self) -> u8 {
        1
    }
}

#[test]
fn a_cell_that_is_a_member_is_looked_through_unless_it_holds_none() {
    #[cast_impl(also(Click))]
    impl<T> Widget for RefCell<T> {}
    impl<T> Click for RefCell<T> {
        fn clicks(&self) -> u8 {
            2
        }
    }
    let (member, other) = (Rc::new(RefCell::new(Button)), &RefCell::new(0u8));
    assert_eq!(cast!(member.clone() to dyn Click).ok().unwrap().borrow().clicks(), 1);
    assert_eq!(cast!(member to dyn Click in dyn Widget).ok().unwrap().borrow().clicks(), 1);
    assert_eq!(cast!(other to dyn Click in dyn Widget).ok().unwrap().clicks(), 2);
}

#[test]
fn a_concrete_source_takes_the_graph_of_its_target_before_a_root_that_admits_it() {
    #[cast_root(admits(Click))]
    trait Stored {}
    #[cast_impl]
    impl Stored for Button {}
    let button = &Button;
    assert_eq!(cast!(button to dyn Click).ok().unwrap().clicks(), 1);
    assert_eq!(format!("{:?}", try_cast!(button to dyn Debug).unwrap()), "Button");
}

#[test]
fn the_object_of_a_generic_root_outlives_its_arguments() {
    #[cast_root(admits(Display))]
    trait Port<T> {}
    #[cast_impl(also(Display))]
    impl<T> Port<T> for u8 {}
    fn shown<T>(port: Box<dyn Port<T>>) -> Option<Box<dyn Display>> {
        cast!(port to dyn Display).ok()
    }
    assert!(shown::<&u8>(Box::new(7u8)).is_some());
}

#[test]
#[allow(elided_lifetimes_in_paths)]
fn a_root_is_its_own_target_with_its_lifetimes_hidden() {
    #[cast_root]
    trait Node<'a> {}
    #[cast_impl]
    impl<'a> Node<'a> for &'a str {}
    fn own<'a, 'o>(node: &'o dyn Node<'a>) -> Option<&'o dyn Node<'a>> {
        cast!(node to dyn Node in dyn Node).ok()
    }
    assert!(own(&String::new().as_str()).is_some());
}

#[test]
fn a_variable_is_reborrowed() {
    let widget: &mut dyn Widget = &mut Button;
    assert!(cast!(widget to dyn Click).is_ok() && cast!(widget to dyn Click in dyn Widget).is_ok());
    assert!(try_cast!(widget to dyn Click).is_ok() && cast!(widget to dyn Debug).is_ok());
}

#[test]
fn a_type_parameter_has_the_root_of_its_bound() {
    #[cast_root(admits(Pointer))]
    trait Base {}
    #[cast_root(admits(Pointer))]
    trait Layer: Base {}
    trait Sprite: Layer {}
    #[cast_impl(also(Sprite, Pointer))]
    impl Base for &u8 {}
    #[cast_impl]
    impl Layer for &u8 {}
    impl Sprite for &u8 {}
    fn casts<S: Base>(source: &S) -> bool {
        cast!(source to dyn Sprite).is_ok() && cast!(source to dyn Pointer).is_ok()
    }
    assert!(casts(&&0u8));
}

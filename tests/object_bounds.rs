//! A left-out object bound means one thing in a type, and may mean another once its lifetimes are
//! bound. The spellings here are honest. `ui/unsound_object_bounds.rs` has those that are not.
#![forbid(unsafe_code)]
#![allow(dead_code, type_alias_bounds)]

use rootcast::{cast, cast_impl, cast_root};

trait Lives<'a>: 'a {}
impl Lives<'_> for u8 {}
type Bounded<'b, T: ?Sized + 'b> = Box<T>;

#[cast_root]
trait Node<'b> {}
trait Keep<'b>: Node<'b> {}
trait Take<'b, T>: Node<'b> {}

#[cast_impl]
impl<'b> Node<'b> for &'b dyn Lives<'static> {}
#[cast_impl(in dyn Node<'b>)]
impl<'b> Keep<'b> for &'b (dyn Lives<'static> + 'static) {}
#[cast_impl(in dyn Node<'b>)]
impl<'b> Take<'b, &'b dyn Lives<'static>> for &'b dyn Lives<'static> {}

#[cast_impl]
impl<'b> Node<'b> for Bounded<'b, dyn Lives<'b>> {}
#[cast_impl(in dyn Node<'b>)]
impl<'b> Keep<'b> for Bounded<'b, dyn Lives<'b> + 'b> {}

fn keeps<'b>(node: &dyn Node<'b>) -> bool {
    cast!(node to dyn Keep<'b>).is_ok()
}

#[test]
fn a_type_may_be_its_pattern_by_a_bound_that_it_implies() {
    trait Lives<'a>: 'a {}
    impl Lives<'_> for u8 {}
    #[cast_root]
    trait Object {}
    trait Forever: Object {}
    #[cast_impl]
    impl<'a> Object for &'static dyn Lives<'a> {}
    #[cast_impl]
    impl<'a> Forever for &'static dyn Lives<'a> {}
    let object: &'static dyn Lives<'static> = &0u8;
    assert!(cast!(&object as &dyn Object to dyn Forever).is_ok());
}

#[test]
fn a_static_argument_keeps_the_bound_that_it_implies() {
    fn takes<'b>(node: &dyn Node<'b>) -> bool {
        cast!(node to dyn Take<'b, &'b (dyn Lives<'static> + 'static)> in dyn Node<'b>).is_ok()
            && cast!(node to dyn Take<'b, &'b dyn Lives<'static>> in dyn Node<'b>).is_ok()
    }
    let member: &dyn Lives<'static> = &1u8;
    assert!(keeps(&member) && takes(&member));
}

#[test]
fn two_sources_of_a_bound_may_agree() {
    assert!(keeps(&(Box::new(1u8) as Box<dyn Lives<'_>>)));
}

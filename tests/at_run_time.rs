//! `register_now!` and `implements!`.
#![forbid(unsafe_code)]

use rootcast::inspect;
use rootcast::prelude::*;
use std::any::Any;
use std::fmt::Display;

#[cast_root]
trait Item {}
trait Print: Item {
    fn print(&self) -> String;
}
trait Get<T>: Item {}

struct Slot<T>(T);
#[cast_impl]
impl<T> Item for Slot<T> {}
impl<T: Display> Print for Slot<T> {
    fn print(&self) -> String {
        self.0.to_string()
    }
}
impl<T> Get<T> for Slot<T> {}

fn enable<T: Display + 'static>() {
    register_now!(Slot<T> => dyn Print, dyn Get<T>);
}

fn print(item: &(dyn Item + 'static)) -> Option<String> {
    item.cast_ref::<dyn Print>().map(Print::print)
}

fn prints<T: Item + 'static>() -> bool {
    implements!(T => dyn Print in dyn Item)
}

#[test]
fn it_reaches_rows_and_columns_that_exist() {
    let any: &dyn Any = &Slot('a');
    assert_eq!((print(&Slot('a')), prints::<Slot<char>>()), (None, false));
    assert!(!any.can_cast::<dyn Print>());
    for _ in 0..2 {
        enable::<char>();
        assert_eq!((print(&Slot('a')).as_deref(), prints::<Slot<char>>()), (Some("a"), true));
        assert!(any.can_cast::<dyn Print>() && implements!(Slot<char> => dyn Get<char>));
    }
    assert!(!prints::<Slot<f32>>());
}

#[test]
fn it_reaches_rows_and_columns_that_come_later() {
    enable::<u16>();
    assert!(implements!(Slot<u16> => dyn Get<u16> in dyn Item));
    assert!(!implements!(Slot<u16> => dyn Get<i16> in dyn Item));
    assert_eq!(inspect::object::<dyn Item>(&Slot(1u16)).unwrap().traits().len(), 3);
}

#[test]
fn its_entry_does_not_answer_for_an_object_that_borrows() {
    enable::<&'static str>();
    let text = String::from("short");
    assert!(cast!(&Slot(text.as_str()) as &dyn Item to dyn Print).is_err());
    assert_eq!(print(&Slot("constant")).as_deref(), Some("constant"));
}

#[test]
fn another_thread_sees_it() {
    assert_eq!(print(&Slot(1u64)), None);
    std::thread::spawn(enable::<u64>).join().unwrap();
    assert_eq!(print(&Slot(1u64)).as_deref(), Some("1"));
}

#[test]
fn the_target_of_a_question_may_be_a_parameter_a_type_or_the_root() {
    fn has<X: Item + 'static, U: ?Sized + TargetOf<dyn Item> + 'static>() -> bool {
        implements!(X => U in dyn Item)
    }
    assert!(has::<Slot<i8>, dyn Item>() && has::<Slot<i8>, Slot<i8>>());
    assert!(!has::<Slot<i8>, dyn Print>() && !has::<Slot<i8>, Slot<u8>>());
    enable::<i32>();
    assert!(implements!(Slot<i32> => dyn Print + Send));
}

#[test]
fn an_inferred_argument_registers_only_the_trait_that_was_coerced_to() {
    #[cast_root]
    trait Shared: Send + 'static {}
    trait Get<T>: Shared {}
    #[cast_impl]
    impl Shared for u8 {}
    trait Only<T> {}
    impl Only<char> for () {}
    struct Inferred<P: Only<T>, T>(std::marker::PhantomData<(P, T)>);
    impl Get<Inferred<(), char>> for u8 {}

    register_now!(u8 => dyn Get<Inferred<(), _>>);
    let object: &dyn Shared = &0u8;
    assert!(object.can_cast::<dyn Get<Inferred<(), char>>>());
    // This id would have to come from a second copy of the `_`.
    assert!(!object.can_cast::<dyn Get<Inferred<(), char>> + Send>());
}

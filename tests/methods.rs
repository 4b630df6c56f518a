//! Casts as methods.
#![forbid(unsafe_code)]
#![allow(non_local_definitions)]

use rootcast::prelude::*;
use std::cell::RefCell;
use std::fmt::Display;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;

#[cast_root(admits(Display))]
trait Widget {
    fn own_count(&self) -> Option<u8>
    where
        Self: 'static,
    {
        self.cast_ref::<dyn Count>().map(Count::count)
    }
}
trait Count: Widget {
    fn count(&self) -> u8;
    fn bump(&mut self) {}
}
trait Text: Widget {}

#[derive(Debug, PartialEq)]
struct Button(u8);
#[cast_impl]
impl Widget for Button {}
#[cast_impl]
impl Count for Button {
    fn count(&self) -> u8 {
        self.0
    }
    fn bump(&mut self) {
        self.0 += 1;
    }
}

#[cast_impl(also(Display))]
impl Widget for char {}

#[test]
fn they_look_through_pointers_and_guards() {
    struct Handle(Box<dyn Widget>);
    impl std::ops::Deref for Handle {
        type Target = dyn Widget;
        fn deref(&self) -> &Self::Target {
            &*self.0
        }
    }
    let boxed: Box<dyn Widget> = Box::new(Button(1));
    let (twice, cell): (_, &RefCell<dyn Widget>) = (&&boxed, &RefCell::new(Button(1)));
    let pinned: Pin<Arc<dyn Count>> = Arc::pin(Button(1));
    let counts = [
        boxed.cast_ref::<dyn Count>().map(Count::count),
        twice.cast_ref::<dyn Count>().map(Count::count),
        cell.borrow().cast_ref::<dyn Count>().map(Count::count),
        pinned.cast_ref::<dyn Count>().map(Count::count),
        (Rc::new(Button(1)) as Rc<dyn Widget>).cast_ref::<dyn Count>().map(Count::count),
        Handle(Box::new(Button(1))).cast_ref::<dyn Count>().map(Count::count),
        (&Button(1) as &dyn Count).cast_ref::<dyn Count>().map(Count::count),
        boxed.own_count(),
    ];
    assert_eq!(counts, [Some(1); 8]);
    assert_eq!('c'.cast_ref::<dyn Display>().unwrap().to_string(), "c");
    assert!(!boxed.can_cast::<dyn Text>() && boxed.can_cast::<dyn Widget>());
}

#[test]
fn the_result_lasts_as_long_as_the_reference_that_was_passed() {
    fn shared<'a>(widget: &'a mut (dyn Widget + 'static)) -> Option<&'a dyn Count> {
        widget.cast_ref::<dyn Count>().map(|it| it as _)
    }
    fn unique(widget: &mut Box<dyn Widget>) -> Option<&mut Button> {
        widget.cast_mut()
    }
    let mut widget: Box<dyn Widget> = Box::new(Button(1));
    unique(&mut widget).unwrap().0 = 5;
    widget.cast_mut::<dyn Count>().unwrap().bump();
    assert_eq!(shared(&mut *widget).unwrap().count(), 6);
}

#[test]
fn cast_into_keeps_the_kind_of_pointer_and_infers_its_target() {
    let boxed: Box<dyn Widget> = Box::new(Button(1));
    let Err(boxed) = boxed.cast_into::<dyn Text>() else { panic!("a button has no text") };
    let button: Box<Button> = boxed.cast_into().ok().unwrap();
    assert_eq!(*button, Button(1));

    let shared: Rc<RefCell<dyn Widget>> = Rc::new(RefCell::new(Button(2)));
    let weak = Rc::downgrade(&shared).cast_into::<dyn Count>().ok().unwrap();
    shared.clone().cast_into::<dyn Count>().ok().unwrap().borrow_mut().bump();
    assert_eq!(weak.upgrade().unwrap().borrow().count(), 3);
}

#[test]
fn one_bound_takes_every_target() {
    fn kinds<U: ?Sized + TargetOf<dyn Widget> + 'static>() -> [bool; 2] {
        let widgets: [Box<dyn Widget>; 2] = [Box::new(Button(0)), Box::new('c')];
        widgets.map(|widget| {
            assert_eq!(widget.can_cast::<U>(), cast!(&*widget to U).is_ok());
            widget.can_cast::<U>()
        })
    }
    fn in_graph<U: ?Sized + Widget + 'static>() -> [bool; 2] {
        kinds::<U>()
    }
    assert_eq!([kinds::<dyn Display>(), kinds::<char>()], [[false, true]; 2]);
    assert_eq!([in_graph::<dyn Count>(), in_graph::<Button>()], [[true, false]; 2]);
}

#[test]
fn no_lifetime_rule_refuses_them() {
    struct Framed<T>(T);
    #[cast_impl]
    impl<T> Widget for Framed<T> {}
    #[cast_impl]
    impl Text for Framed<&'static Button> {}
    let widget: Box<dyn Widget> = Box::new(Framed(&Button(0)));
    assert!(widget.can_cast::<dyn Text>() && widget.can_cast::<Framed<&Button>>());

    #[cast_root]
    trait Port<T> {}
    trait Emit<T>: Port<T> {}
    #[cast_impl(also(Emit<T>))]
    impl<T> Port<T> for Option<T> {}
    impl<T> Emit<T> for Option<T> {}
    let port: Box<dyn Port<&'static Button>> = Box::new(None);
    assert!(port.can_cast::<dyn Emit<&Button>>());
}

#[test]
fn a_trait_may_be_admitted_though_it_is_in_the_graph() {
    #[cast_root(admits(Sub, Count))]
    trait Plain {}
    trait Sub: Plain {}
    #[cast_root(admits(Screen))]
    trait View<M> {}
    trait Screen: View<u8> {}

    #[cast_impl]
    impl Plain for Button {}
    #[cast_impl]
    impl Sub for Button {}
    #[cast_impl]
    impl<M: 'static> View<M> for u8 {}
    #[cast_impl]
    impl Screen for u8 {}

    let plain: Box<dyn Plain> = Box::new(Button(0));
    assert!(plain.can_cast::<dyn Sub>() && plain.can_cast::<dyn Count>());
    assert!((Box::new(0u8) as Box<dyn View<u8>>).can_cast::<dyn Screen>());
    assert!(cast!(&0u8 as &dyn View<char> to dyn Screen).is_ok());
}

mod the_crate_root_adds_no_method {
    use rootcast::*;

    trait Own {
        fn cast_ref(&self) -> u8 {
            7
        }
    }
    impl<T: ?Sized> Own for T {}

    #[test]
    fn a_users_method_of_the_same_name_still_resolves() {
        init();
        assert_eq!((&'c' as &dyn super::Widget).cast_ref(), 7);
    }
}

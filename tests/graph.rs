//! Casts down, up and across graphs, from every kind of source to every kind of target.
#![forbid(unsafe_code)]

use rootcast::{cast, cast_impl, cast_root, register, try_cast};
use std::fmt::{Debug, Display};
use std::panic::{RefUnwindSafe, UnwindSafe};

#[cast_root(admits(Display, AsRef<str>))]
trait Animal: Debug {
    fn can_swim(&self) -> bool {
        cast!(self to dyn Swim).is_ok()
    }
}
trait Walk: Animal {
    fn legs(&self) -> u8;
}
trait Swim: Animal {
    fn depth(&self) -> u8;
}
trait Wade: Walk + Swim {}

#[derive(Debug, PartialEq)]
struct Cat(u8);
#[cast_impl]
impl Animal for Cat {}
#[cast_impl]
impl Walk for Cat {
    fn legs(&self) -> u8 {
        self.0
    }
}

#[derive(Debug)]
struct Heron;
#[cast_impl]
impl Animal for Heron {}
#[cast_impl]
impl Walk for Heron {
    fn legs(&self) -> u8 {
        2
    }
}
#[cast_impl]
impl Swim for Heron {
    fn depth(&self) -> u8 {
        1
    }
}
#[cast_impl]
impl Wade for Heron {}

#[cast_impl(also(Display))]
impl Animal for String {}
register!(String => dyn AsRef<str>);

fn abilities<S: ?Sized + Animal>(animal: &S) -> (Option<u8>, Option<u8>, bool) {
    (
        cast!(animal to dyn Walk in dyn Animal).ok().map(Walk::legs),
        cast!(in dyn Animal, animal => dyn Swim).ok().map(Swim::depth),
        cast!(animal to dyn Wade).is_ok(),
    )
}

#[test]
fn every_source_gives_the_same_answers() {
    let heron = (Some(2), Some(1), true);
    assert_eq!(abilities(&Heron), heron);
    assert_eq!(abilities::<dyn Animal>(&Heron), heron);
    assert_eq!(abilities::<dyn Swim>(&Heron), heron);
    assert_eq!(abilities::<dyn Wade>(&Heron), heron);
    assert_eq!(abilities::<dyn Swim>(&Heron as &dyn Wade), heron);
    assert_eq!(abilities::<dyn Walk>(&Cat(4)), (Some(4), None, false));
}

#[test]
fn the_root_is_always_a_target() {
    let cat = Cat(3);
    let root = cast!(&cat as &dyn Walk to dyn Animal).unwrap();
    assert!(std::ptr::addr_eq(root, &cat));
    assert_eq!(format!("{root:?}"), "Cat(3)");
}

#[test]
fn a_provided_method_casts_self() {
    assert_eq!([Heron.can_swim(), Cat(4).can_swim()], [true, false]);
}

#[test]
fn a_concrete_source_may_leave_the_root_out() {
    assert_eq!(cast!(&Cat(4) to dyn Walk).ok().unwrap().legs(), 4);
    assert_eq!(cast!(&String::from("eel") to dyn Display).ok().unwrap().to_string(), "eel");
}

#[test]
fn a_member_is_a_target() {
    fn find<U: Animal + 'static>(animal: &dyn Animal) -> Option<&U> {
        cast!(animal to U).ok()
    }
    assert_eq!([find(&Cat(4)), find(&Heron)], [Some(&Cat(4)), None]);
    let boxed: Box<dyn Walk> = Box::new(Cat(3));
    assert_eq!(*cast!(boxed to Cat).unwrap(), Cat(3));
}

#[test]
fn admitted_traits_are_targets() {
    let eel: &dyn Animal = &String::from("eel");
    assert_eq!(cast!(eel to dyn AsRef<str>).unwrap().as_ref(), "eel");
    assert!(cast!(&Heron as &dyn Animal to dyn Display).is_err());
}

#[test]
fn auto_traits_are_kept_in_any_order() {
    let cat: &(dyn Animal + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe) = &Cat(4);
    let all = cast!(cat to dyn Send + Walk + Sync + Unpin + UnwindSafe + RefUnwindSafe).unwrap();
    let some = try_cast!(all to dyn Walk + Sync in dyn Animal + Send).unwrap();
    assert_eq!(std::thread::scope(|scope| scope.spawn(|| some.legs()).join().unwrap()), 4);
}

#[test]
fn the_pointer_is_evaluated_once_and_its_temporaries_last() {
    let mut calls = 0;
    let mut make = || {
        calls += 1;
        Box::new(Cat(4)) as Box<dyn Animal>
    };
    let legs = cast!(&*make() to dyn Walk).ok().map(Walk::legs);
    assert_eq!((legs, calls), (Some(4), 1));
}

#[test]
fn the_temporaries_of_a_place_are_dropped_before_the_cast_looks_into_a_cell() {
    let cell: &std::cell::RefCell<dyn Animal> = &std::cell::RefCell::new(Cat(4));
    let beside = |_: &mut dyn Animal| (cell,);
    assert!(cast!(beside(&mut *cell.borrow_mut()).0 to dyn Walk).is_ok());
    assert!(try_cast!(beside(&mut *cell.borrow_mut()).0 to dyn Walk in dyn Animal).is_ok());
    assert!(cast!(beside(&mut *cell.borrow_mut()).0 to dyn Walk + 'static).is_ok());
}

mod several_roots {
    use super::*;

    #[cast_root]
    trait Stored {}
    #[cast_root]
    trait Drawn {}
    #[cast_root]
    trait Layer: Drawn {}
    trait Sprite: Stored + Layer {
        fn frames(&self) -> u8;
    }

    struct Hero;
    #[cast_impl]
    impl Stored for Hero {}
    #[cast_impl]
    impl Drawn for Hero {}
    #[cast_impl]
    impl Layer for Hero {}
    #[cast_impl]
    impl Sprite for Hero {
        fn frames(&self) -> u8 {
            8
        }
    }

    struct Grid;
    #[cast_impl]
    impl Drawn for Grid {}

    #[test]
    fn one_vtable_serves_each_of_its_roots() {
        let hero: &dyn Sprite = &Hero;
        for _ in 0..2 {
            assert_eq!(cast!(hero to dyn Sprite in dyn Stored).ok().unwrap().frames(), 8);
            assert_eq!(cast!(hero to dyn Sprite in dyn Drawn).ok().unwrap().frames(), 8);
            assert_eq!(cast!(hero to dyn Sprite in dyn Layer).ok().unwrap().frames(), 8);
        }
    }

    #[test]
    fn a_root_under_a_root_is_a_target() {
        let drawn: [&dyn Drawn; 2] = [&Hero, &Grid];
        assert_eq!(drawn.map(|it| cast!(it to dyn Layer).is_ok()), [true, false]);
    }
}

mod associated_types {
    use super::*;

    #[cast_root]
    trait Source {
        type Item: Debug;
        type Builder
        where
            Self: Sized;
        fn first(&self) -> Self::Item;
    }
    trait Rewind: Source {
        type Mark;
        fn mark(&self) -> Self::Mark;
    }
    #[cast_root]
    trait Counter: Iterator<Item = u8> {}

    struct Tape;
    #[cast_impl]
    impl Source for Tape {
        #[cfg(test)]
        type Item = u8;
        #[cfg(not(test))]
        type Item = u16;
        type Builder
            = ()
        where
            Self: Sized;
        fn first(&self) -> u8 {
            1
        }
    }
    impl Rewind for Tape {
        type Mark = char;
        fn mark(&self) -> char {
            'm'
        }
    }
    register!(Tape => dyn Rewind<Item = u8, Mark = char>);

    #[cast_impl]
    impl<T: Debug + Clone + 'static> Source for Vec<T> {
        type Item = T;
        type Builder
            = Self
        where
            Self: Sized;
        fn first(&self) -> T {
            self[0].clone()
        }
    }
    #[cast_impl]
    impl Counter for std::ops::Range<u8> {}

    #[test]
    fn inherited_and_own_associated_types_select_the_impl() {
        let tape: &dyn Source<Item = u8> = &Tape;
        let rewind = cast!(tape to dyn Rewind<Item = u8, Mark = char>).ok().unwrap();
        assert_eq!((rewind.first(), rewind.mark()), (1, 'm'));
        assert!(cast!(tape to dyn Rewind<Item = u8, Mark = u8> in dyn Source<Item = u8>).is_err());
        let list: &dyn Source<Item = char> = &vec!['v'];
        assert_eq!(cast!(list to Vec<char>).ok(), Some(&vec!['v']));
    }

    #[test]
    fn a_root_may_fix_a_supertraits_associated_type() {
        let counter: &mut dyn Counter = &mut (3..5);
        assert_eq!(cast!(counter to std::ops::Range<u8>).ok().unwrap().next(), Some(3));
    }
}

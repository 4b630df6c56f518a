//! Generic roots, members and cast sites.
#![forbid(unsafe_code)]

use rootcast::{Castable, cast, cast_impl, cast_root, register};
use std::any::Any;
use std::fmt::Debug;

#[cast_root]
trait Sink<T = u8> {
    fn echoes(&self) -> bool
    where
        T: 'static,
    {
        cast!(self to dyn Echo<T> in dyn Sink<T>).is_ok()
    }
}
trait Echo<T>: Sink<T> {
    fn echo(&self, value: T) -> T {
        value
    }
}
trait Both: Sink<u8> + Sink<char> {}

struct Pipe;
#[cast_impl]
impl Sink for Pipe {}
#[cast_impl]
impl Sink<char> for Pipe {}
#[cast_impl]
impl Echo<char> for Pipe {}
#[cast_impl]
impl Both for Pipe {}

/// A member of every instantiation.
struct Mirror;
#[cast_impl(also(Echo<T>, Debugged<T>))]
impl<T> Sink<T> for Mirror {}
impl<T> Echo<T> for Mirror {}
trait Debugged<T>: Sink<T> {}
impl<T> Debugged<T> for Mirror {}

#[derive(Debug, PartialEq)]
struct Custom;

#[test]
fn each_instantiation_is_its_own_graph() {
    for _ in 0..2 {
        assert_eq!([Sink::<u8>::echoes(&Pipe), Sink::<char>::echoes(&Pipe)], [false, true]);
    }
    let both = cast!(&Pipe as &dyn Sink to dyn Both).ok().unwrap();
    assert_eq!(cast!(both to dyn Echo<char> in dyn Sink<char>).ok().unwrap().echo('e'), 'e');
}

#[test]
fn the_root_vouches_for_a_parameter_with_no_static_bound() {
    let mirror: &dyn Sink<Custom> = &Mirror;
    assert_eq!(cast!(mirror to dyn Echo<Custom>).ok().unwrap().echo(Custom), Custom);
    assert!(Sink::<&'static str>::echoes(&Mirror));
}

#[test]
fn a_root_with_a_borrowed_argument_is_its_own_target() {
    fn root<'s, T>(echo: &'s dyn Echo<T>) -> &'s dyn Sink<T> {
        cast!(echo to dyn Sink<T> in dyn Sink<T>).ok().unwrap()
    }
    assert!(std::ptr::addr_eq(root::<&u8>(&Mirror), &Mirror));
}

#[cast_root]
trait Item {}
trait Dump: Item {
    fn dump(&self) -> String;
}
trait Extra: Item {}
trait Get<T>: Item {
    fn get(&self) -> &T;
}

#[derive(Debug)]
struct Fixed<T>(T);
#[cast_impl(also(Dump, Get<T>))]
impl<T: Debug + Any> Item for Fixed<T> {}
impl<T: Debug + Any> Dump for Fixed<T> {
    fn dump(&self) -> String {
        format!("{self:?}")
    }
}
impl<T: Debug + Any> Get<T> for Fixed<T> {
    fn get(&self) -> &T {
        &self.0
    }
}
#[cast_impl]
impl Extra for Fixed<Custom> {}
#[cast_impl]
impl Extra for Fixed<&'static str> {}

#[derive(Castable)]
#[castable(Item, Get<T>)]
struct Loose<T>(T);
impl<T> Item for Loose<T> {}
impl<T> Get<T> for Loose<T> {
    fn get(&self) -> &T {
        &self.0
    }
}
impl<T> Extra for Loose<T> {}
register!(Loose<u8> => dyn Extra);
register!(Loose<Custom> => dyn Extra);

#[cast_impl(also(Dump))]
impl<T: Dump + ?Sized> Item for Box<T> {}
impl<T: Dump + ?Sized> Dump for Box<T> {
    fn dump(&self) -> String {
        format!("Box({})", T::dump(self))
    }
}

fn dump(item: &dyn Item) -> Option<String> {
    cast!(item to dyn Dump).ok().map(Dump::dump)
}

fn is_extra(item: &dyn Item) -> bool {
    cast!(item to dyn Extra).is_ok()
}

fn get<T: 'static>(item: &dyn Item) -> Option<&T> {
    cast!(item to dyn Get<T>).ok().map(Get::get)
}

#[test]
fn a_generic_member_casts_at_every_instantiation() {
    assert_eq!(dump(&Fixed('c')).unwrap(), "Fixed('c')");
    assert_eq!(dump(&Box::new(Box::new(Fixed(1)))).unwrap(), "Box(Box(Fixed(1)))");
    assert_eq!(dump(&(Box::new(Fixed(())) as Box<dyn Dump>)).unwrap(), "Box(Fixed(()))");
}

#[test]
fn entries_for_one_instantiation_join_its_row() {
    assert_eq!(
        [is_extra(&Fixed(Custom)), is_extra(&Fixed("s")), is_extra(&Fixed(1))],
        [true, true, false]
    );
    assert!(dump(&Fixed(Custom)).is_some());
}

#[test]
fn a_miss_does_not_hide_a_column_that_comes_later() {
    assert_eq!(get::<i16>(&Fixed(1u16)), None);
    assert_eq!(get::<i16>(&Fixed(-1i16)), Some(&-1));
    assert_eq!(get::<u16>(&Fixed(1u16)), Some(&1));
}

#[test]
fn a_parameter_with_no_static_bound_needs_a_known_type_or_a_static_object() {
    assert_eq!((is_extra(&Loose(1u8)), get(&Loose(1u8))), (true, Some(&1u8)));
    let item: &(dyn Item + 'static) = &Loose(Custom);
    assert_eq!((is_extra(item), get::<Custom>(item)), (false, None));
    assert!(cast!(item to dyn Extra in dyn Item + 'static).is_ok());
    assert!(cast!(item to dyn Get<Custom> in dyn Item + 'static).is_ok());
}

#[test]
fn a_generic_member_is_a_concrete_target() {
    fn known(item: &dyn Item) -> (bool, bool) {
        (cast!(item to Fixed<Custom>).is_ok(), cast!(item to Loose<String>).is_ok())
    }
    assert_eq!(known(&Fixed(0u64)), (false, false));
    assert_eq!(
        [known(&Fixed(Custom)), known(&Loose(String::new()))],
        [(true, false), (false, true)]
    );
    let boxed: Box<dyn Item> = Box::new(Loose(Custom));
    assert_eq!(cast!(boxed to Loose<Custom>).ok().unwrap().0, Custom);
}

#[test]
fn a_static_root_settles_every_parameter() {
    trait Plain: 'static {}
    impl Plain for Custom {}
    #[cast_root]
    trait Component: Any {}
    trait Tick: Component {}

    #[cast_impl]
    impl<T: Plain> Component for Fixed<T> {}
    #[cast_impl]
    impl Tick for Fixed<Custom> {}
    assert!(cast!(&Fixed(Custom) as &dyn Component to dyn Tick).is_ok());
}

#[test]
fn a_type_parameter_is_a_target() {
    fn count<U: ?Sized + Item + 'static>(items: &[Box<dyn Item>]) -> usize {
        items.iter().filter(|item| cast!(&***item to U).is_ok()).count()
    }
    let items: [Box<dyn Item>; 3] =
        [Box::new(Fixed(1)), Box::new(Fixed(Custom)), Box::new(Loose(Custom))];
    assert_eq!(
        [count::<dyn Item>(&items), count::<dyn Dump>(&items), count::<dyn Extra>(&items)],
        [3, 2, 2]
    );
    assert_eq!(count::<Loose<Custom>>(&items), 1);
}

#[test]
fn one_site_serves_many_instantiations_from_many_threads() {
    macro_rules! check {
        ($($length:literal)*) => {$(
            assert_eq!(get::<[u8; $length]>(&Fixed([7u8; $length])), Some(&[7; $length]));
            assert_eq!(get::<[u8; $length]>(&Fixed([7i8; $length])), None);
        )*};
    }
    let racer = || {
        check!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    };
    // Joined, since a scope does not wait for a thread to free its locals, and leak checkers run this.
    for thread in [(); 4].map(|()| std::thread::spawn(racer)) {
        thread.join().unwrap();
    }
}

#[test]
fn a_wrapper_of_a_member_takes_entries_for_one_instantiation() {
    #[cast_root]
    trait Widget {}
    trait Click: Widget {}
    struct Button;
    #[cast_impl]
    impl Widget for Button {}
    struct Pad<W>(W);
    #[cast_impl]
    impl<W: Widget> Widget for Pad<W> {}
    #[cast_impl]
    impl Click for Pad<Button> {}

    let widget: &dyn Widget = &Pad(Button);
    assert!(cast!(widget to dyn Click).is_ok());
    assert!(rootcast::inspect::object(widget).unwrap().conditional_traits().is_empty());
}

#[test]
fn a_target_that_fixes_the_roots_argument_answers() {
    #[cast_root]
    trait View<M> {}
    struct Message;
    trait Screen: View<Message> {}
    struct Button<M>(M);
    #[cast_impl]
    impl<M> View<M> for Button<M> {}
    #[cast_impl]
    impl Screen for Button<Message> {}
    assert!(cast!(&Button(Message) as &dyn View<Message> to dyn Screen).is_ok());
}

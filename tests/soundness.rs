//! Safe programs that would break a step of the argument in `docs/soundness-borrowed.md`, were it missing.
//! Each cast here compiles, and must be refused. `ui/unsound_*.rs` has those that do not compile.
#![forbid(unsafe_code)]
#![allow(dead_code, non_local_definitions)]

use rootcast::{cast, cast_impl, cast_root, register};
use std::cell::Cell;

#[cast_root]
trait Object {}
trait Forever: Object {}
trait Get<T>: Object {}

fn is_forever(object: &dyn Object) -> bool {
    cast!(object to dyn Forever).is_ok()
}

#[test]
fn an_impl_for_static_does_not_cover_a_borrow() {
    macro_rules! member {
        ($($name:ident)*) => {$(
            struct $name<'a>(&'a str);
            #[cast_impl] impl Object for $name<'_> {}
        )*};
    }
    member!(Written Aliased Projected Guarded Bounded);

    #[cast_impl]
    impl Forever for Written<'static> {}
    type Alias = Aliased<'static>;
    #[cast_impl]
    impl Forever for Alias {}
    trait Name {
        type It;
    }
    impl Name for () {
        type It = Projected<'static>;
    }
    #[cast_impl]
    impl Forever for <() as Name>::It {}
    #[cast_impl]
    impl Forever for Guarded<'_> where Self: 'static {}
    #[cast_impl]
    impl<'a: 'static> Forever for Bounded<'a> {}

    let text = String::new();
    let objects: [&dyn Object; 5] =
        [&Written(&text), &Aliased(&text), &Projected(&text), &Guarded(&text), &Bounded(&text)];
    assert_eq!(objects.map(is_forever), [false; 5]);
    let objects: [&(dyn Object + 'static); 5] =
        [&Written(""), &Aliased(""), &Projected(""), &Guarded(""), &Bounded("")];
    assert_eq!(
        objects.map(|it| cast!(it to dyn Forever in dyn Object + 'static).is_ok()),
        [true; 5]
    );
}

#[test]
fn an_impl_for_equal_lifetimes_does_not_cover_distinct_ones() {
    struct Two<'a, 'b, const N: u8>(Cell<&'a str>, Cell<&'b str>);
    type Twin<'a> = Two<'a, 'a, 1>;
    #[cast_impl]
    impl Object for Two<'_, '_, 0> {}
    #[cast_impl]
    impl Object for Two<'_, '_, 1> {}
    #[cast_impl]
    impl<'a> Forever for Two<'a, 'a, 0> {}
    #[cast_impl]
    impl Forever for Twin<'_> {}
    assert!(!is_forever(&Two::<0>(Cell::new(""), Cell::new(""))));
    assert!(!is_forever(&Two::<1>(Cell::new(""), Cell::new(""))));
}

#[test]
fn a_type_parameter_may_hide_a_borrow() {
    struct Holder<T>(T);
    type Hidden = &'static str;
    #[cast_impl(also(Get<T>))]
    impl<T> Object for Holder<T> {}
    impl<T> Get<T> for Holder<T> {}
    #[cast_impl]
    impl Forever for Holder<Hidden> {}

    fn concrete<U: Object + 'static>(object: &dyn Object) -> bool {
        cast!(object to U).is_ok()
    }
    let text = String::new();
    let object: &dyn Object = &Holder(text.as_str());
    assert!(!is_forever(object) && !concrete::<Holder<Hidden>>(object));
    assert!(cast!(object to dyn Get<Hidden>).is_err());
    assert!(cast!(object to dyn Get<&'static str> in dyn Object).is_err());
}

#[test]
fn a_static_object_says_nothing_of_a_parameter_that_only_its_root_has() {
    #[cast_root]
    trait Port<T> {}
    trait Leak<T, U>: Port<T> {}
    struct Unit;
    #[cast_impl(also(Leak<T, T>))]
    impl<T> Port<T> for Unit {}
    impl<T> Leak<T, T> for Unit {}

    fn leaks<'a>(port: &(dyn Port<&'a str> + 'static)) -> bool {
        cast!(port to dyn Leak<&'a str, &'static str> in dyn Port<&'a str> + 'static).is_ok()
    }
    assert!(!leaks(&Unit));
}

#[test]
fn an_inner_object_bound_is_a_lifetime_too() {
    type Call<'a> = Box<dyn Fn() + 'a>;
    #[cast_impl]
    impl Object for Call<'_> {}
    #[cast_impl]
    impl Forever for Box<dyn Fn()> {}
    let call: Call<'_> = Box::new(|| ());
    assert!(!is_forever(&call));
}

#[test]
fn a_bound_lifetime_is_not_a_free_one() {
    #[cast_impl]
    impl Object for fn(&'static u8) {}
    #[allow(coherence_leak_check)]
    mod overlapping {
        use super::*;
        pub struct Call<F>(pub F);
        #[cast_impl]
        impl<F: 'static> Object for Call<F> {}
        #[cast_impl]
        impl Forever for Call<fn(&u8)> {}
    }
    use overlapping::Call;
    let general: Call<fn(&u8)> = Call(|_| ());
    assert!(is_forever(&general));
    let narrow: &Call<fn(&'static u8)> = &general;
    assert!(!is_forever(narrow));
}

#[cast_root]
trait Node<'a> {}
trait Name<'a>: Node<'a> {}

fn has_name<'a>(node: &dyn Node<'a>) -> bool {
    cast!(node to dyn Name<'a> in dyn Node<'a>).is_ok() || cast!(node to dyn Name<'a>).is_ok()
}

#[test]
fn a_root_does_not_vouch_for_a_lifetime_that_it_does_not_share() {
    struct Free<'s>(&'s str);
    #[cast_impl]
    impl Node<'_> for Free<'_> {}
    #[cast_impl(in dyn Node<'s>)]
    impl<'s> Name<'s> for Free<'s> {}

    struct Constant;
    #[cast_impl]
    impl Node<'_> for Constant {}
    #[cast_impl]
    impl Name<'static> for Constant {}

    fn is_free<'a>(node: &dyn Node<'a>) -> bool {
        cast!(node to Free<'a>).is_ok()
    }
    assert!(!has_name(&Free("")) && !has_name(&Constant) && !is_free(&Free("")));
    assert!(!has_name(&Free("") as &dyn for<'a> Node<'a>));
}

#[test]
fn an_alias_that_ignores_its_lifetime_ties_nothing() {
    #[cast_root]
    trait Port<T> {}
    trait Lend<'a>: Port<u8> {}
    type Byte<'a> = u8;
    struct Word<'s>(&'s str);
    #[cast_impl]
    impl<'s> Port<Byte<'s>> for Word<'s> {}
    #[cast_impl(in dyn Port<Byte<'s>>)]
    impl<'s> Lend<'s> for Word<'s> {}

    fn invents<'a>(port: &dyn Port<u8>, _: &'a ()) -> bool {
        cast!(port to dyn Lend<'a> in dyn Port<Byte<'a>>).is_ok()
    }
    assert!(!invents(&Word(""), &()));
}

#[test]
fn a_supertrait_at_two_lifetimes_ties_neither() {
    trait Both<'a>: for<'any> Node<'any> {}
    struct Word<'s>(&'s str);
    #[cast_impl]
    impl Node<'_> for Word<'_> {}
    #[cast_impl(in dyn Node<'s>)]
    impl<'s> Both<'s> for Word<'s> {}

    let node: &dyn Node<'static> = &Word(&String::from("short"));
    assert!(cast!(node to dyn Both<'static> in dyn Node<'static>).is_err());
}

#[test]
fn a_second_lifetime_of_the_target_is_not_the_roots() {
    trait Wide<'a, 'b>: Node<'a> {}
    struct Word<'s>(&'s str);
    #[cast_impl(also(Wide<'s, 's>))]
    impl<'s> Node<'s> for Word<'s> {}
    impl<'s> Wide<'s, 's> for Word<'s> {}

    fn casts<'a>(node: &dyn Node<'a>) -> [bool; 2] {
        [cast!(node to dyn Wide<'a, 'a>).is_ok(), cast!(node to dyn Wide<'a, 'static>).is_ok()]
    }
    assert_eq!(casts(&Word("")), [true, false]);
}

#[test]
fn one_roots_narrow_impl_says_nothing_under_another_root() {
    #[cast_root]
    trait Inner: Object {}
    struct Word<'s>(&'s str);
    #[cast_impl]
    impl Object for Word<'_> {}
    #[cast_impl(also(Forever))]
    impl Inner for Word<'static> {}
    impl Forever for Word<'static> {}
    // A second, narrower entry for the root must not stand in for the root's impl.
    register!(Word<'static> => dyn Object);

    let object: &dyn Object = &Word(&String::from("short"));
    assert!(!is_forever(object) && cast!(object to dyn Inner).is_err());
}

#[test]
fn a_generic_entry_that_is_submitted_by_hand_is_ignored() {
    use rootcast::__private::{Implemented, Record, submit};
    #[cast_root]
    trait Inner: Object {}
    struct Holder<T>(T);
    #[cast_impl]
    impl Object for Holder<&str> {}
    #[cast_impl]
    impl<T: 'static> Inner for Holder<T> where Self: Object {}
    submit!(0, Record::Entry(<dyn Inner as Implemented<(), Holder<&'static str>>>::ENTRY));

    let text = String::new();
    assert!(cast!(&Holder(text.as_str()) as &dyn Object to dyn Inner).is_err());
}

#[test]
fn a_generic_also_entry_that_is_submitted_by_hand_is_ignored() {
    use rootcast::__private::{Implemented, Record, submit};
    #[cast_root]
    trait Inner: Object {}
    trait Narrow: Inner {}
    trait OnlyStatic {}
    impl OnlyStatic for &'static str {}

    struct Word<'a, const N: u8>(&'a str);
    #[cast_impl]
    impl Object for Word<'_, 0> {}
    #[cast_impl(also(Narrow))]
    impl<'a, const N: u8> Inner for Word<'a, N>
    where
        &'a str: OnlyStatic,
        Self: Object,
    {
    }
    impl<'a, const N: u8> Narrow for Word<'a, N>
    where
        &'a str: OnlyStatic,
        Self: Object,
    {
    }
    submit!(1, Record::Entry(&<dyn Inner as Implemented<(), Word<'static, 0>>>::ALSO[0]));

    let text = String::from("short");
    assert!(cast!(&Word::<0>(&text) as &dyn Object to dyn Narrow).is_err());
}

#[test]
fn a_required_entry_that_is_submitted_by_hand_is_ignored() {
    use rootcast::__private::{Proven, Record, submit};
    trait Greet {}
    trait Mark<const N: usize> {}
    impl Greet for u8 {}
    #[cast_root(admits(
        Greet,
        Mark<{
            type Probe = __RootcastRequires0<u8, __RootcastRootPolite>;
            submit!(2, Record::Entry(&Proven::required(Probe::__ROOTCAST_REQUIRED).unwrap()));
            0
        }>
    ))]
    trait Polite {}

    assert!(cast!(&0u8 as &dyn std::any::Any to dyn Greet in dyn std::any::Any).is_err());
}

#[test]
fn only_the_key_that_makes_a_member_marks_a_root_impl() {
    use rootcast::__private::{TraitKind, Witness, defaults::*};
    type Asked<Key> = TraitKind<dyn Object, (Witness<Key>, Witness<()>, Witness<()>)>;

    assert!(Asked::<()>::ROOT.is_some());
    assert!(Asked::<u8>::ROOT.is_none());
}

#[test]
fn an_object_bound_that_a_trait_supplies_is_a_lifetime_too() {
    trait Lives<'a>: 'a {}
    impl Lives<'_> for u8 {}
    trait Take<'a, T>: Node<'a> {}
    #[cast_impl]
    impl Node<'_> for u8 {}
    #[cast_impl(in dyn Node<'a>)]
    impl<'a> Take<'a, &'a (dyn Lives<'a> + 'static)> for u8 {}
    #[cast_impl]
    impl Node<'_> for u16 {}
    #[cast_impl(in dyn Node<'a>)]
    impl<'a> Take<'a, &'a dyn Lives<'a>> for u16 {}

    fn takes<'a>(node: &dyn Node<'a>) -> bool {
        cast!(node to dyn Take<'a, &'a dyn Lives<'a>> in dyn Node<'a>).is_ok()
    }
    assert_eq!([takes(&0u8), takes(&0u16)], [false, true]);

    #[cast_root(admits(Owning))]
    trait Open {}
    trait Owning {}
    #[cast_impl]
    impl<'a> Open for &'a dyn Lives<'a> {}
    #[cast_impl]
    impl<'a> Owning for &'a (dyn Lives<'a> + 'static) {}
    let open: &dyn Open = &(&0u8 as &dyn Lives);
    assert!(cast!(open to dyn Owning).is_err());
}

#[test]
fn an_object_type_that_implements_the_root_by_hand_is_refused() {
    #[cast_root]
    trait Source {
        type Out;
    }
    struct Word<'a>(&'a str);
    #[cast_impl]
    impl<'a> Source for Word<'a> {
        type Out = &'a str;
    }
    trait Mask: rootcast::__private::Member<__RootcastRootSource> {}
    impl Mask for Word<'_> {}
    impl Source for dyn Mask + '_ {
        type Out = &'static str;
    }
    trait Both: Mask + Source {}
    impl Both for Word<'_> {}

    fn is_static<S: ?Sized + Source<Out = &'static str>>(source: &S) -> bool {
        cast!(source to Word<'static> in dyn Source<Out = &'static str>).is_ok()
    }
    // The upcast may keep the vtable, which the honest cast has put in the cache.
    let both: &dyn Both<Out = &'static str> = &Word("");
    assert!(is_static(both));
    assert!(!is_static(both as &dyn Mask));
    assert!(!is_static(&Word(&String::from("short")) as &dyn Mask));
}

#[test]
fn a_parameter_that_is_a_member_may_borrow() {
    struct Word<'a>(&'a str);
    #[cast_impl]
    impl Object for Word<'_> {}
    struct Constant<'a>(&'a str);
    type Fixed = Constant<'static>;
    #[cast_impl]
    impl Object for Fixed {}
    type Hidden = Word<'static>;

    struct Bounded<T>(T);
    #[cast_impl]
    impl<T: Object> Object for Bounded<T> {}
    #[cast_impl]
    impl Forever for Bounded<Hidden> {}
    struct Unbounded<T>(T);
    #[cast_impl]
    impl<T> Object for Unbounded<T> {}
    #[cast_impl]
    impl Forever for Unbounded<Fixed> {}

    let text = String::new();
    assert!(!is_forever(&Bounded(Word(&text))) && !is_forever(&Unbounded(Constant(&text))));
}

#[test]
fn an_admitted_target_says_nothing_of_the_roots_argument() {
    #[cast_root(admits(Owning))]
    trait Port<T> {}
    trait Owning {}
    type Hidden = &'static str;
    struct Holder<T>(T);
    #[cast_impl]
    impl<T> Port<T> for Holder<T> {}
    #[cast_impl]
    impl Owning for Holder<Hidden> {}

    let text = String::new();
    assert!(cast!(&Holder(text.as_str()) as &dyn Port<&str> to dyn Owning).is_err());
}

#[test]
fn a_target_that_implements_the_root_by_hand_says_nothing_of_its_associated_types() {
    #[cast_root]
    trait Source<'a> {
        type Out;
    }
    struct Holder<T>(T);
    #[cast_impl]
    impl<T> Source<'_> for Holder<T> {
        type Out = T;
    }
    trait Mask: for<'a> rootcast::__private::Member<__RootcastRootSource<'a>> {}
    impl<'a> Source<'a> for dyn Mask {
        type Out = &'a str;
    }
    type Hidden = &'static str;
    #[cast_impl]
    impl Mask for Holder<Hidden> {}

    fn casts<'a>(source: &dyn Source<'a, Out = &'a str>) -> bool {
        cast!(source to dyn Mask).is_ok()
    }
    assert!(!casts(&Holder(String::from("short").as_str())));
}

//! Projections that are resolved only once a generic item is instantiated, when lifetimes are gone.
//! An impl that equates two lifetimes must not make a place name positions of a third.
#![forbid(unsafe_code)]
#![allow(dead_code, non_local_definitions)]

use rootcast::{cast, cast_impl, cast_root};

#[cast_root(admits(Forever, Lend<'_>))]
trait Port<T> {}
trait Forever {}
trait Lend<'a> {}

struct Word<'s>(&'s str);
#[cast_impl]
impl<'s> Port<&'s str> for Word<'s> {}
#[cast_impl]
impl Forever for Word<'static> {}

trait Pick<'a, 'b, 'c> {
    type Out;
}
impl<'same, 'third> Pick<'same, 'same, 'third> for () {
    type Out = &'third str;
}
type Picked<'a, 'b, 'c, P> = <P as Pick<'a, 'b, 'c>>::Out;

/// Whether the port casts to `Forever` when its argument may borrow, and when it is `'static`.
fn is_forever(port: &dyn Port<&'static str>) -> [bool; 2] {
    fn at_any<'c>(port: &dyn Port<&'c str>) -> bool {
        cast!(port to dyn Forever in dyn Port<&'c str>).is_ok()
    }
    [at_any(port), cast!(port to dyn Forever in dyn Port<&'static str>).is_ok()]
}

#[test]
fn in_the_root_of_a_cast() {
    fn casts<'c, P: Pick<'static, 'static, 'c> + 'static>(port: &dyn Port<P::Out>) -> [bool; 2] {
        [
            cast!(port to dyn Forever in dyn Port<<P as Pick<'static, 'static, 'c>>::Out>).is_ok(),
            cast!(port to dyn Forever in dyn Port<Picked<'static, 'static, 'c, P>>).is_ok(),
        ]
    }
    fn guarded<'c: 'static, P: Pick<'static, 'static, 'c> + 'static>(
        port: &dyn Port<P::Out>,
    ) -> bool {
        cast!(port to dyn Forever in dyn Port<Picked<'static, 'static, 'c, P>> where 'c: 'static)
            .is_ok()
    }
    assert_eq!(casts::<()>(&Word(&String::from("short"))), [false; 2]);
    assert!(guarded::<()>(&Word("")));
}

#[test]
fn in_the_target_of_a_cast() {
    trait Give<'a, T>: Port<T> {}
    #[cast_impl(in dyn Port<&'s str>)]
    impl<'s> Give<'s, &'s str> for Word<'s> {}

    fn casts<'l, 'c, P: Pick<'l, 'l, 'c> + 'static>(port: &dyn Port<P::Out>) -> [bool; 2] {
        [
            cast!(port to dyn Give<'l, Picked<'l, 'l, 'c, P>> in dyn Port<Picked<'l, 'l, 'c, P>>)
                .is_ok(),
            cast!(port to dyn Give<'c, Picked<'l, 'l, 'c, P>> in dyn Port<Picked<'l, 'l, 'c, P>>)
                .is_ok(),
        ]
    }
    assert_eq!(casts::<()>(&Word(&String::from("short"))), [false, true]);
}

#[test]
fn in_a_root_impl() {
    struct Tagged<'s, P>(&'s str, P);
    #[cast_impl]
    impl<'s, P> Port<Picked<'static, 'static, 's, P>> for Tagged<'s, P> where
        P: Pick<'static, 'static, 's> + 'static
    {
    }
    #[cast_impl]
    impl Forever for Tagged<'static, ()> {}
    assert_eq!(is_forever(&Tagged("", ())), [false, true]);
}

#[test]
fn in_a_root_impl_that_repeats_its_lifetimes() {
    trait Middle<'a, 'b, 'c, 'd> {
        type Out;
    }
    impl<'same> Middle<'_, 'same, 'same, '_> for () {
        type Out = &'same str;
    }
    struct Two<'a, 'b, P>(&'a str, &'b str, P);
    #[cast_impl]
    impl<'a, 'b, P> Port<<P as Middle<'a, 'b, 'a, 'b>>::Out> for Two<'a, 'b, P> where
        P: Middle<'a, 'b, 'a, 'b> + 'static
    {
    }
    #[cast_impl]
    impl Forever for Two<'static, '_, ()> {}
    #[cast_impl]
    impl Forever for Two<'_, 'static, u8> {}
    impl<'same> Middle<'_, 'same, 'same, '_> for u8 {
        type Out = &'same str;
    }
    assert!(!is_forever(&Two("", "", ()))[0] && !is_forever(&Two("", "", 0u8))[0]);
}

// `Append<'a>` and then `Join` take `(&'a (), &'b ())` to `&'b str`, and equate the two `'a`.
struct Three<'a, 'b, 'c>(&'a (), &'b (), &'c ());
trait Append<'a> {
    type Out;
}
impl<'a, 'b, 'c> Append<'c> for (&'a (), &'b ()) {
    type Out = Three<'a, 'b, 'c>;
}
trait Join {
    type Out;
}
impl<'same, 'b> Join for Three<'same, 'b, 'same> {
    type Out = &'b str;
}

#[test]
fn over_a_parameter_that_hides_lifetimes() {
    struct Holder<'a, T>(&'a str, T);
    #[cast_impl(also(Lend<'a>))]
    impl<'a, T: Append<'a, Out: Join>> Port<<<T as Append<'a>>::Out as Join>::Out> for Holder<'a, T> {}
    impl<'a, T> Lend<'a> for Holder<'a, T> {}

    let text = String::from("short");
    let port: &dyn Port<&'static str> = &Holder(&text, (&(), &()));
    assert!(cast!(port to dyn Lend<'static> in dyn Port<&'static str>).is_err());
}

#[test]
fn a_root_whose_parameter_may_borrow_still_has_its_own_lifetimes() {
    #[cast_root(admits(Forever))]
    trait Pair<'a, 'b, T> {}
    #[cast_impl]
    impl<'b, T> Pair<'_, 'b, T> for Word<'b> {}

    fn casts<'a, 'b: 'static, T>(pair: &dyn Pair<'a, 'b, &'_ T>) -> [bool; 2] {
        [
            cast!(pair to dyn Forever in dyn Pair<'a, 'b, &'_ T>).is_ok(),
            cast!(pair to dyn Forever in dyn Pair<'a, 'b, &'_ T> where 'b: 'static).is_ok(),
        ]
    }
    assert_eq!(casts::<u8>(&Word("")), [false, true]);
}

#[test]
fn a_generic_associated_type_carries_its_lifetime() {
    trait Lending {
        type Item<'a>;
    }
    impl Lending for String {
        type Item<'a> = &'a str;
    }
    trait Emit<T>: Port<T> {}
    struct Lender<'s, L>(&'s L);
    #[cast_impl(also(Emit<L::Item<'s>>))]
    impl<'s, L: Lending + 'static> Port<L::Item<'s>> for Lender<'s, L> {}
    impl<'s, L: Lending + 'static> Emit<L::Item<'s>> for Lender<'s, L> {}

    fn casts<'s, L: Lending + 'static>(port: &dyn Port<L::Item<'s>>) -> bool {
        cast!(port to dyn Emit<L::Item<'s>> in dyn Port<L::Item<'s>>).is_ok()
    }
    assert!(casts::<String>(&Lender(&String::new())));
}

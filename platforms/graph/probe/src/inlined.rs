//! An optimised build inlines a generic cast into callers whose `where` clauses resolve its
//! projection. The lifetime in that projection must keep its place.

use api::prelude::*;

#[cast_root(admits(Forever<u8>))]
trait Port<T> {}
trait Forever<T> {}

struct Word<'s>(#[allow(dead_code)] &'s str);
#[cast_impl]
impl<'s> Port<&'s str> for Word<'s> {}
#[cast_impl]
impl Forever<u8> for Word<'static> {}

trait Pick<'c> {
    type Out;
}
impl<'c> Pick<'c> for () {
    type Out = &'c str;
}

#[inline(always)]
fn is_forever<'c, P: Pick<'c> + 'static>(port: &dyn Port<P::Out>) -> bool {
    cast!(port to dyn Forever<u8> in dyn Port<<P as Pick<'c>>::Out>).is_ok()
}

fn as_a_parameter<'c, P: Pick<'c, Out = T> + 'static, T>(port: &dyn Port<T>) -> bool {
    is_forever::<P>(port)
}

fn as_a_reference<'c, 'd, P: Pick<'c, Out = &'d str> + 'static>(port: &dyn Port<&'d str>) -> bool {
    is_forever::<P>(port)
}

fn of_a_concrete_type<'c, 'd>(port: &dyn Port<&'d str>) -> bool
where
    (): Pick<'c, Out = &'d str>,
{
    is_forever::<()>(port)
}

pub fn check() {
    let port: &dyn Port<&'static str> = &Word("");
    assert!(cast!(port to dyn Forever<u8> in dyn Port<&'static str>).is_ok());
    assert_eq!(
        [as_a_parameter::<(), _>(port), as_a_reference::<()>(port), of_a_concrete_type(port)],
        [false; 3]
    );
}

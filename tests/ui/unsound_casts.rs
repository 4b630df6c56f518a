//! Casts that claim what is not so.
use rootcast::{cast, cast_impl, cast_root};

#[cast_root]
trait Object {}
trait Text: Object {}
trait Lend<'a>: Object {}
trait Get<T>: Object {}

#[cast_root]
trait Pair<'a, 'b> {}
trait Swap<'a, 'b>: Pair<'b, 'a> {}
trait Keep<'a, 'b>: Pair<'a, 'b> {}

struct Holder<T>(T);
#[cast_impl]
impl<T> Object for Holder<T> {}

fn longer_bound<'a>(object: Box<dyn Object + 'a>) -> Option<Box<dyn Text>> {
    cast!(object to dyn Text).ok()
}

fn longer_bound_of_a_generic_root<'a, 'o>(pair: Box<dyn Pair<'a, 'a> + 'o>) -> Option<Box<dyn Keep<'a, 'a> + 'a>> {
    cast!(pair to dyn Keep<'a, 'a>).ok()
}

fn longer_bound_by_parameter<U: ?Sized + Object + 'static>(object: &dyn Object) -> Option<&U> {
    cast!(object to U).ok()
}

fn member_that_may_borrow(object: &dyn Object) -> bool {
    cast!(object to Holder<&'static str>).is_ok()
}

fn not_static(object: &dyn Object) -> bool {
    cast!(object to dyn Lend<'static> in dyn Object + 'static).is_ok()
}

fn invented<'a>(object: &dyn Object) -> bool {
    cast!(object to dyn Lend<'a> in dyn Object).is_ok()
}

fn invented_with_no_root<'a>(object: &dyn Object) -> bool {
    cast!(object to dyn Lend<'a>).is_ok()
}

fn invented_by_omission<'a, 'o>(object: &'o dyn Object) -> Option<&'o dyn Lend<'a>> {
    cast!(object to dyn Lend).ok()
}

fn invented_by_parameter<T>(object: &dyn Object) -> bool {
    cast!(object to dyn Get<T>).is_ok()
}

fn wrongly_tied<'a, 'b>(pair: &dyn Pair<'a, 'b>) -> bool {
    cast!(pair to dyn Swap<'_, '_> in dyn Pair<'_, '_>).is_ok()
}

fn false_guard<'a, 'b>(pair: &dyn Pair<'a, 'b>) -> bool {
    cast!(pair to dyn Keep<'a, 'b> where 'b: 'a).is_ok()
}

#[cast_root(admits(Leak<()>))]
trait Node<'a> {}
trait Leak<T> {}
type Unit<'s> = ();
type Ignoring<'s> = dyn Object;

fn guard_on_a_lifetime_that_the_target_ignores<'s: 'static, 'a>(node: &dyn Node<'a>) -> bool {
    cast!(node to dyn Leak<Unit<'s>> where 's: 'static).is_ok()
}

fn guard_on_a_lifetime_that_the_root_ignores<'s: 'static, 'a, 'o>(object: &'o dyn Object) -> Option<&'o dyn Lend<'a>> {
    cast!(object to dyn Lend<'_> in Ignoring<'s> where 's: 'static).ok()
}

type Bounded<'a, 'o> = dyn Node<'a> + 'o;
trait Forever: for<'a> Node<'a> {}

fn object_bound_in_an_alias_of_the_root<'a>(node: &dyn Node<'a>) -> bool {
    cast!(node to dyn Forever in Bounded<'a, 'a>).is_ok()
}

fn main() {}

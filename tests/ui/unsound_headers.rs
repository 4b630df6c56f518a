//! `register!(impl ..)` cannot see the impl, so the compiler must reject a header that misstates it.
use rootcast::{cast_root, register};

#[cast_root]
trait Object {}
trait Show: Object {}

struct NoImpl;
register!(impl Object for NoImpl);

struct WiderInType<T>(T);
impl<T: Copy> Object for WiderInType<T> {}
register!(impl<T> Object for WiderInType<T>);

struct NarrowerInType<T>(T);
impl<T> Object for NarrowerInType<T> {}
register!(impl<T: Copy> Object for NarrowerInType<T>);

struct WiderInLifetime<'a>(&'a u8);
impl Object for WiderInLifetime<'static> {}
register!(impl<'a> Object for WiderInLifetime<'a>);

struct NarrowerInLifetime<'a>(&'a u8);
impl<'a> Object for NarrowerInLifetime<'a> {}
register!(impl Object for NarrowerInLifetime<'static>);

struct FalselyStatic<T>(T);
impl<T> Object for FalselyStatic<T> {}
register!(impl<T: 'static> Object for FalselyStatic<T>);

struct FalselyGuarded<'a, 'b>(&'a u8, &'b u8);
impl<'a, 'b> Object for FalselyGuarded<'a, 'b> {}
register!(impl<'a, 'b: 'a> Object for FalselyGuarded<'a, 'b>);

struct AssumesItself<'a>(&'a u8);
impl Object for AssumesItself<'static> {}
register!(impl<'a> Object for AssumesItself<'a> where Self: Object);

struct ListsTooMuch<T>(T);
impl<T> Object for ListsTooMuch<T> {}
impl<T: 'static> Show for ListsTooMuch<T> {}
register!(impl<T> Object for ListsTooMuch<T> => dyn Show);

#[cast_root]
trait Source {
    type Item;
}
struct OtherItem;
impl Source for OtherItem {
    type Item = u8;
}
register!(impl Source<Item = char> for OtherItem);

fn main() {}

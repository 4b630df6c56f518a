//! Mistakes in `register!(impl ..)`.
use rootcast::{cast_root, register};

#[cast_root]
trait Tool {}
trait Cut: Tool {}

register!(impl Tool);
register!(impl Tool for u8 { fn size(&self) {} });
register!(impl<T> Tool for Vec<T> => dyn Cut where T: Copy);

struct Saw<T>(T);
impl<T> Tool for Saw<T> {}
impl<T> Cut for Saw<T> {}
register!(impl<T> Tool for Saw<T>);
register!(impl<T> Cut for Saw<T>);

fn main() {}

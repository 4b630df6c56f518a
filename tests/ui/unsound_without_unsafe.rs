//! What needs `unsafe` does not get it from a macro.
use rootcast::__private::Implemented;
use rootcast::{cast, cast_root, unchecked_cast};

#[cast_root]
trait Object {}
trait Text: Object {}

struct Forged;
impl Implemented<(), Forged> for dyn Object {}


fn main() {}

fn in_the_pointer(object: *const dyn Object) -> bool {
    cast!(&*object to dyn Text).is_ok()
}

fn unchecked(object: &dyn Object) -> bool {
    unchecked_cast!(object to dyn Text).is_ok()
}

#[cast_root]
trait Source {
    type Out;
}
trait Mask: rootcast::__private::Member<__RootcastRootSource> {}
impl Source for dyn Mask {
    type Out = ();

    fn __rootcast_implementor(&self) -> rootcast::__private::Implementor {
        rootcast::__private::Implementor::of::<u8>()
    }
}

fn rehearses() {
    let _: fn(_, _, _, _, _, _) -> _ = rootcast::__private::rehearse;
}

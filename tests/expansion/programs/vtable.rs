#![forbid(unsafe_code)]
use fickle::fickle;
use rootcast::*;

#[cast_root]
trait Object {}
trait Bytes: Object {}
#[cast_impl]
impl<const N: usize> Object for [u8; N] {}
impl<const N: usize> Bytes for [u8; N] {}
register!([u8; fickle!([1] [4096])] => dyn Bytes);

fn main() {
    for object in [&[0u8; 1] as &dyn Object, &[0u8; 4096]] {
        if let Ok(bytes) = cast!(object to dyn Bytes) {
            assert_eq!(size_of_val(bytes), size_of_val(object));
        }
    }
}

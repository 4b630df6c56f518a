//! Both plugins. They number their traits alike, and differ only in the name that they answer.

use api::{Common, Object, verdict};
use rootcast::{cast_impl, try_cast};

trait Private: Object {
    fn name(&self) -> &'static str {
        &env!("CARGO_PKG_NAME")["plugin_".len()..]
    }
}

struct Own;
#[cast_impl]
impl Object for Own {}
#[cast_impl]
impl Private for Own {}
#[cast_impl]
impl Private for Common {}

#[unsafe(no_mangle)]
pub fn objects() -> [&'static dyn Object; 2] {
    [&Common, &Own]
}

#[unsafe(no_mangle)]
pub fn poke(object: &dyn Object) -> &'static str {
    verdict(try_cast!(object to dyn Private), Private::name)
}

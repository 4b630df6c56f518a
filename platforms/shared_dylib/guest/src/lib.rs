//! A plugin on top of the shared `dylib`.

use shared::prelude::*;
use shared::{Common, Late, Wrapper};

struct Guest;
#[cast_impl]
impl Object for Guest {}
#[cast_impl]
impl Named for Guest {
    fn name(&self) -> &'static str {
        "guest"
    }
}
register!(Common => dyn Late);
register!(Wrapper<u8> => dyn Late);

#[unsafe(no_mangle)]
pub fn object() -> &'static dyn Object {
    &Guest
}

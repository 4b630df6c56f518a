//! Lifetimes that a macro could overlook.
use rootcast::{cast_impl, cast_root, register};

#[cast_root]
trait Object {}
trait Text: Object {}

struct Word<'a>(&'a str);
#[cast_impl]
impl<'a> Object for Word<'r#a> {}

struct Name<'a>(&'a str);
#[cast_impl]
impl Object for Name<'_> {}
impl Text for Name<'_> {}
register!(Name => dyn Text);

fn main() {}

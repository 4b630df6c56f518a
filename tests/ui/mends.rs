//! Errors that must name their mend.
use rootcast::{cast, cast_impl, cast_root};

#[cast_root]
trait Stage {}
struct Record;
struct Reader<T>(T);
#[cast_impl]
impl<T> Stage for Reader<T> {}

fn inferred(stage: &dyn Stage) -> Option<&Record> {
    cast!(stage to _).ok()
}

fn borrowed(stage: &dyn Stage) -> bool {
    cast!(stage to Reader<Record>).is_ok()
}

fn main() {}

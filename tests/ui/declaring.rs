use rootcast::{cast_root, cast_trait};

#[cast_root]
struct NotATrait;

#[cast_trait]
fn not_a_trait() {}

#[cast_root(allows(Debug))]
trait UnknownOption {}

#[cast_root(admits(&str))]
trait AdmitsAType {}

#[cast_root(crate = "rootcast")]
trait QuotedPath {}

fn main() {}

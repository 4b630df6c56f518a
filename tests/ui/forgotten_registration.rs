use rootcast::{cast_impl, cast_root, cast_trait};

#[cast_root]
trait Shape {}
#[cast_trait]
trait Round: Shape {}

struct Square;
impl Shape for Square {}

struct Circle;
#[cast_impl]
impl Shape for Circle {}
impl Round for Circle {}

fn main() {}

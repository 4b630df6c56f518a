use rootcast::{cast, cast_root, try_cast};

#[cast_root]
trait Shape {}
trait Round: Shape {}

fn mistakes<T>(shape: &dyn Shape) {
    let _ = cast!();
    let _ = cast!(shape => dyn Round in dyn Shape);
    let _ = cast!(shape as dyn Round);
    let _ = try_cast!(in dyn Shape, shape to dyn Round);
    let _ = cast!(shape to);
    let _ = cast!(shape to &dyn Round);
    let _ = cast!(shape to dyn Round in);
    let _ = cast!(shape to dyn Round from dyn Shape);
    let _ = cast!(shape to dyn Round where T: Copy);
}

fn main() {}

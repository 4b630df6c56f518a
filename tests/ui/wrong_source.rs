use rootcast::{cast, cast_impl, cast_root};

#[cast_root]
trait Shape {}
#[cast_root]
trait Color {}
trait Round: Shape {}
trait Painted: Shape + Color {}
trait Plain {}

struct Circle;
#[cast_impl]
impl Shape for Circle {}

fn reference_to_a_box(shape: &Box<dyn Shape>) {
    let _ = cast!(shape to dyn Round in dyn Shape);
}

fn reference_to_a_box_with_no_root(shape: &Box<dyn Shape>) {
    let _ = cast!(shape to dyn Round);
}

fn not_a_pointer() {
    let _ = cast!(Circle to dyn Round in dyn Shape);
}

fn another_graph(color: &dyn Color) {
    let _ = cast!(color to dyn Round in dyn Shape);
}

fn no_graph(plain: &dyn Plain) {
    let _ = cast!(plain to dyn Round);
}

fn two_roots(painted: &dyn Painted) {
    let _ = cast!(painted to dyn Round);
}

fn main() {}

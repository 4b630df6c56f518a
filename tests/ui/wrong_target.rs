use rootcast::{cast, cast_root};

#[cast_root]
trait Shape {}
trait Round: Shape {}
trait Plain {}

fn not_a_root(plain: &dyn Plain) {
    let _ = cast!(plain to dyn Plain in dyn Plain);
}

fn a_subtrait_as_the_root(round: &dyn Round) {
    let _ = cast!(round to dyn Round in dyn Round);
}

fn outside_the_graph(shape: &dyn Shape) {
    let _ = cast!(shape to dyn Plain in dyn Shape);
}

fn not_a_member(shape: &dyn Shape) {
    let _ = cast!(shape to String);
}

fn gains_send(shape: &dyn Shape) {
    let _ = cast!(shape to dyn Round + Send);
}

fn main() {}

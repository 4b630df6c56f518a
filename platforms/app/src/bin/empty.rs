//! A program with no registration at all.

#[rootcast::cast_root]
trait Unused {}

fn main() {
    rootcast::init();
    assert!(rootcast::inspect::table::<dyn Unused>().members().is_empty());
    println!("ok");
}

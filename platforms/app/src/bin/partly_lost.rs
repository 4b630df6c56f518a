//! For `lose_part.x`: an object of this image, whose record is gone.

fn main() {
    for _ in 0..3 {
        assert_eq!(api::name_of(&api::Common), "foreign");
    }
    println!("ok");
}

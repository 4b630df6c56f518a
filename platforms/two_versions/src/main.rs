//! One type in a graph of each version. Neither version sees the other's entries.

#[rootcast::cast_root]
trait Old {}
#[next::cast_root(crate = next)]
trait New {}
trait OnlyOld: Old + New {}
trait OnlyNew: Old + New {}

struct Both;
#[rootcast::cast_impl]
impl Old for Both {}
#[rootcast::cast_impl]
impl OnlyOld for Both {}
#[next::cast_impl(crate = next)]
impl New for Both {}
#[next::cast_impl(crate = next)]
impl OnlyNew for Both {}

fn main() {
    let (old, new): (&dyn Old, &dyn New) = (&Both, &Both);
    assert!(
        rootcast::cast!(old to dyn OnlyOld).is_ok() && rootcast::cast!(old to dyn OnlyNew).is_err()
    );
    assert!(next::cast!(new to dyn OnlyNew).is_ok() && next::cast!(new to dyn OnlyOld).is_err());
    println!("ok");
}

//! One type in a graph of each of two copies of rootcast. Neither sees the other's entries.
#![cfg_attr(any(target_os = "none", windows), no_std, no_main)]

#[cfg(any(target_os = "none", windows))]
#[path = "../../firmware/src/bare/mod.rs"]
mod bare;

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

fn check() {
    let (old, new): (&dyn Old, &dyn New) = (&Both, &Both);
    assert!(
        rootcast::cast!(old to dyn OnlyOld).is_ok() && rootcast::cast!(old to dyn OnlyNew).is_err()
    );
    assert!(next::cast!(new to dyn OnlyNew).is_ok() && next::cast!(new to dyn OnlyOld).is_err());
    assert_eq!(rootcast::inspect::table::<dyn Old>().members().len(), 1);
    assert_eq!(next::inspect::table::<dyn New>().members().len(), 1);
}

#[cfg(not(any(target_os = "none", windows)))]
fn main() {
    check();
    println!("ok");
}

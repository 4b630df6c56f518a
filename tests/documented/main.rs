//! A user's documentation lists the user's impls, and none that rootcast wrote.
#![cfg(all(target_arch = "x86_64", target_os = "linux"))]

#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The trait of each impl on a page, up to the lists that rustdoc adds by itself.
fn listed_traits(page: &str) -> impl Iterator<Item = String> {
    let written = page.split("id=\"synthetic-implementations\"").next().unwrap();
    let name = |rest: &str| rest.chars().take_while(|it| it.is_alphanumeric()).collect();
    written.split("id=\"impl-").skip(1).map(name)
}

#[test]
fn generated_impls_are_hidden() {
    support::cargo(Path::new(ROOT), "build -p rootcast");
    let built = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs/debug");
    let mut rustdoc = Command::new(std::env::var_os("RUSTDOC").unwrap_or("rustdoc".into()));
    rustdoc.arg(format!("{ROOT}/tests/documented/library.rs")).current_dir(&built);
    rustdoc.args(["--edition=2024", "--extern=rootcast=librootcast.rlib", "-Ldependency=deps"]);
    let done = rustdoc.arg("--out-dir=documented").output().unwrap();
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));

    let mut listed = BTreeSet::new();
    for file in fs::read_dir(built.join("documented/library")).unwrap() {
        let page = fs::read_to_string(file.unwrap().path()).unwrap();
        assert!(!page.contains("__rootcast_") && !page.contains("__RootcastKey"), "{page}");
        listed.extend(listed_traits(&page));
    }
    assert_eq!(Vec::from_iter(listed), ["Debug", "Node", "Part", "Plain", "Spin"]);
}

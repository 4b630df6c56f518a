//! Mistakes must not compile. Their wording is compared only on the compiler that it was pinned
//! for, where `TRYBUILD=overwrite cargo test --test ui` rewrites it. Any other compiler must
//! still reject each line that the pinned one does.
#![cfg(all(target_arch = "x86_64", not(windows)))]

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::{env, fs, io};

const PINNED: &str = "rustc 1.95.";

#[test]
fn mistakes_are_compile_errors() -> io::Result<()> {
    let rustc = env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    if Command::new(rustc).arg("--version").output()?.stdout.starts_with(PINNED.as_bytes()) {
        trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
        return Ok(());
    }

    let (cases, copies) =
        (Path::new("tests/ui"), Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui"));
    _ = fs::remove_dir_all(&copies);
    fs::create_dir_all(&copies)?;
    let mut names = Vec::new();
    for file in fs::read_dir(cases)? {
        let name = file?.file_name();
        if Path::new(&name).extension().is_some_and(|extension| extension == "rs") {
            fs::copy(cases.join(&name), copies.join(&name))?;
            names.push(name);
        }
    }
    // trybuild then writes down this compiler's errors, and fails only if a copy compiles.
    // SAFETY: this is the only test in the program, so no other thread reads the environment.
    unsafe { env::set_var("TRYBUILD", "overwrite") };
    trybuild::TestCases::new().compile_fail(copies.join("*.rs"));

    let mut accepted = Vec::new();
    for name in &names {
        let (pinned, here) = (rejected(&cases.join(name))?, rejected(&copies.join(name))?);
        accepted.extend(pinned.difference(&here).map(|&line| (name, line)));
    }
    assert!(accepted.is_empty(), "this compiler accepts these lines: {accepted:?}");
    Ok(())
}

/// The lines of a case at which its `.stderr` has an error.
fn rejected(case: &Path) -> io::Result<BTreeSet<u32>> {
    let errors = fs::read_to_string(case.with_extension("stderr"))?;
    let line = |diagnostic: &str| {
        let place = diagnostic.lines().find(|line| line.trim_start().starts_with("--> "))?;
        place.split(':').nth(1)?.parse().ok()
    };
    Ok(errors.split("\n\n").filter(|text| text.starts_with("error")).filter_map(line).collect())
}

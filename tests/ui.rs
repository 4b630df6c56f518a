//! Pins each diagnostic. `TRYBUILD=overwrite cargo test --test ui` rewrites the expected output.
#![cfg(all(target_arch = "x86_64", not(windows)))]

#[test]
fn mistakes_are_compile_errors() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

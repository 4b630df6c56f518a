//! rootcast pastes a user's tokens several times, and a macro among them may expand otherwise each
//! time. Every program in `programs/` must then be rejected, or else pass its assertions.
#![cfg(all(target_arch = "x86_64", target_os = "linux"))]

#[path = "../support/mod.rs"]
mod support;

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The folder that holds rootcast and the fickle macros.
static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
    support::cargo(Path::new(ROOT), "build -p rootcast");
    let built = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs/debug");
    let done = rustc(&built, "fickle", "2024").arg("--crate-type=proc-macro").output().unwrap();
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    built
});

fn rustc(built: &Path, file: &str, edition: &str) -> Command {
    let mut command = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    command.arg(format!("{ROOT}/tests/expansion/{file}.rs")).current_dir(built);
    command.args(["--edition", edition, "-Awarnings", "-L.", "-Ldependency=deps"]);
    command
}

/// Compiles a program with these expansions odd, and runs it if it compiles.
fn attempt(program: &str, odd: u64) -> Output {
    let mut command = rustc(&BUILT, &format!("programs/{program}"), "2024");
    command.args(["--extern=rootcast=librootcast.rlib", "--extern=fickle"]);
    let compiled = command.env("ODD", odd.to_string()).output().unwrap();
    if compiled.status.success() {
        let ran = Command::new(BUILT.join(program)).output().unwrap();
        let said = String::from_utf8_lossy(&ran.stderr);
        assert!(ran.status.success(), "{program}, with the odd expansions {odd:b}:\n{said}");
    }
    compiled
}

/// Tries each expansion as the only odd one, and as the first of a run of odd ones.
fn survives(program: &str) {
    let steady = attempt(program, 0);
    assert!(steady.status.success(), "{}", String::from_utf8_lossy(&steady.stderr));
    let expansions = String::from_utf8_lossy(&steady.stdout).lines().count();
    assert!(expansions > 0);
    for number in 0..expansions {
        attempt(program, 1 << number);
        attempt(program, u64::MAX << number);
    }
}

fn is_rejected(program: &str, odd: u64, error: &str) {
    let errors = String::from_utf8(attempt(program, odd).stderr).unwrap();
    assert!(errors.contains(error), "{errors}");
}

#[test]
fn an_entry_has_the_vtable_of_its_own_type() {
    survives("vtable");
}

#[test]
fn a_root_impl_is_described_as_its_header_is() {
    survives("root_impl");
}

#[test]
fn an_entry_is_described_as_it_was_checked() {
    survives("entry");
}

#[test]
fn an_entry_assumes_only_the_bounds_that_its_pattern_implies() {
    survives("implied_bound");
}

#[test]
fn a_method_of_the_user_cannot_stand_in_for_a_proof() {
    survives("captured_proof");
}

#[test]
fn nor_for_a_check_that_never_runs() {
    is_rejected("captured_check", 0, "multiple applicable items");
}

#[test]
fn a_cast_takes_its_footprints_from_the_type_that_it_returns() {
    survives("cast");
}

#[test]
fn auto_traits_do_not_let_a_target_be_more_general_than_its_key() {
    survives("auto_traits");
}

#[test]
fn a_macro_call_is_seen_through_an_invisible_group() {
    survives("parted_call");
}

#[test]
fn a_replaced_root_cannot_vouch_for_its_sources() {
    is_rejected("replaced_root", 0, "expected `Implementor`, found `Forged`");
}

#[test]
fn a_required_trait_is_answered_by_its_own_probe() {
    survives("required");
}

#[test]
fn a_target_cannot_take_its_object_bound_as_an_argument() {
    is_rejected("object_bound", 0b1, "`short` does not live long enough");
}

#[test]
fn a_bound_that_is_written_like_the_root_must_be_the_root() {
    is_rejected("member_bound", 0b100, "`T` is not in the graph");
}

#[test]
fn only_the_impl_that_makes_a_member_describes_it() {
    assert!(attempt("second_root_impl", 0).status.success());
}

#[test]
fn the_relay_hides_no_attribute_from_the_lint() {
    let mut command = rustc(&BUILT, "programs/relayed_attribute", "2021");
    let errors = command.arg("--extern=rootcast=librootcast.rlib").output().unwrap().stderr;
    let errors = String::from_utf8(errors).unwrap();
    assert!(errors.contains("declaration of a static with `link_section`"), "{errors}");
}

#[test]
fn a_dyn_of_edition_2015_is_no_module() {
    let mut command = rustc(&BUILT, "programs/dyn_as_module", "2015");
    let compiled = command.arg("--extern=rootcast=librootcast.rlib").output().unwrap();
    assert!(compiled.status.success(), "{}", String::from_utf8_lossy(&compiled.stderr));
    assert!(Command::new(BUILT.join("dyn_as_module")).status().unwrap().success());
}

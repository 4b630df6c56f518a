//! With every allow-by-default lint of this compiler turned on, the examples give none from
//! generated code.
#![cfg(all(target_arch = "x86_64", target_os = "linux"))]

mod support;

use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// What marks a line whose tokens, or those of the next, rootcast copies.
const COPIED: [&str; 4] = ["#[cast_", "#[castable", "register!", "register_now!"];

/// The lints that an annotated item's own header may earn.
const EARNED: [&str; 5] = [
    "missing_copy_implementations",
    "missing_debug_implementations",
    "missing_docs",
    "unnameable_types",
    "unreachable_pub",
];

fn rustc() -> Command {
    Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
}

fn allowed_by_default() -> Vec<String> {
    let help = String::from_utf8(rustc().arg("-Whelp").output().unwrap().stdout).unwrap();
    let allowed = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [name, "allow", ..] => Some(name.to_owned()),
        _ => None,
    };
    help.lines().filter_map(allowed).collect()
}

fn examples() -> Vec<PathBuf> {
    let paths = fs::read_dir(format!("{ROOT}/examples")).unwrap().map(|it| it.unwrap().path());
    let program = |path: PathBuf| if path.is_dir() { path.join("main.rs") } else { path };
    paths.map(program).filter(|it| it.is_file() && it.extension() == Some("rs".as_ref())).collect()
}

/// Whether the span was expanded from a macro of rootcast's.
fn is_expanded(span: &Value) -> bool {
    let expansion = &span["expansion"];
    expansion["macro_decl_name"].as_str().is_some_and(|name| {
        let name = name.to_lowercase();
        ["cast", "register", "implements"].iter().any(|ours| name.contains(ours))
            || is_expanded(&expansion["span"])
    })
}

/// A copy of the user's tokens keeps their span, so only its place gives it away.
fn may_be_copied(span: &Value) -> bool {
    let source = fs::read_to_string(span["file_name"].as_str().unwrap()).unwrap_or_default();
    let line = span["line_start"].as_u64().unwrap() as usize;
    let mut lines = source.lines().take(line).skip(line.saturating_sub(2));
    lines.any(|line| COPIED.iter().any(|mark| line.contains(mark)))
}

fn is_from_generated_code(lint: &Value) -> bool {
    let is_earned = EARNED.iter().any(|name| lint["code"]["code"] == *name);
    let mut spans = lint["spans"].as_array().unwrap().iter().filter(|it| it["is_primary"] == true);
    spans.any(|span| is_expanded(span) || !is_earned && may_be_copied(span))
}

#[test]
fn generated_code_trips_no_lint() {
    support::cargo(Path::new(ROOT), "build -p rootcast");
    let built = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs/debug");
    let (lints, examples) = (allowed_by_default(), examples());
    assert!(lints.iter().any(|lint| lint == "single-use-lifetimes") && !examples.is_empty());
    let mut found = String::new();
    for example in examples {
        let mut command = rustc();
        command.arg(&example).current_dir(&built).args(lints.iter().map(|it| format!("-W{it}")));
        command.args(["--edition=2024", "--emit=metadata", "--error-format=json"]);
        command.args([
            "--extern=rootcast=librootcast.rlib",
            "-Ldependency=deps",
            "--out-dir=lints",
        ]);
        let done = command.output().unwrap();
        let said = String::from_utf8_lossy(&done.stderr);
        assert!(done.status.success(), "{}:\n{said}", example.display());
        let messages = said.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
        for lint in messages.filter(is_from_generated_code) {
            found += lint["rendered"].as_str().unwrap();
        }
    }
    assert!(found.is_empty(), "{found}");
}

//! With every allow-by-default lint of this compiler turned on, the examples give none from
//! generated code.
#![cfg(all(target_arch = "x86_64", target_os = "linux"))]

use serde_json::Value;
use std::fs;
use std::path::Path;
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

fn allowed_by_default() -> Vec<String> {
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    let help = String::from_utf8(rustc.arg("-Whelp").output().unwrap().stdout).unwrap();
    let allowed = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [name, "allow", ..] => Some(name.to_owned()),
        _ => None,
    };
    help.lines().filter_map(allowed).collect()
}

/// Runs cargo in the target folder of the tests, which already holds what the examples need.
fn cargo(arguments: &[&str]) -> Vec<Value> {
    let done = Command::new(env!("CARGO")).args(arguments).current_dir(ROOT).output().unwrap();
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
    let printed = String::from_utf8_lossy(&done.stdout);
    printed.lines().filter_map(|line| serde_json::from_str(line).ok()).collect()
}

fn examples() -> Vec<String> {
    let metadata = &cargo(&["metadata", "--no-deps", "--format-version=1"])[0];
    let packages = metadata["packages"].as_array().unwrap();
    let rootcast = packages.iter().find(|package| package["name"] == "rootcast").unwrap();
    let targets = rootcast["targets"].as_array().unwrap().iter();
    let examples = targets.filter(|target| target["kind"][0] == "example");
    examples.map(|example| example["name"].as_str().unwrap().to_owned()).collect()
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
    let file = Path::new(ROOT).join(span["file_name"].as_str().unwrap());
    let source = fs::read_to_string(file).unwrap_or_default();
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
    let (lints, examples) = (allowed_by_default(), examples());
    assert!(lints.iter().any(|lint| lint == "single-use-lifetimes") && !examples.is_empty());
    let mut found = String::new();
    for example in &examples {
        let mut arguments = vec!["rustc", "--message-format=json", "--example", example];
        // An unstable lint is listed, but unknown.
        arguments.extend(["--", "--cap-lints=warn", "-Aunknown-lints"]);
        arguments.extend(lints.iter().flat_map(|lint| ["-W", lint]));
        let printed = cargo(&arguments);
        let messages = printed.iter().filter_map(|line| line.get("message"));
        for lint in messages.filter(|lint| is_from_generated_code(lint)) {
            found += lint["rendered"].as_str().unwrap();
        }
    }
    assert!(found.is_empty(), "{found}");
}

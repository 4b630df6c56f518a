//! Runs cargo on programs that use rootcast from outside.

use std::path::Path;
use std::process::Command;

/// Runs `cargo <arguments>` in `folder`, and returns what it printed. All such builds share one
/// target folder, so rootcast is built once.
pub fn cargo(folder: &Path, arguments: &str) -> String {
    let output = Command::new(env!("CARGO"))
        .args(arguments.split(' '))
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs"))
        .output()
        .expect("cargo starts");
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "cargo {arguments} in {}:\n{errors}", folder.display());
    String::from_utf8_lossy(&output.stdout).into_owned()
}

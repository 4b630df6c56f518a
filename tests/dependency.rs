//! The attributes find rootcast under any name, or through a framework's prelude, whatever the
//! manifest holds.
#![cfg(all(target_arch = "x86_64", target_os = "linux"))]

mod support;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

const FRAMEWORK: &str = "pub mod prelude { pub use rootcast::{self, cast, cast_impl, cast_root}; }";
const PROGRAM: &str = "
    #[cast_root] trait Part {}
    #[cast_impl] impl Part for u8 {}
    pub fn is_byte() -> bool { cast!(&1u8 as &dyn Part to u8).is_ok() }";

/// The folder that holds rootcast and the framework.
static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
    support::cargo(Path::new(env!("CARGO_MANIFEST_DIR")), "build -p rootcast");
    let built = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs/debug");
    compile(&built, "framework", FRAMEWORK, None, "--extern=rootcast=librootcast.rlib");
    built
});

/// Checks a library, with these arguments and beside this manifest.
fn compile(built: &Path, name: &str, source: &str, manifest: Option<&str>, arguments: &str) {
    let folder = built.join("dependency").join(name);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("lib.rs"), source).unwrap();
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.env_remove("CARGO_MANIFEST_DIR").current_dir(built).arg(folder.join("lib.rs"));
    if let Some(manifest) = manifest {
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        rustc.env("CARGO_MANIFEST_DIR", &folder);
    }
    rustc.args(["--crate-name", name, "--crate-type=lib", "--emit=metadata", "--edition=2024"]);
    let done = rustc.arg("-Ldependency=deps").args(arguments.split(' ')).output().unwrap();
    assert!(done.status.success(), "{manifest:?}\n{}", String::from_utf8_lossy(&done.stderr));
}

#[test]
fn a_prelude_serves_where_the_manifest_names_a_rootcast_that_is_not_built() {
    let manifests = [
        Some("[dev-dependencies]\nrootcast = '0.1'"),
        Some("[dependencies]\nrootcast = { version = '0.1', optional = true }"),
        Some("[target.'cfg(any())'.dependencies]\ncasts.package = 'rootcast'"),
        Some("[package.metadata.tool.dependencies]\nrootcast = '0.1'"),
        None,
    ];
    let source = format!("use framework::prelude::*; {PROGRAM}");
    for manifest in manifests {
        compile(&BUILT, "prelude", &source, manifest, "--extern=framework=libframework.rmeta");
    }
}

#[test]
fn a_rename_is_found_however_it_is_written() {
    let manifests = [
        Some("[dependencies]\ncasts = { features = [\n'std',\n], package = 'rootcast' }"),
        Some("package.workspace = '../elsewhere'\n[dependencies]\ncasts.workspace = true"),
        Some("# see [workspace]\n[dependencies]\ncasts.workspace = true"),
        None,
    ];
    let source = format!("use casts::*; mod rootcast {{}} {PROGRAM}");
    for manifest in manifests {
        compile(&BUILT, "renamed", &source, manifest, "--extern casts=librootcast.rlib");
    }
}

#[test]
fn a_rename_is_found_in_a_file_of_arguments() {
    fs::write(BUILT.join("arguments"), "--extern\ncasts=librootcast.rlib\n").unwrap();
    compile(&BUILT, "from_file", &format!("use casts::*; {PROGRAM}"), None, "@arguments");
}

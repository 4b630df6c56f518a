//! Builds rootcast once, then calls rustc directly.

use crate::program::{Part, Source};
use serde_json::Value;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Profile {
    Unoptimised,
    Optimised,
}

#[derive(Clone, Copy)]
pub enum Job {
    /// Without rootcast.
    Check,
    Build(Profile),
}

/// Errors for a name that does not resolve. They mean that the generator is out of date, and
/// would otherwise pass for rejections.
const UNRESOLVED: [&str; 6] = ["E0405", "E0412", "E0425", "E0432", "E0433", "cannot find"];

pub struct Compiler {
    folder: PathBuf,
    /// rootcast's rlib in each profile.
    libraries: [PathBuf; 2],
}

impl Compiler {
    pub fn new(checkout: &Path) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("oracle");
        let manifest = format!(
            "[package]\nname = 'oracle'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n[workspace]\n\
             [dependencies]\nrootcast.path = {checkout:?}\n\
             [profile.dev]\ndebug = false\nincremental = false\n"
        );
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::write(folder.join("lib.rs"), "").unwrap();
        fs::copy(checkout.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        // One cargo profile serves both, so that the macros are built once.
        let libraries = [&[][..], &["opt-level=3", "debug-assertions=false"]]
            .map(|settings| build_library(&folder, settings));
        Self { folder, libraries }
    }

    /// The parts that have errors. `name` is that of a folder which only this thread uses.
    pub fn errors(&self, name: &str, source: &Source, job: Job) -> BTreeSet<Part> {
        let (file, folder) = ("main.rs", self.folder.join(name));
        // rustc leaves a file behind for each long type in an error.
        _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join(file), &source.text).unwrap();
        let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.current_dir(&folder).env_remove("CARGO_MANIFEST_DIR");
        rustc.args([file, "--edition=2024", "--error-format=short", "--cap-lints=allow"]);
        match job {
            Job::Check => rustc.arg("--emit=metadata"),
            Job::Build(Profile::Unoptimised) => rustc.args(["-Ccodegen-units=1", "-Cpanic=abort"]),
            Job::Build(Profile::Optimised) => {
                rustc.args(["-Ccodegen-units=1", "-Cpanic=abort", "-Copt-level=3"])
            }
        };
        if let Job::Build(profile) = job {
            let library = &self.libraries[profile as usize];
            rustc.arg(format!("--extern=rootcast={}", library.display()));
            rustc.arg(format!("-Ldependency={}", library.parent().unwrap().display()));
        }
        let output = rustc.output().expect("rustc runs");
        let (printed, path) = (String::from_utf8_lossy(&output.stderr), folder.join(file));
        let mut parts = BTreeSet::new();
        for error in printed.lines().filter(|line| line.contains(": error")) {
            let is_unresolved = UNRESOLVED.iter().any(|code| error.contains(code));
            assert!(!is_unresolved, "{}: {error}", path.display());
            let line = error.strip_prefix(file).and_then(|rest| rest.split(':').nth(1));
            parts.extend(line.and_then(|line| source.part_at(line.parse().ok()?)));
        }
        assert!(output.status.success() || !parts.is_empty(), "{}:\n{printed}", path.display());
        parts
    }

    /// Runs the program that was last built under `name`, and returns the answered probes.
    pub fn run(&self, name: &str) -> BTreeSet<Part> {
        let program = self.folder.join(name).join("main");
        let output = Command::new(&program).output().expect("the program runs");
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{}: {}\n{errors}", program.display(), output.status);
        let probe = |line: &str| {
            let (module, index) = line.split_once(' ').unwrap();
            Part::Probe(module.parse().unwrap(), index.parse().unwrap())
        };
        String::from_utf8_lossy(&output.stdout).lines().map(probe).collect()
    }
}

fn build_library(folder: &Path, settings: &[&str]) -> PathBuf {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(folder).args(["build", "--offline", "--target-dir=target"]);
    cargo.arg("--message-format=json-render-diagnostics");
    cargo.args(settings.iter().map(|it| format!("--config=profile.dev.package.rootcast.{it}")));
    let output = cargo.output().expect("cargo runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let built = messages
        .map(Result::unwrap)
        .find(|it| it["reason"] == "compiler-artifact" && it["target"]["name"] == "rootcast");
    built.expect("cargo builds rootcast")["filenames"][0].as_str().unwrap().into()
}

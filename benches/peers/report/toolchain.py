"""Runs Cargo for the dependencies, and rustc for the crates that are built once for each graph."""

import functools
import hashlib
import json
import os
import re
import resource
import shlex
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
REPOSITORY = PACKAGE.parent.parent
WORK = PACKAGE / "target" / "report"

# What Cargo's default profiles pass, less incremental compilation.
MODES = {
    "check": ["--emit=dep-info,metadata", "-Cdebuginfo=2"],
    "debug": ["--emit=dep-info,link", "-Cembed-bitcode=no", "-Cdebuginfo=2"],
    "release": ["--emit=dep-info,link", "-Cembed-bitcode=no", "-Copt-level=3", "-Cstrip=debuginfo"],
}

Externs = dict[str, Path]
STARTED = time.monotonic()


def say(message: str) -> None:
    print(f"[{time.monotonic() - STARTED:4.0f} s] {message}\n", end="", flush=True)


def run(*command: str | Path, folder: Path = PACKAGE, **env: str) -> str:
    done = subprocess.run(command, cwd=folder, env={**os.environ, **env}, capture_output=True, text=True)
    if done.returncode:
        # One mistake in a generated crate is reported a thousand times.
        errors = done.stderr if len(done.stderr) < 8000 else f"{done.stderr[:4000]}\n[...]\n{done.stderr[-4000:]}"
        raise SystemExit(f"{shlex.join(map(str, command))} failed:\n{errors}")
    return done.stdout


def cpu_seconds(*command: str | Path, **options) -> float:
    """The user and system time of a command and its children. Nothing else may be running from this process."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    run(*command, **options)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def figures(*command: str | Path) -> dict[str, float]:
    """Runs a program that prints `name figure` on each line."""
    return {name: float(figure) for name, figure in (line.rsplit(" ", 1) for line in run(*command).splitlines())}


def write(path: Path, text: str) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def cargo_build(packages: dict[str, str], *options: str, folder: Path = PACKAGE) -> Externs:
    """Builds packages, given by name and ID, and returns their rlibs."""
    chosen = [f"--package={package}" for package in packages.values()]
    lines = run("cargo", "build", "--message-format=json-render-diagnostics", *chosen, *options, folder=folder)
    rlibs = {
        message["package_id"]: Path(file)
        for message in map(json.loads, lines.splitlines())
        for file in message.get("filenames", [])
        if file.endswith(".rlib")
    }
    return {name: rlibs[package] for name, package in packages.items()}


@functools.cache
def dependencies(member: str) -> dict[str, str]:
    """The direct dependencies of a member of this workspace, by name and ID."""
    host = re.findall(r"host: (\S+)", run("rustc", "-vV"))[0]
    metadata = json.loads(run("cargo", "metadata", "--format-version=1", f"--filter-platform={host}"))
    package = next(package["id"] for package in metadata["packages"] if package["name"] == member)
    node = next(node for node in metadata["resolve"]["nodes"] if node["id"] == package)
    return {dependency["name"]: dependency["pkg"] for dependency in node["deps"]}


@functools.cache
def libraries(mode: str, *names: str) -> Externs:
    """Builds rootcast or peers. A check reads the debug build."""
    if mode == "check":
        return libraries("debug", *names)
    say(f"building {', '.join(names)} ({mode})")
    known = dependencies("graph") | dependencies("rivals")
    return cargo_build({name: known[name] for name in names}, *(["--release"] if mode == "release" else []))


@functools.cache
def peers() -> Externs:
    """Builds every peer, unless that was done for the same versions and compiler.

    Cargo would rebuild them whenever rootcast changed a feature of a dependency that they share, and the graphs that
    are registered with them take minutes to follow.
    """
    record, versions = WORK / "peers.json", run("rustc", "-vV") + run("cargo", "tree", "--package=rivals", "--format={p} {f}")
    kept = json.loads(record.read_text()) if record.exists() else {}
    if kept.get("versions") != versions or not all(map(os.path.exists, kept["rlibs"].values())):
        kept = {"versions": versions, "rlibs": libraries("release", *dependencies("rivals"))}
        write(record, json.dumps(kept, default=str))
    return {name: Path(rlib) for name, rlib in kept["rlibs"].items()}


@dataclass
class Crate:
    """One run of rustc. Its folder keeps the output, and the command as `build.sh`."""

    folder: str
    name: str
    source: Path
    kind: str = "bin"
    mode: str = "release"
    externs: "dict[str, Path | Crate]" = field(default_factory=dict)
    cfgs: list[str] = field(default_factory=list)
    env: dict[str, Path] = field(default_factory=dict)

    @property
    def home(self) -> Path:
        return WORK / self.folder

    @property
    def output(self) -> Path:
        library = f"lib{self.name}.{'rmeta' if self.mode == 'check' else 'rlib'}"
        return self.home / (self.name if self.kind == "bin" else library)

    def rlibs(self) -> Externs:
        return {name: it.output if isinstance(it, Crate) else it for name, it in self.externs.items()}

    def search_path(self) -> set[Path]:
        found = set()
        for it in self.externs.values():
            if isinstance(it, Crate):
                found |= it.search_path()
            else:
                found.add(it.parent if it.parent.name == "deps" else it.parent / "deps")
        return found

    def command(self) -> str:
        # Some macros read the manifest of the crate that calls them.
        env = {"CARGO_MANIFEST_DIR": PACKAGE, **self.env}
        words = ["env", *(f"{name}={value}" for name, value in env.items()), "rustc", self.source, "--edition=2024"]
        words += [f"--crate-name={self.name}", f"--crate-type={self.kind}", f"--out-dir={self.home}", *MODES[self.mode]]
        words += [f"--cfg={cfg}" for cfg in self.cfgs]
        words += [f"--extern={name}={path}" for name, path in self.rlibs().items()]
        words += [f"-Ldependency={path}" for path in sorted(self.search_path())]
        return shlex.join(map(str, words))

    def script(self) -> Path:
        return write(self.home / "build.sh", f'exec {self.command()} "$@"\n')

    def fingerprint(self) -> str:
        """A hash of the compiler, the command, the libraries and the sources that the last build read."""
        listing = self.home / f"{self.name}.d"
        sources = re.findall(r"^([^#\n].*):$", listing.read_text(), re.M) if listing.exists() else []
        digest = hashlib.sha256((run("rustc", "-vV") + self.command()).encode())
        for path in [*(Path(source.replace("\\ ", " ")) for source in sources), *self.rlibs().values()]:
            digest.update(path.read_bytes() if path.exists() else b"gone")
        return digest.hexdigest()

    def build(self) -> Path:
        """Compiles it, unless nothing has changed. The crates that it names must be built."""
        stamp = self.home / "fingerprint"
        if not (self.output.exists() and stamp.exists() and stamp.read_text() == self.fingerprint()):
            say(f"building {self.folder}")
            stamp.unlink(missing_ok=True)
            run("sh", self.script())
            stamp.write_text(self.fingerprint())
        return self.output

    def time(self) -> float:
        """Compiles it afresh, and returns the CPU-seconds."""
        return cpu_seconds("sh", self.script())


def build_all(crates: list[Crate], jobs: int) -> None:
    """Builds crates, each once, and after the crates that it names. No two may name the same one."""
    def build(crate: Crate) -> None:
        for it in crate.externs.values():
            if isinstance(it, Crate):
                it.build()
        crate.build()

    with ThreadPoolExecutor(jobs) as pool:
        list(pool.map(build, {crate.folder: crate for crate in crates}.values()))

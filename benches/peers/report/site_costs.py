"""Measures what a cast site costs to compile, and in bytes, and the cold build of a user."""

import shutil
import statistics

import machine_code
import programs
from toolchain import PACKAGE, REPOSITORY, WORK, Crate, cpu_seconds, figures, libraries, say, write

SITES, TARGETS = 1000, 50
# How often each crate is compiled. The median counts: a short run would be likelier to have a lucky least.
REPEATS = {"check": 25, "debug": 5, "release": 3}

MACROS = "use rootcast::{cast, cast_impl, cast_root};"
THEIRS = "use intertrait::{cast::*, *};"
# By form: the library, the crate's imports, and a cast of `object` that binds `target`.
FORMS = {
    "macro": ("rootcast", MACROS, "Ok(target) = cast!(object to dyn {})"),
    "named root": ("rootcast", MACROS, "Ok(target) = cast!(object to dyn {} in dyn Root)"),
    "expression": ("rootcast", MACROS, "Ok(target) = cast!(&*object to dyn {})"),
    "method": ("rootcast", "use rootcast::prelude::*;", "Some(target) = object.cast_ref::<dyn {}>()"),
    "intertrait": ("intertrait", THEIRS, "Some(target) = object.cast::<dyn {}>()"),
    "its expression": ("intertrait", THEIRS, "Some(target) = (&*object).cast::<dyn {}>()"),
}
# Each of rootcast's forms, and intertrait's with the same pointer.
OURS = {"macro": "intertrait", "named root": "intertrait", "expression": "its expression", "method": "intertrait"}
# By column: the functions of `sites.rs` whose sizes it gives. The largest counts.
FUNCTIONS = {"macro": ["macro", "try"], "method": ["method", "into"], "intertrait": ["intertrait"]}
DECLARATIONS = {
    "rootcast": ("#[cast_root] pub trait Root: 'static {}\n#[cast_impl] impl Root for Object {}", "#[cast_impl]"),
    "intertrait": ("pub trait Root: CastFrom {}\nimpl Root for Object {}", "#[cast_to]"),
}
USERS = {
    "rootcast": (f"rootcast.path = '{REPOSITORY}'", "#[rootcast::cast_root] pub trait Root {}"),
    "intertrait": ("intertrait = '0.2'\nlinkme = '0.2'", "pub trait Root: intertrait::CastFrom {}"),
}

ByForm = dict[str, float]


def source(form: str, sites: int, targets: int) -> str:
    """A site is a function of one line, which casts a `&dyn Root` and calls the result."""
    library, imports, cast = FORMS[form]
    root, attribute = DECLARATIONS[library]
    lines = ["#![allow(unused_imports)]", imports, "pub struct Object;", root]
    for n in range(targets):
        lines.append(f"pub trait T{n}: Root {{ fn value(&self) -> u32; }}")
        lines.append(f"{attribute} impl T{n} for Object {{ fn value(&self) -> u32 {{ {n} }} }}")
    for n in range(sites):
        body = f"if let {cast.format(f'T{n % targets}')} {{ target.value() }} else {{ {n} }}"
        lines.append(f"pub fn site{n}(object: &dyn Root) -> u32 {{ {body} }}")
    return "\n".join([*lines, ""])


def crate(form: str, mode: str, sites: int, targets: int) -> Crate:
    folder = f"sites/{form.replace(' ', '-')}-{sites}"
    externs = libraries(mode, *(programs.INTERTRAIT if FORMS[form][0] == "intertrait" else ["rootcast"]))
    return Crate(f"{folder}/{mode}", "sites", write(WORK / folder / "lib.rs", source(form, sites, targets)), "lib", mode, externs)


def in_mode(mode: str, targets: int) -> dict[str, ByForm]:
    """What a site adds, over the same crate with none."""
    crates = {(form, sites): crate(form, mode, sites, targets) for form in FORMS for sites in (0, SITES)}
    say(f"compiling {SITES:,} sites ({mode})")
    rounds = [{key: it.time() for key, it in crates.items()} for _ in range(REPEATS[mode])]

    def each(figure) -> ByForm:
        return {form: (figure((form, SITES)) - figure((form, 0))) / SITES for form in FORMS}

    found = {mode: each(lambda key: 1000 * statistics.median(one[key] for one in rounds))}
    if mode == "debug":
        found["rlib"] = each(lambda key: crates[key].output.stat().st_size)
        found["debug cast"] = figures(programs.sites("debug").build())
    if mode == "release":
        program = programs.sites("release").build()
        found["inlined"] = {form: max(machine_code.function_bytes(program, f"{name}_site") for name in names) for form, names in FUNCTIONS.items()}
        found["unique"] = {form: machine_code.function_bytes(program, f"{form}_mut_site") for form in ("macro", "method")}
        found["code"] = each(lambda key: machine_code.code_bytes(crates[key].output))
        found["virtual calls"] = {"macro": machine_code.indirect_calls(program, "concrete_site")}
    return found


def cold_build(library: str) -> float:
    """CPU-seconds for `cargo build` of a crate of one line, with every dependency."""
    say(f"building a user of {library} from nothing")
    folder, (dependencies, line) = WORK / "users" / library, USERS[library]
    shutil.rmtree(folder, ignore_errors=True)
    write(folder / "Cargo.toml", f"[package]\nname = 'user'\nedition = '2024'\n[workspace]\n[dependencies]\n{dependencies}\n")
    write(folder / "src" / "lib.rs", f"{line}\n")
    shutil.copy(PACKAGE / "Cargo.lock", folder)
    return cpu_seconds("cargo", "build", "--offline", "--target-dir=target", folder=folder)


STEPS = [*REPEATS, "cold"]


def measure(steps: list[str] = STEPS, targets: int = TARGETS) -> dict[str, ByForm]:
    found = {}
    for step in steps:
        if step == "cold":
            seconds = {library: cold_build(library) for library in USERS}
            found["cold"] = {form: seconds[library] for form, (library, *_) in FORMS.items()}
        else:
            found |= in_mode(step, targets)
    return found


LABELS = {
    "check": "ms to check a site",
    "debug": "ms to compile a site, debug",
    "release": "ms to compile a site, release",
    "rlib": "bytes a site adds to a debug rlib",
    "code": "bytes of code a site adds in release, cold paths and its call included",
    "inlined": "inlined bytes at a cast site",
    "unique": "the same, for a `&mut`",
    "virtual calls": "virtual calls in a cast from a concrete type",
    "debug cast": "ns a warm cast, debug build",
    "cold": "CPU-seconds for the cold build of a one-line user",
}

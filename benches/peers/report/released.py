"""Builds the released rootcast, whose memory the present one is compared with."""

import functools

from toolchain import REPOSITORY, WORK, Externs, cargo_build, run, say

COMMIT = "1138eef"


@functools.cache
def library() -> Externs:
    say(f"building rootcast at {COMMIT}")
    folder, archive = WORK / f"rootcast-{COMMIT}", WORK / f"{COMMIT}.tar"
    if not (folder / "Cargo.toml").exists():
        folder.mkdir(parents=True, exist_ok=True)
        run("git", "archive", f"--output={archive}", COMMIT, folder=REPOSITORY)
        run("tar", "--extract", f"--file={archive}", folder=folder)
    package = run("cargo", "pkgid", folder=folder).strip()
    return cargo_build({"rootcast": package}, "--release", "--locked", folder=folder)

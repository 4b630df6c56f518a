"""Describes each program that is built from the sources of this package."""

from dataclasses import replace
from pathlib import Path

import graphs
import released
from toolchain import PACKAGE, WORK, Crate, libraries, peers, write

BIN = PACKAGE / "src" / "bin"
INTERTRAIT = "intertrait", "linkme"


def generated(graph: str) -> dict[str, Path]:
    """Writes a graph, and returns the variable through which a program includes it."""
    if graph == graphs.UNEVEN:
        return {"UNEVEN_GRAPH": write(WORK / "graphs" / "uneven.rs", graphs.uneven())}
    return {"GRAPH": write(WORK / "graphs" / f"{graph}.rs", graphs.regular(graph))}


def rivals(graph: str) -> Crate:
    return Crate(f"rivals-{graph}", "rivals", PACKAGE / "rivals" / "lib.rs", "lib", externs=peers(), env=generated(graph))


def compare(graph: str, with_peers: bool) -> Crate:
    rootcast = libraries("release", "rootcast")
    ours = Crate(f"graph-{graph}", "graph", PACKAGE / "graph" / "lib.rs", "lib", externs=rootcast, env=generated(graph))
    source, externs = BIN / "compare" / "main.rs", {**rootcast, "graph": ours}
    if not with_peers:
        return Crate(f"quick-{graph}", "compare", source, externs=externs)
    theirs = rivals(graph)
    return Crate(f"compare-{graph}", "compare", source, externs={**externs, **theirs.externs, "rivals": theirs}, cfgs=["peers"])


def slowest() -> Crate:
    rootcast = libraries("release", "rootcast")
    return Crate("slowest", "slowest", BIN / "slowest" / "main.rs", externs=rootcast, env=generated(graphs.UNEVEN))


def footprint(library: str, graph: str, mode: str = "release") -> Crate:
    names = {"none": (), "rootcast": ("rootcast",), "intertrait": INTERTRAIT}[library]
    externs, cfgs = libraries(mode, *names) if names else {}, [f'library="{library}"']
    return Crate(f"footprint-{library}-{graph}-{mode}", "footprint", BIN / "footprint.rs", "bin", mode, externs, cfgs, generated(graph))


def memory(graph: str) -> Crate:
    """A program that casts every type to every target."""
    if graph == graphs.UNEVEN:
        return slowest()
    crate = footprint("rootcast", graph)
    return replace(crate, folder=f"memory-{graph}", cfgs=[*crate.cfgs, "every_target"])


def scattered(graph: str) -> Crate:
    """A program whose vtables lie far apart."""
    return Crate(f"scattered-{graph}", "scattered", BIN / "scattered.rs", externs=libraries("release", "rootcast"), env=generated(graph))


def as_released(crate: Crate) -> Crate:
    return replace(crate, folder=f"{crate.folder}-released", externs=released.library(), cfgs=[*crate.cfgs, "released"])


def sites(mode: str) -> Crate:
    externs = {**libraries(mode, "rootcast"), **libraries(mode, *INTERTRAIT)}
    return Crate(f"site-{mode}", "sites", BIN / "sites.rs", mode=mode, externs=externs)

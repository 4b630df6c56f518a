"""Measures the resident memory that casts and tables add."""

import statistics

import graphs
import programs
from toolchain import Crate, figures

GRAPHS = [graphs.SMALL, graphs.MEDIUM, graphs.NARROW, graphs.LARGE, graphs.SPARSE, graphs.UNEVEN]
# These are measured again with each vtable on a page of its own.
SCATTERED = [graphs.SMALL, graphs.MEDIUM, graphs.NARROW]
# Addresses differ between processes, and with them the pages that are touched.
PROCESSES = 21
CASTS = {"resident_one_target": "one target", "resident_every_target": "every target"}


def programs_for(chosen: list[str]) -> dict[str, tuple[str, Crate]]:
    """By label: the graph and the program."""
    packed = {graph: (graph, programs.memory(graph)) for graph in chosen}
    return packed | {f"{graph}, scattered": (graph, programs.scattered(graph)) for graph in chosen if graph in SCATTERED}


def is_scattered(label: str) -> bool:
    return label.endswith("scattered")


def crates(chosen: list[str]) -> list[Crate]:
    return [crate for _, ours in reversed(programs_for(chosen).values()) for crate in (ours, programs.as_released(ours))]


def medians(label: str, graph: str, crate: Crate) -> dict[str, float]:
    runs = [figures(crate.output, "memory") for _ in range(PROCESSES)]
    if graph != graphs.UNEVEN:
        types, _, each = graphs.sizes(graph)
        name, expected = ("vtable_pages", types) if is_scattered(label) else ("hits", types * each)
        assert all(one[name] == expected for one in runs), (crate.folder, runs[0])
    return {CASTS[name]: statistics.median(one[name] for one in runs) for name in CASTS if name in runs[0]}


def resident(chosen: list[str]) -> dict[tuple[str, str], tuple[float, float]]:
    """Bytes now and as released, by program and by what every type was cast to."""
    found = {}
    for label, (graph, crate) in programs_for(chosen).items():
        ours, old = (medians(label, graph, it) for it in (crate, programs.as_released(crate)))
        renamed = {"every target": "its targets"} if graph == graphs.UNEVEN else {}
        found |= {(label, renamed.get(casts, casts)): (ours[casts], old[casts]) for casts in ours}
    return found

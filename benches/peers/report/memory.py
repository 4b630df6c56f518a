"""Measures the resident memory that casts and tables add."""

import statistics

import graphs
import programs
from toolchain import Crate, figures

GRAPHS = [graphs.SMALL, graphs.MEDIUM, graphs.LARGE, graphs.SPARSE, graphs.UNEVEN]
# Addresses differ between processes, and with them the pages that are touched.
PROCESSES = 21
CASTS = {"resident_one_target": "one target", "resident_every_target": "every target"}


def pair(graph: str) -> list[Crate]:
    ours = programs.memory(graph)
    return [ours, programs.as_released(ours)]


def crates(chosen: list[str]) -> list[Crate]:
    return [crate for graph in reversed(chosen) for crate in pair(graph)]


def medians(graph: str, crate: Crate) -> dict[str, float]:
    runs = [figures(crate.output, "memory") for _ in range(PROCESSES)]
    if graph != graphs.UNEVEN:
        types, _, each = graphs.sizes(graph)
        assert all(one["hits"] == types * each for one in runs), crate.folder
    return {CASTS[name]: statistics.median(one[name] for one in runs) for name in CASTS if name in runs[0]}


def resident(chosen: list[str]) -> dict[tuple[str, str], tuple[float, float]]:
    """Bytes now and as released, by graph and by what every type was cast to."""
    found = {}
    for graph in chosen:
        ours, old = (medians(graph, crate) for crate in pair(graph))
        label = {"every target": "its targets"} if graph == graphs.UNEVEN else {}
        found |= {(graph, label.get(casts, casts)): (ours[casts], old[casts]) for casts in ours}
    return found

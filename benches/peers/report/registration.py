"""Measures what registrations cost: building the tables, the program's size, and compile time."""

import graphs
import machine_code
import programs
from toolchain import Crate, figures, say

GRAPHS = [graphs.SMALL, graphs.TENTH, graphs.FULL, graphs.SPARSE]
PROCESSES = 40
# How often each program is compiled. The least time counts.
REPEATS = {"release": 1, "debug": 2}


def crates() -> dict[str, Crate]:
    ours = {graph: programs.memory(graph) for graph in GRAPHS}
    return {**ours, "intertrait": programs.footprint("intertrait", graphs.FULL)}


def start_up() -> dict[str, dict[str, float]]:
    """The least of each figure over fresh processes, which take turns."""
    outputs = {name: crate.output for name, crate in crates().items()}
    runs = [{name: figures(program) for name, program in outputs.items()} for _ in range(PROCESSES)]
    return {name: {key: min(one[name][key] for one in runs) for key in runs[0][name]} for name in outputs}


def costs() -> dict[str, dict[str, float]]:
    """What a registration adds under each library, over the same program with none."""
    types, _, implemented = graphs.sizes(graphs.TENTH)

    def each(totals: dict[str, float]) -> dict[str, float]:
        return {library: (totals[library] - totals["none"]) / (types * implemented) for library in ("rootcast", "intertrait")}

    found = {}
    for mode, repeats in REPEATS.items():
        built = {library: programs.footprint(library, graphs.TENTH, mode) for library in ("none", "rootcast", "intertrait")}
        say(f"compiling {types * implemented:,} registrations ({mode})")
        rounds = [{library: crate.time() for library, crate in built.items()} for _ in range(repeats)]
        if mode == "release":
            found["stripped bytes a registration"] = each({name: machine_code.stripped_bytes(it.output) for name, it in built.items()})
        found[f"ms to compile a registration, {mode}"] = each({name: 1000 * min(one[name] for one in rounds) for name in built})
    return found

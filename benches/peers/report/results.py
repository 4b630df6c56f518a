"""Takes every measurement of the full report."""

import re
from dataclasses import dataclass
from pathlib import Path

import memory
import programs
import registration
import site_costs
import speed
from graphs import LARGE, MEDIUM, SMALL, WIDE
from speed import Figures
from toolchain import build_all, run, say

GRAPHS = [SMALL, MEDIUM, LARGE]
COUNTED = [(SMALL, "hit"), (SMALL, "miss"), (WIDE, "hit"), (SMALL, "mix"), (LARGE, "mix")]
COUNTED_LIBRARIES = ["hand", *speed.OURS, "sidecast", "intertrait"]


@dataclass
class Results:
    machine: str
    times: dict[str, Figures]
    slowest: dict[str, Figures]
    instructions: dict[str, Figures]
    start_up: dict[str, Figures]
    resident: dict[tuple[str, str], tuple[float, float]]
    registrations: dict[str, Figures]
    sites: dict[str, Figures]


def machine() -> str:
    cpu = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return f"{cpu[0]}, {len(cpu)} cores, Linux; {run('rustc', '-V').split(' (')[0]}"


def instructions(compared: dict[str, Path]) -> dict[str, Figures]:
    say("counting instructions")
    return {
        f"{graph} {workload}": {library: speed.instructions(compared[graph], workload, library) for library in COUNTED_LIBRARIES}
        for graph, workload in COUNTED
    }


def measure(jobs: int) -> Results:
    crates = {graph: programs.compare(graph, with_peers=True) for graph in (LARGE, MEDIUM, WIDE, SMALL)}
    # Everything is built first, so that nothing else runs beside a clock.
    build_all([*crates.values(), *reversed(registration.crates().values()), *memory.crates(memory.GRAPHS)], jobs)
    compared = {graph: crate.output for graph, crate in crates.items()}
    return Results(
        machine=machine(),
        times=speed.warm_casts(compared, rounds=12),
        slowest=speed.slowest(programs.slowest().output),
        instructions=instructions(compared),
        start_up=registration.start_up(),
        resident=memory.resident(memory.GRAPHS),
        registrations=registration.costs(),
        sites=site_costs.measure(),
    )

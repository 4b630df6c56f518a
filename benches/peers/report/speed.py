"""Times warm casts."""

import re
import statistics
from pathlib import Path

from toolchain import WORK, figures, run, say

ONE_TYPE = ["hit", "miss", "generic-member", "generic-site", "borrowed"]
WORKLOADS = [*ONE_TYPE, "mix", "mix-branch", "mix-call", "owned", "two-threads"]
# What is timed beside the workloads, by `workload/library`, to be compared with a hit.
OPERATIONS = {
    "implements/macro": "`implements!`",
    "register-now/macro": "`register_now!`, repeated",
    "empty-loop/none": "the loop alone",
}
FORMS = ["macro", "method"]
OURS = [*FORMS, "any"]
PEERS = ["cast_trait_object", "sidecast", "xdc", "intertrait", "traitcast", "crosstrait", "bevy_reflect"]

# The copies of each loop.
PLACES = 4
# Each process has its own addresses, so a figure is the median of several.
PROCESSES = 5

Figures = dict[str, float]


def warm_casts(programs: dict[str, Path], rounds: int, workloads: list[str] = []) -> dict[str, Figures]:
    """Nanoseconds a cast, by graph and `workload/library`."""
    say("timing warm casts")
    beside = [name.split("/")[0] for name in OPERATIONS] if "hit" in workloads else []
    arguments = str(rounds), ",".join([*workloads, *beside])
    runs = [{graph: figures(program, *arguments) for graph, program in programs.items()} for _ in range(PROCESSES)]
    return {
        graph: {name: statistics.median(one[graph][name] for one in runs) for name in runs[0][graph]}
        for graph in programs
    }


def slowest(program: Path) -> dict[str, Figures]:
    """By `kind/form`: the count, the median and slowest times and how many are slow, in the median process."""
    say("timing each type and each target")
    found: dict[str, list[Figures]] = {}
    for _ in range(PROCESSES):
        groups: dict[str, Figures] = {}
        for name, figure in figures(program, "20").items():
            group, key = name.rsplit("/", 1)
            groups.setdefault(group, {})[key] = figure
        for group, one in groups.items():
            found.setdefault(group, []).append({**one, "ratio": one["slowest"] / one["median"]})
    return {group: sorted(runs, key=lambda one: one["ratio"])[PROCESSES // 2] for group, runs in found.items()}


def instructions(program: Path, workload: str, library: str) -> float:
    """Instructions a cast, loop included, by callgrind. One round is four passes of 16,384 casts, none of them brief."""
    output = WORK / "callgrind"
    options = ["--tool=callgrind", "--toggle-collect=timed", f"--callgrind-out-file={output}"]
    run("valgrind", *options, program, "1", workload, library)
    return int(re.findall(r"^summary: (\d+)", output.read_text(), re.M)[0]) / (4 << 14)

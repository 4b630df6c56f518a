#!/usr/bin/env python3
"""Measures rootcast. With no mode it measures everything, and rewrites docs/performance.md and its chart."""

import argparse
import os
import pickle
from pathlib import Path

import graphs
import memory
import page
import quick
import results
import site_costs
import speed
import tables
import verdicts
from toolchain import REPOSITORY, WORK, say

DOCS = REPOSITORY / "docs"
SAVED = WORK / "results.pickle"


def list_of(known: list[str]):
    def parse(text: str) -> list[str]:
        if unknown := [name for name in text.split(",") if name not in known]:
            raise argparse.ArgumentTypeError(f"{', '.join(unknown)}: not one of {', '.join(known)}")
        return text.split(",")

    return parse


def graph_list(text: str) -> list[str]:
    by_types = {graph.split("x")[0]: graph for graph in quick.GRAPHS}
    chosen = list(dict.fromkeys(by_types.get(name, name) for name in text.split(",")))
    if unknown := [graph for graph in chosen if not graphs.is_valid(graph)]:
        raise argparse.ArgumentTypeError(f"no such graph: {', '.join(unknown)}")
    return chosen


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    mode, option = parser.add_mutually_exclusive_group().add_argument, parser.add_argument
    mode("--quick", action="store_true", help="print rootcast's time over the hand-written method's")
    mode("--compile", nargs="?", const=site_costs.STEPS, type=list_of(site_costs.STEPS), metavar="A,B", help=f"print what a cast site costs: any of {', '.join(site_costs.STEPS)}")
    mode("--memory", action="store_true", help="print the resident memory, beside the released version's")
    mode("--rewrite", action="store_true", help="write the page again from the last full run")
    option("--graphs", type=graph_list, metavar="A,B", help="for --quick and --memory: any of 16, 100, 1000 and uneven, or a graph such as 50x16x4")
    option("--workloads", type=list_of(speed.WORKLOADS), metavar="A,B", help=f"for --quick: any of {', '.join(speed.WORKLOADS)}")
    option("--targets", type=positive, help=f"for --compile: how many traits the sites cast to ({site_costs.TARGETS})")
    option("--output", type=Path, default=DOCS, metavar="FOLDER", help="where the page and the chart go (docs)")
    option("--jobs", type=positive, default=os.cpu_count(), help="how many crates to build at once")
    options = parser.parse_args()
    for name, modes in {"graphs": ["quick", "memory"], "workloads": ["quick"], "targets": ["compile"]}.items():
        if getattr(options, name) and not any(getattr(options, mode) for mode in modes):
            parser.error(f"--{name} needs --{' or --'.join(modes)}")
    if options.rewrite and not SAVED.exists():
        parser.error("--rewrite needs an earlier full run")
    return options


def main() -> None:
    options = parse_options()
    os.environ["CARGO_BUILD_JOBS"] = str(options.jobs)
    if options.quick:
        usual = results.GRAPHS if options.workloads else quick.GRAPHS
        quick.warm_casts(options.graphs or usual, options.workloads or [], options.jobs)
    elif options.compile:
        quick.sites(options.compile, options.targets or site_costs.TARGETS)
    elif options.memory:
        quick.resident(options.graphs or memory.GRAPHS, options.jobs)
    else:
        if not options.rewrite:
            SAVED.write_bytes(pickle.dumps(results.measure(options.jobs)))
        found = pickle.loads(SAVED.read_bytes())
        page.write(found, DOCS / "performance.md", options.output)
        print("", tables.aligned(verdicts.HEADING, verdicts.judge(found)), sep="\n")
    say("done")


if __name__ == "__main__":
    main()

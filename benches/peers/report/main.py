#!/usr/bin/env python3
"""Measures rootcast. With no option it measures everything, and rewrites docs/performance.md and its chart."""

import argparse
import os

import graphs
import quick
import site_costs
import speed
from toolchain import say


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--quick", action="store_true", help="print rootcast's time over the hand-written method's")
    steps = ",".join(site_costs.STEPS)
    mode.add_argument("--compile", nargs="?", const=steps, metavar="STEPS", help=f"print what a cast site costs: any of {steps}")
    parser.add_argument("--targets", type=int, default=site_costs.TARGETS, help="for --compile: how many traits the sites cast to")
    parser.add_argument("--graphs", metavar="A,B", help="for --quick: any of 16, 100, 1000 and uneven, or a graph such as 50x16x4")
    parser.add_argument("--workloads", metavar="A,B", help=f"for --quick: any of {', '.join(speed.WORKLOADS)}")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many crates to build at once")
    options = parser.parse_args()
    os.environ["CARGO_BUILD_JOBS"] = str(options.jobs)
    if (options.graphs or options.workloads) and not options.quick:
        parser.error("--graphs and --workloads need --quick")

    if options.quick:
        workloads = options.workloads.split(",") if options.workloads else []
        if unknown := set(workloads) - set(speed.WORKLOADS):
            parser.error(f"no such workload: {', '.join(unknown)}")
        usual = [graph for graph in quick.GRAPHS if not (workloads and graph == graphs.UNEVEN)]
        by_types = {graph.split("x")[0]: graph for graph in quick.GRAPHS}
        chosen = [by_types.get(name, name) for name in options.graphs.split(",")] if options.graphs else usual
        if unknown := [graph for graph in chosen if not graphs.is_valid(graph)]:
            parser.error(f"no such graph: {', '.join(unknown)}")
        quick.warm_casts(chosen, workloads, options.jobs)
    elif options.compile:
        if unknown := set(options.compile.split(",")) - set(site_costs.STEPS):
            parser.error(f"no such step: {', '.join(unknown)}")
        if options.targets < 1:
            parser.error("--targets must be at least 1")
        quick.sites(options.compile.split(","), options.targets)
    else:
        parser.error("choose a mode")
    say("done")


if __name__ == "__main__":
    main()

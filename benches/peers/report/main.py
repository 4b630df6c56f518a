#!/usr/bin/env python3
"""Measures everything, and rewrites the tables of docs/performance.md and its chart."""

import re
from pathlib import Path

import chart
import measure

DOCS = measure.PACKAGE.parent.parent / "docs"
SMALL, MEDIUM, LARGE, WIDE = "16x8x4", "100x32x16", "1000x64x4", "16x64x32"
FULL, TENTH, SPARSE = "1000x64x10", "100x64x10", "1000x500x4"
PEERS = ["sidecast", "xdc", "intertrait", "traitcast", "crosstrait", "bevy_reflect"]
LIBRARIES = ["hand", "rootcast", "cast_trait_object", *PEERS]
WORKLOADS = ["hit", "miss", "mix", "mix-call", "owned", "generic-member", "generic-site", "borrowed", "two-threads"]

Times = dict[str, dict[str, float]]
Row = list[str]


def table(heading: Row, rows: list[Row]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [heading, ["---"] * len(heading), *rows])


def verdict(what: str, ratio: float, where: str, at_most: float = 0, at_least: float = 0) -> Row:
    met = round(ratio, 2) <= at_most if at_most else round(ratio, 2) >= at_least
    target = f"at most {at_most:g}x" if at_most else f"at least {at_least:g}x"
    return [what, target, f"{ratio:.2f}x", where, "yes" if met else "**no**"]


def graph_table(times: dict[str, float]) -> str:
    def row(workload: str) -> Row:
        cells = [times.get(f"{workload}/{library}") for library in LIBRARIES]
        ratio = times[f"{workload}/rootcast"] / times[f"{workload}/hand"]
        return [workload, f"**{ratio:.2f}x**", *(f"{cell:.1f}" if cell else "-" for cell in cells)]

    return table(["workload", "rootcast / hand", *LIBRARIES], [row(workload) for workload in WORKLOADS])


def warm_verdicts(times: Times) -> list[Row]:
    def against(libraries: list[str], graphs: tuple[str, ...] = (SMALL, MEDIUM, LARGE)) -> list[tuple[float, str]]:
        """Each library's time over rootcast's."""
        names = [(graph, workload, library) for graph in graphs for workload in WORKLOADS for library in libraries]
        return [
            (times[graph][f"{workload}/{library}"] / times[graph][f"{workload}/rootcast"], f"{graph} {workload}, {library}")
            for graph, workload, library in names
            if f"{workload}/{library}" in times[graph]
        ]

    hand, large = min(against(["hand"])), min(against(["hand"], (LARGE,)))
    wide = max((times[WIDE][f"{w}/rootcast"] / times[SMALL][f"{w}/rootcast"], w) for w in WORKLOADS)
    threads = max((times[g]["two-threads/rootcast"] / times[g]["mix/rootcast"], g) for g in (SMALL, MEDIUM, LARGE))
    return [
        verdict("time against the hand-written method", 1 / hand[0], hand[1], at_most=1.25),
        verdict("the same, on 1,000 types", 1 / large[0], large[1], at_most=1.25),
        verdict("speed against any peer but cast_trait_object", *min(against(PEERS)), at_least=1.3),
        verdict("speed against intertrait", *min(against(["intertrait"])), at_least=4),
        verdict(f"64 traits ({WIDE}) against 8", *wide, at_most=1.1),
        verdict("two threads against one", *threads, at_most=1.1),
    ]


def cells(graph: str) -> int:
    types, traits, _ = map(int, graph.split("x"))
    return types * (traits + 1)


def cold_sections() -> tuple[dict[str, str], list[Row]]:
    programs = {graph: measure.build_footprint("rootcast", graph) for graph in (SMALL, TENTH, FULL, SPARSE)}
    programs["intertrait"] = measure.build_footprint("intertrait", FULL)
    for library in ("rootcast", "intertrait"):
        programs[f"debug {library}"] = measure.build_footprint(library, SMALL, "dev")
    found = measure.footprints(programs)
    first = {name: figures["first_ns"] / 1000 for name, figures in found.items()}
    memory = [
        [graph, f"{first[graph]:,.0f}", f"{found[graph]['heap']:,}", f"{cells(graph) * 8:,}", f"{found[graph]['heap'] - cells(graph) * 8:,}"]
        for graph in (SMALL, TENTH, FULL, SPARSE)
    ]
    memory.append([f"{FULL}, intertrait", f"{first['intertrait']:,.0f}", f"{found['intertrait']['heap']:,}", "-", "-"])

    def each(costs: dict[str, dict[str, float]], figure: str, scale: float) -> list[float]:
        return [(costs[library][figure] - costs["none"][figure]) * scale / 1000 for library in ("rootcast", "intertrait")]

    release, debug = measure.build_costs(TENTH, "release"), measure.build_costs(TENTH, "dev")
    costs = {
        "stripped bytes a registration": each(release, "bytes", 1),
        "ms to compile a registration, release": each(release, "seconds", 1000),
        "ms to compile a registration, debug": each(debug, "seconds", 1000),
        "ns a warm cast, debug build": [found[f"debug {library}"]["warm_ns"] for library in ("rootcast", "intertrait")],
    }
    site, cold = (measure.function_sizes(programs[SMALL], name) for name in ("site", ".*::lookup_slowly"))
    sites = [
        ["inlined bytes at a cast site", str(site[0])],
        ["bytes of its cold path, shared by sites of the same types", str(max(cold))],
        ["virtual calls in a cast from a concrete type", str(measure.indirect_calls(programs[SMALL], "concrete_site"))],
    ]
    verdicts = [
        verdict("building 10,000 entries, against intertrait", first[FULL] / first["intertrait"], FULL, at_most=1),
        verdict("building ten times the entries", first[FULL] / first[TENTH], f"{FULL} over {TENTH}", at_most=12),
        *(verdict(f"{name}, against intertrait", ours / theirs, "", at_most=1) for name, (ours, theirs) in costs.items()),
    ]
    sections = {
        "tables": table(["graph", "first cast, µs", "heap, bytes", "a word a cell", "the rest"], memory),
        "costs": table(["", "rootcast", "intertrait"], [[name, *(f"{v:,.1f}" for v in values)] for name, values in costs.items()]),
        "sites": table(["", "rootcast"], sites),
    }
    return sections, verdicts


def rewrite(page: Path, sections: dict[str, str]) -> None:
    """Replaces what stands between `<!-- name -->` and the next `<!-- end -->`."""
    marked = re.compile(r"<!-- (?!end)(\S+) -->.*?<!-- end -->", re.S)
    page.write_text(marked.sub(lambda m: f"<!-- {m[1]} -->\n{sections[m[1]]}\n<!-- end -->", page.read_text()))


def main() -> None:
    programs = {graph: measure.build_comparison(graph) for graph in (LARGE, MEDIUM, WIDE, SMALL)}
    times = measure.warm_casts(programs)
    sections, verdicts = cold_sections()
    counted = ["hand", "rootcast", "sidecast", "intertrait"]
    counts = [
        [f"{graph} {workload}", *(f"{measure.instructions(programs[graph], f'{workload}/{name}'):.1f}" for name in counted)]
        for graph, workload in [(SMALL, "hit"), (SMALL, "miss"), (WIDE, "hit"), (SMALL, "mix"), (LARGE, "mix")]
    ]
    sections |= {graph: graph_table(times[graph]) for graph in (SMALL, MEDIUM, LARGE)}
    sections |= {
        "machine": f"Measured on {measure.machine()}.",
        "targets": table(["measure", "target", "worst case", "where", "met"], warm_verdicts(times) + verdicts),
        "instructions": table(["", *counted], counts),
    }
    rewrite(DOCS / "performance.md", sections)
    mix = {"hand-written" if name == "hand" else name: times[MEDIUM][f"mix/{name}"] for name in LIBRARIES}
    (DOCS / "performance.svg").write_text(chart.bars("ns a cast: a random mix of 100 types, 32 traits", mix, "rootcast"))
    print(sections["targets"])


if __name__ == "__main__":
    main()

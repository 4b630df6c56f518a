"""Writes the results into the marked places of performance.md, and draws its chart."""

import re
from pathlib import Path

import chart
import graphs
import registration
import site_costs
import verdicts
from released import COMMIT
from results import COUNTED_LIBRARIES, GRAPHS, Results
from speed import FORMS, OPERATIONS, OURS, PEERS, PLACES, WORKLOADS, Figures
from tables import Row, markdown, number

MARKED = re.compile(r"<!-- (?!end)(\S+) -->.*?<!-- end -->", re.S)
NAMES = {"hand": "hand-written method", "macro": "rootcast: cast!", "method": "rootcast: cast_ref"}


def times_table(times: Figures) -> str:
    libraries = ["hand", *OURS, *PEERS]

    def row(workload: str) -> Row:
        cells = {library: times.get(f"{workload}/{library}") for library in libraries}
        ratios = [f"**{cells[form] / cells['hand']:.2f}x**" if cells[form] else "-" for form in FORMS]
        return [workload, *ratios, *map(number, cells.values())]

    return markdown(["workload", *(f"{form} / hand" for form in FORMS), *libraries], [row(workload) for workload in WORKLOADS])


def operations_table(times: dict[str, Figures]) -> str:
    def row(name: str, label: str) -> Row:
        return [label, *(f"{times[graph][name]:.2f} ({times[graph][name] / times[graph]['hit/macro']:.2f}x)" for graph in GRAPHS)]

    return markdown(["", *GRAPHS], [row(*item) for item in {"hit/macro": "`cast!`, a hit", **OPERATIONS}.items()])


def places_table(times: Figures) -> str:
    """The empty loop takes one cycle, so it serves as the unit."""
    cycle = min(times[f"empty-loop/none@{place}"] for place in range(PLACES))

    def row(library: str) -> Row:
        cycles = [times[f"hit/{library}@{place}"] / cycle for place in range(PLACES)]
        return [library, *(f"{it:.1f}" for it in cycles)]

    return markdown(["a hit", *(f"copy {place + 1}" for place in range(PLACES))], [row(library) for library in ["hand", *FORMS]])


def slowest_table(groups: dict[str, Figures]) -> str:
    rows = [
        [*group.split("/"), f"{it['count']:,.0f}", number(it["median"]), number(it["slowest"]), f"**{it['ratio']:.2f}x**"]
        for group, it in groups.items()
    ]
    return markdown(["what varies", "form", "cases", "median, ns", "slowest, ns", "slowest / median"], rows)


def start_up_table(found: dict[str, Figures]) -> str:
    def row(label: str, figures: Figures, cells: int | None) -> Row:
        heap = int(figures["heap"])
        return [label, f"{figures['first_ns'] / 1000:,.0f}", number(heap), number(cells), number(cells and heap - cells)]

    rows = [row(graph, found[graph], 8 * graphs.cells(graph)) for graph in registration.GRAPHS]
    rows.append(row(f"{graphs.FULL}, intertrait", found["intertrait"], None))
    return markdown(["graph", "first cast, µs", "heap, bytes", "a word a cell", "the rest"], rows)


def resident_table(found: dict[tuple[str, str], tuple[float, float]]) -> str:
    rows = [[*key, f"{ours / 1024:,.0f}", f"{old / 1024:,.0f}", f"**{ours / old:.2f}x**"] for key, (ours, old) in found.items()]
    return markdown(["graph", "every type cast to", "KiB", f"KiB at {COMMIT}", "ratio"], rows)


def grid(rows: dict[str, Figures], columns: list[str]) -> str:
    return markdown(["", *columns], [[name, *(number(row.get(column)) for column in columns)] for name, row in rows.items()])


def sections(results: Results) -> dict[str, str]:
    return {
        "machine": f"Measured on {results.machine}.",
        "targets": markdown(verdicts.HEADING, verdicts.judge(results)),
        **{graph: times_table(results.times[graph]) for graph in GRAPHS},
        "operations": operations_table(results.times),
        "places": places_table(results.times[graphs.SMALL]),
        "slowest": slowest_table(results.slowest),
        "instructions": grid(results.instructions, COUNTED_LIBRARIES),
        "tables": start_up_table(results.start_up),
        "resident": resident_table(results.resident),
        "costs": grid(results.registrations, ["rootcast", "intertrait"]),
        "sites": grid({label: results.sites[name] for name, label in site_costs.LABELS.items()}, list(site_costs.FORMS)),
    }


def draw(times: Figures) -> str:
    workloads = {"hit": "One type", "mix-call": "100 types in a random order, then a call"}
    libraries = ["hand", *FORMS, *PEERS]
    panels = {title: {NAMES.get(it, it): times[f"{workload}/{it}"] for it in libraries} for workload, title in workloads.items()}
    return chart.bars("Nanoseconds a cast (less is better)", panels, {NAMES[form] for form in FORMS})


def write(results: Results, page: Path, folder: Path) -> None:
    """Copies `page` into `folder`, replacing what stands between `<!-- name -->` and `<!-- end -->`."""
    found, text = sections(results), page.read_text()
    if unmatched := set(MARKED.findall(text)) ^ found.keys():
        raise SystemExit(f"{page} and the report differ in these marks: {', '.join(sorted(unmatched))}")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / page.name).write_text(MARKED.sub(lambda mark: f"<!-- {mark[1]} -->\n{found[mark[1]]}\n<!-- end -->", text))
    (folder / page.name).with_suffix(".svg").write_text(draw(results.times[graphs.MEDIUM]))

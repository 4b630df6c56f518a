"""Prints a part of the report against its targets, for tuning."""

import graphs
import memory
import programs
import released
import site_costs
import speed
import tables
import targets
from toolchain import WORK, build_all

GRAPHS = [graphs.SMALL, graphs.MEDIUM, graphs.LARGE, graphs.UNEVEN]


def judged(ratio: float, limit: float) -> str:
    return f"{ratio:.2f}x {'ok' if targets.within(ratio, limit) else 'MISSED'}"


def graph_table(graph: str, times: speed.Figures) -> str:
    def row(workload: str, base: str, limit: float, label: str) -> tables.Row:
        cells = [label, f"{limit:g}x", f"{times[f'{workload}/hand']:.2f}"]
        for form in speed.FORMS:
            time, over = times.get(f"{workload}/{form}"), times.get(base.format(form))
            cells += [f"{time:.2f}", judged(time / over, limit)] if time else ["-", "-"]
        return [*cells, tables.number(times.get(f"{workload}/any"))]

    rows = [
        row(workload, f"{workload}/hand", targets.OVER_HAND.get(workload, targets.ANY_WORKLOAD_OVER_HAND), workload)
        for workload in speed.WORKLOADS
        if f"{workload}/hand" in times
    ]
    if "two-threads/hand" in times and "mix/hand" in times:
        rows.append(row("two-threads", "mix/{}", targets.TWO_THREADS_OVER_ONE, "  over one thread"))
    for name, label in speed.OPERATIONS.items():
        if name in times:
            rows.append([label, "", "", f"{times[name]:.2f}", f"{times[name] / times['hit/macro']:.2f}x a hit", *["", ""] * (len(speed.FORMS) - 1), ""])
    return tables.aligned([graph, "target", "hand ns", *(cell for form in speed.FORMS for cell in (f"{form} ns", "ratio")), "in dyn Any ns"], rows)


def slowest_table(groups: dict[str, speed.Figures]) -> str:
    limit = targets.SLOWEST_OVER_MEDIAN
    rows = [
        [group, f"{limit:g}x", f"{it['median']:.2f}", f"{it['slowest']:.2f}", judged(it["ratio"], limit), f"{it['slow']:.0f} of {it['count']:.0f}"]
        for group, it in groups.items()
    ]
    return tables.aligned([graphs.UNEVEN, "target", "median ns", "slowest ns", "ratio", "over the target"], rows)


def warm_casts(chosen: list[str], workloads: list[str], jobs: int) -> None:
    uneven = [programs.slowest()] if graphs.UNEVEN in chosen else []
    compared = {graph: programs.compare(graph, with_peers=False) for graph in chosen if graph != graphs.UNEVEN}
    build_all([*uneven, *reversed(compared.values())], jobs)
    times = speed.warm_casts({graph: crate.output for graph, crate in compared.items()}, 30, workloads)
    found = [graph_table(graph, times[graph]) for graph in compared]
    found += [slowest_table(speed.slowest(crate.output)) for crate in uneven]
    print("", *found, sep="\n\n")


def sites(steps: list[str], target_count: int) -> None:
    found = site_costs.measure(steps, target_count)
    forms = site_costs.OURS

    def row(name: str) -> tables.Row:
        figures, limit = found[name], targets.SITE_OVER_INTERTRAIT.get(name)
        cells = [site_costs.LABELS[name], f"{limit:g}x" if limit else "", tables.number(figures.get("intertrait"))]
        for form in forms:
            if form not in figures:
                cells += ["-", ""]
                continue
            verdict = judged(figures[form] / figures[forms[form]], limit) if limit else ""
            if name in ("inlined", "unique"):
                cells[1] = str(targets.INLINED_BYTES)
                verdict = "ok" if targets.within(figures[form], targets.INLINED_BYTES) else "MISSED"
            cells += [tables.number(figures.get(form)), verdict]
        return cells

    heading = [f"{site_costs.SITES:,} sites, {target_count} targets", "target", "intertrait"]
    heading += [cell for form in forms for cell in (form, "")]
    print("", tables.aligned(heading, [row(name) for name in site_costs.LABELS if name in found]), sep="\n")
    print(f"\nTo compile one again, with any more flags for rustc: sh {WORK}/sites/macro-{site_costs.SITES}/MODE/build.sh")


def resident(chosen: list[str], jobs: int) -> None:
    build_all(memory.crates(chosen), jobs)
    rows = [
        [graph, casts, f"{ours / 1024:,.0f}", f"{old / 1024:,.0f}", judged(ours / old, targets.MEMORY_OVER_RELEASED)]
        for (graph, casts), (ours, old) in memory.resident(chosen).items()
    ]
    heading = ["graph", "every type cast to", "KiB", f"KiB at {released.COMMIT}", f"target {targets.MEMORY_OVER_RELEASED}x"]
    print("", tables.aligned(heading, rows), sep="\n")

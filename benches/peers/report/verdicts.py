"""Judges the worst case of each measure against its target."""

from collections.abc import Iterable

import memory
import site_costs
import targets
from graphs import FULL, LARGE, SMALL, TENTH, WIDE
from released import COMMIT
from results import GRAPHS, Results
from speed import FORMS, ONE_TYPE, OPERATIONS, PEERS, WORKLOADS
from tables import Row

HEADING = ["measure", "target", "worst case", "where", "met"]

# A figure, and where it was measured.
Case = tuple[float, str]


def row(what: str, target: str, figure: str, where: str, met: bool) -> Row:
    return [what, target, figure, where, "yes" if met else "**no**"]


def at_most(what: str, limit: float, cases: Iterable[Case]) -> Row:
    ratio, where = max(cases)
    return row(what, f"at most {limit:g}x", f"{ratio:.2f}x", where, targets.within(ratio, limit))


def at_least(what: str, limit: float, cases: Iterable[Case]) -> Row:
    ratio, where = min(cases)
    return row(what, f"at least {limit:g}x", f"{ratio:.2f}x", where, round(ratio, 2) >= limit)


def above(what: str, limit: float, cases: Iterable[Case]) -> Row:
    ratio, where = min(cases)
    return row(what, f"above {limit:g}x", f"{ratio:.2f}x", where, round(ratio, 2) > limit)


def warm_casts(results: Results) -> list[Row]:
    times = results.times

    def ratios(over: list[str], under: list[str], workloads: list[str] = WORKLOADS, graphs: list[str] = GRAPHS) -> list[Case]:
        return [
            (times[graph][f"{workload}/{a}"] / times[graph][f"{workload}/{b}"], f"{graph} {workload}, {a} over {b}")
            for graph in graphs
            for workload in workloads
            for a in over
            for b in under
            if {f"{workload}/{a}", f"{workload}/{b}"} <= times[graph].keys()
        ]

    def over_hand(what: str, workloads: list[str]) -> Row:
        return at_most(f"{what}, over the hand-written method", targets.OVER_HAND[workloads[0]], ratios(FORMS, ["hand"], workloads))

    def slowest(kind: str) -> Row:
        cases = [(results.slowest[f"{kind}/{form}"]["ratio"], f"uneven, {form}") for form in FORMS]
        return at_most(f"the slowest {kind}, over the median", targets.SLOWEST_OVER_MEDIAN, cases)

    def operation(name: str) -> Row:
        cases = [(times[graph][name] / times[graph]["hit/macro"], graph) for graph in GRAPHS]
        return at_most(f"{OPERATIONS[name]}, over a warm cast", targets.OPERATION_OVER_HIT, cases)

    mixes = [workload for workload in WORKLOADS if workload not in ONE_TYPE]
    ours = [name for name in times[SMALL] if name.split("/")[1] in FORMS and name.split("/")[0] in WORKLOADS]
    wide = [(times[WIDE][name] / times[SMALL][name], name.replace("/", ", ")) for name in ours]
    threads = [(times[g][f"two-threads/{form}"] / times[g][f"mix/{form}"], f"{g}, {form}") for g in GRAPHS for form in FORMS]
    lookups = [peer for peer in PEERS if peer != "cast_trait_object"]
    return [
        over_hand("one type", ONE_TYPE),
        over_hand("a mix with no branch", ["mix"]),
        over_hand("a mix with a branch", ["mix-branch"]),
        over_hand("a mix and then a call", ["mix-call"]),
        at_most("any workload, over the hand-written method", targets.ANY_WORKLOAD_OVER_HAND, ratios(FORMS, ["hand"])),
        at_most("the same, on 1,000 types", targets.ANY_WORKLOAD_OVER_HAND, ratios(FORMS, ["hand"], graphs=[LARGE])),
        slowest("type"),
        slowest("target"),
        above("speed against every peer in every workload", 1, ratios(PEERS, FORMS)),
        at_least("speed against any peer but cast_trait_object", 1.3, ratios(lookups, FORMS)),
        at_least("speed against intertrait", 4, ratios(["intertrait"], FORMS)),
        at_least("speed of `in dyn Any` against intertrait, one type", 4, ratios(["intertrait"], ["any"], ONE_TYPE)),
        at_least("the same, in a mix", 4, ratios(["intertrait"], ["any"], mixes)),
        operation("implements/macro"),
        operation("register-now/macro"),
        at_most(f"64 traits ({WIDE}) over 8", 1.1, wide),
        at_most("two threads over one", targets.TWO_THREADS_OVER_ONE, threads),
    ]


def tables_and_size(results: Results) -> list[Row]:
    first = {name: figures["first_ns"] for name, figures in results.start_up.items()}

    def resident(scattered: bool) -> list[Case]:
        found = results.resident.items()
        return [(ours / old, f"{label}, {casts}") for (label, casts), (ours, old) in found if memory.is_scattered(label) == scattered]

    return [
        at_most("building 10,000 entries, over intertrait", 1, [(first[FULL] / first["intertrait"], FULL)]),
        at_most("building ten times the entries", 12, [(first[FULL] / first[TENTH], f"{FULL} over {TENTH}")]),
        at_most(f"resident memory, over commit {COMMIT}", targets.MEMORY_OVER_RELEASED, resident(scattered=False)),
        at_most("the same, with each vtable on its own page", targets.MEMORY_OVER_RELEASED, resident(scattered=True)),
        *(at_most(f"{name}, over intertrait", 1, [(it["rootcast"] / it["intertrait"], TENTH)]) for name, it in results.registrations.items()),
    ]


def sites(results: Results) -> list[Row]:
    found, limit = results.sites, targets.INLINED_BYTES
    inlined, form = max((found[name][form], f"{form}, {kind}") for name, kind in {"inlined": "`&`", "unique": "`&mut`"}.items() for form in FORMS)
    return [
        row(site_costs.LABELS["inlined"], f"at most {limit}", str(inlined), form, inlined <= limit),
        *(
            at_most(f"{site_costs.LABELS[name]}, over intertrait", most, [(found[name][form] / found[name][peer], form) for form, peer in site_costs.OURS.items() if form in found[name]])
            for name, most in targets.SITE_OVER_INTERTRAIT.items()
        ),
    ]


def judge(results: Results) -> list[Row]:
    return [*warm_casts(results), *tables_and_size(results), *sites(results)]

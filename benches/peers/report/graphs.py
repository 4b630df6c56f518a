"""Generates graphs as calls of macros, which each program defines in its own way."""

import random
import re

SMALL, MEDIUM, LARGE, WIDE = "16x8x4", "100x32x16", "1000x64x4", "16x64x32"
FULL, TENTH, SPARSE = "1000x64x10", "100x64x10", "1000x500x4"
NARROW = "200x8x4"
UNEVEN = "uneven"


def sizes(graph: str) -> tuple[int, int, int]:
    """`16x8x4` means 16 types and 8 traits, of which each type implements 4."""
    types, traits, each = map(int, graph.split("x"))
    return types, traits, each


def cells(graph: str) -> int:
    """The root has a column too."""
    types, traits, _ = sizes(graph)
    return types * (traits + 1)


def is_valid(graph: str) -> bool:
    if not re.fullmatch(r"\d+x\d+x\d+", graph):
        return graph == UNEVEN
    types, traits, each = sizes(graph)
    return types >= 2 and 2 <= each <= traits - 2


def names(prefix: str, numbers) -> str:
    return " ".join(f"{prefix}{number}" for number in numbers)


def regular(graph: str) -> str:
    """Types of even number implement `T0` and `T1`, which the workloads cast to. The others implement neither."""
    types, traits, each = sizes(graph)
    lines, seed = [f"targets!({names('T', range(traits))});"], 1
    for number in range(types):
        chosen, outcome = ([0, 1], "hit") if number % 2 == 0 else ([], "miss")
        while len(chosen) < each:
            seed = (seed * 6364136223846793005 + 1) % 2**64
            target = 2 + (seed >> 33) % (traits - 2)
            if target not in chosen:
                # A random position, so that peers which scan a list are not flattered.
                chosen.insert((seed >> 20) % (len(chosen) + 1), target)
        lines.append(f"member!(S{number} {number} {outcome}: {names('T', chosen)});")
    return "\n".join([*lines, f"members!({names('S', range(types))});", ""])


def uneven() -> str:
    """Three roots of 400 types, each with a random choice of source traits, and one object with 600 targets."""
    chance = random.Random(1).random
    shares = {"Narrow": 0.4, "Medium": 0.2, "Wide": 0.1, "Target": 0.5}
    roots = {"first": "", "second": "a b", "third": "a b c d e"}
    lines = []
    for root, methods in roots.items():
        members = (f"S{n}({' '.join(name for name, share in shares.items() if chance() < share)})" for n in range(400))
        lines.append(f"family!({root} [{methods}]: {' '.join(members)});")
    return "\n".join([*lines, f"families!({' '.join(roots)});", f"targets!(third: {names('T', range(600))});", ""])

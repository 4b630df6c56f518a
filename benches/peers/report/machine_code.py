"""Reads sizes and calls from what the compiler wrote. It names only the benchmark's own functions."""

import re
from pathlib import Path

from toolchain import WORK, run


def function_bytes(program: Path, function: str) -> int:
    return int(re.findall(rf"^\S+ (\S+) \w {function}$", run("nm", "--print-size", program), re.M)[0], 16)


def code_bytes(library: Path) -> int:
    return sum(map(int, re.findall(r"^\.text\S* +(\d+)", run("size", "--format=sysv", library), re.M)))


def stripped_bytes(program: Path) -> int:
    run("strip", "-o", WORK / "stripped", program)
    return (WORK / "stripped").stat().st_size


def indirect_calls(program: Path, function: str) -> int:
    """Calls and jumps through a register or a vtable. One through `%rip` has a fixed target."""
    code = run("objdump", f"--disassemble={function}", program)
    assert f"<{function}>:" in code
    return sum("%rip" not in line for line in re.findall(r"(?:call|jmp) +\*.*", code))

"""Builds and runs the benchmarks, and returns plain numbers."""

import json
import os
import re
import shutil
import subprocess
import time
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
WORK = PACKAGE / "target" / "report"
CASTS = 1 << 16
ROUNDS = 5


def run(*command: str | Path, **env: str) -> str:
    done = subprocess.run(command, cwd=PACKAGE, env={**os.environ, **env}, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(f"{command} failed:\n{done.stderr}")
    return done.stdout + done.stderr


def build(name: str, *arguments: str, **env: str) -> Path:
    """Builds one program and keeps a copy, since the next graph takes its place."""
    print("building", name, flush=True)
    lines = run("cargo", "build", "--message-format=json", *arguments, **env).splitlines()
    built = [json.loads(line) for line in lines if line.startswith("{")]
    wanted = next(m for m in built if m.get("executable") and m["target"]["name"] == arguments[-1])
    WORK.mkdir(parents=True, exist_ok=True)
    return Path(shutil.copy(wanted["executable"], WORK / name))


def build_comparison(graph: str) -> Path:
    return build(f"compare-{graph}", "--release", "--bench", "compare", GRAPH=graph, LIBRARY="none")


def warm_casts(programs: dict[str, Path]) -> dict[str, dict[str, float]]:
    """Nanoseconds a cast, by graph and `workload/library`: the best sample of all rounds."""
    best: dict[str, dict[str, float]] = {graph: {} for graph in programs}
    home = WORK / "criterion"
    for number in range(ROUNDS):
        print("timing, round", number + 1, flush=True)
        for graph, program in programs.items():
            shutil.rmtree(home, ignore_errors=True)
            run(program, "--bench", CRITERION_HOME=str(home))
            for path in home.glob("*/*/new/sample.json"):
                sample, name = json.loads(path.read_text()), "/".join(path.parts[-4:-2])
                fastest = min(ns / passes for ns, passes in zip(sample["times"], sample["iters"])) / CASTS
                best[graph][name] = min(fastest, best[graph].get(name, fastest))
    return best


def instructions(program: Path, name: str) -> float:
    """Instructions a cast, loop included, by callgrind."""
    options = ["--tool=callgrind", "--toggle-collect=counted", f"--callgrind-out-file={WORK / 'callgrind'}"]
    return int(re.findall(r"Collected : (\d+)", run("valgrind", *options, program, COUNT=name))[0]) / CASTS


def build_footprint(library: str, graph: str, profile: str = "release") -> Path:
    name = f"footprint-{library}-{graph}-{profile}"
    return build(name, "--profile", profile, "--bin", "footprint", GRAPH=graph, LIBRARY=library, CARGO_INCREMENTAL="0")


def footprints(programs: dict[str, Path]) -> dict[str, dict[str, float]]:
    """The least of each figure over fresh processes, which take turns."""
    runs = [{name: json.loads(run(program)) for name, program in programs.items()} for _ in range(40)]
    return {name: {key: min(one[name][key] for one in runs) for key in runs[0][name]} for name in programs}


def build_costs(graph: str, profile: str) -> dict[str, dict[str, float]]:
    """Stripped size and compile time under each library. Dependencies are built beforehand."""
    build_footprint("none", "2x3x1", profile)
    costs: dict[str, dict[str, float]] = {}
    for library in ["none", "rootcast", "intertrait"] * 3:
        start = time.perf_counter()
        program = build_footprint(library, graph, profile)
        seconds = min(time.perf_counter() - start, costs.get(library, {}).get("seconds", float("inf")))
        run("strip", "-o", WORK / "stripped", program)
        costs[library] = {"seconds": seconds, "bytes": (WORK / "stripped").stat().st_size}
    return costs


def function_sizes(program: Path, pattern: str) -> list[int]:
    symbols = [line.split(maxsplit=3) for line in run("nm", "--print-size", "--demangle", program).splitlines()]
    return [int(s[1], 16) for s in symbols if len(s) == 4 and re.fullmatch(pattern, s[3])]


def indirect_calls(program: Path, function: str) -> int:
    """Calls and jumps through a register or a vtable. One through `%rip` has a fixed target."""
    code = run("objdump", f"--disassemble={function}", program)
    assert f"<{function}>:" in code
    return sum("%rip" not in line for line in re.findall(r"(?:call|jmp) +\*.*", code))


def machine() -> str:
    cpu = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return f"{cpu[0]}, {len(cpu)} cores, Linux; {run('rustc', '-V').split(' (')[0]}"

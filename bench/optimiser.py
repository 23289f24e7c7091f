"""The middle end: the steps that -O saves on vrm, and how its compile time grows."""

import argparse
import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean, median

from report import against, table

LAUNCHER = Path(__file__).resolve().parent.parent / "dist" / "stagebook"
LANGUAGES = {".slang": "Slang", ".mc": "MicroC", ".uc": "micro-C", ".minila": "Minila"}
# Faulty programs, and those that are not meant to give their expected output on vrm.
NOT_FOR_VRM = ("bad-", "big-", "addr-", "tail-")


def lines(count: int, line: Callable[[int], str]) -> str:
    return "".join(line(at) + "\n" for at in range(count))


# Programs of about n lines, each hard in its own way. Loops and arguments keep their values
# unknown, so that constant folding cannot make the work disappear.
SHAPES: dict[str, tuple[str, Callable[[int], str]]] = {
    "Slang, a loop on each line": (
        ".slang",
        lambda n: (
            lines(n, lambda i: f"while {i} >= x do begin set x := x + 1; print (x * y + {i}) end;")
            + "print x"
        ),
    ),
    "MicroC, a function on every five lines": (
        ".mc",
        lambda n: (
            "f0(a, b) { return a; }\n"
            + lines(
                n // 5,
                lambda i: (
                    f"f{i + 1}(a, b) {{ int i; int s;\n  for (i = 0; i < a; i = i + 1)\n"
                    f"    if (i > b) s = s + a * b; else s = s - {i};\n  return s + f{i}(b, a);\n}}"
                ),
            )
            + "main() { print(f3(4, 2)); }"
        ),
    ),
    "micro-C, branches and arrays in one loop": (
        ".uc",
        lambda n: (
            "void main(int n) { int a[9]; int x; while (n) { n = n - 1;\n"
            + lines(n, lambda i: f"if (x > {i}) a[{i % 9}] = x + n; else x = x + a[{i % 7}];")
            + "} print x; }"
        ),
    ),
    "Minila, a new variable on each line, all live at the end": (
        ".minila",
        lambda n: (
            "v0 := 0; while v0 < 9 { v0 := v0 + 1; }\n"
            + lines(
                n, lambda i: f"if v{i} > 5 {{ v{i + 1} := v{i} / 2; }} else {{ v{i + 1} := 9; }}"
            )
        ),
    ),
}


def steps(program: Path) -> tuple[int, int]:
    """A program's steps on vrm, without and with -O. A NAME.args file holds its arguments."""
    file = program.with_suffix(".args")
    arguments = file.read_text().split() if file.exists() else []
    command = [str(LAUNCHER), "show", "compare", str(program), *arguments, "--format", "json"]
    shown = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    engines = json.loads(shown)["parts"][0]["rows"]
    counts = {row["cells"][0]: int(row["cells"][2].replace(",", "")) for row in engines}
    return counts["vrm"], counts["vrm -O"]


def savings(folder: Path) -> None:
    ratios: dict[str, list[float]] = {name: [] for name in (*LANGUAGES.values(), "all")}
    for program in sorted(folder.rglob("*")):
        if program.suffix in LANGUAGES and not program.name.startswith(NOT_FOR_VRM):
            plain, optimised = steps(program)
            ratios[LANGUAGES[program.suffix]].append(optimised / plain)
            ratios["all"].append(optimised / plain)
    table(
        ["language", "programs", "steps saved, geometric mean", "least saved"],
        [
            [name, str(len(own)), f"{1 - geometric_mean(own):.1%}", f"{1 - max(own):.1%}"]
            for name, own in ratios.items()
            if own
        ],
    )


def seconds(program: Path) -> tuple[float, float]:
    """The CPU time, over all threads, and the wall time of one whole compile command."""
    started = time.perf_counter()
    process = subprocess.Popen([LAUNCHER, "compile", program, "-O", "-o", program.parent / "a.vrm"])
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise RuntimeError(f"{program} did not compile")
    return usage.ru_utime + usage.ru_stime, time.perf_counter() - started


def growth(folder: Path, runs: int) -> None:
    rows = []
    for name, (extension, make) in SHAPES.items():
        times = []
        for count in (5_000, 50_000):
            program = folder / f"program{extension}"
            program.write_text(make(count))
            samples = [seconds(program) for _ in range(runs)]
            times.append([median(column) for column in zip(*samples, strict=True)])
        shown = [f"{cpu:.1f} s ({wall:.1f} s)" for cpu, wall in times]
        rows.append([name, *shown, against(times[1][0] / times[0][0], 15)])
    table(["program", "5,000 lines: CPU (wall)", "50,000 lines", "ratio of CPU times"], rows)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="programs whose steps are counted")
    parser.add_argument("--runs", type=int, default=3, help="timings of each program; 0 for none")
    options = parser.parse_args()
    if options.folder:
        savings(options.folder)
    if options.runs:
        with tempfile.TemporaryDirectory() as scratch:
            growth(Path(scratch), options.runs)

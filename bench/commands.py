"""The whole command-line process: beside an empty Java program, and as its work grows tenfold."""

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from statistics import median

from report import against, table

ROOT = Path(__file__).resolve().parent.parent
LAUNCHER = ROOT / "dist" / "stagebook"
CELLS = 200_000
# Reference counting does part of its work in each assignment, which collectors.py does not time.
LIVE_LIST_RUNS = {
    "on `vsm2`": ["--on", "vsm2"],
    "on `vrm`": ["--on", "vrm"],
    "under `refcount`": ["--gc", "refcount"],
}

# For each language: a program of about n statements, and a loop of n turns.
PROGRAMS: dict[str, tuple[Callable[[int], str], Callable[[int], str]]] = {
    "slang": (
        lambda n: "if x >= 9 then set x := 0 else set x := x + 2;\n" * n + "print x",
        lambda n: f"while {n} >= i do set i := i + 1",
    ),
    "slang4": (
        lambda n: "let x = ref 0;\n" + "x := (if !x > 9 then 0 else !x + 2);\n" * n + "print !x",
        lambda n: f"let i = ref 0; while !i < {n} do i := !i + 1",
    ),
    "mc": (
        lambda n: "main() { int x; x = 0;\n" + "if (x > 9) x = 0; else x = x + 2;\n" * n + "}",
        lambda n: f"main() {{ int i; i = 0; while (i < {n}) i = i + 1; }}",
    ),
    "uc": (
        lambda n: "void main() { int x; x = 0;\n" + "if (x > 9) x = 0; else x = x + 2;\n" * n + "}",
        lambda n: f"void main() {{ int i; i = 0; while (i < {n}) i = i + 1; }}",
    ),
    "minila": (
        lambda n: "x := 0;\n" + "if x > 9 { x := 0; } else { x := x + 2; }\n" * n,
        lambda n: f"i := 0; while i < {n} {{ i := i + 1; }}",
    ),
}


def live_list(cells: int) -> str:
    """Keeps a list of six words a cell alive, while making ten times as much garbage."""
    return f"""
        type list = unit + int * list;
        let kept : list ref = ref (inl (int * list) () : list);
        let i = ref 0;
        while !i < {cells} do begin kept := inr unit (!i, !kept); i := !i + 1 end;
        while !i < {21 * cells} do i := fst (!i + 1, 0)
    """


def run(command: Sequence[str | Path]) -> tuple[float, float]:
    """The seconds that a process takes, and its peak memory in megabytes."""
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise RuntimeError(f"{command} failed")
    return time.perf_counter() - started, usage.ru_maxrss / 1024


def start_up(folder: Path) -> None:
    tools = Path((ROOT / "dist" / "java-home").read_text().strip()) / "bin"
    (folder / "Empty.java").write_text("class Empty { public static void main(String[] a) {} }")
    subprocess.run([tools / "javac", folder / "Empty.java"], check=True)
    squares = ROOT / "notebooks" / "examples" / "squares.slang"
    pairs = [
        (run([LAUNCHER, "run", squares])[0], run([tools / "java", "-cp", folder, "Empty"])[0])
        for _ in range(21)
    ]
    own, empty = (median(column) for column in zip(*pairs, strict=True))
    table(
        ["`stagebook run` of squares", "an empty Java program", "ratio"],
        [[f"{own * 1000:.0f} ms", f"{empty * 1000:.0f} ms", against(own / empty, 2)]],
    )


def tenfold(title: str, size: int, arguments: Callable[[int], list[str]]) -> list[str]:
    figures = []
    for count in (size, 10 * size):
        command = [str(LAUNCHER), "run", *arguments(count)]
        figures.append(sorted(run(command) for _ in range(3))[1])
    small, large = figures
    shown = [f"{seconds:.2f} s, {memory:.0f} MB" for seconds, memory in figures]
    return [title, *shown, against(large[0] / small[0], 12)]


def written(path: Path, make: Callable[[int], str], count: int) -> list[str]:
    path.write_text(make(count))
    return [str(path)]


def with_live_data(folder: Path, options: Sequence[str], cells: int) -> list[str]:
    """The list fills half of a half of the heap, so both sizes collect equally often."""
    program = written(folder / "live.slang3", live_list, cells)
    return [*program, *options, "--heap", str(24 * cells)]


def growth(folder: Path) -> None:
    rows = []
    for extension, (long, looping) in PROGRAMS.items():
        for what, make, size in (("statements", long, 5_000), ("turns", looping, 20_000_000)):
            arguments = partial(written, folder / f"program.{extension}", make)
            rows.append(tenfold(f"`.{extension}`, {size:,} {what}", size, arguments))
    for way, options in LIVE_LIST_RUNS.items():
        title = f"`.slang3` {way}, a live list of {CELLS:,} cells"
        rows.append(tenfold(title, CELLS, partial(with_live_data, folder, options)))
    table(["program", "once", "ten times", "ratio of times"], rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        start_up(Path(scratch))
        growth(Path(scratch))

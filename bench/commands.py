"""The whole command-line process: beside an empty Java program, and as its work grows tenfold."""

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median

from report import against, table

ROOT = Path(__file__).resolve().parent.parent
LAUNCHER = ROOT / "dist" / "stagebook"

# For each language: a program of about n statements, and a loop of n turns.
PROGRAMS: dict[str, tuple[Callable[[int], str], Callable[[int], str]]] = {
    "slang": (
        lambda n: "if x >= 9 then set x := 0 else set x := x + 2;\n" * n + "print x",
        lambda n: f"while {n} >= i do set i := i + 1",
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


def growth(folder: Path) -> None:
    rows = []
    for extension, (long, looping) in PROGRAMS.items():
        for what, make, size in (("statements", long, 5_000), ("turns", looping, 20_000_000)):
            figures = []
            for count in (size, 10 * size):
                path = folder / f"program.{extension}"
                path.write_text(make(count))
                figures.append(sorted(run([LAUNCHER, "run", path]) for _ in range(3))[1])
            small, large = figures
            shown = [f"{seconds:.2f} s, {memory:.0f} MB" for seconds, memory in figures]
            rows.append(
                [f"`.{extension}`, {size:,} {what}", *shown, against(large[0] / small[0], 12)]
            )
    table(["program", "once", "ten times", "ratio of times"], rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        start_up(Path(scratch))
        growth(Path(scratch))

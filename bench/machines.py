"""Each machine, with all its checks, beside a plain unchecked loop over the same code."""

import os
import subprocess
import sys
from pathlib import Path

from report import against, table

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = {".slang": "slang", ".mc": "microc", ".uc": "uc", ".minila": "minila"}
CASES = {
    "vrm": ["loop.slang", "fib.uc", "queens.uc"],
    "vsm": ["loop.slang"],
    "mcvm": ["loop.mc", "fib.mc"],
    "ucvm": ["loop.uc", "fib.uc", "queens.uc"],
    "mvm": ["loop.minila"],
}


def measure(classes: str, machine: str, name: str) -> list[str]:
    """Each case has a Java of its own, so that one does not shape the next one's compiled code."""
    java = Path((ROOT / "dist" / "java-home").read_text().strip()) / "bin" / "java"
    program = ROOT / "bench" / "programs" / name
    path = os.pathsep.join([classes, str(ROOT / "dist" / "stagebook.jar")])
    command = [str(java), f"@{ROOT}/dist/jvm.options", "-cp", path]
    command += [
        "stagebook.compiler.speed.MachineSpeed",
        str(program),
        LANGUAGES[program.suffix],
        machine,
    ]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True)
    steps, own, plain = map(float, done.stdout.split())
    rates = [f"{seconds / steps * 1e9:.2f} ns" for seconds in (own, plain)]
    return [f"`{machine}`", f"`{name}`", *rates, against(own / plain, 1.25)]


if __name__ == "__main__":
    test_classes, *chosen = sys.argv[1:]
    table(
        ["machine", "program", "a step", "plain loop", "ratio"],
        [
            measure(test_classes, machine, name)
            for machine in chosen or CASES
            for name in CASES[machine]
        ],
    )

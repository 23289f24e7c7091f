"""Each machine, with all its checks, beside a plain unchecked loop over the same code."""

import sys

from report import against, table
from timers import ROOT, figures

LANGUAGES = {
    ".slang": "slang",
    ".slang2": "slang2",
    ".mc": "microc",
    ".uc": "uc",
    ".minila": "minila",
}
CASES = {
    "vrm": ["loop.slang", "fib.uc", "queens.uc"],
    "vsm": ["loop.slang"],
    "mcvm": ["loop.mc", "fib.mc"],
    "ucvm": ["loop.uc", "fib.uc", "queens.uc"],
    "mvm": ["loop.minila"],
}


def timed(classes: str, timer: str, *cases: tuple[str, str]) -> list[float]:
    arguments = []
    for machine, name in cases:
        program = ROOT / "bench" / "programs" / name
        arguments += [str(program), LANGUAGES[program.suffix], machine]
    return figures(classes, timer, arguments)


def tags_beside_none(classes: str) -> None:
    """What vsm2's tagged words cost, beside the plain words of ucvm."""
    tagged, plain = timed(classes, "MachinePair", ("vsm2", "fib.slang2"), ("ucvm", "fib.uc"))
    table(
        ["a step of `vsm2` on `fib.slang2`", "of `ucvm` on `fib.uc`", "ratio"],
        [[f"{tagged:.2f} ns", f"{plain:.2f} ns", against(tagged / plain, 1.5)]],
    )


def measure(classes: str, machine: str, name: str) -> list[str]:
    steps, own, plain = timed(classes, "MachineSpeed", (machine, name))
    rates = [f"{seconds / steps * 1e9:.2f} ns" for seconds in (own, plain)]
    return [f"`{machine}`", f"`{name}`", *rates, against(own / plain, 1.25)]


if __name__ == "__main__":
    test_classes, *chosen = sys.argv[1:]
    table(
        ["machine", "program", "a step", "plain loop", "ratio"],
        [
            measure(test_classes, machine, name)
            for machine in chosen or CASES
            for name in CASES.get(machine, [])
        ],
    )
    if not chosen or "vsm2" in chosen:
        tags_beside_none(test_classes)

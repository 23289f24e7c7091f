"""One collection's time, as the live data and then the heap grow tenfold."""

import sys

from report import against, between, table
from timers import figures

LIVE = 30_000
HEAP = 2_000_000
SIZES = [(LIVE, HEAP), (10 * LIVE, HEAP), (LIVE, 10 * HEAP)]

# A collector, a kind of collection, and what its algorithm says that the cost follows.
CASES = [
    ("copying", "full", "live data"),
    ("mark-sweep", "full", "heap"),
    ("refcount", "full", "heap"),
    ("generational", "full", "live data"),
    ("generational", "minor", "neither"),
]


def growth(ratio: float, expected: bool) -> str:
    """Within a factor of two of tenfold, or else of no growth at all."""
    return between(ratio, 5, 20) if expected else against(ratio, 2)


def measure(classes: str, collector: str, extent: str, follows: str) -> list[str]:
    sizes = [str(words) for pair in SIZES for words in pair]
    base, more_live, more_heap = figures(classes, "CollectionSpeed", [collector, extent, *sizes])
    return [
        f"`{collector}`" + (f", {extent}" if collector == "generational" else ""),
        f"{base * 1000:.2f} ms",
        f"{more_live * 1000:.2f} ms",
        growth(more_live / base, follows == "live data"),
        f"{more_heap * 1000:.2f} ms",
        growth(more_heap / base, follows == "heap"),
    ]


if __name__ == "__main__":
    table(
        [
            "collector",
            "a collection",
            "ten times the live data",
            "ratio",
            "ten times the heap",
            "ratio",
        ],
        [measure(sys.argv[1], *case) for case in CASES],
    )

"""How every benchmark prints its figures."""

from collections.abc import Sequence


def table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Prints Markdown, ready for docs/performance.md."""
    for row in (headings, ["---"] * len(headings), *rows):
        print("| " + " | ".join(row) + " |")
    print(flush=True)


def against(ratio: float, most: float) -> str:
    return f"{ratio:.2f} ({'met' if ratio <= most else 'MISSED'}; target {most:g})"


def between(ratio: float, least: float, most: float) -> str:
    verdict = "met" if least <= ratio <= most else "MISSED"
    return f"{ratio:.2f} ({verdict}; target {least:g} to {most:g})"

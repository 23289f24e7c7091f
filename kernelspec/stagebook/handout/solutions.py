"""Takes out of an exercise sheet what nbgrader keeps from students."""

import copy
import re
from pathlib import Path

from nbformat import NotebookNode

from stagebook.handout import HandoutError

MARKER = re.compile(r"\b(BEGIN|END) (SOLUTION|HIDDEN TESTS|MARK SCHEME)\b")
TODO = re.compile(r"^\s*%todo\s*$", re.MULTILINE)
STUBS = {"code": "%todo", "markdown": "*Your answer here.*", "raw": ""}


def without_solutions(notebook: NotebookNode, path: Path) -> NotebookNode:
    blank = copy.deepcopy(notebook)
    for number, cell in enumerate(blank.cells, start=1):
        source = _without_regions(cell, f"{path}: cell {number}")
        # As in nbgrader, an answer cell that marks no region is all solution.
        if _grading(cell, "solution") and source == cell.source and not TODO.search(source):
            source = STUBS[cell.cell_type]
        cell.source = source
    return blank


def is_unanswered(notebook: NotebookNode) -> bool:
    """Whether this is a student's sheet, whose graded cells cannot pass yet."""
    return any(_grading(cell, "solution") and TODO.search(cell.source) for cell in notebook.cells)


def is_graded(cell: NotebookNode) -> bool:
    return _grading(cell, "solution") or _grading(cell, "grade")


def _grading(cell: NotebookNode, role: str) -> bool:
    return bool(cell.metadata.get("nbgrader", {}).get(role))


def _without_regions(cell: NotebookNode, place: str) -> str:
    kept, region = [], None
    for line in cell.source.split("\n"):
        marker = MARKER.search(line)
        # Prose may speak of the markers; only in a graded cell or alone on a line do they count.
        if marker and "nbgrader" not in cell.metadata and re.search(r"[\w`]", MARKER.sub("", line)):
            marker = None
        if marker is None:
            if region is None:
                kept.append(line)
        elif marker[1] == "BEGIN" and region is None:
            region = marker[2]
            if region == "SOLUTION":
                kept.append(line[: len(line) - len(line.lstrip())] + STUBS[cell.cell_type])
        elif marker[1] == "END" and marker[2] == region:
            region = None
        else:
            hint = "each BEGIN needs its END, and the regions do not nest"
            raise HandoutError(place, f"{marker[0]} is out of place", hint)
    if region is not None:
        raise HandoutError(place, f"BEGIN {region} is never closed", f"add END {region}")
    return "\n".join(kept)

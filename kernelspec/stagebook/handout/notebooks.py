"""Reads a notebook and runs it."""

import json
import logging
import re
import warnings
from collections.abc import Callable
from pathlib import Path

import nbformat
import zmq
from jupyter_client.kernelspec import NoSuchKernel
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from stagebook.handout import HandoutError
from stagebook.handout.solutions import is_graded, is_unanswered, without_solutions

CELL_SECONDS = 600
COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")

# What goes wrong is reported once, as a HandoutError.
QUIET = logging.Logger("stagebook.handout", logging.CRITICAL)


def read(path: Path) -> NotebookNode:
    try:
        content = path.read_bytes()
    except OSError as error:
        reason = "it is a folder" if path.is_dir() else str(error.strerror).lower()
        hint = "name one or more .ipynb files"
        raise HandoutError("stagebook", f"cannot read '{path}': {reason}", hint, 2) from error
    try:
        try:
            # From bytes, json itself sees to a byte-order mark and UTF-16.
            text = json.dumps(json.loads(content))
        except UnicodeDecodeError:
            text = content.decode("windows-1252")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            notebook: NotebookNode = nbformat.convert(nbformat.reader.reads(text), 4)
            nbformat.validate(notebook, relax_add_props=True)
    except Exception as error:  # nbformat has no one exception for JSON of the wrong shape.
        message = f"this is not a notebook: {str(error).partition(chr(10))[0][:200]}"
        raise HandoutError(
            path, message, "a notebook is an .ipynb file saved by Jupyter"
        ) from error
    return notebook


def prepare(notebook: NotebookNode, path: Path, solutions: bool) -> NotebookNode:
    """The notebook as its handout shows it, with new outputs."""
    blank = notebook if solutions else without_solutions(notebook, path)
    has_solutions = [cell.source for cell in blank.cells] != [
        cell.source for cell in notebook.cells
    ]
    unanswered = is_unanswered(notebook)
    run(notebook, path, may_fail=lambda cell: unanswered and is_graded(cell))
    if not has_solutions:
        return notebook
    # Any later cell could show a solution, so the outputs come from a run that never saw one.
    # Whatever fails only now does so for want of an answer.
    run(blank, path, may_fail=lambda cell: is_graded(cell) or not shows_error(cell))
    return blank


def run(notebook: NotebookNode, path: Path, may_fail: Callable[[NotebookNode], bool]) -> None:
    """Runs every cell. One that may fail and does is shown without its output."""
    cells = [(at, cell) for at, cell in enumerate(notebook.cells) if cell.cell_type == "code"]
    for _, cell in cells:
        cell.outputs, cell.execution_count = [], None
    if not any(cell.source.strip() for _, cell in cells):
        return
    kernel = kernel_name(notebook)
    client = new_client(notebook, path, kernel)
    place = str(path)
    try:
        with client.setup_kernel():
            for count, (at, cell) in enumerate(cells, start=1):
                place = f"{path}: cell {at + 1}"
                client.execute_cell(cell, at, execution_count=count)
                errors = [output for output in cell.outputs if output.output_type == "error"]
                if errors and may_fail(cell):
                    cell.outputs = []
                elif errors and not shows_error(cell):
                    raise failure(place, cell, errors[0])
    except NoSuchKernel as error:
        hint = "`stagebook doctor` checks the kernels"
        raise HandoutError(place, f"there is no kernel called '{kernel}'", hint) from error
    except CellTimeoutError as error:
        raise HandoutError(place, f"the cell ran for over {CELL_SECONDS} seconds") from error
    except (DeadKernelError, RuntimeError, OSError) as error:
        raise HandoutError(
            place, f"the kernel failed: {error}", "run `stagebook doctor`"
        ) from error


def kernel_name(notebook: NotebookNode) -> str:
    return notebook.metadata.get("kernelspec", {}).get("name") or "stagebook-slang"


def shows_error(cell: NotebookNode) -> bool:
    return "raises-exception" in cell.metadata.get("tags", [])


def new_client(notebook: NotebookNode, path: Path, kernel: str) -> NotebookClient:
    class Manager(AsyncKernelManager):
        """Encrypts where it can, since a run may hold solutions and the machine may be shared."""

        def __init__(self, **settings: object) -> None:
            super().__init__(**settings, log=QUIET)
            if self.has_trait("transport_encryption") and zmq.has("curve"):
                self.transport_encryption = "auto"

    return NotebookClient(
        notebook,
        kernel_name=kernel,
        kernel_manager_class=Manager,
        resources={"metadata": {"path": str(path.parent)}},
        allow_errors=True,
        coalesce_streams=True,
        record_timing=False,
        timeout=CELL_SECONDS,
        startup_timeout=CELL_SECONDS,
        log=QUIET,
    )


def failure(place: str, cell: NotebookNode, error: NotebookNode) -> HandoutError:
    first_line = cell.source.strip().partition("\n")[0][:60]
    diagnostic = COLOUR_CODE.sub("", "\n".join(error.traceback)) or error.evalue
    indented = "".join(f"\n    {line}" for line in diagnostic.splitlines())
    hint = "if the cell is meant to fail, give it the tag raises-exception"
    return HandoutError(place, f"the cell that starts '{first_line}' failed{indented}", hint)

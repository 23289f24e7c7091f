"""The work of `stagebook handout`, whose options the jar has read already."""

import argparse
import os
import sys
from pathlib import Path

from stagebook.handout import HandoutError
from stagebook.handout.index import Handout, index_notebook, page_names
from stagebook.handout.notebooks import prepare, read
from stagebook.handout.page import INDEX, render


def write_handouts(paths: list[Path], folder: Path, solutions: bool) -> int:
    """Writes the page of each notebook that runs, and the index only if all of them do."""
    pages = page_names(paths)
    notebooks = {path: read(path) for path in pages}
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error) from error

    status, handouts, preface = 0, [], None
    for path, name in pages.items():
        try:
            handout = Handout(path, name, prepare(notebooks[path], path, solutions))
        except HandoutError as error:
            print(error, file=sys.stderr)
            status = max(status, error.status)
            continue
        if name == INDEX:
            preface = handout
        else:
            handouts.append(handout)
            write(folder / name, render(handout.notebook, path, pages))
    if status == 0:
        source = preface.source if preface else folder / INDEX
        write(folder / INDEX, render(index_notebook(preface, handouts), source, pages, True))
    return status


def write(path: Path, text: str) -> None:
    draft = path.with_name(f".stagebook-{os.getpid()}")
    try:
        try:
            draft.write_text(text, encoding="utf-8", errors="replace", newline="\n")
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(path, error) from error
    print(f"Wrote {path}", flush=True)


def cannot_write(path: Path, error: OSError) -> HandoutError:
    message = f"cannot write '{path}': {str(error.strerror).lower()}"
    return HandoutError("stagebook", message, "choose another folder with -o", status=2)


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("--output", type=Path, required=True)
    parser.add_argument("--solutions", action="store_true")
    parser.add_argument("notebooks", type=Path, nargs="+")
    given = parser.parse_args()
    try:
        return write_handouts(given.notebooks, given.output, given.solutions)
    except HandoutError as error:
        print(error, file=sys.stderr)
        return error.status
    except KeyboardInterrupt:
        return 130

"""The names of the pages, and the page that lists them."""

from collections import Counter
from dataclasses import dataclass
from html import escape
from itertools import groupby
from pathlib import Path
from urllib.parse import quote

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook

from stagebook.handout.page import title


@dataclass(frozen=True)
class Handout:
    source: Path
    page: str
    notebook: NotebookNode


def page_names(paths: list[Path]) -> dict[Path, str]:
    """A page has its notebook's name; the folder's name, then a number, sets namesakes apart."""
    distinct = {path.resolve(): path for path in paths}
    stems = Counter(path.stem.casefold() for path in distinct.values())
    names: dict[Path, str] = {}
    taken: set[str] = set()
    for resolved, path in distinct.items():
        shared = stems[path.stem.casefold()] > 1
        stem = f"{resolved.parent.name}-{path.stem}" if shared else path.stem
        name, number = "index" if stem.casefold() == "index" else stem, 1
        while name.casefold() in taken:
            number += 1
            name = f"{stem}-{number}"
        taken.add(name.casefold())
        names[path] = f"{name}.html"
    return names


def index_notebook(preface: Handout | None, handouts: list[Handout]) -> NotebookNode:
    """A notebook called `index`, if there is one, then links to the pages that it does not name."""
    index = preface.notebook if preface else new_notebook(cells=[new_markdown_cell("# Handouts")])
    text = "".join(cell.source for cell in index.cells)
    unnamed = [each for each in handouts if f"{quote(each.source.name)})" not in text]
    groups = [(folder, list(members)) for folder, members in groupby(unnamed, _folder)]
    for folder, members in groups:
        if preface or len(groups) > 1:
            index.cells.append(new_markdown_cell(f"<h2>{escape(folder.capitalize())}</h2>"))
        items = "".join(
            f'<li><a href="{quote(each.page)}">{escape(title(each.notebook, each.source))}</a></li>'
            for each in members
        )
        index.cells.append(new_markdown_cell(f"<ul>{items}</ul>"))
    return index


def _folder(handout: Handout) -> str:
    """nbgrader keeps each sheet in a folder of its own name, which would make a poor heading."""
    folder = handout.source.resolve().parent
    return (folder.parent if folder.name == handout.source.stem else folder).name

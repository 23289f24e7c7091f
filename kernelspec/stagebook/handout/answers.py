"""Folds away the answers to a lecture's questions."""

import copy

from bs4 import BeautifulSoup, Tag
from nbformat import NotebookNode

TAG = "answer"
QUESTION = "**Predict"


def tag_answers(notebook: NotebookNode) -> None:
    """Where the author has tagged no cell, the one right after each question answers it."""
    if any(TAG in cell.metadata.get("tags", []) for cell in notebook.cells):
        return
    for question, cell in zip(notebook.cells, notebook.cells[1:], strict=False):
        asks = question.cell_type == "markdown" and QUESTION in question.source
        if asks and cell.cell_type == "code":
            cell.metadata["tags"] = [*cell.metadata.get("tags", []), TAG]


def fold_answers(page: BeautifulSoup) -> None:
    """Folds each tagged output, with the prose that explains it, and leaves it room at the end."""
    for cell in page.select(f".celltag_{TAG}.jp-RenderedMarkdown"):
        fold(page, cell)
    for output in page.select(f".jp-CodeCell.celltag_{TAG} .jp-OutputArea"):
        fold(page, output)
    for summary in page.select(".jp-RenderedMarkdown > details > summary"):
        if summary.get_text().strip() == "Answer" and (details := summary.parent):
            summary.decompose()
            details.name = "div"
            details["class"] = "jp-RenderedMarkdown"
            fold(page, details)
    join_neighbours(page)

    answers = page.select("details.answer")
    for number, answer in enumerate(answers, start=1):
        answer["data-number"] = str(number)
        page.select(".answers")[0].append(place_at_end(page, answer, number))
    if not answers:
        for unused in page.select(".answers, .show-answers"):
            unused.decompose()


def fold(page: BeautifulSoup, content: Tag) -> None:
    details = content.wrap(page.new_tag("details", attrs={"class": "answer"}))
    details.insert(0, page.new_tag("summary", string="Show the answer"))


def join_neighbours(page: BeautifulSoup) -> None:
    """Prose that directly follows a folded output opens with it."""
    for cell in page.select(".jp-CodeCell:has(details.answer) + .jp-MarkdownCell"):
        prose = cell.select_one("details.answer:first-child")
        output = prose and prose.find_previous("details", class_="answer")
        if prose and isinstance(output, Tag):
            output.append(prose.select("summary + *")[0])
            prose.decompose()


def place_at_end(page: BeautifulSoup, answer: Tag, number: int) -> Tag:
    """Where print.js puts the answer on paper: under a copy of its cell."""
    place = page.new_tag("div", attrs={"class": "printed-answer"})
    place.append(page.new_tag("h3", string=f"Answer {number}"))
    if cell := answer.find_parent(class_="jp-CodeCell"):
        place.append(copy.copy(cell.select(".jp-InputArea")[0]))
    return place

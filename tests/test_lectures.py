"""The lectures: their links, their runs under stock nbconvert, and `stagebook course`."""

import json
import os
import re
import subprocess

import nbformat
import pytest
from nbformat.sign import NotebookNotary
from nbformat.v4 import new_markdown_cell
from playwright.sync_api import expect
from support import LAUNCHER, ROOT, call

NOTEBOOKS = ROOT / "notebooks"
LECTURES = sorted((NOTEBOOKS / "lectures").glob("*.ipynb"))
SHEETS = sorted((NOTEBOOKS / "exercises").glob("*.ipynb"))
INDEX_LINK = "[Index](../index.ipynb)"


def read(path):
    return nbformat.read(path, as_version=4)


def links(path):
    """The notebooks that a notebook links to, in order."""
    text = "".join(cell.source for cell in read(path).cells)
    return [(path.parent / name).resolve() for name in re.findall(r"]\(([^)]+\.ipynb)\)", text)]


def title(path):
    return read(path).cells[0].source.partition("\n")[0].removeprefix("# ")


def navigation(lecture):
    """The line of links that the order of the files and the sheets' own links call for."""
    at = LECTURES.index(lecture)
    previous = [f"[Previous: {title(each)}]({each.name})" for each in LECTURES[:at][-1:]]
    following = [f"[Next: {title(each)}]({each.name})" for each in LECTURES[at + 1 :][:1]]
    sheets = [
        f"[{title(sheet)}](../exercises/{sheet.name})"
        for sheet in SHEETS
        if lecture in links(sheet)
    ]
    return " · ".join([*previous, INDEX_LINK, *sheets, *following])


@pytest.mark.parametrize("lecture", LECTURES, ids=lambda path: path.stem)
def test_a_lecture_links_to_its_neighbours_and_sheets_at_head_and_foot(lecture):
    stored, wanted = read(lecture), read(lecture)
    line = navigation(lecture)
    heading, *rest = wanted.cells[0].source.split("\n\n")
    prose = [paragraph for paragraph in rest if INDEX_LINK not in paragraph]
    wanted.cells[0].source = "\n\n".join([heading, line, *prose])
    wanted.cells = [cell for cell in wanted.cells if cell.id != "links"]
    wanted.cells.append(new_markdown_cell(line, id="links"))
    if os.environ.get("STAGEBOOK_ACCEPT"):
        nbformat.write(stored := wanted, lecture)
    assert stored == wanted, "STAGEBOOK_ACCEPT=1 rewrites the links"


def test_the_index_has_the_order_of_the_files_and_each_sheet_follows_its_last_lecture():
    listed = links(NOTEBOOKS / "index.ipynb")
    assert [path for path in listed if path not in SHEETS] == LECTURES
    for sheet in SHEETS:
        assert set(links(sheet)) <= set(LECTURES)
        before = [path for path in listed[: listed.index(sheet)] if path in LECTURES]
        assert links(sheet)[-1] == before[-1]


def test_the_repository_holds_no_outputs():
    for path in NOTEBOOKS.rglob("*.ipynb"):
        assert not any(cell.get("outputs") for cell in read(path).cells), path


def test_every_lecture_exports_to_html(tmp_path):
    command = ["jupyter", "nbconvert", "--execute", "--to", "html", "--output-dir", tmp_path]
    done = subprocess.run([*command, *LECTURES], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert LECTURES
    for lecture in LECTURES:
        assert "tex2jax_ignore" in (tmp_path / f"{lecture.stem}.html").read_text()


@pytest.fixture(scope="module")
def course(server):
    """A course written over a folder in which the user has a last lecture of their own."""
    folder = server[2] / "course"
    (folder / "lectures").mkdir(parents=True)
    (folder / "lectures" / LECTURES[-1].name).write_bytes(LECTURES[-1].read_bytes())
    assert "not trusted" not in call(LAUNCHER, "course", folder).stdout
    return folder


def is_signed(path):
    return NotebookNotary().check_signature(read(path))


def test_only_the_lectures_that_the_command_ran_are_signed(course):
    *ours, theirs = (course / "lectures" / lecture.name for lecture in LECTURES)
    assert [path for path in sorted(course.rglob("*.ipynb")) if is_signed(path)] == ours
    assert theirs.read_bytes() == LECTURES[-1].read_bytes()
    for path in ours:
        nbformat.validate(json.loads(path.read_bytes()))
        for cell in read(path).cells:
            failed = any(output.output_type == "error" for output in cell.get("outputs", []))
            assert failed == ("raises-exception" in cell.metadata.get("tags", [])), path


def test_the_stored_outputs_are_those_of_a_kernel(course, kernel):
    for cell in read(course / "lectures" / LECTURES[1].name).cells:
        if cell.cell_type == "code":
            messages = kernel.run(cell.source).messages[1:]
            assert cell.outputs == [nbformat.v4.output_from_msg(each) for each in messages]


def test_a_lecture_opens_live_with_its_answers_folded_and_leads_on(course, lab):
    page = lab.page
    page.goto(f"{lab.url}/lab/workspaces/run/tree/course/lectures/01-tour.ipynb?token={lab.token}")
    lab.wait_until_idle()
    sources = [cell.source for cell in read(LECTURES[0]).cells]

    def reach(index):
        page.evaluate("at => jupyterapp.shell.currentWidget.content.scrollToItem(at)", index)
        return lab.cell(index)

    stepper = reach(sources.index("%step"))
    stepper.locator("button[name=forward]").click()
    expect(stepper.get_by_role("slider")).to_have_value("1")

    answer = reach(sources.index("%types"))
    expect(answer.locator(".sb")).to_be_hidden()
    answer.locator(".jp-OutputPlaceholder").click()
    expect(answer.locator(".sb")).to_be_visible()

    reach(len(sources) - 1).get_by_role("link", name="Next").click()
    expect(page.locator(".jp-Notebook:visible h1")).to_contain_text(title(LECTURES[1]))

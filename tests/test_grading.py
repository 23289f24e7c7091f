"""The real nbgrader on every sheet, by the steps of docs/teaching.md."""

import csv
import re
import subprocess
import sys

import nbformat
import pytest
from support import LAUNCHER, ROOT

SOURCES = sorted((ROOT / "notebooks" / "exercises" / "source").glob("*.md"))
SHEETS = [source.stem for source in SOURCES]
ENDLESS = "gcd"  # The task of the first sheet whose wrong answer never ends.


def nbgrader(course, *words):
    command = [sys.executable, "-m", "nbgrader", *words]
    done = subprocess.run(command, cwd=course, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr[-5000:]
    return done.stdout


def read(path):
    return nbformat.read(path, as_version=4)


def graded(notebook, role):
    """The cells that nbgrader takes for answers ("solution") or for tests ("grade"), by id."""
    return {
        cell.metadata.nbgrader.grade_id: cell
        for cell in notebook.cells
        if cell.metadata.get("nbgrader", {}).get(role)
    }


def solved(course, sheet):
    """The version that `stagebook course` gives students, with the solutions typed in."""
    notebook = read(course / "exercises" / f"{sheet}.ipynb")
    solutions = graded(read(course / "source" / sheet / f"{sheet}.ipynb"), "solution")
    for name, cell in graded(notebook, "solution").items():
        cell.source = solutions[name].source
    return notebook


def blank(course, sheet):
    return read(course / "release" / sheet / f"{sheet}.ipynb")


def mistaken(course, sheet):
    """A wrong answer to each task, from a student who also empties, skips and deletes tests."""
    notebook = blank(course, sheet)
    text = SOURCES[SHEETS.index(sheet)].read_text(encoding="utf-8")
    tasks = text.split("```answer\n")[1:]
    for cell, task in zip(graded(notebook, "solution").values(), tasks, strict=True):
        wrong = re.search(r"```wrong\n(.*?)\n```", task, re.DOTALL)[1]
        cell.source = cell.source.replace("%todo", wrong)
    first, second, third, *_ = graded(notebook, "grade").values()
    first.source = ""
    second.metadata.tags = ["skip-execution"]
    notebook.cells.remove(third)
    return notebook


@pytest.fixture(scope="module")
def course(jupyter_home, tmp_path_factory):
    """A course in which three students have handed in every sheet, and have been marked."""
    course = tmp_path_factory.mktemp("course")
    subprocess.run([LAUNCHER, "course", course, "--no-run", "--instructor", ROOT], check=True)
    nbgrader(course, "generate_assignment", "*")
    # nbgrader goes by name, so the endless loop is marked before the solutions are.
    for submit in (blank, mistaken, solved):
        for sheet in SHEETS:
            folder = course / "submitted" / submit.__name__ / sheet
            folder.mkdir(parents=True)
            nbformat.write(submit(course, sheet), folder / f"{sheet}.ipynb")
    nbgrader(course, "autograde", "*")
    nbgrader(course, "export")
    return course


def marks(course, student, sheet):
    with (course / "grades.csv").open() as file:
        rows = {(row["student_id"], row["assignment"]): row for row in csv.DictReader(file)}
    return float(rows[student, sheet]["score"]), float(rows[student, sheet]["max_score"])


def marked(course, student, sheet):
    return read(course / "autograded" / student / sheet / f"{sheet}.ipynb")


def errors(cell):
    return [output for output in cell.outputs if output.output_type == "error"]


@pytest.mark.parametrize("sheet", SHEETS)
def test_the_solutions_get_full_marks(course, sheet):
    score, most = marks(course, "solved", sheet)
    assert score == most >= 4
    for cell in graded(marked(course, "solved", sheet), "grade").values():
        assert {output.output_type for output in cell.outputs} == {"display_data"}


@pytest.mark.parametrize("sheet", SHEETS)
def test_a_blank_submission_gets_none(course, sheet):
    assert marks(course, "blank", sheet)[0] == 0
    for cell in graded(marked(course, "blank", sheet), "grade").values():
        assert [error.evalue for error in errors(cell)] == ["not answered yet"]


@pytest.mark.parametrize("sheet", SHEETS)
def test_each_wrong_answer_loses_its_marks(course, sheet):
    assert marks(course, "mistaken", sheet)[0] == 0
    tests = graded(marked(course, "mistaken", sheet), "grade")
    assert tests.keys() == graded(blank(course, sheet), "grade").keys()
    for cell in tests.values():
        assert [error.ename for error in errors(cell)] == ["CheckFailed"]


def test_the_kernel_stops_an_endless_answer_before_nbgrader_has_to(course):
    notebook = marked(course, "mistaken", SHEETS[0])
    assert errors(graded(notebook, "solution")[f"answer-{ENDLESS}"])[0].ename == "LimitError"
    assert "does not finish" in errors(graded(notebook, "grade")[f"test-1-{ENDLESS}"])[0].evalue


@pytest.mark.parametrize("sheet", SHEETS)
def test_our_student_version_is_what_nbgrader_releases(course, sheet):
    ours = read(ROOT / "notebooks" / "exercises" / f"{sheet}.ipynb")
    assert [cell.source for cell in ours.cells] == [
        cell.source for cell in blank(course, sheet).cells
    ]


def test_feedback_shows_the_failed_check(course):
    nbgrader(course, "generate_feedback", SHEETS[0], "--student", "mistaken")
    page = course / "feedback" / "mistaken" / SHEETS[0] / f"{SHEETS[0]}.html"
    assert "does not finish" in page.read_text(encoding="utf-8")

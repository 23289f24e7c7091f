"""The views in a browser: in JupyterLab, trusted or not, and in an exported page."""

import re

import nbformat
import pytest
from nbclient import NotebookClient
from nbconvert import HTMLExporter
from playwright.sync_api import expect
from support import PATIENCE, SQUARES, notebook

AWKWARD = "</script><img src=x onerror=alert(1)> $x$"
SCAN = "%dfa\n%scan abb\n%%regex\n(a|b)*abb"
CALLS = """twice(n) {
  print(n);
  return n + n;
}
main() {
  print(twice(3));
  print(twice(4));
  print(9);
}"""
CELLS = [
    f"%pipeline\n% {AWKWARD}\n{SQUARES}",
    "%step --on vsm",
    "%ast",
    SCAN,
    "%step --on vsm",
    "%object --on vsm print (6 * 7)",
    f"%%microc\n%step\n{CALLS}",
    "%step --on interp",
    "%step\nset x := 0;\nwhile 9999 >= x do\n  set x := x + 1",
]


@pytest.fixture(scope="module")
def executed(jupyter_home):
    return NotebookClient(notebook(CELLS), timeout=PATIENCE).execute()


@pytest.fixture(scope="module")
def export(executed):
    return HTMLExporter(template_name="lab").from_notebook_node(executed)[0]


@pytest.fixture
def exported(export, page, tmp_path):
    """The exported notebook, opened with the network off. No script may fail or raise a dialog."""
    path = tmp_path / "exported.html"
    path.write_text(export, encoding="utf-8")
    trouble = []
    page.context.route(re.compile("^https?:"), lambda route: route.abort())
    page.context.set_offline(True)
    page.on("pageerror", lambda error: trouble.append(error))
    page.on("dialog", lambda dialog: trouble.append(dialog.message) or dialog.dismiss())
    page.goto(path.as_uri())
    yield page
    assert not trouble


def pane(view, title):
    return view.get_by_role("group", name=title)


def press(view, name):
    view.get_by_role("button", name=name).click()


def stack(stepper):
    return pane(stepper, "Stack").locator("td.sb-number")


def point_at_the_product(pipeline):
    pane(pipeline, "Source").get_by_text("*", exact=True).hover()
    expect(pane(pipeline, "Tokens").locator(".sb-lit")).to_have_text([re.compile(r"^\*")])
    expect(pane(pipeline, "Abstract").locator(".sb-lit")).to_have_text([re.compile(r"Op \*")])
    expect(pane(pipeline, "Normal").locator(".sb-lit")).to_contain_text(["!x * !x"])
    expect(pane(pipeline, "Code").locator(".sb-lit")).to_contain_text(["mul _X1 x x"])
    pane(pipeline, "Code").get_by_text("pri", exact=True).hover()
    expect(pane(pipeline, "Source").locator(".sb-lit")).to_have_text(["print", *"(x*x)"])


def step_both_ways(stepper):
    counter, story = stepper.locator("output"), stepper.locator(".sb-story")
    expect(counter).to_have_text("step 0 of 229")
    for _ in range(3):
        press(stepper, "Forward")
    expect(stack(stepper)).to_have_text(["0", "0", "10"])
    expect(pane(stepper, "Stack").locator("mark")).to_have_text(["10"])
    expect(story).to_contain_text("Push 10.")
    press(stepper, "End")
    expect(pane(stepper, "Output")).to_have_text("1 4 9 16 25 36 49 64 81 100")
    expect(story).to_contain_text("The run has ended.")
    stepper.get_by_role("slider").fill("3")
    press(stepper, "Back")
    expect(stack(stepper)).to_have_text(["0", "0"])
    expect(pane(stepper, "Output")).to_be_empty()


def test_pipeline_and_stepper_work_in_jupyterlab(lab):
    lab.open(CELLS[:2])
    lab.run_all()
    point_at_the_product(lab.output(0))
    stepper = lab.output(1)
    step_both_ways(stepper)

    cells = lab.page.locator(".jp-Notebook .jp-Cell")
    for key in ("ArrowRight", "b", "ArrowRight", "ArrowRight", "ArrowLeft"):
        lab.page.keyboard.press(key)
    expect(stepper.locator("output")).to_have_text("step 4 of 229")
    expect(cells).to_have_count(2)
    lab.page.keyboard.press("Shift+Enter")
    expect(cells).to_have_count(3)


def test_an_untrusted_notebook_shows_plain_tables(lab, executed):
    lab.open(nbformat.from_dict({**executed, "cells": executed.cells[:4]}))
    expect(lab.output(0).locator("table")).to_have_count(5)
    expect(lab.output(0).locator("style")).to_have_count(0)
    expect(lab.output(0)).to_contain_text(AWKWARD)
    expect(lab.output(0).locator("img, mjx-container")).to_have_count(0)

    lab.cell(1).scroll_into_view_if_needed()
    expect(lab.output(1).get_by_role("cell", name="Push 10.")).to_be_visible()
    expect(lab.output(1).locator("button")).to_have_count(0)

    lab.cell(2).scroll_into_view_if_needed()
    expect(lab.output(2).get_by_role("columnheader", name="node")).to_be_visible()
    assert lab.output(2).inner_text().count("While") == 1, "the picture's text must not spill"

    lab.cell(3).scroll_into_view_if_needed()
    expect(lab.output(3).locator("img").first).to_be_visible()
    expect(lab.output(3).get_by_role("columnheader", name="goes to").first).to_be_visible()


def test_pipeline_and_stepper_work_in_an_exported_page(exported):
    pipeline = exported.locator(".sb").first
    point_at_the_product(pipeline)
    expect(pipeline).to_contain_text(AWKWARD)
    first, second = (exported.locator(".sb-stepper").nth(index) for index in range(2))
    step_both_ways(first)
    expect(first).to_contain_text(AWKWARD)
    expect(second.locator("output")).to_have_text("step 0 of 229")


def test_the_keyboard_moves_through_a_pane(exported):
    pipeline = exported.locator(".sb").first
    tree = pane(pipeline, "Abstract")
    for _ in range(3):
        tree.press("ArrowDown")
    expect(pane(pipeline, "Source").locator(".sb-lit")).to_have_text(["10"])
    tree.press("Escape")
    expect(pipeline.locator(".sb-lit")).to_have_count(0)


def test_a_click_on_a_line_goes_to_its_next_execution(exported):
    stepper = exported.locator(".sb-stepper").first
    for _ in range(3):
        pane(stepper, "Source").get_by_text("print", exact=True).click()
    expect(pane(stepper, "Output")).to_have_text("1 4")
    press(stepper, "Over")
    expect(pane(stepper, "Output")).to_have_text("1 4 9")
    expect(pane(stepper, "Source").locator(".sb-now")).to_contain_text("set x := x + 1")


@pytest.mark.parametrize("index", [2, 3], ids=["machine", "interpreter"])
def test_over_passes_a_call_and_out_leaves_one(exported, index):
    stepper = exported.locator(".sb-stepper").nth(index)
    source, frames = pane(stepper, "Source"), pane(stepper, "Frames")
    source.get_by_text("3", exact=True).last.click()
    press(stepper, "Over")
    expect(source.locator(".sb-now")).to_contain_text("twice(4)")
    expect(pane(stepper, "Output")).to_have_text("3 6")

    source.get_by_text("return").click()
    expect(frames).to_contain_text("twice(4)")
    press(stepper, "Out")
    expect(frames).not_to_contain_text("twice(4)")
    expect(source.locator(".sb-now")).not_to_contain_text("print(9)")


def test_play_runs_to_the_end_of_a_window(exported):
    stepper = exported.locator(".sb-stepper").last
    stepper.get_by_role("slider").fill("9998")
    press(stepper, "Play")
    expect(stepper.locator("output")).to_contain_text("step 10,000 of")
    expect(stepper.get_by_role("button", name="Play")).to_be_visible()
    expect(stepper.locator(".sb-story")).not_to_contain_text("ended")
    expect(exported.get_by_text("--from 10001 shows the next ones")).to_be_visible()


def test_trees_bytes_and_scans_respond(exported):
    exported.locator(".sb-picture").first.get_by_text("While").hover()
    expect(exported.locator("tr.sb-lit")).to_contain_text(["While"])
    exported.locator(".sb-dump").get_by_text("02 07").hover()
    expect(exported.locator("tr.sb-lit")).to_contain_text(["push 7"])

    replay = exported.locator(".sb-replay")
    press(replay, "Forward")
    press(replay, "Forward")
    expect(replay.locator(".sb-now")).to_contain_text("read 'b'")

    graph = exported.locator(".sb-graph").first
    expect(graph.locator("table")).to_be_hidden()
    graph.get_by_label("as a table").check()
    expect(graph.locator("table")).to_be_visible()


def test_views_fit_a_narrow_page_and_keep_their_styles_to_themselves(exported):
    exported.set_viewport_size({"width": 800, "height": 900})
    expect(exported.locator(".sb-story")).to_have_count(5)
    overflows = exported.locator(".sb, .sb-panes").evaluate_all(
        "views => views.map(view => view.scrollWidth - view.clientWidth)"
    )
    assert max(overflows) <= 1
    selectors = exported.locator(".sb > style").evaluate_all(
        """sheets => sheets.flatMap(style => [...style.sheet.cssRules])
            .flatMap(rule => rule.selectorText ?? [...rule.cssRules].map(r => r.selectorText))"""
    )
    outermost = [re.sub(r"\(.*\)", "", selector) for selector in selectors]
    assert {part.strip()[:3] for each in outermost for part in each.split(",")} == {".sb"}

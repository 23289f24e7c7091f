"""The picture of the stack and the heap, judged by where its lines and boxes lie on the screen."""

import nbformat
import pytest
from nbclient import NotebookClient
from nbconvert import HTMLExporter
from playwright.sync_api import expect
from support import MAP, PATIENCE, RAISE, notebook
from view_rules import in_sight

LINKS = """\
let outer(a : int) : int =
  let go(i : int) : int = if i = 0 then a else 1 + go(i - 1)
  in go(1) + 1;
outer(7)"""
CYCLE = """\
let r = ref (fun (n : int) -> n);
let tie(q : (int -> int) ref) : unit = q := (fun (n : int) -> (!q)(n));
tie(r);
let both = (r, r)"""
LONG = """\
type list = unit + int * list;
let upto(n : int) : list = if n = 0 then inl (int * list) () else inr unit (n, upto(n - 1));
let xs = upto(30)"""
TAIL = """\
let last(n : int) : int =
  n + 1;
let first(n : int) : int =
  begin print n;
    last(n) end;
print first(1);
print 9"""
CELLS = {
    "map": f"%%slang3\n%step\n{MAP}",
    "map on vrm": "%step --on vrm",
    "map on interp": "%step --on interp",
    "collected": "%step --gc-stress",
    "raise": f"%%slang3\n%step\n{RAISE}",
    "raise on vrm": "%step --on vrm",
    "raise on interp": "%step --on interp",
    "handler": "%frames --at raise",
    "links": f"%%slang2\n%frames\n{LINKS}",
    "cycle": f"%%slang3\n%frames --at end\n{CYCLE}",
    "long": f"%%slang3\n%frames --at end\n{LONG}",
    "tail": f"%%slang3\n%step -O\n{TAIL}",
    "tail on interp": "%step --on interp",
}

# For each arrow: its kind, the rows that its ends touch, and whether it runs through any box.
ARROWS = """view => {
  const bounds = (selector) => [...view.querySelectorAll(selector)]
    .map((element) => ({ row: element.parentElement, box: element.getBoundingClientRect() }));
  const within = ({ x, y }, { left, right, top, bottom }, across, down) =>
    left - across <= x && x <= right + across && top - down <= y && y <= bottom + down;
  const rows = bounds(":is(.sb-word, .sb-heading) > rect:first-of-type");
  const boxes = bounds(".sb-outline-box");
  return [...view.querySelectorAll(".sb-memory .sb-shaft")].map((shaft) => {
    const length = shaft.getTotalLength();
    const at = (way) => shaft.getPointAtLength(way).matrixTransform(shaft.getScreenCTM());
    const [from, to] = [at(0), at(length)]
      .map((end) => rows.find(({ box }) => within(end, box, 1, 0.1))?.row);
    const samples = Array.from({ length: length / 12 }, (_, index) => at(12 * index));
    return {
      kind: /sb-(\\w+)-arrow/.exec(shaft.parentElement.getAttribute("class"))[1],
      source: from.parentElement.ariaLabel,
      value: from.querySelector(".sb-value")?.textContent,
      target: to?.parentElement.ariaLabel,
      place: to?.dataset.place,
      crosses: samples.some((point) => boxes.some(({ box }) => within(point, box, -2, -2))),
    };
  });
}"""
OBJECTS = """view => [...view.querySelectorAll(".sb-object")].map((box) =>
  [box.ariaLabel, box.getAttribute("transform"), box.firstChild.dataset.place])"""


@pytest.fixture(scope="module")
def executed(jupyter_home):
    return NotebookClient(notebook(CELLS.values()), timeout=PATIENCE).execute()


@pytest.fixture
def view(executed, page, tmp_path):
    """Opens one cell's output as an exported page with no network. No script may fail."""
    trouble = []
    page.on("pageerror", lambda error: trouble.append(error))
    page.context.set_offline(True)
    page.context.route("http*://**", lambda route: route.abort())

    def opened(name):
        path = tmp_path / "exported.html"
        exporter = HTMLExporter(template_name="basic")
        html = exporter.from_notebook_node(only(executed, name))[0]
        path.write_text(f"<!DOCTYPE html><meta charset=utf-8>{html}", encoding="utf-8")
        page.goto(path.as_uri())
        expect(page.locator(".sb-memory")).to_be_attached()
        return page.locator(".sb").first

    yield opened
    assert not trouble


def only(executed, name):
    return nbformat.from_dict({**executed, "cells": [executed.cells[list(CELLS).index(name)]]})


def at_every_step(stepper, look):
    return stepper.evaluate(
        f"""view => {{
          const forward = view.querySelector("[name=forward]");
          const seen = [];
          while (forward.ariaDisabled !== "true") {{
            forward.click();
            seen.push(({look})(view));
          }}
          return seen;
        }}"""
    )


def routes(picture, kind):
    arrows = picture.evaluate(ARROWS)
    assert not any(arrow["crosses"] for arrow in arrows)
    return sorted((each["source"], each["target"]) for each in arrows if each["kind"] == kind)


def press(stepper, name):
    stepper.get_by_role("button", name=name).click()


@pytest.mark.parametrize("name", ["map", "map on vrm", "map on interp"])
def test_every_arrow_joins_a_word_to_its_target_and_crosses_no_box(view, page, name):
    page.set_viewport_size({"width": 1300, "height": 1100})
    arrows = [arrow for step in at_every_step(view(name), ARROWS) for arrow in step]
    between_words = [arrow for arrow in arrows if arrow["value"] and arrow.get("place")]
    assert len(between_words) > 200
    assert [arrow for arrow in between_words if arrow["value"] != arrow["place"]] == []
    assert [arrow for arrow in arrows if arrow["crosses"] or not arrow["target"]] == []


def test_static_links_part_from_dynamic_ones(view):
    picture = view("links")
    assert routes(picture, "static") == [("go(0)", "outer(7)"), ("go(1)", "outer(7)")]
    assert ("go(0)", "go(1)") in routes(picture, "dynamic")
    expect(picture.locator(".sb-key > span")).to_have_text(["dynamic link", "static link"])


def test_a_cycle_and_sharing_are_drawn_and_light_up(view):
    picture = view("cycle")
    pointers = routes(picture, "pointer")
    assert {("ref", "closure"), ("closure", "ref")} <= set(pointers)
    assert pointers.count(("pair", "ref")) == 2

    picture.get_by_role("group", name="closure").get_by_text("q", exact=True).hover()
    expect(picture.locator(".sb-arrow.sb-pointed")).to_have_count(1)
    expect(picture.locator(".sb-heading.sb-pointed .sb-name")).to_have_text("ref")
    picture.get_by_role("group", name="ref").locator(".sb-name").hover()
    expect(picture.locator(".sb-arrow.sb-pointed")).to_have_count(4)

    expect(picture.locator("table")).to_be_hidden()
    picture.get_by_label("as a table").check()
    expect(picture.locator("table")).to_be_visible()


def test_a_pointer_to_an_object_that_is_left_out_says_so(view):
    picture = view("long")
    assert routes(picture, "lost") == [("pair", None)]
    expect(picture.locator(".sb-key")).to_contain_text("target not shown")


def test_objects_stay_put_while_the_collector_moves_them(view):
    steps = at_every_step(view("collected"), OBJECTS)
    closures = [each for step in steps for each in step if each[0] == "closure"]
    assert len({address for _, _, address in closures}) > 1
    assert len({position for _, position, _ in closures}) == 1


@pytest.mark.parametrize("name", ["raise", "raise on vrm"])
def test_a_raise_shows_the_frames_that_it_abandons(view, name):
    stepper = view(name)
    stepper.get_by_role("group", name="Source").get_by_text(">", exact=True).first.click()
    press(stepper, "Out")
    expect(stepper.locator(".sb-story b")).to_contain_text("raise")
    expect(stepper.locator(".sb-left .sb-name")).to_have_text(["f(1)", "g(2)", "h(3)"])
    assert [source for source, _ in routes(stepper, "raise")] == ["h(3)"]
    expect(stepper.locator(".sb-catching").first).to_contain_text("handler")
    press(stepper, "Forward")
    expect(stepper.locator(".sb-left, .sb-catching")).to_have_count(0)


def test_the_interpreter_unwinds_frame_by_frame(view):
    left = """view => view.querySelector(".sb-left")?.ariaLabel"""
    frames = at_every_step(view("raise on interp"), left)
    assert list(filter(None, frames)) == ["h(3)", "g(2)", "f(1)"]


def test_over_stops_at_a_raise_that_reaches_its_call(view):
    stepper = view("raise")
    stepper.get_by_role("group", name="Source").get_by_text("print", exact=True).first.click()
    press(stepper, "Over")
    expect(stepper.locator(".sb-left")).to_have_count(3)


@pytest.mark.parametrize("name", ["tail", "tail on interp"])
def test_over_passes_a_tail_call(view, name):
    stepper = view(name)
    source = stepper.get_by_role("group", name="Source")
    source.get_by_text("last", exact=True).last.click()
    press(stepper, "Over")
    expect(source.locator(".sb-now")).to_contain_text("print first(1)")


def test_the_state_is_in_sight_on_a_projector(lab):
    lab.page.set_viewport_size({"width": 853, "height": 480})
    lab.open([CELLS["map"]])
    lab.page.evaluate("window.jupyterapp.shell.collapseLeft()")
    lab.run_all()
    stepper = lab.output(0)
    stepper.get_by_role("slider").fill("80")
    stepper.locator(".sb-controls").evaluate("controls => controls.scrollIntoView()")
    expect(stepper.locator(".sb-controls")).to_be_in_viewport(ratio=0.9)
    expect(stepper.get_by_role("group", name="Source").locator(".sb-now")).to_be_in_viewport()
    expect(stepper.locator(".sb-area.sb-frame").last).to_be_in_viewport(ratio=0.99)
    expect(stepper.locator(".sb-fresh").last).to_be_in_viewport(ratio=0.99)
    assert any(map(in_sight, stepper.locator(".sb-object").all()))


def test_an_untrusted_notebook_names_what_the_arrows_would_show(lab, executed):
    lab.open(only(executed, "handler"))
    expect(lab.output(0).get_by_role("cell", name="the frame of g")).to_be_visible()
    expect(lab.output(0).locator(".sb-memory")).to_have_count(0)

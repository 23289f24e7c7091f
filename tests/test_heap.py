"""%heap and %gc in a browser: in JupyterLab, and in a handout with no kernel."""

import nbformat
import pytest
from nbclient import NotebookClient
from playwright.sync_api import expect
from support import PATIENCE, ROOT, call, notebook

SMALL = """\
let a = ref 1;
(7, 7);
let p = (a, ref 2);
ref 0;
(p, p).1"""
GARBAGE = (ROOT / "notebooks" / "examples" / "garbage.slang3").read_text()
LARGE = """\
let i = ref 0;
while !i < 500 do i := fst (!i + 1, 0)"""
CELLS = {
    "copying": f"%%slang3\n%gc --heap 26\n{SMALL}",
    "mark-sweep": "%gc --gc mark-sweep --heap 14",
    "heap": "%heap --gc none --heap 40",
    "refcount": "%%slang3\n%gc --gc refcount --heap 10\nlet a = ref 1; (a, (2, 3)); ref 0; ref 0",
    "generational": "%%slang3\n%gc --gc generational --heap 30\n"
    "let r = ref (0, 0); ref 0; r := (1, 1); ref 0; ref 0",
    "busy": f"%%slang3\n%gc --gc mark-sweep --heap 100\n{GARBAGE}",
    "compare": "%gc --compare",
    "large": f"%%slang3\n%heap\n{LARGE}",
}

# How many boxes an arrow runs through, and how many arrows do not end at the box that they name.
FAULTY_ARROWS = """graph => {
  const boxes = [...graph.querySelectorAll(".sb-box")];
  const within = ({ x, y }, box, by) => {
    const { left, right, top, bottom } = box.getBoundingClientRect();
    return left - by <= x && x <= right + by && top - by <= y && y <= bottom + by;
  };
  return [...graph.querySelectorAll(".sb-pointer")].filter((arrow) => {
    const at = (way) => arrow.getPointAtLength(way).matrixTransform(arrow.getScreenCTM());
    const length = arrow.getTotalLength();
    const target = graph.querySelector(`[data-thing="${arrow.dataset.to}"] .sb-box`);
    const others = boxes.filter((box) => !within(at(0), box, 1));
    const samples = Array.from({ length: length / 4 }, (_, index) => at(4 * index));
    return !within(at(length), target, 7)
      || samples.some((point) => others.some((box) => within(point, box, -3)));
  }).length;
}"""


@pytest.fixture(scope="module")
def handout(jupyter_home, tmp_path_factory):
    folder = tmp_path_factory.mktemp("heap")
    nbformat.write(notebook(CELLS.values()), folder / "heap.ipynb")
    call("stagebook", "handout", folder / "heap.ipynb", "-o", folder)
    return folder / "heap.html"


@pytest.fixture
def view(handout, page):
    """Gives a cell's output in the handout, with no network. No script may fail."""
    trouble = []
    page.on("pageerror", lambda error: trouble.append(error))
    page.context.set_offline(True)
    page.goto(handout.as_uri())
    yield lambda name: page.locator(".sb").nth(list(CELLS).index(name))
    assert not trouble


def words(view, *addresses):
    cells = ", ".join(f"[data-address='{address}'] > span" for address in addresses)
    return view.get_by_role("group", name="Words").locator(cells)


def press(view, name, times=1):
    for _ in range(times):
        view.get_by_role("button", name=name).click()


def copy_both_ways(view):
    story, strip = view.locator(".sb-story"), view.get_by_role("group", name="Words")
    expect(story).to_contain_text("needs 3 words, but from-space has 1 left")
    expect(words(view, 0, 1, 13, 14)).to_have_text(["RF 2", "1", "", ""])
    at_start = strip.inner_html()

    press(view, "Forward")
    expect(story).to_contain_text("Root a points at the ref at @0: copy its 2 words to @13")
    expect(words(view, 0, 1, 13, 14)).to_have_text(["→13", "1", "RF 2", "1"])
    expect(strip.locator("[data-address='13'] b")).to_have_text("scan")
    expect(strip.locator("[data-address='15'] b")).to_have_text("free")
    expect(view.locator("[data-root='0']")).to_contain_text("@0")
    press(view, "Forward")
    expect(view.locator("[data-root='0']")).to_contain_text("@13")

    press(view, "End")
    expect(story).to_contain_text("It has freed 5 of 12 words")
    expect(words(view, 0, *range(15, 20))).to_have_text(["", "TU 3", "@13", "@18", "RF 2", "2"])
    expect(strip.locator(".sb-part > b")).to_have_text(["to-space", "from-space"])
    press(view, "Back", 2)
    expect(words(view, 0, 7)).to_have_text(["→13", "→15"])
    view.get_by_role("slider").fill("1")
    press(view, "Back")
    assert strip.inner_html() == at_start


def test_a_collection_steps_both_ways_in_jupyterlab(lab):
    lab.open([CELLS["copying"]])
    lab.run_all()
    view = lab.output(0)
    copy_both_ways(view)
    for key in ("ArrowRight", "b", "ArrowRight", "ArrowLeft"):
        lab.page.keyboard.press(key)
    expect(view.get_by_role("slider")).to_have_value("1")
    expect(lab.page.locator(".jp-Notebook .jp-Cell")).to_have_count(1)


def test_a_collection_steps_both_ways_in_a_handout(view):
    copy_both_ways(view("copying"))


def test_marks_spread_and_the_sweep_leaves_gaps(view):
    gc = view("mark-sweep")
    marked = gc.locator("g.sb-kept .sb-name")
    press(gc, "Phase")
    expect(marked).to_have_text(["@0 ref", "@5 ref", "@7 pair"])
    press(gc, "Phase")
    expect(marked).to_have_count(0)
    press(gc, "End")
    expect(words(gc, 1, 2, 3, 4, 5)).to_have_text(["1", "", "", "", "RF 2"])
    press(gc, "Start")
    expect(words(gc, 2, 3)).to_have_text(["TU 3", "7"])


def test_counts_fall(view):
    gc = view("refcount")
    count = gc.locator("[data-address='0'] em")
    expect(count).to_have_text("×1")
    press(gc, "End")
    expect(count).to_have_text("×0")
    expect(gc.locator("g.sb-freed")).to_have_count(3)


def test_a_row_chooses_the_collection_with_a_remembered_ref(view):
    gc = view("generational")
    expect(gc.locator(".sb-heap-strip em")).to_have_count(0)
    gc.locator("tr[data-event='2']").click()
    expect(gc.locator(".sb-heap-strip em")).to_have_text(["★"])
    press(gc, "Phase")
    press(gc, "Forward")
    expect(gc.locator(".sb-story")).to_contain_text("The remembered ref at @6 points at the pair")
    gc.locator("rect[data-event='1']").click()
    expect(gc.get_by_label("Collection", exact=True)).to_have_value("Collection 1")


def test_an_object_lights_up_in_the_graph_the_strip_and_the_sites(view):
    heap = view("heap")
    heap.locator("g.sb-garbage", has_text="@2 pair").hover()
    expect(heap.locator(".sb-heap-strip .sb-picked > span")).to_have_text(["TU 3", "7", "7"])
    expect(heap.locator(".sb-status")).to_contain_text("garbage; from line 4 (7, 7)")
    expect(heap.locator("tr.sb-lit")).to_contain_text("(7, 7)")
    words(heap, 0).hover()
    expect(heap.locator("g.sb-picked")).to_contain_text("@0 ref")


def test_a_site_of_a_large_heap_opens_its_objects(view):
    heap = view("large")
    expect(heap.locator("g[data-thing]")).to_have_count(1)
    heap.locator("tr[data-site]", has_text="500").click()
    expect(heap.locator("g.sb-garbage")).to_have_count(12)


@pytest.mark.parametrize("width", [853, 1280])
def test_the_views_fit_a_projector(view, page, width):
    page.set_viewport_size({"width": width, "height": width * 9 // 16})
    graph = view("busy").get_by_role("group", name="Objects")
    expect(graph.locator(".sb-pointer").nth(20)).to_be_attached()
    page.wait_for_function(
        "pane => pane.scrollWidth <= pane.clientWidth", arg=graph.element_handle()
    )
    assert graph.evaluate(FAULTY_ARROWS) == 0
    for name in CELLS:
        assert view(name).evaluate("view => view.scrollWidth <= view.clientWidth"), name
        assert view(name).evaluate("view => view.scrollHeight <= view.clientHeight"), name
    stepper = view("busy").locator(".sb-collection")
    assert stepper.bounding_box()["height"] < page.viewport_size["height"]


def test_an_untrusted_notebook_shows_the_same_as_tables(lab, jupyter_home):
    cells = [CELLS["copying"], CELLS["heap"], CELLS["compare"]]
    lab.open(NotebookClient(notebook(cells), timeout=PATIENCE).execute())
    expect(lab.output(0).get_by_role("cell", name="Root a now points at the copy")).to_be_visible()
    expect(lab.output(0).locator("img")).to_be_visible()
    lab.cell(1).scroll_into_view_if_needed()
    expect(lab.output(1).get_by_role("cell", name="TU 3, 7, 7")).to_be_visible()
    lab.cell(2).scroll_into_view_if_needed()
    expect(lab.output(2).get_by_role("cell", name="██▒▒▒").first).to_be_visible()

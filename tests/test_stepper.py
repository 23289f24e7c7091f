"""%step, %frames, %heap and %gc on a projector and on paper, with programs of sixty lines."""

import re

import pytest
from playwright.sync_api import expect
from support import ROOT, SQUARES, Kernel
from view_rules import (
    PROGRAMS,
    PROJECTOR,
    THEMES,
    ZOOMED,
    Screen,
    axe_failures,
    broken_rules,
    in_sight,
    settle,
    show,
)

EXAMPLES = ROOT / "notebooks" / "examples"
GARBAGE = (EXAMPLES / "garbage.slang3").read_text()
TABLE = """\
int table[30];
int calls;
void fill(int i) {
  table[i] = i * i;
  calls = calls + 1;
}
void main() {
  int i;
  i = 0;
  while (i < 29)
    fill(i = i + 1);
}"""
COUNTER = """\
let count = ref 0;
let bump(by : int) : unit =
  count := !count + by;
bump(2);
bump(3)"""
CAPTURED = """\
let counter(start : int) : unit -> unit =
  let seed = ref start in
  fun (u : unit) ->
    seed := !seed + 2;
let next = counter(5);
let i = ref 0;
while !i < 2 do
  begin
    next(());
    i := !i + 1
  end;
print !i;
let pair = (ref 1, 2);
(fst pair) := 5;
print 0"""
SWAP = """\
int data[40];
int swaps; int seed; int low; int high;
void swap(int *p, int *q) {
  int t;
  t = *p;
  *p = *q;
  *q = t;
}
void turn(int position) {
  data[position] = 7;
  swap(&data[position], &data[0]);
}
void main() {
  int k;
  turn(4);
}"""
RUNS = {
    "slang": "vrm",
    "slang2": "vsm2",
    "slang3": "vsm2",
    "slang4": "interp",
    "mc": "mcvm",
    "uc": "ucvm",
    "minila": "mvm",
}
CELLS = {
    **{
        suffix: f"%%{suffix.replace('mc', 'microc')}\n%step --on {engine} --steps 2000\n"
        + PROGRAMS[suffix].read_text()
        for suffix, engine in RUNS.items()
    },
    "root": "%%minila\n%step\n" + (EXAMPLES / "square-root.minila").read_text(),
    "squares": f"%step --on vsm\n{SQUARES}",
    "registers": "%step --on vrm",
    "table": f"%%uc\n%step\n{TABLE}",
    "table on vrm": "%step --on vrm",
    "table on interp": "%step --on interp",
    "table's frames": "%frames --line 7 --visit 20",
    "opened": "%step --line 7 --visit 20",
    "counter": f"%%slang3\n%step\n{COUNTER}",
    "captured": f"%%slang3\n%step\n{CAPTURED}",
    "captured on vrm": "%step --on vrm",
    "captured on interp": "%step --on interp",
    "before a loop's body": "%step --line 11",
    "swap": f"%%uc\n%step --line 12\n{SWAP}",
    "frames": f"%%slang3\n%frames\n{PROGRAMS['slang3'].read_text()}",
    "heap": "%heap",
    "gc": f"%%slang3\n%gc --heap 70\n{GARBAGE}",
}

# The sampled steps at which a pane hides the line, the instruction or all that has changed.
OUT_OF_SIGHT = """view => {
  const slider = view.querySelector("[type=range]");
  const shown = (element) => {
    const box = element.getBoundingClientRect();
    const pane = element.closest(".sb-scroll").getBoundingClientRect();
    return pane.top <= box.top + 1 && box.top + 12 <= pane.bottom && box.right <= pane.right;
  };
  const samples = Array.from({ length: 12 }, (_, at) => Math.floor((slider.max * (at + 1)) / 13));
  return samples.filter((at) => {
    slider.value = at;
    slider.dispatchEvent(new Event("input"));
    const changed = [...view.querySelectorAll(".sb-fresh, .sb-pile mark")];
    const rows = [...view.querySelectorAll(".sb-now")];
    return !rows.every(shown) || (changed.length > 0 && !changed.some(shown));
  });
}"""

# The sentence after each move by line.
BY_LINE = """view => {
  const next = view.querySelector("[name=next-line]");
  const told = [];
  while (next.ariaDisabled !== "true") {
    next.click();
    const [line, ...rest] = view.querySelector(".sb-story").childNodes;
    told.push(`${line.textContent}: ${rest.map((part) => part.textContent).join("")}`);
  }
  return told;
}"""


@pytest.fixture(scope="module")
def outputs(jupyter_home):
    with Kernel() as kernel:
        shown = {name: kernel.run(cell).of("display_data") for name, cell in CELLS.items()}
    return {
        name: "".join(each["data"].get("text/html", "") for each in displays)
        for name, displays in shown.items()
    }


@pytest.fixture
def view(outputs, page):
    """Opens one cell's output with the room that a projector gives it. No script may fail."""
    trouble = []
    page.on("pageerror", lambda error: trouble.append(error))

    def opened(name, screen=ZOOMED):
        shown = show(page, [outputs[name]], screen).first
        expect(shown.locator(".sb-controls, .sb-memory, .sb-heap-graph svg").first).to_be_visible()
        settle(page)
        return shown

    yield opened
    assert not trouble


def press(stepper, name, times=1):
    for _ in range(times):
        stepper.get_by_role("button", name=name).click()


def line_of(stepper):
    return stepper.locator(".sb-source .sb-now > :last-child").inner_text().strip()


def changed(stepper, variable):
    return stepper.locator(f"[data-variable='{variable}']:has(.sb-fresh) .sb-value").last


@pytest.mark.parametrize(
    ("name", "screen"),
    [*((name, ZOOMED) for name in [*RUNS, "root"]), ("uc", PROJECTOR), ("slang3", PROJECTOR)],
)
def test_the_slider_the_line_and_the_change_are_in_sight_together(view, name, screen):
    stepper = view(name, screen)
    assert stepper.evaluate(OUT_OF_SIGHT) == []
    assert stepper.bounding_box()["height"] <= screen.height
    assert stepper.locator(".sb-controls").bounding_box()["height"] < 30
    assert broken_rules(stepper, screen) == []
    widths = "panes => panes.map((pane) => pane.scrollWidth - pane.clientWidth)"
    assert max(stepper.locator(".sb-scroll").evaluate_all(widths)) <= 1


def test_registers_that_change_come_first(view):
    stepper = view("registers")
    press(stepper, "End")
    names = stepper.get_by_role("group", name="Registers").locator("td:nth-child(2)")
    order = names.all_inner_texts()
    assert order[0] == "x"
    assert order.index("_X1") < min(order.index("_TRUE"), order.index("_FALSE"))


@pytest.mark.parametrize("name", ["table", "table on vrm", "table on interp"])
def test_an_array_folds_to_the_element_that_changes(view, name):
    stepper = view(name)
    stepper.get_by_label("Variable").select_option("table")
    press(stepper, "End")
    press(stepper, "← Change", 2)
    assert line_of(stepper) == "table[i] = i * i;"
    expect(changed(stepper, "table[28]")).to_have_text("784")
    assert in_sight(changed(stepper, "table[28]"))
    assert in_sight(stepper.locator("[data-variable='i in fill']").last)
    elements = stepper.locator("[data-variable^='table[']")
    expect(elements).to_have_count(1)
    stepper.locator(".sb-array").click()
    expect(elements).to_have_count(30)
    stepper.get_by_role("slider").press("a")
    stepper.get_by_role("slider").press("a")
    expect(elements).to_have_count(1)


def test_a_click_chooses_a_variable_and_keys_go_to_its_changes(view):
    stepper = view("table", PROJECTOR)
    stepper.get_by_role("slider").fill("30")
    stepper.locator("[data-variable='calls']").click()
    expect(stepper.get_by_label("Variable")).to_have_value("calls")
    for key, value in zip("cccx", "1232", strict=True):
        stepper.page.keyboard.press(key)
        expect(changed(stepper, "calls")).to_have_text(value)


def test_a_stepper_opens_at_the_chosen_moment(view):
    stepper = view("opened")
    expect(stepper.locator("[data-variable='table[20]'] .sb-value")).to_have_text("400")
    expect(stepper.locator("[data-variable='calls'] .sb-value")).to_have_text("19")
    assert stepper.bounding_box()["height"] <= ZOOMED.height
    press(stepper, "Forward")
    assert line_of(stepper) == "calls = calls + 1;"


def test_a_variable_changes_with_the_contents_of_its_ref(view):
    stepper = view("counter")
    stepper.get_by_label("Variable").select_option("count")
    press(stepper, "End")
    press(stepper, "← Change")
    assert line_of(stepper) == "count := !count + by;"
    expect(stepper.locator(".sb-object .sb-word:has(.sb-fresh) .sb-value")).to_have_text("5")
    expect(stepper.get_by_role("button", name="Change →")).to_be_disabled()


def test_lines_are_stepped_both_ways_and_forward_can_take_them(view):
    stepper = view("squares")
    press(stepper, "Line →", 4)
    assert line_of(stepper).startswith("print (x * x)")
    expect(stepper.get_by_role("group", name="Output").locator("mark")).to_have_text("1")
    printed = stepper.get_by_role("slider").input_value()
    stepper.get_by_label("by line").check()
    press(stepper, "Forward")
    expect(stepper.locator(".sb-story")).to_contain_text("x is now 2.")
    expect(stepper.get_by_role("group", name="Variables").locator("mark")).to_have_text(["2"])
    press(stepper, "Back")
    expect(stepper.get_by_role("slider")).to_have_value(printed)
    stepper.get_by_label("by line").uncheck()
    press(stepper, "Back")
    expect(stepper.get_by_role("slider")).to_have_value(str(int(printed) - 1))


@pytest.mark.parametrize("name", ["captured", "captured on vrm", "captured on interp"])
def test_a_move_by_line_tells_what_the_line_did(view, name):
    told = view(name).evaluate(BY_LINE)
    for deed in [
        "calls counter(5).",
        "line 6: seed is now ref 7",
        "line 6: seed is now ref 9",
        "line 12: i is now ref 2.",
        "line 14: prints “2”",
    ]:
        assert any(deed in sentence for sentence in told), told
    assert any(re.search(r"line 16: contents of ref \S+ is now 5", each) for each in told), told
    assert told.count("line 9: changes no variable.") == 3, told
    assert all(re.search("is now|calls|return|prints|changes no", each) for each in told)


def test_globals_that_the_line_names_outlast_older_calls(view):
    stepper = view("swap")
    for _ in range(2):
        assert in_sight(stepper.locator(".sb-array"))
        expect(stepper.get_by_role("group", name="main()").locator(".sb-word")).to_have_count(0)
        press(stepper, "Line →")
    expect(stepper.locator(".sb-memory")).to_contain_text("return address (line 13)")


def test_an_abridged_box_keeps_what_pointers_lead_to_and_its_gaps_in_place(view):
    stepper = view("swap")
    stepper.get_by_label("Variable").select_option("data")
    press(stepper, "Change →", 2)
    rows = stepper.get_by_role("group", name="globals").locator("> g")
    expect(rows).to_contain_text(["globals", "data[0..39]", "data[0]", "data[4]", "… 4 more"])
    stepper.get_by_label("Variable").select_option("high")
    expect(rows).to_contain_text(["data[4]", "… 3 more", "high"])
    stepper.get_by_text("… 3 more").click()
    expect(stepper.locator("[data-variable='seed']")).to_have_count(1)


def test_the_list_of_variables_has_room_for_their_names(view):
    choice = view("swap").get_by_label("Variable")
    choice.select_option("position in turn")
    width = choice.bounding_box()["width"]
    choice.evaluate("choice => choice.style = 'width: max-content; max-width: none'")
    assert choice.bounding_box()["width"] <= width


def test_beside_a_heap_the_line_asked_for_is_in_sight_and_gets_spare_room(view, page):
    stepper = view("before a loop's body")
    assert in_sight(stepper.locator(".sb-source .sb-next"))
    presented = view("before a loop's body", Screen(ZOOMED.window, 829, 460))
    presented.evaluate("view => view.style.setProperty('--sb-window', '460px')")
    settle(page)
    assert sum(map(in_sight, presented.locator("[data-line]").all())) >= 6


def test_on_paper_a_stepper_is_a_table_of_its_steps(view, page):
    short = view("squares")
    page.emulate_media(media="print")
    expect(short.locator("tbody tr:visible")).to_have_count(229)
    expect(short.locator("tbody tr:visible").nth(2)).to_contain_text("Push 10.")
    assert "Nothing has run yet" not in short.inner_text()
    assert short.inner_text().endswith("The run has ended.")

    page.emulate_media(media="screen")
    long = view("uc")
    page.emulate_media(media="print")
    assert "Steps 101 to 1,980 are left out on paper." in long.inner_text()
    assert "This shows steps 1 to 2,000 of" in long.inner_text()


def test_on_paper_a_collection_has_all_its_steps(view, page):
    gc = view("gc")
    steps = int(gc.get_by_role("slider").get_attribute("max")) + 1
    page.emulate_media(media="print")
    expect(gc.locator(".sb-on-paper tbody tr:visible")).to_have_count(steps)
    expect(gc.locator(".sb-on-paper tbody tr").last).to_contain_text("It has freed")


def test_what_frames_folds_is_on_paper(view, page):
    frames = view("table's frames")
    expect(frames.locator(".sb-array")).to_contain_text("table[0..29]")
    assert "table[20]" not in frames.inner_text()
    page.emulate_media(media="print")
    assert "table[20]\t400" in frames.inner_text()


def test_a_collection_fits_one_window_and_either_pane_can_have_it(view):
    gc = view("gc")
    gc.get_by_role("slider").fill("16")
    assert gc.locator(".sb-collection").bounding_box()["height"] <= ZOOMED.height
    for part in gc.locator(".sb-looked, .sb-concerned, [data-address]").all():
        assert in_sight(part)
    gc.get_by_label("Panes").select_option("Graph")
    expect(gc.get_by_role("group", name="Words")).to_be_hidden()
    assert all(in_sight(box) for box in gc.locator("g[data-thing]").all())


@pytest.mark.parametrize("name", ["uc", "slang", "frames", "heap", "gc"])
def test_the_rules_hold_and_axe_finds_nothing_in_either_theme(view, page, name):
    shown = view(name)
    for slider in shown.get_by_role("slider").all():
        slider.fill("16" if name == "gc" else "400")
    assert broken_rules(shown, ZOOMED) == []
    for colours in THEMES.values():
        page.evaluate("colours => document.documentElement.style = colours", colours)
        assert axe_failures(page, ".sb") == []

"""Makes docs/images in real JupyterLab: `make gallery`.

It runs under pytest to borrow the tests' server and browser, but only when it is named.
"""

import pytest
from playwright.sync_api import expect
from support import MAP, RAISE, ROOT, SQUARES, Kernel
from view_rules import PROGRAMS, ZOOMED

IMAGES = ROOT / "docs" / "images"
LOOP = SQUARES.partition("\n")[2].strip()
FACTORIAL = """\
void fac(int n, int *res) {
  if (n == 0)
    *res = 1;
  else {
    int tmp;
    fac(n - 1, &tmp);
    *res = tmp * n;
  }
}
void main() {
  int r;
  fac(2, &r);
  print r;
}"""
GCD = """\
gcd(a, b) {
  while (a != b)
    if (a > b) a = a - b;
    else b = b - a;
  return a;
}
main() {
  print(gcd(1071, 462));
}"""

PICTURES = {
    "tree": f"%types\n{LOOP}",
    "cfg": f"%cfg\n{LOOP}",
    "interference": f"%regalloc\n{LOOP}",
    "nfa": "%nfa\n%%regex\n(a|b)*abb",
}
SCREENS = {
    "listing": (f"%vrm\n{LOOP}", "Light"),
    "profile": (f"%%microc\n%profile\n{GCD}", "Light"),
    "frames": (f"%%slang3\n%frames\n{MAP}", "Light"),
    "raise": (f"%%slang3\n%step\n{RAISE}", "Light"),
    "step": (f"%%uc\n%step\n{FACTORIAL}", "Dark"),
}


GARBAGE = (ROOT / "notebooks" / "examples" / "garbage.slang3").read_text()
COUNTER = """\
export let count : int ref = ref 0;
export let bump(n : int) : unit = count := !count + n"""
CLIENT = """\
import count : int ref;
import bump(n : int) : unit;
let first = ?;
bump(first); bump(2); !count"""

# For each collector: its options, a theme, and the words of the step to show.
COLLECTIONS = {
    "mark-sweep": ("--heap 48 --collection 2", "Light", "grows"),
    "refcount": ("--heap 76", "Dark", "falls from"),
    "copying": ("--heap 70", "Light", "field .2"),
    "generational": ("--heap 90 --collection 3", "Dark", "remembered ref"),
}


def show(lab, cells, theme, height):
    lab.page.set_viewport_size({"width": 1280, "height": height})
    lab.open(cells)
    lab.command("apputils:change-theme", theme=f"JupyterLab {theme}")
    expect(lab.page.locator(f"body[data-jp-theme-name='JupyterLab {theme}']")).to_be_attached()
    expect(lab.page.locator("#jupyterlab-splash")).to_have_count(0)
    lab.page.evaluate("window.jupyterapp.shell.collapseLeft()")
    lab.page.add_style_tag(content=".Toastify { display: none }")
    lab.run_all()
    view = lab.output(len(cells) - 1).locator(".sb").first
    expect(view).to_be_visible()
    return view


@pytest.mark.parametrize("name", PICTURES)
def test_picture(name):
    IMAGES.mkdir(exist_ok=True)
    with Kernel(cwd=IMAGES) as kernel:
        assert kernel.run(PICTURES[name]).error is None
        assert kernel.run(f"%save {name}.svg --force").error is None


@pytest.mark.parametrize("name", SCREENS)
def test_screen(name, lab):
    cell, theme = SCREENS[name]
    view = show(lab, [cell], theme, 1500)
    if name == "step":
        view.get_by_role("slider").fill("43")
        view.get_by_role("button", name="Forward").click()
    if name == "raise":
        view.get_by_role("group", name="Code").get_by_text("raise", exact=True).click()
    lab.page.mouse.move(0, 0)
    # A view is as wide as the page, whatever it holds.
    boxes = [
        part.bounding_box() for part in view.locator("table, .sb-panes, .sb-note, .sb-memory").all()
    ]
    box = view.bounding_box()
    right = max(each["x"] + each["width"] for each in boxes if each)
    width = min(box["width"], right - box["x"])
    lab.page.screenshot(path=IMAGES / f"{name}.png", clip={**box, "width": width})


@pytest.mark.parametrize("collector", COLLECTIONS)
def test_collection(collector, lab):
    options, theme, words = COLLECTIONS[collector]
    view = show(lab, [f"%%slang3\n%gc --gc {collector} {options}\n{GARBAGE}"], theme, 1500)
    forward = view.get_by_role("button", name="Forward")
    while words not in view.locator(".sb-story").inner_text():
        assert forward.is_enabled(), f"no step says {words}"
        forward.click()
    lab.page.mouse.move(0, 0)
    view.screenshot(path=IMAGES / f"gc-{collector}.png")


@pytest.mark.parametrize(
    ("name", "cells"),
    [
        ("heap", [f"%%slang3\n%heap --gc refcount --heap 76\n{GARBAGE}"]),
        ("gc-compare", [f"%%slang3\n%gc --compare --heap 72\n{GARBAGE}"]),
        (
            "link",
            [
                f"%lang slang4\n%name counter\n{COUNTER}",
                f"%name client\n{CLIENT}",
                "%link counter client",
            ],
        ),
    ],
)
def test_whole_view(name, cells, lab):
    view = show(lab, cells, "Light", 1500)
    if name == "heap":
        view.locator("g.sb-garbage").first.hover()
    view.screenshot(path=IMAGES / f"{name}.png")


def test_first_screen(lab):
    view = show(lab, [f"%pipeline\n{LOOP}"], "Light", 830)
    lab.command("docmanager:save")
    lab.page.evaluate("window.jupyterapp.shell.currentWidget.context.rename('squares.ipynb')")
    view.get_by_role("group", name="Source").get_by_text("*", exact=True).hover()
    expect(view.locator(".sb-lit").first).to_be_visible()
    lab.page.screenshot(path=IMAGES / "lab.png")


def test_overview(lab):
    view = show(
        lab, [f"%%uc\n%pipeline --stages source,code\n{PROGRAMS['uc'].read_text()}"], "Light", 720
    )
    lab.page.set_viewport_size(ZOOMED.window)
    view.get_by_role("group", name="Source").get_by_text("swap", exact=True).first.click()
    view.evaluate("view => view.scrollIntoView()")
    view.screenshot(path=IMAGES / "overview.png")

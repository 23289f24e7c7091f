"""The screens that views are made for, and what a view must do on them."""

from dataclasses import dataclass
from pathlib import Path

from support import ROOT

HERE = Path(__file__).parent
AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
RULES = (HERE / "view_rules.js").read_text().partition("export default ")[2].rstrip(";\n")

# About sixty lines in each language.
PROGRAMS = {
    path.suffix[1:]: path
    for path in [*sorted((HERE / "programs").iterdir()), ROOT / "notebooks/examples/shapes.slang4"]
}


@dataclass(frozen=True)
class Screen:
    """A window, and the part of it that JupyterLab leaves to an output."""

    window: dict
    width: int
    height: int


PROJECTOR = Screen({"width": 1280, "height": 720}, 1100, 599)
ZOOMED = Screen({"width": 853, "height": 480}, 673, 359)
SCREENS = [PROJECTOR, ZOOMED]

# The colours of JupyterLab's two themes, as far as views use them.
THEMES = {
    "light": "--jp-content-font-color1:#000000de;--jp-layout-color0:#fff;background:#fff",
    "dark": "--jp-content-font-color1:#fff;--jp-layout-color0:#111;background:#111",
}


def show(page, views, screen=ZOOMED, theme="light"):
    """Puts the HTML of some outputs on a page that leaves them as much room as JupyterLab does."""
    page.set_viewport_size(screen.window)
    page.goto("about:blank")
    page.set_content(
        f'<!DOCTYPE html><html lang="en" style="{THEMES[theme]}"><title>Views</title>'
        f'<main style="width:{screen.width}px">{"".join(views)}</main>'
    )
    settle(page)
    return page.locator(".sb")


def settle(page):
    """Waits until the views have started, and have drawn themselves to fit."""
    page.wait_for_function("!document.querySelector('.sb :not(:defined)')")
    for _ in range(3):
        page.evaluate("new Promise(requestAnimationFrame)")


def broken_rules(view, screen):
    return view.evaluate(RULES, screen.height)


def in_sight(element):
    """Whether no box that scrolls or clips hides its middle, once the view is on the screen."""
    return element.evaluate(
        """element => {
          const { left, right, top, bottom } = element.getBoundingClientRect();
          const [x, y] = [Math.min((left + right) / 2, left + 20), (top + bottom) / 2];
          for (let outer = element; outer.closest(".sb"); outer = outer.parentElement) {
            const box = outer.getBoundingClientRect();
            const holds = box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;
            if (!holds && getComputedStyle(outer).overflow !== "visible") return false;
          }
          return element.checkVisibility({ visibilityProperty: true }) && right > left;
        }"""
    )


def axe_failures(page, selector="html", rules=None):
    """What axe-core finds in a part of the page, by all its usual rules or by those named."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text())
    options = {"resultTypes": ["violations"], **({"runOnly": rules} if rules else {})}
    found = page.evaluate(
        "async ([selector, options]) => (await axe.run(selector, options)).violations",
        [selector, options],
    )
    return [
        f"{rule['id']}: {node['html'][:120]}: {node['failureSummary']}"
        for rule in found
        for node in rule["nodes"][:3]
    ]

"""Traces of sixty-line programs, on a projector."""

import pytest
from support import LAUNCHER, call
from view_rules import PROGRAMS, ZOOMED, show

# How far to the right the instructions and all that they changed reach, within the view.
REACH = """view => Math.max(
  ...[...view.querySelectorAll("mark, tbody td:nth-child(3)")].map(
    part => part.getBoundingClientRect().right,
  ),
) - view.getBoundingClientRect().left"""

ROUTES = [(extension, []) for extension in PROGRAMS] + [
    ("uc", ["--on", "vrm"]),
    ("uc", ["--on", "interp"]),
    ("slang", ["--on", "vsm"]),
    ("slang4", ["--on", "vrm", "-O"]),
]


@pytest.mark.parametrize(("extension", "options"), ROUTES)
def test_each_instruction_and_what_it_changed_are_in_sight(page, extension, options):
    shown = call(LAUNCHER, "show", "trace", PROGRAMS[extension], *options, "--format", "html")
    view = show(page, [shown.stdout], ZOOMED)
    assert view.locator("mark").count() > 20
    assert view.evaluate(REACH) <= ZOOMED.width

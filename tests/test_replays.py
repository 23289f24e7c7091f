"""Replays, pictures and the reports on grammars, on a projector."""

import pytest
from playwright.sync_api import expect
from support import Kernel
from view_rules import (
    PROGRAMS,
    PROJECTOR,
    ZOOMED,
    axe_failures,
    broken_rules,
    in_sight,
    settle,
    show,
)

SENTENCE = "void main(int n) { while (n > 0) { print n; n = n - 1; } }"
KEYWORDS = "\n".join(f'"{word}" {word.upper()}' for word in ["if", "else", "while", "int", "for"])
SCANNER = rf"""%%regex
{KEYWORDS}
[a-z]+ ID
[0-9]+("."[0-9]+)? NUM
"." DOT
"<=" LE
"<" LT
[()=;] SIGN
[ \n]+ skip"""

# In order: a magic works on the grammar, rules or program before it.
CELLS = {
    "sums": "%%grammar\nE -> E + T | T\nT -> T * F | F\nF -> ( E ) | id",
    "small lr": "%lr",
    "small parse": "%parse --lalr id + id * ( id + id )",
    "minila": "%%grammar minila",
    "wide ll1": "%ll1",
    "uc": "%%grammar uc",
    "lr": "%lr",
    "first": "%first --rounds",
    "transform": "%transform",
    "derive": f"%derive {SENTENCE}",
    "parse": f"%parse --lalr {SENTENCE}",
    "regex": SCANNER,
    "nfa": "%nfa",
    "dfa": "%dfa",
    "scan": "%scan while (iffy <= 3.x) n = 4.5;",
    "regalloc": f"%regalloc\n{PROGRAMS['slang'].read_text()}",
    "reaching": "%liveness --reaching",
}
REPLAYS = ["small parse", "parse", "scan", "regalloc", "reaching"]


@pytest.fixture(scope="module")
def views(jupyter_home):
    with Kernel() as kernel:
        return {
            name: kernel.run(cell).of("display_data")[0]["data"]["text/html"]
            for name, cell in CELLS.items()
        }


def go(view, step):
    view.locator("[type=range]").fill(str(step))


def nodes(view):
    return view.locator(".sb-drawing").first.locator(".sb-node:visible").all_text_contents()


@pytest.mark.parametrize("screen", [ZOOMED, PROJECTOR], ids=["150%", "100%"])
def test_the_controls_the_row_and_what_is_lit_are_in_sight_together(page, views, screen):
    shown = show(page, [views[name] for name in REPLAYS], screen)
    for name, view in zip(REPLAYS, shown.all(), strict=True):
        replay = view.locator(".sb-replay")
        last = int(replay.locator("[type=range]").get_attribute("max"))
        for step in (last, last // 3):
            go(replay, step)
            assert replay.bounding_box()["height"] <= screen.height, name
            assert in_sight(replay.locator(".sb-now td").last), (name, step)
            lit = replay.locator(".sb-glow").all()
            assert lit and all(in_sight(node) for node in lit), (name, step)
        assert broken_rules(view, screen) == [], name


def test_a_picture_goes_back_as_it_came_and_is_whole_on_paper(page, views):
    view = show(page, [views["small parse"]])
    words = nodes(view)
    assert "".join(words) == "id+id*(id+id)"
    for _ in range(2):
        view.get_by_role("button", name="Forward").click()
    assert sorted(nodes(view)) == sorted([*words, "F"])
    expect(view.get_by_role("cell", name="accept")).to_be_hidden()

    view.get_by_role("button", name="End").click()
    whole = nodes(view)
    go(view, 1)
    assert nodes(view) == words

    page.emulate_media(media="print")
    assert nodes(view) == whole
    expect(view.get_by_role("cell", name="accept")).to_be_visible()


def test_a_picture_that_was_folded_opens_at_its_start(page, views):
    view = show(page, [f"<details><summary>fold</summary>{views['dfa']}</details>"])
    page.get_by_text("fold", exact=True).click()
    settle(page)
    assert view.locator(".sb-picture").evaluate("box => box.scrollTop") > 0
    assert in_sight(view.locator("svg").get_by_text("A", exact=True))


def test_action_is_divided_from_goto_and_a_wide_table_keeps_its_first_column(page, views):
    lr, ll1 = show(page, [views["small lr"], views["wide ll1"]]).all()
    for group, first in [("ACTION", "+"), ("GOTO", "E")]:
        heading, column = (
            lr.get_by_role("columnheader", name=name, exact=True) for name in (group, first)
        )
        assert heading.bounding_box()["x"] == column.bounding_box()["x"]
    expect(lr.locator("colgroup").last).to_have_css("border-left-width", "2px")

    pane = ll1.locator(".sb-table:has(.sb-grouped)")
    assert pane.evaluate("box => (box.scrollLeft = 9999, box.scrollLeft)") > 0
    assert in_sight(pane.get_by_role("cell", name="program →"))


def test_reports_on_real_grammars_keep_the_rules(page, views):
    names = [name for name in CELLS if name not in REPLAYS]
    for screen in (ZOOMED, PROJECTOR):
        shown = show(page, [views[name] for name in names], screen)
        for name, view in zip(names, shown.all(), strict=True):
            assert broken_rules(view, screen) == [], name


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_in_the_middle_of_a_replay(page, views, theme):
    show(page, [views[name] for name in ("small parse", "small lr")], theme=theme)
    go(page, 2)
    assert axe_failures(page, "main") == []

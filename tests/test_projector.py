"""Every view of a sixty-line program in every language, on a projector at 100% and at 150%."""

import re

import pytest
from playwright.sync_api import expect
from support import SQUARES, Kernel
from view_rules import (
    PROGRAMS,
    PROJECTOR,
    SCREENS,
    ZOOMED,
    axe_failures,
    broken_rules,
    in_sight,
    settle,
    show,
)

EVERYWHERE = [
    *("tokens", "cst", "ast", "symbols", "ir", "cfg", "liveness", "opt", "regalloc", "vrm"),
    *("bytecode", "peephole", "pipeline", "profile", "compare"),
    *("trace", "trace --on vrm --last", "step", "step --on vrm --last", "step --on interp --last"),
]
CLOSURES = ["types", "types --derive", "alpha", "free", "lifted", "frames", "object"]
HEAP = ["heap", "gc --heap 400"]
MAGICS = {
    "slang": [*EVERYWHERE, "types", "types --derive", "normal", "vsm"],
    "minila": EVERYWHERE,
    "mc": [*EVERYWHERE, "frames"],
    "uc": [*EVERYWHERE, "frames", "object", "bytecode --interleave", "cfg --dominators"],
    "slang2": [*EVERYWHERE, *CLOSURES],
    "slang3": [*EVERYWHERE, *CLOSURES, *HEAP],
    "slang4": [*EVERYWHERE, *CLOSURES, "layout", "heap", "gc --compare"],
}
OTHERS = [
    *("%%grammar uc", "%first", "%ll1", "%lr", "%transform", "%parse int NAME ;"),
    *("%%regex\nIF if\nNAME [a-z]+\nNUMBER [0-9]+\nSPACE [ ]+", "%nfa", "%dfa", "%scan if ifs 12"),
    *("%help", f"%%slang\n%object\n{SQUARES}"),
]


def html_of(answer):
    assert answer.error is None, answer.error
    shown = [each["data"] for each in answer.of("display_data")]
    return "".join(each.get("text/html", "") for each in shown)


@pytest.fixture(scope="module")
def views(jupyter_home):
    """The HTML of each magic's view, by language."""
    made = {}
    with Kernel() as kernel:
        for language, magics in MAGICS.items():
            kernel.run("%lang " + {"mc": "microc"}.get(language, language))
            kernel.run("%tokens\n" + PROGRAMS[language].read_text())
            made[language] = {magic: html_of(kernel.run("%" + magic)) for magic in magics}
        made["none"] = {cell: html_of(kernel.run(cell)) for cell in OTHERS}
    return made


@pytest.fixture
def quiet_page(page):
    trouble = []
    page.on("pageerror", lambda error: trouble.append(error))
    yield page
    assert not trouble


def resize(page, screen):
    page.set_viewport_size(screen.window)
    page.locator("main").evaluate(f"main => main.style.width = '{screen.width}px'")
    settle(page)


@pytest.mark.parametrize("language", [*MAGICS, "none"])
def test_every_view_keeps_the_rules_on_both_screens(views, quiet_page, language):
    cells = [f"<section>{html}</section>" for html in views[language].values()]
    show(quiet_page, cells)
    broken = {}
    for screen in reversed(SCREENS):
        resize(quiet_page, screen)
        for magic, cell in zip(views[language], quiet_page.locator("section").all(), strict=True):
            faults = [
                each for view in cell.locator(".sb").all() for each in broken_rules(view, screen)
            ]
            if faults:
                broken[magic, screen.width] = faults[:3]
    assert not broken


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_no_failure_in_any_kind_of_view(views, quiet_page, theme):
    kinds = {magic: html for language in views.values() for magic, html in language.items()}
    kinds["step"] = views["uc"]["step --on interp --last"]
    show(quiet_page, kinds.values(), theme=theme)
    # Rows further down repeat the first ones, and axe takes its time over each.
    quiet_page.evaluate(
        "for (const row of document.querySelectorAll('tr:nth-child(n+25)')) row.remove()"
    )
    assert axe_failures(quiet_page, "main", ["color-contrast"] if theme == "dark" else None) == []


def test_the_rules_catch_what_breaks_them(page):
    view = show(
        page,
        [
            '<div class="sb"><p style="height:800px;font-size:11px">14142…</p>'
            '<p style="width:2ch;word-break:break-all">1234</p>'
            '<p style="width:2ch;overflow:hidden">5678</p><p style="width:900px">wide</p></div>'
        ],
    )
    found = " ".join(broken_rules(view, ZOOMED))
    for fault in ("px high", "sideways", "11.0 px", "14142…", "1234 is broken", "5678 is cut"):
        assert fault in found


@pytest.mark.parametrize("screen", SCREENS, ids=["100%", "150%"])
def test_a_line_and_its_code_are_in_sight_together(views, quiet_page, screen):
    for language in MAGICS:
        view = show(quiet_page, [views[language]["pipeline"]], screen)
        source = view.get_by_role("group", name="Source")
        code = view.get_by_role("group", name="Code for")
        instruction = code.locator("tr[data-s]").nth(-4)
        instruction.scroll_into_view_if_needed()
        instruction.click()
        line = source.locator(".sb-lit").first
        assert in_sight(line) and in_sight(instruction), language
        assert abs(line.bounding_box()["y"] - instruction.bounding_box()["y"]) < screen.height - 60


def test_the_code_follows_the_source_as_that_scrolls(views, quiet_page):
    view = show(quiet_page, [views["minila"]["pipeline"]])
    view.get_by_role("group", name="Source").hover()
    quiet_page.mouse.wheel(0, 2000)
    quiet_page.wait_for_function("document.querySelector('.sb-listing').scrollTop > 1000")
    for pane in ("Source", "Tokens"):
        assert in_sight(view.get_by_role("group", name=pane).get_by_text("27", exact=True).last)


def test_a_large_program_opens_as_its_functions(views, quiet_page):
    functions = ["scatter", "swap", "partition", "sort", "find", "main"]
    for magic in ("tokens", "cst", "ast", "ir", "cfg", "opt", "regalloc", "bytecode", "pipeline"):
        view = show(quiet_page, [views["uc"][magic]])
        names = view.locator(".sb-folds > details > summary b").all_inner_texts()
        assert [name for name in names if name != "top level"] == functions, magic
        expect(view.locator(".sb-folds > [open] > summary b")).to_have_text(["partition"])
    view.locator("summary", has_text="swap").press("Enter")
    expect(view.locator(".sb-folds > [open] > summary b")).to_have_text(["swap"])
    expect(view.get_by_role("group", name="Source")).to_contain_text("kept = *p;")


def test_nothing_is_lost_on_paper(views, quiet_page):
    show(quiet_page, views["uc"].values(), PROJECTOR)
    quiet_page.emulate_media(media="print")
    hidden = quiet_page.locator(".sb :is(div, pre)").evaluate_all(
        """boxes => boxes.filter(box => box.scrollHeight > box.clientHeight + 2
            && getComputedStyle(box).overflowY !== "visible").map(box => box.className)"""
    )
    assert hidden == []
    assert quiet_page.locator(".sb-folds > details > div").evaluate_all(
        "parts => parts.every(part => part.checkVisibility())"
    )
    expect(quiet_page.locator(".sb-present:visible")).to_have_count(0)


def present(page, view):
    view.get_by_role("button", name="Present").click()
    page.wait_for_function("document.querySelector('.sb-presenting .sb-bounds').style.zoom")
    assert view.bounding_box() == {"x": 0, "y": 0, **page.viewport_size}


def test_a_small_view_is_presented_larger_and_comes_back(kernel, quiet_page):
    view = show(quiet_page, [html_of(kernel.run("%vsm print (6 * 7)"))], PROJECTOR)
    before = view.bounding_box()
    present(quiet_page, view)
    assert quiet_page.evaluate("document.fullscreenElement?.matches('.sb')")
    table = view.locator("table").bounding_box()
    assert 1000 < table["width"] <= 1280 and table["height"] <= 720
    quiet_page.keyboard.press("Escape")
    expect(view.get_by_role("button", name="Present")).to_be_focused()
    quiet_page.wait_for_function("!document.fullscreenElement")
    assert view.bounding_box() == before


def test_a_clicker_turns_pages_and_then_functions_where_there_is_no_full_screen(views, quiet_page):
    view = show(quiet_page, [views["uc"]["ir"]], PROJECTOR)
    quiet_page.evaluate("void (Element.prototype.requestFullscreen = undefined)")
    present(quiet_page, view)
    name = view.locator(".sb-folds > [open] > summary b")
    quiet_page.keyboard.press("PageDown")
    expect(name).to_have_text("partition")
    assert view.locator("[open] .sb-table").evaluate("table => table.scrollTop") > 100
    for _ in range(4):
        if name.inner_text() == "partition":
            quiet_page.keyboard.press("PageDown")
    expect(name).to_have_text("sort")
    view.get_by_role("button", name="Close").click()
    assert view.bounding_box()["width"] == PROJECTOR.width


def test_instruction_help_is_reached_by_keyboard_and_by_touch(kernel, browser):
    with browser.new_context(has_touch=True) as context:
        page = context.new_page()
        view = show(page, [html_of(kernel.run("%bytecode print (6 * 7)"))])
        tip = view.get_by_role("tooltip")
        for key in ("Tab", "Tab"):
            page.keyboard.press(key)
        expect(tip).to_contain_text("push")
        for key in ("ArrowDown", "ArrowDown"):
            page.keyboard.press(key)
        expect(tip).to_contain_text("mul")
        page.keyboard.press("Escape")
        expect(tip).to_have_count(0)
        view.get_by_text("pri", exact=True).tap()
        expect(tip).to_have_text(view.get_by_text("pri", exact=True).get_attribute("title"))


def test_jupyterlab_leaves_the_room_that_the_rules_assume(lab):
    lab.page.set_viewport_size(ZOOMED.window)
    lab.open([f"%load {PROGRAMS['uc']}", "%pipeline", "%step --on vrm"], "uc")
    lab.command("application:toggle-left-area")
    lab.run_all()
    for screen in reversed(SCREENS):
        lab.page.set_viewport_size(screen.window)
        for index in (1, 2):
            lab.cell(index).scroll_into_view_if_needed()
            view = lab.output(index).locator(".sb").last
            expect(view).to_be_visible()
            settle(lab.page)
            assert broken_rules(view, screen) == []
            assert view.bounding_box()["width"] == pytest.approx(screen.width, abs=30)

    present(lab.page, view)
    for key in ("PageDown", "PageDown", "b", "x", "PageDown", "PageUp"):
        lab.page.keyboard.press(key)
    expect(view.locator(".sb-controls output")).to_have_text(re.compile(r"^(step )?2\b"))
    lab.page.keyboard.press("Escape")
    expect(lab.page.locator(".jp-Notebook .jp-Cell")).to_have_count(3)

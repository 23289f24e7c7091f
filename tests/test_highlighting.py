"""The one table of rules, as Pygments and as JupyterLab run it."""

import random

import nbformat
import pytest
from playwright.sync_api import expect
from pygments.lexers import get_lexer_by_name, get_lexer_for_filename
from pygments.token import Text
from support import call, notebook, vocabulary

from stagebook.lexers import TOKENS

# A Slang notebook's cell, and each of its tokens that is not plain.
CELLS = {
    "while x1 >= 2 do skip % if":
        "keyword:while operator:>= number:2 keyword:do keyword:skip comment:% if",
    "%trace --on vsm -O print 1": "magic:%trace option:--on vsm -O keyword:print number:1",
    "%atr\n% note": "error:%atr comment:% note",
    "%%uc\nint set; /* a /* b */ c */ 7 % 2 // d":
        "magic:%%uc keyword:int comment:/* a /* b */ c */ number:7 operator:% number:2"
        " comment:// d",
    "%%microc\n/* a /* b\n*/ return": "magic:%%microc comment:/* a /* b comment:*/ keyword:return",
    "%%minila\nestm -- if": "magic:%%minila keyword:estm comment:-- if",
    "%%slang3\nlet in' = 7 mod 2 (* a (* b *)\n%c *) in ?":
        "magic:%%slang3 keyword:let operator:= number:7 keyword:mod number:2"
        " comment:(* a (* b *) comment:%c *) keyword:in operator:?",
    "%%uc\n(*p) = 1;": "magic:%%uc operator:* operator:= number:1",
    "%trace\n%%asm vsm\ntop: PUSH -6 # while\nwhile":
        "magic:%trace magic:%%asm definition:top keyword:PUSH number:-6 comment:# while",
    "%%rules vsm\npush c; pop =>": "magic:%%rules keyword:push keyword:pop operator:=>",
    "%%grammar\n%left +\nE' ::= if '|' | ε\n# end":
        "magic:%%grammar keyword:%left definition:E' operator:::= string:'|' operator:|"
        " keyword:ε comment:# end",
    "%%regex\n# digits\n[0-9*]+ NUM":
        "magic:%%regex comment:# digits string:[0-9*] operator:+ definition:NUM",
    '%load "a b.slang"\nskip': 'magic:%load string:"a b.slang" keyword:skip',
}  # fmt: skip
KINDS = {token: kind for kind, token in TOKENS.items()}


def tokens(text, language="slang"):
    lexer = get_lexer_by_name(f"stagebook-{language}")
    lexer.add_filter("tokenmerge")
    found = lexer.get_tokens(text)
    return [(KINDS[token], value.strip()) for token, value in found if token is not Text]


@pytest.mark.parametrize("cell", CELLS)
def test_pygments_follows_the_magics(cell):
    assert " ".join(f"{kind}:{value}" for kind, value in tokens(cell)) == CELLS[cell]


def test_every_keyword_mnemonic_and_magic_of_the_compiler_is_known():
    known = vocabulary()
    for mode in known["languages"] + known["machines"]:
        for word in mode.get("keywords") or mode["mnemonics"]:
            assert tokens(word, mode["name"]) == [("keyword", word)]
    for magic in known["magics"]:
        assert tokens(f"%{magic['name']}") == [("magic", f"%{magic['name']}")]


def test_no_text_is_lost():
    chance = random.Random(1)
    pieces = [piece for cell in CELLS for piece in cell.split(" ")] + [" ", "\n", "*/", "😀"]
    lexer = get_lexer_by_name("stagebook-uc")
    for _ in range(500):
        text = "".join(chance.choices(pieces, k=8))
        assert "".join(value for _, _, value in lexer.get_tokens_unprocessed(text)) == text


def test_files_are_known_by_name_and_c_stays_c():
    assert get_lexer_for_filename("a.minila").name == "Minila"
    assert get_lexer_for_filename("a.slang3").name == "Slang.3"
    assert get_lexer_for_filename("a.c").name == "C"


def test_a_stock_export_finds_the_lexer(tmp_path):
    nbformat.write(notebook(["while false do skip"]), tmp_path / "a.ipynb")
    done = call("jupyter", "nbconvert", "--execute", "--to=html", "--stdout", tmp_path / "a.ipynb")
    assert '<span class="k">while</span>' in done.stdout


def marked(cell, colour):
    """The words that an editor shows in one of the theme's colours, once it has any."""
    expect(cell.locator(".cm-line span").first).to_be_visible()
    return cell.evaluate(
        """(cell, colour) => {
          const probe = document.body.appendChild(document.createElement("i"));
          probe.style.color = `var(--jp-mirror-editor-${colour}-color)`;
          const wanted = getComputedStyle(probe).color;
          return [...cell.querySelectorAll(".cm-line span")]
            .filter((span) => getComputedStyle(span).color === wanted)
            .map((span) => span.textContent.trim());
        }""",
        colour,
    )


def test_jupyterlab_agrees_with_pygments(lab):
    lab.page.set_viewport_size({"width": 1300, "height": 2000})
    lab.open([*CELLS, "%lang minila", "estm set", "%lang slang3", "try x' skip"])
    for index, cell in enumerate(CELLS):
        for kind in ("keyword", "comment"):
            wanted = [value for each, value in tokens(cell) if each == kind]
            assert marked(lab.cell(index), kind) == wanted
    expect(lab.cell(len(CELLS) + 1).locator(".cm-line span")).to_have_text(["estm"])
    expect(lab.cell(len(CELLS) + 3).locator(".cm-line span")).to_have_text(["try"])


def test_notebook_7_highlights_too(lab):
    nbformat.write(notebook(["while true do x"]), lab.root / "seven.ipynb")
    lab.page.goto(f"{lab.url}/notebooks/seven.ipynb?token={lab.token}")
    assert marked(lab.page.locator(".jp-CodeCell"), "keyword") == ["while", "true", "do"]


def test_toggle_comment_uses_the_marker_of_the_line(lab):
    commented = {
        "skip": "% skip",
        "%%uc\nint x;": "// int x;",
        "%%microc\nint x;": "/* int x; */",
        "%%minila\nx := 1;": "-- x := 1;",
        "%%slang3\nlet x = 1": "(* let x = 1 *)",
        "%%grammar\nE ::= a": "# E ::= a",
        "%%asm vsm\nhlt": "% hlt",
        "%trace": "%%% %trace",
    }
    lab.open(list(commented))
    for index, (cell, wanted) in enumerate(commented.items()):
        expect(lab.cell(index).locator(".cm-line span").first).to_be_visible()
        line = lab.cell(index).locator(".cm-line").last
        line.click()
        lab.page.keyboard.press("Control+/")
        expect(line).to_have_text(wanted)
        lab.page.keyboard.press("Control+/")
        expect(line).to_have_text(cell.splitlines()[-1])


def test_tab_lists_completions(lab):
    lab.open([""])
    lab.cell(0).locator(".cm-line").click()
    lab.page.keyboard.type("%t")
    lab.page.keyboard.press("Tab")
    offers = lab.page.locator(".jp-Completer:visible .jp-Completer-item")
    expect(offers.filter(has_text="%tokens")).to_contain_text("magic")
    expect(offers.filter(has_text="%trace")).to_have_count(1)

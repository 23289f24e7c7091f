"""`stagebook handout`, and its pages in a browser with no network."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell
from playwright.sync_api import expect
from pypdf import PdfReader
from support import LAUNCHER, ROOT, SQUARES, call, notebook
from view_rules import axe_failures

LOGO = ROOT / "kernelspec" / "logos" / "slang" / "logo-32x32.png"
PROSE = r"""# Sums & <b>squares</b>

## One part

Inline $a_1 < b^2$, `$x$` in code, and $\frac{1$ broken.

$$\sum_{i=1}^n i$$

![near](logo.png) ![far](https://example.invalid/far.png)
[next](other.ipynb#Top) [absent](absent.ipynb)

```slang
skip
```
"""


def save(path, *cells):
    made = notebook([])
    made.cells = [new_code_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    path.parent.mkdir(exist_ok=True)
    nbformat.write(made, path)
    return path


def graded(source, **roles):
    return new_code_cell(source, metadata={"nbgrader": roles})


def watch(page):
    """What a page should never cause: a request beyond itself, or an error."""
    seen = []
    page.route(lambda url: not url.startswith("file:"), lambda route: route.abort())
    page.on("request", lambda request: request.is_navigation_request() or seen.append(request.url))
    page.on("console", lambda message: message.type == "error" and seen.append(message.text))
    page.on("pageerror", seen.append)
    return seen


def open_with_answers(page, file):
    page.goto(file.as_uri())
    for button in page.get_by_role("button", name="Show all answers").all():
        button.click()


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("handouts")
    kinds = ("*.ipynb", "lectures/*.ipynb", "exercises/*.ipynb")
    sources = [path for kind in kinds for path in sorted((ROOT / "notebooks").glob(kind))]
    call("stagebook", "handout", *sources, "-o", folder)
    assert len(list(folder.iterdir())) == len({path.stem for path in sources} | {"index"})
    return folder


def test_the_course_opens_from_disk_with_no_request_and_no_error(course, page):
    seen = watch(page)
    page.goto((course / "index.html").as_uri())
    linked = set(page.locator("a").evaluate_all("links => links.map(link => link.href)"))
    for file in sorted(set(course.iterdir()) - {course / "index.html"}):
        assert file.as_uri() in linked
        page.goto(file.as_uri())
        expect(page.locator("h1").first).to_be_visible()
        assert seen == [], file.name


def test_a_lecture_prints_with_its_tables(course, page, tmp_path):
    page.goto((course / "01-tour.html").as_uri())
    page.pdf(path=tmp_path / "tour.pdf")
    text = "".join(sheet.extract_text() for sheet in PdfReader(tmp_path / "tour.pdf").pages)
    assert "Contents" in text
    assert "hlt" in text
    assert "All handouts" not in text


def test_every_answer_of_a_long_lecture_reaches_the_paper(course, page, tmp_path):
    page.goto((course / "13-control-flow-and-dataflow.html").as_uri())
    assert "enough to lose a fact" in " ".join(printed(page, tmp_path)[-1].split())


@pytest.mark.parametrize("name", ["index", "01-tour", "13-control-flow-and-dataflow"])
def test_no_page_scrolls_sideways_on_a_phone(course, page, name):
    page.set_viewport_size({"width": 390, "height": 800})
    open_with_answers(page, course / f"{name}.html")
    assert page.evaluate("document.documentElement.scrollWidth") == 390


@pytest.mark.parametrize("theme", ["light", "dark"])
@pytest.mark.parametrize("name", ["index", "02-slang-front-end"])
def test_axe_finds_no_failure(course, page, name, theme):
    page.emulate_media(color_scheme=theme)
    open_with_answers(page, course / f"{name}.html")
    assert axe_failures(page) == []


def test_lectures_and_sheets_link_to_each_others_pages(course, page):
    page.goto((course / "01-tour.html").as_uri())
    for link, name in [
        ("Next: 2. The front end: tokens, trees and types", "02-slang-front-end"),
        ("Sheet 1. First programs in Slang", "01-slang"),
        ("1", "01-tour"),
        ("Index", "index"),
    ]:
        page.get_by_role("link", name=link, exact=True).first.click()
        expect(page).to_have_url((course / f"{name}.html").as_uri())


def printed(page, folder):
    page.pdf(path=folder / "printed.pdf", format="A4")
    return [sheet.extract_text() for sheet in PdfReader(folder / "printed.pdf").pages]


def test_an_answer_is_hidden_until_asked_for_and_printed_at_the_end(tmp_path, page):
    source = save(
        tmp_path / "quiz.ipynb",
        new_markdown_cell("# Quiz\n\n**Predict** the product."),
        "\nprint (111 * 3)",
        new_markdown_cell(
            "<details><summary>Answer</summary>\n\nThrees.\n\n</details>\n\nOnwards."
        ),
        "print (111 * 4)",
    )
    call("stagebook", "handout", source, "-o", tmp_path)
    page.goto((tmp_path / "quiz.html").as_uri())
    assert page.locator("main .line:visible").all_text_contents()[:2] == ["\n", "print (111 * 3)\n"]

    def shown(text):
        return [word for word in ("333", "Threes", "Onwards", "444") if word in text]

    assert shown(page.inner_text("main")) == ["Onwards", "444"]
    lecture, answers = printed(page, tmp_path)
    assert (shown(lecture), shown(answers)) == (["Onwards", "444"], ["333", "Threes"])
    assert "Answer 1 is at the end" in lecture
    assert "111 * 3" in answers

    page.get_by_text("Show the answer").click()
    assert len(shown(page.inner_text("main"))) == 4
    (lecture,) = printed(page, tmp_path)
    assert len(shown(lecture)) == 4


def test_no_cell_is_parted_from_its_output_on_paper(tmp_path, page):
    lengths = [9, 70, 14, 20, 3, 25, 11, 17]
    cells = [f"% cell{n}x\n%bytecode\nprint {7000 + n}" + ";\nskip" * (n // 2) for n in lengths]
    call("stagebook", "handout", save(tmp_path / "long.ipynb", *cells), "-o", tmp_path)
    page.goto((tmp_path / "long.html").as_uri())
    sheets = printed(page, tmp_path)
    for n in lengths:
        assert f"push {7000 + n}" in next(text for text in sheets if f"cell{n}x" in text)


def test_a_page_holds_its_maths_pictures_contents_and_links(tmp_path, page):
    (tmp_path / "logo.png").write_bytes(LOGO.read_bytes())
    first = save(
        tmp_path / "first.ipynb", new_markdown_cell(PROSE), "%lang minila", "x := 1; -- <i>"
    )
    other = save(tmp_path / "other.ipynb", new_markdown_cell("# Top"))
    call(LAUNCHER, "handout", first, other, "-o", tmp_path / "out")
    seen = watch(page)
    page.goto((tmp_path / "out" / "first.html").as_uri())
    assert page.title() == "Sums & squares"
    assert page.locator("math").all_text_contents() == ["a1<b2", "∑i=1ni"]
    assert page.locator("p code").all_text_contents() == ["$x$", r"\frac{1"]
    assert page.locator("img").evaluate("image => image.naturalWidth") == 32
    assert page.locator(".highlight .k").all_text_contents() == ["skip"]
    assert page.locator(".highlight .c").all_text_contents() == ["-- <i>"]
    assert page.locator("main a").all_text_contents() == ["One part", "[picture: far]", "next"]
    page.get_by_role("link", name="One part").click()
    expect(page.locator(":target")).to_have_text("One part")
    page.get_by_role("link", name="next").click()
    expect(page.locator(":target")).to_have_text("Top")
    assert seen == []


def test_solutions_and_hidden_tests_stay_out_unless_asked_for(tmp_path):
    sheet = save(
        tmp_path / "sheet.ipynb",
        graded("% shown\n% BEGIN SOLUTION\nset x := 31337\n% END SOLUTION", solution=True),
        "%bytecode",
        graded("% BEGIN HIDDEN TESTS\nprint 27182\n% END HIDDEN TESTS", grade=True),
        new_markdown_cell("Because 16180.", metadata={"nbgrader": {"solution": True}}),
        new_markdown_cell("Why?\n=== BEGIN MARK SCHEME ===\n14142\n=== END MARK SCHEME ==="),
        new_markdown_cell("Write `% BEGIN SOLUTION` above yours."),
        "print (1000 + 234)",
    )
    for options in ([], ["--solutions"]):
        call("stagebook", "handout", sheet, "-o", tmp_path, *options)
        text = (tmp_path / "sheet.html").read_text()
        assert "% shown" in text
        assert "1234" in text
        for secret in ("31337", "27182", "16180", "14142"):
            assert (secret in text) == bool(options), secret


def test_a_cell_that_fails_unexpectedly_is_named(tmp_path):
    meant = new_code_cell("1 +", metadata={"tags": ["raises-exception"]})
    good = save(tmp_path / "a" / "notes.ipynb", meant)
    bad = save(tmp_path / "b" / "notes.ipynb", "1", "print true + 1")
    done = call("stagebook", "handout", bad, good, "-o", tmp_path / "out", status=1)
    assert done.stderr.startswith(f"{bad}: cell 2: error: the cell that starts 'print true + 1'")
    assert [file.name for file in (tmp_path / "out").iterdir()] == ["a-notes.html"]
    assert "error" in (tmp_path / "out" / "a-notes.html").read_text()


def test_bad_input_gets_a_clear_error(tmp_path):
    def fails(path, status):
        return call("stagebook", "handout", path, "-o", tmp_path / "out", status=status).stderr

    (tmp_path / "list.ipynb").write_text("[1]")
    foreign = notebook(["1"], "cobol")
    nbformat.write(foreign, tmp_path / "foreign.ipynb")
    assert "no such file" in fails(tmp_path / "missing.ipynb", 2)
    assert "this is not a notebook" in fails(tmp_path / "list.ipynb", 1)
    assert "no kernel called 'stagebook-cobol'" in fails(tmp_path / "foreign.ipynb", 1)
    assert "never closed" in fails(save(tmp_path / "open.ipynb", "% BEGIN SOLUTION\n1"), 1)


def test_steppers_and_links_work_and_a_wide_trace_fits_the_paper(tmp_path, page):
    source = save(tmp_path / "live.ipynb", "%step\n" + SQUARES, "%pipeline", "%trace")
    call("stagebook", "handout", source, "-o", tmp_path)
    seen = watch(page)
    page.goto((tmp_path / "live.html").as_uri())
    stepper, pipeline, trace = page.locator(".jp-OutputArea").all()
    stepper.get_by_role("button", name="Forward").click()
    expect(stepper.get_by_role("slider")).to_have_value("1")
    pipeline.locator("[data-s]:visible", has_text="while").last.hover()
    assert pipeline.locator(".sb-lit").count() > 1
    assert seen == []

    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 673, "height": 900})
    box = trace.locator("table").first.bounding_box()
    assert box["x"] + box["width"] <= 673

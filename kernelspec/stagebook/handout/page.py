"""One notebook as one page that needs no other file and no network."""

import base64
import mimetypes
import re
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from bs4 import BeautifulSoup, Tag
from jinja2 import pass_context
from jinja2.runtime import Context
from nbconvert import HTMLExporter
from nbformat import NotebookNode
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import TextLexer

from stagebook.handout import HandoutError, markdown
from stagebook.handout.answers import fold_answers, tag_answers
from stagebook.handout.notebooks import kernel_name
from stagebook.lexers import LEXERS

INDEX = "index.html"
SWITCH = re.compile(r"^[ \t]*%%?(?:lang[ \t]+(\w+)|reset\b)", re.MULTILINE)
HEADINGS = ".jp-RenderedMarkdown :is(h1, h2, h3, h4, h5, h6)"


def render(
    notebook: NotebookNode, source: Path, pages: dict[Path, str], is_index: bool = False
) -> str:
    """`pages` names the page of each notebook, so that links between notebooks still work."""

    @pass_context
    def markdown2html(context: Context, text: str) -> str:
        try:
            return markdown.to_html(text, context.get("cell", {}).get("attachments"))
        except Exception as error:  # Such as a missing attachment.
            raise HandoutError(source, f"a Markdown cell cannot be shown: {error}") from error

    exporter = HTMLExporter(
        template_name="template",
        extra_template_basedirs=[str(Path(__file__).parent)],
        filters={"markdown2html": markdown2html, "highlight_cell": highlight_cell},
        exclude_input_prompt=True,
        exclude_output_prompt=True,
    )
    note_languages(notebook)
    tag_answers(notebook)
    resources = {"title": title(notebook, source), "index": None if is_index else INDEX}
    html, _ = exporter.from_notebook_node(notebook, resources)
    page = BeautifulSoup(html, "html.parser")
    mark_navigation(page)
    add_contents(page)
    fold_answers(page)
    for wide in page.select(".jp-RenderedMarkdown :is(table, math[display=block])"):
        wide.wrap(page.new_tag("div", attrs={"class": "scrolls", "tabindex": "0"}))
    for image in page.select("img[src]"):
        embed(image, source.parent)
    by_file = {path.resolve(): name for path, name in pages.items()}
    for link in page.select(".jp-RenderedMarkdown a[href]"):
        redirect(link, source.parent, by_file)
    return str(page)


def title(notebook: NotebookNode, source: Path) -> str:
    for cell in notebook.cells:
        if cell.cell_type == "markdown" and (
            line := re.search(r"^# .*", cell.source, re.MULTILINE)
        ):
            return BeautifulSoup(markdown.to_html(line[0]), "html.parser").get_text().strip()
    return source.stem


def note_languages(notebook: NotebookNode) -> None:
    """Gives each cell the language that `%lang` and `%reset` in the cells above it leave."""
    starting = current = kernel_name(notebook).removeprefix("stagebook-")
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.metadata["language"] = current
            for name in SWITCH.findall(cell.source):
                current = name or starting


def highlight_cell(cell: NotebookNode) -> str:
    lexer = LEXERS.get(cell.metadata["language"], TextLexer)
    html = highlight(cell.source, lexer(stripnl=False), HtmlFormatter(nowrap=True))
    # The style sheet numbers these, so the numbers are not copied with the text.
    lines = (f'<span class="line">{line}\n</span>' for line in html.split("\n")[:-1])
    return f'<div class="highlight"><pre>{"".join(lines)}</pre></div>'


def mark_navigation(page: BeautifulSoup) -> None:
    """Finds the rows of links to other notebooks, which are of no use on paper."""
    for paragraph in page.select('.jp-RenderedMarkdown > p:has(> a[href$=".ipynb"])'):
        between = {text.strip() for text in paragraph.find_all(string=True, recursive=False)}
        if between == {"·"}:
            paragraph["class"] = "navigation"


def add_contents(page: BeautifulSoup) -> None:
    """Gives each heading the id that Jupyter would, and lists the sections under the title."""
    contents = page.select("nav.contents")[0]
    taken: set[str] = set()
    for heading in page.select(HEADINGS):
        text = heading.get_text().strip()
        anchor = text.replace(" ", "-")
        while anchor in taken:
            anchor += "-"
        taken.add(anchor)
        heading["id"] = anchor
        if heading.name in ("h2", "h3"):
            item = page.new_tag("li", attrs={"class": heading.name})
            item.append(page.new_tag("a", href=f"#{quote(anchor)}", string=text))
            contents.select("ol")[0].append(item)
    if not contents.select("li"):
        contents.decompose()
    elif first := page.select_one(".jp-RenderedMarkdown h1"):
        (page.select_one("h1 + .navigation") or first).insert_after(contents)


def embed(image: Tag, folder: Path) -> None:
    """Puts a picture from a file into the page. Any other becomes a link, so nothing is fetched."""
    address = str(image["src"])
    if address.startswith("data:"):
        return
    file = local_file(address, folder)
    kind = mimetypes.guess_type(file.name)[0] or "" if file else ""
    if file and kind.startswith("image/") and file.is_file():
        image["src"] = f"data:{kind};base64,{base64.b64encode(file.read_bytes()).decode()}"
    else:
        image.replace_with(link := Tag(name="a", attrs={"href": address}))
        link.string = f"[picture: {image.get('alt') or address}]"


def redirect(link: Tag, folder: Path, pages: dict[Path, str]) -> None:
    """A link to a notebook leads to its page, or if it has none, becomes plain text."""
    address, sign, fragment = str(link["href"]).partition("#")
    file = local_file(address, folder)
    if file in pages:
        link["href"] = quote(pages[file]) + sign + fragment
    elif file and file.suffix == ".ipynb":
        link.unwrap()


def local_file(address: str, folder: Path) -> Path | None:
    try:
        parts = urlsplit(address)
        is_local = parts.path and not parts.scheme and not parts.netloc
        return (folder / unquote(parts.path)).resolve() if is_local else None
    except (ValueError, OSError):
        return None

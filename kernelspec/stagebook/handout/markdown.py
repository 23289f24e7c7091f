"""Markdown whose maths is typeset here, as MathML, so that a page needs no MathJax."""

import re
from html import escape
from xml.etree import ElementTree

from latex2mathml.converter import convert
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath

from stagebook.lexers import LEXERS


class Renderer(IPythonRenderer):
    def inline_math(self, body: str) -> str:
        return typeset(body, "inline")

    def block_math(self, body: str) -> str:
        return typeset(body, "block")

    def latex_environment(self, name: str, body: str) -> str:
        if name.rstrip("*") in ("equation", "displaymath"):
            return typeset(body, "block")
        return typeset(f"\\begin{{{name}}}{body}\\end{{{name}}}", "block")

    def block_code(self, code: str, info: str | None = None) -> str:
        # Pygments has a `slang` of its own, which is a language for shaders.
        return super().block_code(code, f"stagebook-{info}" if info in LEXERS else info)


def to_html(source: str, attachments: dict[str, dict[str, str]] | None = None) -> str:
    renderer = Renderer(escape=False, exclude_anchor_links=True, attachments=attachments)
    return MarkdownWithMath(renderer=renderer).render(source)


def typeset(latex: str, display: str) -> str:
    """A formula that cannot be typeset is shown as it was written."""
    as_written = f"<code>{escape(latex)}</code>"
    braces = re.sub(r"\\.", "", latex)
    if braces.count("{") != braces.count("}"):
        # The converter would quietly drop a part.
        return as_written
    try:
        # The converter knows these alignments by one name only.
        known = latex.replace("{aligned}", "{align*}").replace("{eqnarray*}", "{align*}")
        mathml = convert(known, display=display)
        ElementTree.fromstring(mathml)
    except Exception:  # The converter's errors have no common base.
        return as_written
    return mathml

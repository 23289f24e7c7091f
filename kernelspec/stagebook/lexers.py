"""Pygments lexers, which run the rules of `syntax.py`.

There is one for each language and notation. `stagebook.lexers:slang` is known to Pygments as
`stagebook-slang`, and as `slang` too where Pygments has no language of its own by that name.
"""

import json
import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files

from pygments.lexer import Lexer
from pygments.token import Comment, Error, Keyword, Name, Number, Operator, String, Text, _TokenType

from stagebook.syntax import Mode, Rule, Syntax

SYNTAX: Syntax = json.loads(files("stagebook").joinpath("syntax.json").read_bytes())

# Chosen among the few kinds that JupyterLab's Pygments style gives a colour.
TOKENS = {
    "": Text,
    "comment": Comment,
    "definition": Name.Label,
    "error": Error,
    "keyword": Keyword,
    "magic": Operator.Word,
    "number": Number,
    "operator": Operator,
    "option": String.Other,
    "string": String,
}


@cache
def _rules(name: str) -> list[tuple[re.Pattern[str], Rule]]:
    state = SYNTAX["states"][name]
    flags = re.ASCII | (re.IGNORECASE if state.get("ignoreCase") else 0)
    return [(re.compile(rule["pattern"], flags), rule) for rule in state["rules"]]


def _take(line: str, start: int, stack: list[str]) -> tuple[int, _TokenType]:
    """The end and kind of the token at `start`. A character that no rule wants is plain text."""
    for pattern, rule in _rules(stack[-1]):
        if match := pattern.match(line, start):
            if "go" in rule:
                stack[-1] = rule["go"]
            elif "push" in rule:
                stack.append(rule["push"])
            elif "pop" in rule:
                stack.pop()
            return match.end(), TOKENS[rule["token"]]
    return start + 1, Text


class TableLexer(Lexer):
    first_state = "plain"

    def get_tokens_unprocessed(self, text: str) -> Iterator[tuple[int, _TokenType, str]]:
        stack, offset = [self.first_state], 0
        for line in text.split("\n"):
            start = 0
            while start < len(line):
                end, token = _take(line, start, stack)
                if end > start:
                    yield offset + start, token, line[start:end]
                start = end
            stack[-1] = SYNTAX["states"][stack[-1]].get("lineEnd", stack[-1])
            offset += len(line) + 1
            if offset <= len(text):
                yield offset - 1, Text, "\n"


def _lexer(mode: Mode) -> type[TableLexer]:
    attributes = {
        "name": mode["title"],
        "aliases": [f"stagebook-{mode['name']}", mode["name"]],
        "filenames": [f"*.{mode['extensions'][0]}"],
        "mimetypes": [f"text/x-{mode['name']}"],
        "first_state": mode["name"],
        # A file name that another lexer also claims stays with that one.
        "priority": -1,
    }
    return type(f"{mode['name'].title()}Lexer", (TableLexer,), attributes)


LEXERS = {mode["name"]: _lexer(mode) for mode in SYNTAX["languages"] + SYNTAX["notations"]}
globals().update(LEXERS)

"""Turns the compiler's vocabulary into the one table of highlighting rules.

The table is a machine of named states. In a state, the first rule whose pattern matches at the
current place of the line names a token, and may change the state. The build saves the table as
`syntax.json`; `lexers.py` runs it for Pygments and `labextension/src/mode.ts` for JupyterLab, so
each pattern must mean the same in Python and in JavaScript.
"""

import re
from collections.abc import Iterable
from typing import Literal, TypedDict


class Language(TypedDict):
    name: str
    title: str
    extensions: list[str]
    keywords: list[str]
    symbols: list[str]
    lineComment: str
    blockComments: Literal["NONE", "FLAT", "NESTING", "ML"]
    primes: bool


class Machine(TypedDict):
    name: str
    mnemonics: list[str]
    comment: str


class Magic(TypedDict):
    name: str
    takes: Literal["CODE", "TEXT", "WORDS", "NOTATION"]
    valuedOptions: list[str]


class Vocabulary(TypedDict):
    """What `stagebook vocabulary` prints."""

    languages: list[Language]
    machines: list[Machine]
    magics: list[Magic]


class Rule(TypedDict, total=False):
    """After its token, a rule may `go` to a state, `push` one, or `pop` back."""

    pattern: str
    token: str
    go: str
    push: str
    pop: bool


class State(TypedDict, total=False):
    """`lineEnd` is the state of the next line. `comment` is a marker, or an opening and closing.

    `words` are a language's keywords and symbols, by which the editor indents.
    """

    rules: list[Rule]
    lineEnd: str
    ignoreCase: bool
    comment: list[str]
    words: list[str]


class Mode(TypedDict):
    """A language that a notebook or file may be in. It starts in the state of its name."""

    name: str
    title: str
    extensions: list[str]


class Syntax(TypedDict):
    languages: list[Mode]
    notations: list[Mode]
    states: dict[str, State]


NAME = r"[A-Za-z_]\w*"
QUOTED = r""""[^"]*"|'[^'\s]+'"""
OPTION = r"(?:--[A-Za-z][\w-]*|-O\b)"


def rule(pattern: str, token: str, go: str = "") -> Rule:
    return Rule(pattern=pattern, token=token, go=go) if go else Rule(pattern=pattern, token=token)


def one_of(words: Iterable[str]) -> str:
    """Longest first. `re.escape` would not do: it escapes what JavaScript may not."""
    ordered = sorted(set(words), key=lambda word: (-len(word), word))
    escaped = [re.sub(r"[\\^$.*+?()\[\]{}|]", r"\\\g<0>", word) for word in ordered]
    return "(?:" + ("|".join(escaped) or "(?!)") + ")"


# In any cell, `% text` and `%%%` start a comment, and `%todo` stands for a missing answer.
EVERY_CELL = [rule(r"^\s*%(?:\s.*|%%.*|$)", "comment"), rule(r"^\s*%todo\s*$", "magic")]

GRAMMAR = [
    rule(r"^\s*#.*", "comment"),
    rule(r"%[A-Za-z]+\b|(?:ε|eps|epsilon)(?!\S)", "keyword"),
    rule(r"(?:::=|->|→|:=|:|\|)(?!\S)", "operator"),
    rule(r"^\s*[^\s|]+?(?=\s*(?:::=|->|→|:=|:))", "definition"),
    rule(QUOTED, "string"),
    rule(r"::=|->|→", "operator"),
    rule(r"\S+", ""),
]

REGEX = [
    rule(r"^\s*(?:(?:#|//)(?:\s.*|$)|/\*\s.*\*/\s*$)", "comment"),
    rule(r"^\s*%[A-Za-z]+\b|^%%$", "keyword"),
    rule(r"\s(?:[A-Z][A-Z0-9_]+|skip)\s*$", "definition"),
    rule(rf"^\s*{NAME}(?=\s*(?:=|::=|->|:)\s)", "definition"),
    rule(r"\\.|\[(?:\\.|[^\]\\])*\]|" + QUOTED, "string"),
    rule(rf"\{{{NAME}\}}", "definition"),
    rule(r"[|*+?]", "operator"),
    rule("ε", "keyword"),
]

# The notations that are not a machine's, by the name of the magic that introduces them.
NOTATIONS = {"grammar": GRAMMAR, "regex": REGEX}


def build(vocabulary: Vocabulary) -> Syntax:
    states: dict[str, State] = {"plain": State(rules=EVERY_CELL, comment=["%"])}
    for language in vocabulary["languages"]:
        states |= language_states(language, vocabulary)
    for machine in vocabulary["machines"]:
        states[machine["name"]] = assembly_state(machine)
    for name, rules in NOTATIONS.items():
        states[name] = State(rules=EVERY_CELL + rules, comment=["#"])
    for name in [name for name in states if " " not in name]:
        states[f"{name} words"] = words_state(name)
    return Syntax(
        languages=[
            Mode(name=each["name"], title=each["title"], extensions=each["extensions"])
            for each in vocabulary["languages"]
        ],
        notations=[
            *(
                Mode(name=name, title=f"{name.upper()} assembly", extensions=[name])
                for name in (machine["name"] for machine in vocabulary["machines"])
            ),
            Mode(name="grammar", title="Grammar", extensions=["grammar"]),
        ],
        states=states,
    )


def language_states(language: Language, vocabulary: Vocabulary) -> dict[str, State]:
    name, marker = language["name"], language["lineComment"]
    rules = EVERY_CELL + magic_rules(name, vocabulary)
    if marker:
        rules.append(rule(one_of([marker]) + ".*", "comment"))
    opener, closer = ("(*", "*)") if language["blockComments"] == "ML" else ("/*", "*/")
    opening = Rule(pattern=one_of([opener]), token="comment", push=f"{name} comment")
    if language["blockComments"] != "NONE":
        rules.append(opening)
    in_name = r"[\w']" if language["primes"] else r"\w"
    rules += [
        rule(one_of(language["keywords"]) + f"(?!{in_name})", "keyword"),
        rule(f"[A-Za-z_]{in_name}*", ""),
        rule(r"\d+", "number"),
        rule(one_of(set(language["symbols"]) - set("()[]{},;")), "operator"),
    ]
    closing = Rule(pattern=one_of([closer]), token="comment", pop=True)
    in_comment = [closing, rule(r"[^*/(]+|.", "comment")]
    if language["blockComments"] in ("NESTING", "ML"):
        in_comment.insert(0, opening)
    valued = one_of(option for magic in vocabulary["magics"] for option in magic["valuedOptions"])
    options = [
        rule(rf"\s*{valued}(?:=|\s+)(?:{QUOTED}|\S+)", "option"),
        rule(rf"\s*{OPTION}", "option"),
        rule("", "", go=name),
    ]
    comment = [marker] if marker else [opener, closer]
    return {
        name: State(rules=rules, comment=comment, words=language["keywords"] + language["symbols"]),
        f"{name} comment": State(rules=in_comment, comment=comment),
        f"{name} options": State(rules=options, lineEnd=name),
    }


def magic_rules(language: str, vocabulary: Vocabulary) -> list[Rule]:
    """The start of a magic's line, which decides how the rest of the line and cell are read."""

    def magic(names: str, go: str) -> Rule:
        return rule(rf"^\s*%%?{names}\b\?*", "magic", go)

    def taking(kind: str) -> list[str]:
        return [each["name"] for each in vocabulary["magics"] if each["takes"] == kind]

    rules = []
    for name in (each["name"] for each in vocabulary["languages"]):
        rules.append(magic(name, f"{name} options"))
        rules.append(magic(rf"lang(?=\s+{name}\b)", f"{name} words"))
    for name in (each["name"] for each in vocabulary["machines"]):
        rules.append(magic(one_of(taking("NOTATION")) + rf"(?=.*\s{name}\b)", f"{name} words"))
    for name in taking("NOTATION"):
        rules.append(magic(name, f"{name if name in NOTATIONS else 'plain'} words"))
    rules.append(magic(one_of(taking("CODE")), f"{language} options"))
    rules.append(magic(one_of(taking("WORDS") + taking("TEXT")), f"{language} words"))
    # A mistyped magic. Further in, it could be the remainder operator.
    rules.append(rule(rf"^%%?{NAME}", "error", f"{language} words"))
    return rules


def words_state(following: str) -> State:
    rules = [
        rule(r"\s(?:%|//)\s.*", "comment"),
        rule(OPTION, "option"),
        rule(QUOTED, "string"),
        rule(r"-?\d+(?!\S)", "number"),
        rule(r"\S+", ""),
    ]
    return State(rules=rules, lineEnd=following)


def assembly_state(machine: Machine) -> State:
    """It also serves peephole rules and translation schemes, which are assembly with arrows."""
    rules = [
        rule(r"(?:%|#|//|--).*", "comment"),
        rule(r"^\s*\[[^\]]*\]", "string"),
        rule("=>", "operator"),
        rule(r"[a-z_][\w.]*(?=:)", "definition"),
        rule(one_of(machine["mnemonics"]) + r"\b", "keyword"),
        rule(r"[a-z_][\w.]*", ""),
        rule(r"[-+~]?\d+", "number"),
    ]
    return State(rules=EVERY_CELL + rules, ignoreCase=True, comment=[machine["comment"]])

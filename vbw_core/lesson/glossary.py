"""The glossary, the index of the paper, and the marking of terms in a text."""

import html
import re
import tomllib
from dataclasses import dataclass

from vbw_core.files import ASSETS


@dataclass(frozen=True)
class Term:
    """`spellings` are what is marked in a text. `paper` is the paper's name, if it has one."""

    name: str
    spellings: list[str]
    meaning: str
    paper: str = ""


@dataclass(frozen=True)
class PaperPart:
    name: str
    shows: str
    link: str


_GLOSSARY = tomllib.loads((ASSETS / "glossary.toml").read_text(encoding="utf-8"))
TERMS = [Term(**entry) for entry in _GLOSSARY["term"]]
PAPER_PARTS = [PaperPart(**entry) for entry in _GLOSSARY["paper"]]

_BY_SPELLING = {spelling.lower(): term for term in TERMS for spelling in term.spellings}
_LONGEST_FIRST = "|".join(map(re.escape, sorted(_BY_SPELLING, key=len, reverse=True)))
# None of these can run past the start of another like it, which keeps the search linear.
_UNTOUCHED = "|".join(
    [
        r"\$[^$]*\$",  # a formula
        r"`[^`]*`",  # code
        r"\[[^\[\]]*\]\([^()]*\)",  # a link
        r"<[^<>]*>",  # a tag
    ]
)
_PATTERN = re.compile(rf"{_UNTOUCHED}|(?<![\w-])({_LONGEST_FIRST})(?![\w-])", re.IGNORECASE)


def with_terms(text: str, seen: set[str] | None = None) -> str:
    """Our own Markdown or HTML, with each term's first use made to explain itself.

    The pieces of one text share the set of terms that are `seen`.
    """
    seen = set() if seen is None else seen

    def marked(match: re.Match[str]) -> str:
        term = _BY_SPELLING.get((match[1] or "").lower())
        if term is None or term.name in seen:
            return match[0]
        seen.add(term.name)
        tip = f'<span role="tooltip">{html.escape(term.meaning)}</span>'
        return f'<span class="term" tabindex="0">{match[0]}{tip}</span>'

    return _PATTERN.sub(marked, text)

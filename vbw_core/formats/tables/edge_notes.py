"""What is worth a word about an edge list that was read."""

import re
import unicodedata

from vbw_core.errors import InputError
from vbw_core.formats.fields import fault, is_number, quoted
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.tables.table import MISSING, Table

TOTALS = {"total", "totals", "sum", "count", "mean", "edges", "end", "eof"}
PUNCTUATION = re.compile(r"[:;()\[\]{}]+|[\d ]*([-=]+>|→).*|\d+ ?[:;\])}].?|[(\[{]+\d+")
MIXED = re.compile(r"(?=\D*\d)[-\d\s:;,.|=>→()\[\]{}]*+")


def refuse_stray_words(parsed: ParsedGraph) -> None:
    """Among numbered vertices, NA is a missing value and Total a spreadsheet's last row."""
    words = parsed.words
    stray = [word for word in words if word.lower().rstrip(":") in MISSING | TOTALS]
    if stray and sum(not is_number(word) for word in words) <= 2 < parsed.n - len(words):
        raise InputError(
            f"{quoted(stray[0])} stands among numbered vertices; delete its row or, if it is a "
            "vertex, choose the two columns."
        )


def refuse_punctuation(parsed: ParsedGraph, text: str) -> None:
    """A bare name such as `:`, `7;` or `Acyclic:` shows that a line was not understood."""
    words = parsed.words
    has_numbers = len(words) < parsed.n
    for word in (word for word in words if not re.fullmatch(r"-?\.?\w[\w.+-]*", word)):
        is_stray = has_numbers and (MIXED.fullmatch(word) or re.fullmatch(r"\w+:", word))
        if (is_stray or PUNCTUATION.fullmatch(word)) and f'"{word}"' not in text:
            line = text.count("\n", 0, max(text.find(word), 0)) + 1
            remedy = "correct the line or, if it is a name, choose the two columns"
            raise fault(line, f"{quoted(word)} is no vertex", remedy)


def doubts(parsed: ParsedGraph, table: Table, first_row_is_edge: bool) -> list[str]:
    found = _first_row(parsed, table) if first_row_is_edge else []
    if table.comments:
        found.append(
            f"Line {table.comments[0]} looks like an edge, but was skipped as a comment; "
            "put a name that begins with # in double quotes."
        )
    words = [word for word in parsed.words if not is_number(word)]
    if 0 < len(words) <= 2 < parsed.n - len(words):
        found.append(f"{quoted(words[0])} was read as a vertex, among numbered ones.")
    return found + _spelling(parsed)


def _first_row(parsed: ParsedGraph, table: Table) -> list[str]:
    line, fields = table.top[0]
    if parsed.edge_count < 3 or len(fields) < 2:
        return []
    if all(map(is_number, fields[:2])):
        # pandas calls columns 0 and 1, but so begins many a list between spaces.
        doubtful = fields[:2] == ["0", "1"] and line == 1 and not table.text.startswith("0 ")
    else:
        doubtful = min(parsed.ends[2:]) > 1
    if not doubtful:
        return []
    return [
        f"Line {line}, {quoted(' '.join(fields))}, was read as an edge; "
        "if it is a header, choose that (--header yes)."
    ]


def _spelling(parsed: ParsedGraph) -> list[str]:
    first: dict[str, str] = {}
    for name in parsed.names if parsed.names and parsed.words else ():
        plain = unicodedata.normalize("NFKC", name).casefold().removesuffix(".0")
        if (twin := first.setdefault(plain, name)) != name:
            return [
                f"{quoted(twin)} and {quoted(name)} were read as two vertices; "
                "if they are one, write them alike."
            ]
    return []

"""What is worth a word about an edge list that was read."""

import re
import unicodedata

from vbw_core.errors import InputError
from vbw_core.formats.fields import fault, is_number, quoted
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.tables.headers import Head, may_be_header
from vbw_core.formats.tables.table import MISSING, SAMPLE, Table

FIRST_ROW = "Line {}, {}, was read as an edge; if it is a header, choose that (--header yes)."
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
    has_numbers, in_quotes = len(words) < parsed.n, set(text.split('"')[1:-1] if words else ())
    for word in (word for word in words if not re.fullmatch(r"-?\.?\w[\w.+-]*", word)):
        is_stray = has_numbers and (MIXED.fullmatch(word) or re.fullmatch(r"\w+:", word))
        if (is_stray or PUNCTUATION.fullmatch(word)) and word not in in_quotes:
            line = text.count("\n", 0, max(text.find(word), 0)) + 1
            remedy = "correct the line or, if it is a name, choose the two columns"
            raise fault(line, f"{quoted(word)} is no vertex", remedy)


def assumptions(parsed: ParsedGraph, table: Table, head: Head, start: int) -> list[str]:
    (line, fields), found = table.top[0], []
    # pandas calls columns 0 and 1, but so begins many a list between spaces.
    like_pandas = fields[:2] == ["0", "1"] and line == 1 and not table.text.startswith("0 ")
    is_edge = not (start or head.names) and table.header is None and parsed.edge_count > 2
    are_words = is_edge and fields[1:] and not all(map(is_number, fields[:2]))
    if (is_edge and like_pandas) or (are_words and min(parsed.ends[2:]) > 1):
        found.append(FIRST_ROW.format(line, quoted(" ".join(fields))))
    if table.comments and not (head.names and table.comments[0] < line):
        found.append(
            f"Line {table.comments[0]} looks like an edge, but was skipped as a comment; "
            "put a name that begins with # in double quotes."
        )
    return found + _odd_names(parsed)


def saved_notes(parsed: ParsedGraph) -> list[str]:
    """A list in the form that vbw saves is read whole, even if its first row stands out."""
    rows = [list(parsed.named_edge(k)) for k in range(min(parsed.edge_count, SAMPLE))]
    stands_out = 1 in parsed.marks and may_be_header(rows[0], rows[1:], spaced=True)
    found = [FIRST_ROW.format(1, quoted(" ".join(rows[0])))] if stands_out else []
    return found + _odd_names(parsed)


def _odd_names(parsed: ParsedGraph) -> list[str]:
    found = []
    words = [word for word in parsed.words if not is_number(word)]
    if 0 < len(words) <= 2 < parsed.n - len(words):
        found.append(f"{quoted(words[0])} was read as a vertex, among numbered ones.")
    first: dict[str, str] = {}
    for name in parsed.names if parsed.names and parsed.words else ():
        plain = unicodedata.normalize("NFKC", name).casefold().removesuffix(".0")
        if (twin := first.setdefault(plain, name)) != name:
            twins = f"{quoted(twin)} and {quoted(name)} were read as two vertices"
            return [*found, f"{twins}; if they are one, write them alike."]
    return found

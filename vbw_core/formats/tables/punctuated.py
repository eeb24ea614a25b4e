"""Lists as programs print them, whatever their punctuation.

`1: 2 5 6`, `1 -> [2, 5, 6]`, `1 2 5 6 ;`, `[ [ 2, 5, 6 ], …`, and edges with many on a line.
"""

import re
from itertools import islice

from vbw_core.formats.fields import (
    COMMENT,
    Row,
    check_count,
    fault,
    is_whole,
    lines,
    quoted,
    split_quoted,
)
from vbw_core.formats.parsed_graph import declared
from vbw_core.formats.parts.part import Line, joined
from vbw_core.formats.tables.neighbour_lists import Lists, as_reading, collect, two_sided
from vbw_core.formats.tables.table import Evidence, Reading

LABEL = re.compile(
    r"""\s*+(?:((?:"[^"]*"|[^:;"{])++):(?=\s|$)|\W*+(\d++)[\])]?\s*+(?:[:→]|[-=]+>|=))([^:>]*)"""
)
NUMBERS = re.compile(r"(\d\.\.\d|(?!\d\.\d|-\d)[-\d\s,;:.|=>→()\[\]{}]|(?<=\d)-)*+")
PLAIN = re.compile(r"\d+(([,;|\t ])(?!- )[-+.\w]*(\2[-+.\w]*)*)?(?<![;.])")
RANGE = re.compile(r"(\d{1,6}) *\.\. *(\d{1,6})")  # as GAP shortens 2, 3, 4
MOST_IN_RANGES = 1_000_000  # numbers, beyond one for each character of the text


def reading(text: str, order: int | None, origin: int | None, is_asked: bool) -> Reading | None:
    """None if the text is not of this kind. `order` and `origin` are those of its `Part`."""
    filled = ((k, row) for k, row in lines(text) if row and not row.startswith(COMMENT))
    rows = list(islice(filled, 12))
    if not rows or (order is None and not any(_may_be_one(row) for _, row in rows)):
        return None
    rows += filled
    if origin is not None:
        return as_reading(_typed_in(rows, origin, order or 0), order, is_asked)
    is_titled = len(rows) > 1 and re.fullmatch(r"\w[^\d:>→]*", rows[0][1]) is not None
    found = _reading(rows[is_titled:], order, is_asked)
    if found and is_titled:
        found.parsed.notes.append(f"Skipped as a title or header: {quoted(rows[0][1])}.")
    return found


def _reading(rows: list[Line], order: int | None, is_asked: bool) -> Reading | None:
    counts = rows[:1] if len(rows) > 2 and re.fullmatch(r"\d+( \d+)?", rows[0][1]) else []
    below = rows[len(counts) :]
    # In Magma's input, the k-th set holds the neighbours of k.
    if order and re.match(r"\[\s*\{", joined(rows[:2])) and (sets := _groups(rows)):
        named = ((line, [str(v), *row]) for v, (line, row) in enumerate(sets, 1))
        return as_reading(collect(named), order, is_asked)
    if all(NUMBERS.fullmatch(row) for _, row in rows):
        by_line = [(line, re.findall(r"\d+", row)) for line, row in rows]
        if counts and by_line[0][1][0] == str(len(below)):
            del by_line[0]
        is_wide = max(len(row) for _, row in by_line) > 2
        found = two_sided(_groups(rows)) or (is_wide and two_sided(by_line))
        if found := found or _edge_stream(rows, order):
            return found
    if not LABEL.fullmatch(below[0][1].split(";")[0]):
        return None
    lists = _labelled(below)
    if lists and (promised := int(counts[0][1].split()[0]) if counts else order):
        check_count(len(lists), promised, "vertices", rows[-1][0])
    return as_reading(lists, order, is_asked) if lists else None


def _may_be_one(row: str) -> bool:
    """A plain table is left to the other readers, which are quicker with a long one."""
    is_plain = PLAIN.fullmatch(row) and "  " not in row
    return not is_plain and bool(NUMBERS.fullmatch(row) or re.search("[:>→]", row))


def _labelled(rows: list[Line]) -> Lists | None:
    """A list goes on over further lines if it ends in a comma, or if semicolons close the lists."""
    found, has_ends, goes_on = list[Row](), rows[-1][1][-1] in ";.", False
    for line, row in rows:
        for k, piece in enumerate(row.removesuffix(".").split(";")):
            if label := LABEL.fullmatch(piece):
                found.append((line, [_bare((label[1] or label[2]).rstrip()), *_names(label[3])]))
            elif k or (goes_on and re.fullmatch(r"[\d\s,\]})]*", piece)):
                found[-1][1].extend(_names(piece))
            elif len(found) < 2 or re.search("[:>]", piece):
                return None
            else:
                raise fault(line, f"{quoted(row)} is not like the lists above", "correct it")
        goes_on = row.endswith(",") or (has_ends and row[-1] != ";")
    vertices = [names[0] for _, names in found]
    are_pairs = all(len(names) == 2 for _, names in found)
    if are_pairs and (":" not in rows[0][1] or len(set(vertices)) < len(found)):
        return None  # edges
    lists_numbers = all(is_whole(name) for _, names in found for name in names[1:])
    if lists_numbers and all(re.fullmatch(r"\D+\d+\W?", v) for v in vertices):  # “Vertex 3: 1 2”
        found = [(line, [re.sub(r"\D", "", v), *rest]) for line, (v, *rest) in found]
    return collect(found)


def _typed_in(rows: list[Line], origin: int, order: int) -> Lists:
    """As dreadnaut takes them: a semicolon moves on to the next vertex, and `v:` to that one."""
    lists, v = Lists(), origin
    for line, row in rows:
        if re.search(r"[^\d\s,:;]", row.removesuffix(".")):
            raise fault(line, f"{quoted(row)} is more than lists of neighbours", "correct it")
        for label, neighbour in re.findall(r"(\d{1,18}) *:|(\d+)|;", row):
            if neighbour:
                lists.setdefault(str(v), (line, []))[1].append(neighbour)
            else:
                v = int(label) if label else v + 1
    if not row.endswith(".") and v < origin + order:
        raise fault(line, "the lists do not end in a full stop", "get the whole file")
    return {str(origin): (0, [])} | lists


def _names(text: str) -> list[str]:
    if re.fullmatch(r"[\d\s,()\[\]{}]*", text):
        return re.findall(r"\d+", text)
    return [*map(_bare, text.split(",") if "," in text else split_quoted(text))]


def _bare(name: str) -> str:
    return name.strip(" \t[]{}'\"")


def _groups(rows: list[Line]) -> list[Row]:
    """What stands in each innermost pair of brackets, or else before each semicolon."""
    text = joined(rows)
    pattern = r"[\[{]([^\[\]{}]*)[\]}]" if text[0] in "[{" else r"(?<![^;])([^;]*+);"
    if re.search(r"\d", re.sub(pattern, "", text)) or text.count("[") != text.count("]"):
        return []
    if sum(abs(int(b) - int(a)) for a, b in RANGE.findall(text)) > MOST_IN_RANGES + len(text):
        raise fault(rows[0][0], "the ranges hold too many numbers", "save it as an edge list")
    groups, k, at = [], 0, 0
    for group in re.finditer(pattern, text):
        k, at = k + text.count("\n", at, group.end()), group.end()
        spelt = RANGE.sub(lambda m: str([*range(int(m[1]), int(m[2]) + 1)]), group[1])
        groups.append((rows[k][0], re.findall(r"[\d.]+", spelt)))
    return groups


def _edge_stream(rows: list[Line], order: int | None) -> Reading | None:
    """showg's form: `n m`, and then the edges, with two spaces between them."""
    (line, head), *below = rows
    are_pairs = all(re.fullmatch(r"\d+ \d+(  \d+ \d+)*", row) for _, row in below)
    if not are_pairs or not re.fullmatch(r"\d{1,18} \d{1,18}( 1)?", head):
        return None
    n, edges = map(int, head.split()[:2])
    if order != n and not any("  " in row for _, row in below):
        return None
    parsed = declared(n, edges, line)
    first = 0 if any("0" in row.split() for _, row in below) else 1
    for line, row in below:
        parsed.ends.extend(parsed.vertex(end, line, first) for end in row.split())
        parsed.mark(line)
    check_count(parsed.edge_count, edges, "edges", line)
    parsed.names = tuple(map(str, range(first, first + n)))
    return Reading("edgelist", parsed, Evidence.CERTAIN, "an edge list", "--format edgelist")

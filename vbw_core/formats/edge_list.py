"""Edge lists: plain text, CSV, TSV, SNAP and KONECT."""

import re
import unicodedata
from itertools import chain, count, islice

from vbw_core.formats.delimited import COMMENT, find_separator, rows, split_row
from vbw_core.formats.edge_notations import plain_rows
from vbw_core.formats.fields import Row, check_count, fault, is_number, lines, need_fields, quoted
from vbw_core.formats.parsed_graph import ParsedGraph, declared

PREAMBLE = 6  # a title and a header take at most this many rows
_END = r"(node|vertex|id|name|user|person|end|endpoint)"
SOURCE = re.compile(rf"(source|from|src|start|tail|origin){_END}*|{_END}+[1a]|u|v1|i")
TARGET = re.compile(rf"(target|to|dst|dest|destination|end|head){_END}*|{_END}+[2b]|v|v2|j")


def read(text: str) -> ParsedGraph:
    text, arrows = plain_rows(text)
    separator = find_separator(text)
    table = rows(text, separator)
    top = list(islice(table, 200))
    skipped, (source, target) = _find_header(top)
    parsed = ParsedGraph(directed=arrows)
    if skipped:
        shown = ", ".join(quoted(" ".join(fields)) for _, fields in top[:skipped])
        parsed.notes.append(f"Skipped as a title or header: {shown}.")
    if len(top) == skipped:
        raise ValueError("The file lists no edges; write two vertex names on each line.")
    columns = max(len(fields) for _, fields in top[max(skipped - 1, 0) : skipped + 1])
    if separator is None and not skipped:
        columns = 2  # nothing says that a third word is not part of a name
    two_sided = re.match(r"\s*% *bip\b", text) is not None  # KONECT numbers each side from 1
    number: dict[str, int] = {}
    for row in chain(top[skipped:], table):
        line, fields = row
        need_fields(row, max(source, target) + 1, "an edge")
        u, v = fields[source], fields[target]
        if not u or not v:
            raise fault(line, "a vertex name is missing", "complete or delete the line")
        weighted = len(fields) > 2 and _has_weight(row, (source, target), columns)
        if two_sided:
            u, v = f"left {u}", f"right {v}"
        ends = number.setdefault(u, len(number)), number.setdefault(v, len(number))
        parsed.add(*ends, weighted=weighted)
    _apply_counts(text, parsed, number, line, two_sided)
    parsed.n, parsed.names = len(number), tuple(number)
    if not skipped:
        parsed.notes += _doubt_about_first_row(top[0], parsed)
    parsed.notes += _doubt_about_comments(text, separator, {line for line, _ in top})
    parsed.notes += _doubt_about_spelling(parsed.names)
    return parsed


def _find_header(top: list[Row]) -> tuple[int, tuple[int, int]]:
    """How many rows stand above the edges, and which columns hold the two ends."""
    for k, (_, fields) in enumerate(top[:PREAMBLE]):
        plain = [re.sub(r"[\W_]", "", field.lower()) for field in fields]
        source, target = (
            next((i for i, word in enumerate(plain) if pattern.fullmatch(word)), None)
            for pattern in (SOURCE, TARGET)
        )
        if source is None or target is None:
            continue
        ends = {fields[source], fields[target]}
        others = (row for _, row in top[:k] + top[k + 1 :])
        could_be_names = len(plain[source]) < 3 or plain[source][-1] in "1a"
        if not could_be_names or (k + 1 < len(top) and not any(ends & {*row} for row in others)):
            all_titles = all(len(row) != len(fields) for _, row in top[:k])
            if not could_be_names or (all_titles and not _lettered(top[k + 1 :], plain[source])):
                return k + 1, (source, target)
    for k in range(min(PREAMBLE, len(top) - 1), 0, -1):
        above, below = [row for _, row in top[:k]], [row for _, row in top[k:]]
        for columns in (slice(0, 2), slice(2, 3)):  # numbers under words
            numbers = all(row[columns] and all(map(is_number, row[columns])) for row in below)
            heads = above[-1][columns]
            if numbers and heads and not any(map(is_number, heads)) and _are_titles(above[:-1]):
                return k, (0, 1)
    titles = next((k for k, (_, fields) in enumerate(top[:PREAMBLE]) if len(fields) > 1), 0)
    return (0 if any(is_number(row[0]) for _, row in top[:titles]) else titles), (0, 1)


def _lettered(below: list[Row], word: str) -> bool:
    """Whether the vertices are named in the style of `word`, such as u among w, x and y."""
    style = re.sub(r"\d+", r"\\d+", word) if len(word) > 1 else "[a-z]"
    return any(re.fullmatch(style, row[0].lower()) for _, row in below)


def _are_titles(rows: list[list[str]]) -> bool:
    return all(len(row) != 2 or not any(map(is_number, row)) for row in rows) and not any(
        is_number(row[0]) for row in rows
    )


def _has_weight(row: Row, ends: tuple[int, int], columns: int) -> bool:
    """Check what follows an edge, lest half a name or a list of neighbours pass unnoticed."""
    line, fields = row
    extra = [field for i, field in enumerate(fields) if i not in ends]
    if len(fields) > columns:
        comment = next((i for i, field in enumerate(extra) if field.startswith(COMMENT)), None)
        extra = extra[:comment]
        if len(extra) > 2 or not all(is_number(field) or field == "{}" for field in extra):
            raise fault(
                line,
                f"{quoted(' '.join(fields))} is more than two vertices and a weight",
                "put names with spaces or commas in double quotes, add a header row, "
                "or name the format",
            )
    return any(map(is_number, extra))


def _apply_counts(
    text: str, parsed: ParsedGraph, number: dict[str, int], last_line: int, two_sided: bool
) -> None:
    """Honour a SNAP or KONECT header: add its isolated vertices, and notice missing edges."""
    top = text[:5000]
    if re.search(r"^(# *directed graph|% *asym\b)", top, re.IGNORECASE | re.MULTILINE):
        parsed.directed = parsed.edge_count
    if snap := re.search(r"^# *Nodes: *(\d{1,18})\s+Edges: *(\d{1,18})", top, re.MULTILINE):
        header, edges, sides = snap, int(snap[2]), {"": int(snap[1])}
    elif konect := re.match(r"\s*% *(?:a?sym|bip).*\n% *(\d{1,18}) (\d{1,18}) (\d{1,18})", top):
        header, edges, left, right = konect, *map(int, konect.groups())
        sides = {"left ": left, "right ": right} if two_sided else {"": left}
    else:
        return
    line = top.count("\n", 0, header.end()) + 1
    n = declared(sum(sides.values()), edges, line).n
    check_count(min(parsed.edge_count, edges), edges, "edges", last_line)
    check_count(max(len(number), n), n, "vertices", line)
    for prefix, size in sides.items():
        missing = size - sum(name.startswith(prefix) for name in number)
        unused = (name for k in count(1) if (name := f"{prefix}{k}") not in number)
        for name in islice(unused, max(missing, 0)):
            number[name] = len(number)


def _doubt_about_first_row(row: Row, parsed: ParsedGraph) -> list[str]:
    line, fields = row
    alone = parsed.edge_count > 2 and min(parsed.ends[2:]) > 1
    if not alone or all(map(is_number, fields[:2])):
        return []
    return [
        f"Line {line}, {quoted(' '.join(fields))}, was read as an edge; "
        "if it is a header, delete it or name the columns source and target."
    ]


def _doubt_about_comments(text: str, separator: str | None, kept: set[int]) -> list[str]:
    for line, content in islice(lines(text), max(kept)):
        if line not in kept and re.match(r"#\w", content):
            fields = split_row(content, separator, line)
            if len(fields) == 2:
                return [
                    f"Line {line}, {quoted(content)}, was skipped as a comment; "
                    "put a name that begins with # in double quotes."
                ]
    return []


def _doubt_about_spelling(names: tuple[str, ...]) -> list[str]:
    first: dict[str, str] = {}
    for name in names:
        plain = unicodedata.normalize("NFKC", name).casefold().removesuffix(".0")
        if (twin := first.setdefault(plain, name)) != name:
            return [
                f"{quoted(twin)} and {quoted(name)} were read as two vertices; "
                "if they are one, write them alike."
            ]
    return []

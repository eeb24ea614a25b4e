"""A row for each vertex with its neighbours: `1 2 3`, `1: 2 3`, or NetworkX's multiline form."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice

from vbw_core.errors import InputError
from vbw_core.formats.fields import Row, fault, is_number, is_whole, lines, quoted, split_quoted
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.tables.delimited import COMMENT
from vbw_core.formats.tables.headers import heads
from vbw_core.formats.tables.table import Evidence, Reading, Table, is_fractional

Lists = dict[str, tuple[int, list[str]]]  # each vertex's line and neighbours
FORMAT, FLAGS = "adjlist", "--format adjlist"


def readings(table: Table) -> list[Reading]:
    if re.match(r"[^:]*:(?!//)", " ".join(table.top[0][1])) and (found := _with_colons(table)):
        return [found]
    if any(row[-1].startswith("{") for _, row in table.top):
        lists = _collect(_multiline(table.rows()))
        return [Reading(FORMAT, from_lists(lists), Evidence.STRONG, "neighbour lists", FLAGS)]
    starts = {heads(table)[0].start}
    if table.header is None:
        counts_rows = table.complete and table.top[0][1] == [str(len(table.top) - 1)]
        starts |= {0, int(counts_rows)}
    found_all = []
    starts = {start for start in starts if start < len(table.top)} or {0}
    for start in sorted(starts):
        for first in (0, 1):
            with suppress(InputError):
                found_all += _unnamed_rows(table, start, first)
        try:
            found_all.append(_named_rows(table, start))
        except InputError:
            if start == max(starts) and not found_all:
                raise
    strong = [one for one in found_all if one.evidence == Evidence.STRONG]
    return strong or found_all[-1:]


def _named_rows(table: Table, start: int) -> Reading:
    top = [row for _, row in table.top[start:]]
    with_degrees = len(top) > 2 and all(row[1:2] == [str(len(row) - 2)] for row in top)
    skipped = 2 if with_degrees else 1
    lists = _collect((line, [row[0], *row[skipped:]]) for line, row in table.rows(start))
    parsed = from_lists(lists)
    if start:
        parsed.notes.append(
            f"Skipped as a title or header: the rows above line {table.top[start][0]}."
        )
    return Reading(FORMAT, parsed, _evidence(lists, table), "neighbour lists", FLAGS)


def _unnamed_rows(table: Table, start: int, first: int) -> list[Reading]:
    """Row k lists the neighbours of vertex k. Only symmetry can show that."""
    top = [row for _, row in table.top[start:]]
    if max(map(len, top), default=0) < 3 or not all(is_whole(c) for row in top for c in row):
        return []
    if any(
        str(k) not in top[int(w) - first]
        for k, row in enumerate(top, first)
        for w in row
        if 0 <= int(w) - first < len(top)
    ):
        return []
    lists = _collect(
        (line, [str(k), *row]) for k, (line, row) in enumerate(table.rows(start), first)
    )
    if not _symmetric(lists) or any(v in row for v, (_, row) in lists.items()):
        return []
    parsed = from_lists(lists)
    parsed.notes.append(
        f"The rows were taken for the neighbours of vertices {first}, {first + 1}, …."
    )
    return [Reading(FORMAT, parsed, Evidence.STRONG, "unnamed neighbour lists", FLAGS)]


def _evidence(lists: Lists, table: Table) -> Evidence:
    rows = [row for _, row in lists.values()]
    lengths, listed = {len(row) for row in rows}, {w for row in rows for w in row}
    if not listed or any(map(is_fractional, listed)):
        return Evidence.DOUBTFUL
    if max(lengths) == 1:  # an edge list as well
        return Evidence.FITS
    if _symmetric(lists):
        return Evidence.STRONG
    closed = listed <= lists.keys()  # every neighbour has a row of its own
    if len(lengths) > 1 and closed:
        return Evidence.STRONG
    if any(v in row for v, (_, row) in lists.items()):
        return Evidence.DOUBTFUL
    numeric = all(map(is_number, listed | lists.keys()))
    if len(lengths) > 1:  # between spaces, words could be the halves of names
        separated = table.separator is not None and not any(map(is_number, listed))
        return Evidence.FITS if numeric or separated else Evidence.DOUBTFUL
    return Evidence.FITS if closed or (numeric and lengths == {3}) else Evidence.DOUBTFUL


def _symmetric(lists: Lists) -> bool:
    arcs = {(v, w) for v, (_, row) in lists.items() for w in row}
    return all((w, v) in arcs for v, w in arcs)


def _collect(rows: Iterable[Row]) -> Lists:
    lists: Lists = {}
    for line, (v, *neighbours) in rows:
        if not v or v in lists:
            cause = f"{quoted(v)} has a second row" if v else "a vertex name is missing"
            raise fault(line, cause, "list each vertex's neighbours on one row")
        neighbours = [w for w in neighbours if w]
        if len(neighbours) > 2 and len(set(neighbours)) < 0.7 * len(neighbours):
            raise fault(line, "the same neighbours stand again and again", "choose another format")
        lists[v] = line, neighbours
    return lists


def _with_colons(table: Table) -> Reading | None:
    rows = []
    for line, content in lines(table.source):
        if content and not content.startswith(COMMENT):
            v, colon, rest = content.partition(":")
            if not colon or ":" in rest or not (rest[:1].isspace() or is_whole(v) or not rest):
                return None
            names = re.split(r"[,;]", rest) if re.search("[,;]", rest) else split_quoted(rest)
            rows.append((line, [name.strip(" \t[]{}'\"") for name in (v, *names)]))
    return Reading(FORMAT, from_lists(_collect(rows)), Evidence.STRONG, "neighbour lists", FLAGS)


def _multiline(rows: Iterator[Row]) -> Iterator[Row]:
    """`v k`, and then k rows of a neighbour and its attributes."""
    for line, row in rows:
        if len(row) != 2 or not is_whole(row[1]):
            raise fault(line, "this is not a vertex and its degree", "choose another format")
        below = [fields for _, fields in islice(rows, min(int(row[1]), 10**9))]
        if len(below) < int(row[1]) or any(one[1:] and one[1][:1] != "{" for one in below):
            raise fault(line, "the rows beneath do not match this degree", "get the file again")
        yield line, [row[0], *(fields[0] for fields in below)]


def from_lists(lists: Lists) -> ParsedGraph:
    """An edge that is listed at both ends is one edge, not a repeat."""
    number = {v: k for k, v in enumerate(lists)}
    parsed, seen = ParsedGraph(), set[tuple[int, int]]()
    for v, (line, neighbours) in lists.items():
        for w in neighbours:
            edge = number[v], number.setdefault(w, len(number))
            if edge[::-1] not in seen:
                parsed.add(*edge)
                seen.add(edge)
        if line:
            parsed.mark(line)
    parsed.n, parsed.names = len(number), tuple(number)
    return parsed

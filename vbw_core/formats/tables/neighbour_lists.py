"""A row for each vertex with its neighbours: `1 2 3`, LAD, or NetworkX's multiline form."""

from collections.abc import Iterable, Iterator
from itertools import islice, product

from vbw_core.formats.fields import Row, check_count, fault, is_number, is_whole, quoted
from vbw_core.formats.parsed_graph import ParsedGraph, declared
from vbw_core.formats.tables.headers import Head, heads
from vbw_core.formats.tables.table import Evidence, Reading, Table, is_fractional

Lists = dict[str, tuple[int, list[str]]]  # each vertex's line and neighbours


def readings(table: Table) -> list[Reading]:
    if any(row[-1].startswith("{") for _, row in table.top):
        return [_reading(collect(_multiline(table.rows())), Evidence.STRONG)]
    starts = {heads(table)[0].start} | ({0} if table.header is None else set())
    counted = {start + 1 for start in starts if _counts_rows(table, start)}
    starts = {start for start in starts | counted if start < len(table.top)} or {0}
    for start in sorted(starts, key=lambda start: (start not in counted, -start)):
        top, is_counted = table.top[start:], start in counted
        is_wide = max(len(row) for _, row in top) > 2
        may_be = (is_wide or is_counted) and two_sided(top, table.complete, is_counted)
        if found := may_be and two_sided(list(table.rows(start)), True, is_counted):
            break
    if not found:
        start = max(starts)
        skip = 1 + _has_degrees(table.top[start:], 1)
        lists = collect((line, row[:1] + row[skip:]) for line, row in table.rows(start))
        found = _reading(lists, _evidence(lists, table))
    found.parsed.notes[:0] = Head(start).note(table)
    return [found]


def check_lad(table: Table) -> None:
    """A count above rows that begin with their lengths is LAD. Cut short, it is no edge list."""
    (_, first), *rows = table.top
    is_counted = len(first) == 1 and is_whole(first[0]) and table.complete
    if is_counted and _has_degrees(rows[:-1], 0) and any(len(row) > 2 for _, row in rows):
        line, (degree, *neighbours) = rows[-1]
        check_count(len(rows), int(first[0]), "vertices", line)
        if degree != str(len(neighbours)):
            raise fault(line, "the row does not match its degree", "get the file again")


def _counts_rows(table: Table, start: int) -> bool:
    """Whether this row is `n`, or `n` and one more number, above n rows."""
    first = table.top[min(start, len(table.top) - 1)][1]
    if table.header is not None or len(first) > 2 or not all(map(is_whole, first)):
        return False
    if len(first) == 2 and all(len(row) < 3 for _, row in table.top):
        return False
    below = len(table.top) - start - 1
    return int(first[0]) == below if table.complete else 0 < table.line_count - int(first[0]) < 9


def _has_degrees(rows: list[Row], at: int) -> bool:
    fits = (row[at : at + 1] == [str(len(row) - at - 1)] for _, row in rows)
    return len(rows) > 1 + at and all(fits)


def two_sided(rows: list[Row], complete: bool = True, is_counted: bool = False) -> Reading | None:
    """Lists that name each edge at both ends, if the rows can be read so.

    A row may begin with its vertex, its degree, both or neither. Only the symmetry shows which, but
    for LAD, whose degrees and first line, if it `is_counted`, show it too.
    """
    for first, has_degree in product((None, 0, 1), (True, False)):
        at = int(first is None)
        if (has_degree and not _has_degrees(rows, at)) or (at and not all(r for _, r in rows)):
            continue
        lists = {
            row[0] if first is None else str(first + k): (line, row[at + has_degree :])
            for k, (line, row) in enumerate(rows)
        }
        arcs = [(v, w) for v, (_, row) in lists.items() for w in row if complete or w in lists]
        distinct = set(arcs)
        is_lad = is_counted and has_degree and first == 0
        if (
            len(lists) == len(rows) > 2
            and len(distinct) == len(arcs) > complete
            and all(v != w and (w in lists if is_lad else (w, v) in distinct) for v, w in arcs)
        ):
            found = _reading(lists, Evidence.CERTAIN if len(rows) > 3 else Evidence.STRONG)
            if first is not None:
                note = f"The rows were taken for the neighbours of {first}, {first + 1}, …"
                found.parsed.notes.append(note + (", after their degrees." if has_degree else "."))
            return found
    return None


def as_reading(lists: Lists, order: int | None, is_asked: bool) -> Reading:
    """Of lists that name their vertices. Among two-sided ones, a stray vertex is a fault."""
    arcs = {(v, w): line for v, (line, row) in lists.items() for w in row}
    lone = [arc for arc in arcs if arc[::-1] not in arcs]
    listed = {w for _, w in arcs}
    whole = list(lists)[:-1] if lone else []  # the last row may be cut short
    are_strays = {w for v, w in lone if v in listed}.isdisjoint(whole)
    if 0 < len(lone) < len(arcs) and are_strays and not is_asked:
        v, w = map(quoted, lone[0])
        remedy = "the file may be cut short, so correct it, or use --format adjlist"
        raise fault(arcs[lone[0]], f"{v} lists {w}, but {w} does not list {v}", remedy)
    if order and all(map(is_whole, names := {*lists, *(w for _, w in arcs)})):
        declared(order, 0, 1)
        first = min(int(next(iter(lists))), *map(int, names), 1)
        lists = {str(first + k): (0, []) for k in range(order)} | lists
    found = _reading(lists, Evidence.CERTAIN)
    if 0 < len(lone) < len(arcs):
        found.parsed.directed = len(lone)
    return found


def _reading(lists: Lists, evidence: Evidence) -> Reading:
    return Reading("adjlist", from_lists(lists), evidence, "neighbour lists", "--format adjlist")


def _evidence(lists: Lists, table: Table) -> Evidence:
    rows = [row for _, row in lists.values()]
    lengths, listed = {len(row) for row in rows}, {w for row in rows for w in row}
    if not listed or any(map(is_fractional, listed)):
        return Evidence.DOUBTFUL
    if max(lengths) == 1:  # an edge list as well
        return Evidence.FITS
    closed = listed <= lists.keys()  # every neighbour has a row of its own
    arcs = {(v, w) for v, (_, row) in lists.items() for w in row}
    if closed and (len(lengths) > 1 or all((w, v) in arcs for v, w in arcs)):
        return Evidence.STRONG
    if any(v in row for v, (_, row) in lists.items()):
        return Evidence.DOUBTFUL
    numeric = all(map(is_number, listed | lists.keys()))
    if len(lengths) > 1:  # between spaces, words could be the halves of names
        separated = table.separator is not None and not any(map(is_number, listed))
        return Evidence.FITS if numeric or separated else Evidence.DOUBTFUL
    return Evidence.FITS if closed or (numeric and lengths == {3}) else Evidence.DOUBTFUL


def collect(rows: Iterable[Row]) -> Lists:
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

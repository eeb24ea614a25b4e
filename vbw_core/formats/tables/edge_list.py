"""Edge lists: plain text, CSV, TSV, SNAP and KONECT."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from vbw_core.errors import InputError
from vbw_core.formats.fields import fault, is_number, need_fields, quoted
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.tables import declared_counts, edge_columns, numeric_edges
from vbw_core.formats.tables.doubts import doubt
from vbw_core.formats.tables.edge_columns import Column, Pair
from vbw_core.formats.tables.edge_notes import assumptions, refuse_stray_words
from vbw_core.formats.tables.headers import Head, heads
from vbw_core.formats.tables.table import Evidence, Reading, Table, entry_value, is_entry


@dataclass(frozen=True)
class Layout:
    start: int
    columns: list[Column]
    ends: Pair
    weight: int | None


def readings(table: Table) -> list[Reading]:
    possible = heads(table)
    return [one for head in possible for one in _readings_below(table, head, len(possible) > 1)]


def _readings_below(table: Table, head: Head, is_head_open: bool) -> Iterator[Reading]:
    may_count = not head.names and table.header is not False
    counts = declared_counts.count_line(table, head.start) if may_count else None
    start = head.start + (counts is not None)
    rows = table.top[start:]
    if not any(len(row) > 1 for _, row in rows):
        raise InputError("The file lists no edges; write two vertex names on each line.")
    columns = edge_columns.columns_of(rows, head.names)
    chosen = edge_columns.chosen_pair(table, head.names, len(columns))
    unnamed = columns[len(head.names) :] if head.names and table.columns is None else []
    if not all(column.numeric or column.attributes for column in unnamed):
        raise edge_columns.too_long(max(rows, key=lambda row: len(row[1])))
    pairs = [chosen] if chosen else edge_columns.likely_pairs(columns)
    for pair in pairs:
        if not chosen and pair == pairs[-1]:
            edge_columns.check_names(columns, pair)
            edge_columns.check_rest(columns, pair, rows, spaced=table.separator is None)
        weight = edge_columns.weight_column(columns, pair)
        parsed = _parse(table, Layout(start, columns, pair, weight))
        entries = edge_columns.entry_column(columns, pair, parsed) if weight is None else None
        if entries is not None:
            parsed = _parse(table, Layout(start, columns, pair, weight := entries))
        if counts:
            declared_counts.apply_count_line(parsed, counts, table.top[head.start][0])
        else:
            declared_counts.apply_comment_counts(parsed, table.text, table.line_count - 1)
        if table.columns is None:
            refuse_stray_words(parsed)
        parsed.notes[:0] = head.note(table) + _ignored(columns, pair, weight)
        parsed.notes += assumptions(parsed, table, head, start)
        what, flags = "an edge list", "--format edgelist"
        if len(columns) > 2:
            what += f" in columns {pair[0] + 1} and {pair[1] + 1}"
            flags = f"--columns {pair[0] + 1},{pair[1] + 1}"
        if is_head_open:
            what += " with a header" if head.names else " without a header"
            flags += " --header yes" if head.names else " --header no"
        evidence = Evidence.STRONG if chosen or counts else Evidence.FITS
        if edge_columns.look_like_measurements(columns, pair):
            evidence = Evidence.DOUBTFUL
        against = doubt(parsed, table, start, columns, pair, is_named=bool(chosen))
        yield Reading("edgelist", parsed, evidence, what, flags, against)


def _parse(table: Table, layout: Layout) -> ParsedGraph:
    two_sided = re.match(r"\s*% *bip\b", table.text) is not None  # KONECT numbers each side from 1
    parsed = None
    if not table.complete and not two_sided:
        parsed = numeric_edges.read(table, layout.start, layout.ends, layout.weight)
    parsed = parsed or _row_by_row(table, layout, two_sided)
    parsed.directed = table.arrows
    return parsed


def _row_by_row(table: Table, layout: Layout, two_sided: bool) -> ParsedGraph:
    parsed, (source, target) = ParsedGraph(), layout.ends
    width, needed = len(layout.columns), max(layout.ends) + 1
    numeric = [k for k, column in enumerate(layout.columns) if column.numeric]
    extra = {k for k in numeric if k not in layout.ends and layout.columns[k].name is None}
    as_floats = [_written_as_floats(layout.columns[k], layout) for k in layout.ends]
    number: dict[str, int] = {}
    lone: list[int] = []
    for row in table.rows(layout.start):
        line, fields = row
        if len(fields) == source + 1 == needed - 1 and not (two_sided or any(as_floats)):
            number.setdefault(fields[source], len(number))
            lone.append(line)
            parsed.mark(line)
            continue
        need_fields(row, needed, "an edge")
        numbers = (is_entry(cell) for k, cell in enumerate(fields) if k in extra)
        if not table.columns and len(fields) > 2 and (len(fields) > width or not all(numbers)):
            raise edge_columns.too_long(row)  # it has what the first rows did not
        u, v = fields[source], fields[target]
        if not u or not v:
            raise fault(line, "a vertex name is missing", "complete or delete the line")
        if any(as_floats):
            u, v = _as_whole(u), _as_whole(v)
        if two_sided:
            u, v = f"left {u}", f"right {v}"
        ends = number.setdefault(u, len(number)), number.setdefault(v, len(number))
        weight = None
        if layout.weight is not None and layout.weight < len(fields):
            weight = entry_value(fields[layout.weight].strip("{}"))
        if weight == 0:
            parsed.zeros += 1
        else:
            parsed.add(*ends, weighted=weight is not None)
        parsed.mark(line)
    parsed.n, parsed.names = len(number), tuple(number)
    if lone:
        parsed.notes.append(
            f"Rows with one name give a vertex and no edge: {len(lone):,}, first on line {lone[0]}."
        )
    return parsed


def _written_as_floats(column: Column, layout: Layout) -> bool:
    """NumPy writes vertex 3 as 3.000e+00, and pandas as 3.0 beside a column with plain 3."""
    numbers = all(layout.columns[k].numeric for k in layout.ends)
    return numbers and all("." in cell and _as_whole(cell) != cell for cell in column.values)


def _as_whole(cell: str) -> str:
    value = entry_value(cell) if is_number(cell) else None
    return str(int(value)) if value is not None and value % 1 == 0 and abs(value) < 2**53 else cell


def _ignored(columns: list[Column], pair: Pair, weight: int | None) -> list[str]:
    unused = [
        quoted(column.name) if column.name else str(k + 1)
        for k, column in enumerate(columns)
        if k not in (*pair, weight) and column.cells
    ]
    if not unused:
        return []
    shown = ", ".join(unused[:5]) + (", …" if len(unused) > 5 else "")
    return [f"The edges are in columns {pair[0] + 1} and {pair[1] + 1}. Not used: {shown}."]

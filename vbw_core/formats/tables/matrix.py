"""An adjacency matrix: a square block of entries, with names on none, one or both sides."""

import re
from collections import Counter
from dataclasses import dataclass

from vbw_core.errors import InputError
from vbw_core.formats.fields import counts_up, fault, is_number, quoted
from vbw_core.formats.parsed_graph import ParsedGraph, declared, names_or_ids
from vbw_core.formats.tables.table import Evidence, Reading, Table, entry_value, is_entry, plain

MOST_TITLES = 5
Entries = dict[tuple[int, int], float]
Lines = dict[tuple[int, int], int]  # where some of the entries stand, for the preview


@dataclass(frozen=True)
class Block:
    """The entries of vertex v's column stand at `places[v]` in each row from `start` on."""

    start: int
    places: list[int]
    width: int
    label_at: int | None
    column_names: list[str] | None


def readings(table: Table) -> list[Reading]:
    block = _find_block(table)
    n, line = len(block.places), table.top[block.start][0]
    parsed, entries, labels, lines = declared(n, 0, line), Entries(), [], []
    # Beside zeros, NA is a missing value. With no zeros, it can only mean no edge.
    entries_above = (cell for _, row in table.top[block.start : 200] for cell in row[1:])
    has_zeros = 0 in map(entry_value, entries_above)
    for u, (line, row) in enumerate(table.rows(block.start)):
        # Blank cells at the end of a row were cut off with a spreadsheet's padding.
        short = len(row) < block.width and not _is_padded(table, line, block.width)
        if short or len(row) > block.width or u >= n:
            found = len(row) - (block.width - n)
            cause = f"row {u + 1}, of {found} entries, does not fit a square of {n}"
            raise fault(line, cause, "make the matrix square, with 0 for no edge")
        row = row + [""] * (block.width - len(row))
        labels.append("" if block.label_at is None else row[block.label_at])
        lines.append(line)
        for v, place in enumerate(block.places):
            cell = row[place]
            if cell not in ("0", "") and (weight := _value(cell, line, u == v or not has_zeros)):
                entries[u, v] = weight
    if len(labels) < n:
        cause = f"the file ends after {len(labels):,} of the {n:,} rows of a square matrix"
        raise fault(line, cause, "it seems cut short, so get it again")
    if names := _names(block, labels, lines):
        names_or_ids(parsed, names, [str(v + 1) for v in range(n)])
    last = dict(entries.keys())  # of each row
    add_entries(parsed, entries, {(u, v): lines[u] for u, v in last.items()}, both_halves=True)
    evidence = _evidence(block, entries)
    return [Reading("matrix", parsed, evidence, "an adjacency matrix", "--format matrix")]


def looks_like_matrix(table: Table) -> bool:
    """Even if damaged. Then no other reading should be made of it."""
    cells = [row for _, row in table.top[:50]]
    for k, header in enumerate(cells[:MOST_TITLES]):
        names = {plain(name) for name in header[1:]}
        below = [row for row in cells[k + 1 :] if len(row) > 2 and is_entry(row[-1])]
        named = {plain(row[0]) for row in below} & names
        if not is_number(header[0]) and len(named) > max(min(len(names), len(below)) / 2, 2):
            return all(sum(not is_entry(cell) for cell in row[1:]) <= 1 for row in below)
    inner = [cell for row in cells[1:] for cell in row[1:]]
    only_decimals = all("." in cell and is_number(cell) for row in cells[1:] for cell in row)
    if len(cells) > len(cells[0]) > 3 and only_decimals and len(cells[0]) > len(cells[1]):
        return True  # blanks for 0, lost between spaces
    binary = sum(entry_value(cell) in (0, 1) or not cell for cell in inner)
    return len(cells) > 3 and len(inner) > 2.5 * (len(cells) - 1) and binary > 0.9 * len(inner)


def _find_block(table: Table) -> Block:
    cells = [row for _, row in table.top]
    width = max(map(len, cells[min(MOST_TITLES, len(cells) - 1) :] + cells[-MOST_TITLES:]))
    start = 0
    while start < min(MOST_TITLES, len(cells) - 1) and _is_title(cells[start], width):
        start += 1
    first, below = cells[start], cells[start + 1 :]
    has_header = table.header if table.header is not None else _is_header(first, below)
    body = below if has_header else cells[start:]
    if not body:
        raise InputError("The file has no row of numbers; give a square matrix, a row a line.")
    width = _width(table, start + has_header, len(first) if has_header else 0)
    header = [""] * (width - len(first)) + first if has_header else None
    label_at = _label_column(body, header, width)
    places = [k for k in range(width) if k != label_at]
    if len(places) == len(body) + 1 and table.complete and len(body) > 2:
        cause = f"the matrix has {len(body)} rows and {len(places)} columns"
        raise fault(table.top[start][0], cause, "add the missing row, or delete the extra column")
    if header and label_at is not None and table.complete:
        by_name = {plain(header[k]): k for k in places}
        labels = [plain(row[label_at]) if label_at < len(row) else "" for row in body]
        if len(by_name) == len(places) and sorted(labels) == sorted(by_name):
            places = [by_name[label] for label in labels]
    names = [header[k] for k in places] if header else None
    return Block(start + has_header, places, width, label_at, names)


def _width(table: Table, start: int, named: int) -> int:
    """The usual length of a row. Where blanks stand for 0, the rows end early."""
    lengths = [len(row) for _, row in table.top[start:]]
    usual = max(Counter(lengths).most_common(1)[0][0], named)
    if table.separator is None or len(set(lengths)) == 1:
        return usual
    cells = min(_cell_count(table, line) for line, _ in table.top[start:])
    if cells < max(lengths):
        return usual
    return max(*lengths, named, min(cells, len(lengths)))


def _is_title(row: list[str], width: int) -> bool:
    """Also a first line that gives the size."""
    if row == [str(width)] and width > 1:
        return True
    ends_in_blanks = all(map(is_entry, row[1:])) and any(cell in ("", "1") for cell in row[1:])
    return len(row) < width - 1 and not is_entry(row[0]) and not ends_in_blanks


def _is_header(first: list[str], below: list[list[str]]) -> bool:
    names = first[1:]
    if sum(not is_entry(name) for name in names) > len(names) / 2:
        return True
    labels = [row[0] for row in below]
    if len(below) > 1 and (labels in (names[: len(labels)], first[: len(labels)])):
        return len(set(labels)) == len(labels) and (
            len(below) > 2 or first[0] == "" or len(first) < len(below[0])
        )
    if first[0] == "" and len(names) > 1 and counts_up(names):
        return len(names) > 2 or len(below) == 2
    return counts_up(first) and len(below) == len(first) > 2


def _label_column(body: list[list[str]], header: list[str] | None, width: int) -> int | None:
    for k in (0, width - 1):
        labels = [row[k] for row in body if k < len(row)]
        if 2 * sum(not is_entry(label) for label in labels) > len(body):
            return k
    distinct = len({row[0] for row in body}) == len(body)
    if header and (header[0] == "" or (width > len(body) and distinct)):
        return 0
    return 0 if width > len(body) and counts_up([row[0] for row in body]) else None


def _cell_count(table: Table, line: int) -> int:
    return table.first_lines[line - 1].count(table.separator or " ") + 1 - table.margin


def _is_padded(table: Table, line: int, width: int) -> bool:
    known = line <= len(table.first_lines)
    return table.separator is not None and (not known or _cell_count(table, line) >= width)


def _value(cell: str, line: int, may_be_missing: bool) -> float:
    value = entry_value(cell)
    if value is None and not (cell == "-" or (may_be_missing and is_entry(cell))):
        raise fault(line, f"{quoted(cell)} is not a number", "correct it, with 0 for no edge")
    return value or 0.0


def _names(block: Block, labels: list[str], lines: list[int]) -> list[str] | None:
    columns = block.column_names
    if block.label_at is None or not columns:
        return columns if block.label_at is None else labels
    if counts_up([re.sub(r"^[VX]", "", name) for name in columns]):  # R's and pandas' own
        return labels
    if counts_up(labels) and not all(map(is_number, columns)):
        return columns
    for label, name, line in zip(labels, columns, lines, strict=True):
        if plain(name) not in (plain(label), "x" + plain(label)):
            cause = f"the row {quoted(label)} stands where the column is {quoted(name)}"
            raise fault(line, cause, "name the same vertices on both sides")
    return labels


def _evidence(block: Block, entries: Entries) -> Evidence:
    n = len(block.places)
    symmetric = all(entries.get((v, u)) == weight for (u, v), weight in entries.items())
    no_loops, binary = all(u != v for u, v in entries), set(entries.values()) <= {1}
    named_twice = block.column_names is not None and block.label_at is not None
    if n < 2 or (n < 3 and not named_twice):
        return Evidence.FITS if entries and symmetric and no_loops and binary else Evidence.DOUBTFUL
    if (no_loops and (symmetric or binary)) or (symmetric and binary) or (named_twice and n > 3):
        return Evidence.STRONG
    sparse = n > 4 and len(entries) <= n * (n - 1)
    return Evidence.FITS if symmetric or no_loops or binary or sparse else Evidence.DOUBTFUL


def add_entries(parsed: ParsedGraph, entries: Entries, lines: Lines, *, both_halves: bool) -> None:
    """A pair of mirrored entries is one undirected edge, not a repeat."""
    for (u, v), weight in entries.items():
        mirrored = both_halves and (v, u) in entries
        if u <= v or not mirrored:
            parsed.add(u, v, directed=both_halves and not mirrored, weighted=weight != 1)
        if line := lines.get((u, v)):
            parsed.mark(line)

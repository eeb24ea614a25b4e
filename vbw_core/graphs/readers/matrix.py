"""Adjacency matrices, as a table and in Matrix Market."""

from collections.abc import Iterable
from itertools import chain, islice

from vbw_core.graphs.readers.listing import (
    Listing,
    Row,
    check_count,
    declared,
    fault,
    is_number,
    lines,
    names_or_ids,
    need_fields,
    number,
    whole,
    words,
)
from vbw_core.graphs.readers.table import find_separator, rows


def matrix_layout(top: list[Row]) -> tuple[int, list[str] | None, bool]:
    """Rows above the entries, the names in a header row, and whether rows start with a name."""
    for k, (_, fields) in enumerate(top[:5]):
        below = [row for _, row in top[k + 1 :]]
        names = fields[1:] if below and len(fields) == len(below[0]) else fields
        if len(below) > 1 and [row[0] for row in below] == names[: len(below)]:
            has_corner = len(names) < len(fields) and is_number(fields[0])
            if len(below[0]) == len(names) + 1 and not has_corner:
                return k + 1, names, True
        if _heads_a_damaged_matrix(fields, below):
            return k + 1, fields[1:], True
    titles = next((k for k, (_, row) in enumerate(top) if all(map(is_entry, row))), len(top))
    if 0 < titles < len(top) and len(top[titles - 1][1]) == len(top[titles][1]):
        return titles, top[titles - 1][1], False
    return titles, None, False


def _heads_a_damaged_matrix(header: list[str], below: list[list[str]]) -> bool:
    """Most rows begin with a column's name. Read as an edge list, they would give nonsense."""
    names = {name.casefold() for name in header[1:]}
    named = {row[0].casefold() for row in below if len(row) > 2 and is_entry(row[-1])} & names
    return not is_number(header[0]) and len(named) > max(min(len(names), len(below)) / 2, 2)


def read_matrix(text: str) -> Listing:
    table = rows(text, find_separator(text))
    top = list(islice(table, 20))
    skipped, names, labelled = matrix_layout(top)
    if skipped == len(top):
        raise ValueError("The file has no row of numbers; give a square matrix, a row a line.")
    line, first = top[skipped]
    listing = declared(len(names or first), 0, line)
    if names:
        names_or_ids(listing, names, [str(v + 1) for v in range(listing.n)])
    entries = {}
    for u, (line, fields) in enumerate(chain(top[skipped:], table)):
        values = fields[labelled:]
        if len(values) != listing.n or u >= listing.n:
            cause = f"row {u + 1}, of {len(values)} entries, does not fit a square of {listing.n}"
            raise fault(line, cause, "make the matrix square, with 0 for no edge")
        if labelled and names and fields[0] != names[u]:
            raise fault(line, "the rows are not in the order of the columns", "sort them alike")
        for v, value in enumerate(values):
            if value not in ("0", "") and (weight := number(value, line)):
                entries[u, v] = weight
    check_count(u + 1, listing.n, "rows", line)
    _add_entries(listing, entries, both_halves=True)
    return listing


def read_matrix_market(text: str) -> Listing:
    line, banner = next(((k, b.lower()) for k, b in lines(text) if b.strip()), (1, ""))
    if "matrixmarket" not in banner.replace(" ", ""):
        raise fault(line, "the %%MatrixMarket banner is missing", "add it, or name another format")
    general = not any(word in banner for word in ("symmetric", "hermitian"))
    table = words(text)
    header = next(table, (line, []))
    need_fields(header, 2 if "array" in banner else 3, "the matrix's size")
    line, (n, columns, *rest) = header[0], [whole(field, header[0]) for field in header[1]]
    if n != columns:
        raise fault(line, f"the matrix is {n} by {columns}", "an adjacency matrix must be square")
    cells: Iterable[tuple[int, int, Row]]
    if "array" in banner:
        gap = int("skew" in banner)
        promised = n * n if general else (n - gap) * (n - gap + 1) // 2
        listing = declared(n, promised, line)
        places = ((u, v) for v in range(n) for u in range(0 if general else v + gap, n))
        cells = ((*next(places, (0, 0)), row) for row in table)
    else:
        promised = rest[0]
        listing = declared(n, promised, line)
        cells = (_cell(listing, row, "pattern" in banner) for row in table)
    entries: dict[tuple[int, int], float] = {}
    found = zeros = 0
    for u, v, (line, values) in cells:
        found += 1
        weight = sum(abs(number(value, line)) for value in values) if values else 1
        if (u, v) in entries:
            listing.add(u, v)  # to be counted as a repeat
        elif weight:
            entries[u, v] = weight
        else:
            zeros += 1
    check_count(found, promised, "entries", line)
    if zeros and "array" not in banner:
        listing.notes.append(f"Entries with the value 0 are not edges: {zeros:,}.")
    _add_entries(listing, entries, both_halves=general)
    return listing


def _cell(listing: Listing, row: Row, pattern: bool) -> tuple[int, int, Row]:
    need_fields(row, 2, "an entry")
    line, fields = row
    values = [] if pattern else fields[2:]
    return listing.vertex(fields[0], line), listing.vertex(fields[1], line), (line, values)


def is_entry(text: str) -> bool:
    return not text or is_number(text)


def _add_entries(
    listing: Listing, entries: dict[tuple[int, int], float], *, both_halves: bool
) -> None:
    """A pair of mirrored entries is one undirected edge, not a repeat."""
    for (u, v), weight in entries.items():
        mirrored = both_halves and (v, u) in entries
        if u <= v or not mirrored:
            listing.add(u, v, directed=both_halves and not mirrored, weighted=weight != 1)

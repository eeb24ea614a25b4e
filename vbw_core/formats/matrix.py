"""An adjacency matrix as a table."""

from itertools import chain, islice

from vbw_core.formats.delimited import find_separator, rows
from vbw_core.formats.fields import Row, check_count, fault, is_number, number
from vbw_core.formats.parsed_graph import ParsedGraph, declared, names_or_ids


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


def read(text: str) -> ParsedGraph:
    table = rows(text, find_separator(text))
    top = list(islice(table, 20))
    skipped, names, labelled = matrix_layout(top)
    if skipped == len(top):
        raise ValueError("The file has no row of numbers; give a square matrix, a row a line.")
    line, first = top[skipped]
    parsed = declared(len(names or first), 0, line)
    if names:
        names_or_ids(parsed, names, [str(v + 1) for v in range(parsed.n)])
    entries = {}
    for u, (line, fields) in enumerate(chain(top[skipped:], table)):
        values = fields[1:] if labelled else fields
        if len(values) != parsed.n or u >= parsed.n:
            cause = f"row {u + 1}, of {len(values)} entries, does not fit a square of {parsed.n}"
            raise fault(line, cause, "make the matrix square, with 0 for no edge")
        if labelled and names and fields[0] != names[u]:
            raise fault(line, "the rows are not in the order of the columns", "sort them alike")
        for v, value in enumerate(values):
            if value not in ("0", "") and (weight := number(value, line)):
                entries[u, v] = weight
    check_count(u + 1, parsed.n, "rows", line)
    add_entries(parsed, entries, both_halves=True)
    return parsed


def is_entry(text: str) -> bool:
    return not text or is_number(text)


def add_entries(
    parsed: ParsedGraph, entries: dict[tuple[int, int], float], *, both_halves: bool
) -> None:
    """A pair of mirrored entries is one undirected edge, not a repeat."""
    for (u, v), weight in entries.items():
        mirrored = both_halves and (v, u) in entries
        if u <= v or not mirrored:
            parsed.add(u, v, directed=both_halves and not mirrored, weighted=weight != 1)

"""Which two columns of a table hold the edges, and whether the others are accounted for."""

import itertools
import re
from dataclasses import dataclass
from functools import cached_property

from vbw_core.errors import InputError
from vbw_core.formats.fields import SOURCE, TARGET, Row, counts_up, fault, quoted
from vbw_core.formats.tables.headers import named_ends
from vbw_core.formats.tables.table import (
    Table,
    entry_value,
    is_entry,
    is_fractional,
    plain,
)

WEIGHT = re.compile(
    r"w|wt|x|n|\d|v3|(edge)?weights?|val(ue)?|data|freq\w*|count|score|strength|adj\w*"
)
NO_VERTEX = re.compile(r"weights?|year|date|time\w*|type|index|unnamed0|edge(id)?|interaction")
MOST_NUMBERS = 2  # after an edge, with no header to name them: a weight and a time
Pair = tuple[int, int]


@dataclass
class Column:
    name: str | None
    cells: list[str]

    @cached_property
    def values(self) -> set[str]:
        return set(self.cells)

    @cached_property
    def numeric(self) -> bool:
        return all(map(is_entry, self.values))

    @property
    def attributes(self) -> bool:
        """NetworkX's dictionaries, which `notations` has cut down to {} or {weight}."""
        return all(cell.startswith("{") for cell in self.values)

    @property
    def constant(self) -> bool:
        return len(self.values) == 1 < len(self.cells)

    @property
    def can_be_vertices(self) -> bool:
        measured = self.numeric and any(map(is_fractional, self.values))
        return not (self.attributes or measured or NO_VERTEX.fullmatch(plain(self.name or "")))

    def meets(self, other: "Column") -> bool:
        return not self.values.isdisjoint(other.values)


def columns_of(rows: list[Row], names: list[str]) -> list[Column]:
    """Lone vertices have no say."""
    cells = [row for _, row in rows if len(row) > 1]
    width = max(map(len, [names, *cells]))
    return [
        Column(names[k] if k < len(names) else None, [row[k] for row in cells if k < len(row)])
        for k in range(width)
    ]


def chosen_pair(table: Table, names: list[str], width: int) -> Pair | None:
    """The columns that the user or the header names."""
    if table.columns is None:
        return named_ends(names)
    places, words = [], [plain(name) for name in names]
    for column in table.columns:
        if isinstance(column, str) and plain(column) not in words:
            raise InputError(f"No column is called {quoted(column)}; give its number instead.")
        if isinstance(column, int) and column > width:
            raise InputError(f"There is no column {column}; choose from 1 to {width}.")
        places.append(words.index(plain(column)) if isinstance(column, str) else column - 1)
    if places[0] == places[1]:
        raise InputError("Both ends are in one column; choose two different ones.")
    return places[0], places[1]


def likely_pairs(columns: list[Column]) -> list[Pair]:
    """One pair, or several if the evidence does not decide."""
    usable = [k for k, column in enumerate(columns) if column.can_be_vertices]
    if len(columns) > 2 and columns[0].name == "" != columns[1].name and 0 in usable:
        usable.remove(0)  # row labels
    if len(usable) < 3:
        return [(usable[0], usable[1]) if len(usable) == 2 else (0, 1)]
    words = [k for k in usable if not columns[k].numeric]
    sharing = [(i, j) for i, j in itertools.combinations(words, 2) if columns[i].meets(columns[j])]
    if len(sharing) == 1:
        return sharing
    i, j, k = usable[:3]
    first, middle, last = columns[i], columns[j], columns[k]
    if len(last.cells) < len(first.cells):
        return [(i, j)]
    if first.numeric == last.numeric and not middle.meets(first) and not middle.meets(last):
        if middle.constant and (not middle.numeric or first.meets(last)):
            return [(i, k)]  # a relation between the ends
        if not middle.numeric and (first.meets(last) or not first.numeric):
            return [(i, j), (i, k)]
    if i == 0 and len(first.cells) > 1 and counts_up(first.cells):
        if not last.numeric or len(columns) > 3 or plain(first.name or "") == "id":
            return [(j, k)]
        is_path = middle.cells[:-1] == first.cells[1:]
        if is_path or last.constant:
            return [(i, j)]
        # Row numbers, or a weighted tree that gives each vertex's parent
        simple = [(a, b) for a, b in ((i, j), (j, k)) if _is_simple(columns[a], columns[b])]
        return simple or [(i, j), (j, k)]
    return [(i, j)]


def _is_simple(first: Column, second: Column) -> bool:
    edges = {frozenset(edge) for edge in zip(first.cells, second.cells, strict=False)}
    return len(edges) == len(first.cells) and all(len(edge) == 2 for edge in edges)


def look_like_measurements(columns: list[Column], pair: Pair) -> bool:
    """The entries of a matrix, or the coordinates of points."""
    first, second = (columns[k] for k in pair)
    if len(first.cells) < 3 or not (first.numeric and second.numeric):
        return False
    cells = first.values | second.values
    binary = all(entry_value(cell) in (0, 1) for cell in cells)
    fractional = any(map(is_fractional, cells))
    return binary or (fractional and (len(columns) > 2 or not first.meets(second)))


def check_names(columns: list[Column], pair: Pair) -> None:
    """Refuse a header that calls one end a weight."""
    names = [columns[k].name or "" for k in pair]
    for name, other in (names, names[::-1]):
        word, is_target = plain(name), TARGET.fullmatch(plain(other))
        is_end = is_target or SOURCE.fullmatch(plain(other))
        is_measure = len(word) > 2 and (NO_VERTEX.fullmatch(word) or WEIGHT.fullmatch(word))
        if is_measure and (is_end or "weight" in word):
            missing = "source" if is_target else "target"
            raise InputError(
                f"The table has no column “{missing}”, and {quoted(name)} holds no vertices; "
                "add that column, or choose the two columns."
            )


def check_rest(columns: list[Column], pair: Pair, rows: list[Row], spaced: bool) -> None:
    """Refuse columns that could be more vertices: a list of neighbours, or half of a name."""
    ends, numbers = [columns[k] for k in pair], 0
    for k, column in enumerate(columns):
        if k in pair or column.attributes or (k < pair[0] and counts_up(column.cells)):
            continue
        if column.numeric:
            numbers += 1
            explained = column.name is not None or numbers <= MOST_NUMBERS
            explained &= not (numbers > MOST_NUMBERS and any(map(column.meets, ends)))
        else:
            repeated = column.constant or 2 * len(column.values) <= len(column.cells)
            is_label = repeated and len(column.cells) == len(ends[0].cells)
            explained = not any(map(column.meets, ends))
            explained &= not spaced or column.name is not None or is_label
        if not explained:
            raise too_long(next(row for row in rows if len(row[1]) > k))


def too_long(row: Row) -> InputError:
    return fault(
        row[0],
        f"{quoted(' '.join(row[1]))} is more than two vertices and a weight",
        "put names with spaces or commas in double quotes, or choose the format or the two columns",
    )


def weight_column(columns: list[Column], pair: Pair) -> int | None:
    """The column in which 0 means no edge. A time or an edge's number may well be 0."""
    for k, column in enumerate(columns):
        if k in pair or not column.cells or not (column.numeric or column.attributes):
            continue
        numbers_the_rows = (len(column.cells) > 2 or k < pair[0]) and counts_up(column.cells)
        if column.name is None and not numbers_the_rows:
            return k
        if column.name and WEIGHT.fullmatch(plain(column.name)):
            return k
    return None

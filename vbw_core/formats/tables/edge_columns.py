"""Which two columns of a table hold the edges, and whether the others are accounted for."""

import itertools
import re
from dataclasses import dataclass
from functools import cached_property
from operator import eq

import numpy as np

from vbw_core.errors import InputError
from vbw_core.formats.fields import SOURCE, TARGET, Row, counts_up, fault, quoted
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.tables.headers import by_column, named_ends
from vbw_core.formats.tables.table import Table, entry_value, is_entry, is_fractional, plain

WEIGHT = re.compile(r"w|wt|(edge)?weights?")
NO_VERTEX = re.compile(r"weights?|year|date|time\w*|type|index|unnamed0|edge(id)?|interaction")
MUCH_BETTER = 1.5  # times the fit of the first two columns
MOST_COMPARED = 20  # columns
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
    def is_label(self) -> bool:
        return self.constant or 2 * len(self.values) <= len(self.cells)

    @property
    def can_be_vertices(self) -> bool:
        measured = self.numeric and any(map(is_fractional, self.values))
        is_graph = self.constant and plain(self.name or "").startswith("graph")
        return not (self.attributes or measured or is_graph or self.is_known)

    @property
    def is_known(self) -> bool:
        """Whether its name shows that it holds something else than vertices."""
        return NO_VERTEX.fullmatch(plain(self.name or "")) is not None

    def meets(self, other: "Column") -> bool:
        return not self.values.isdisjoint(other.values)


def columns_of(rows: list[Row], names: list[str]) -> list[Column]:
    """Lone vertices have no say."""
    cells = [row for _, row in rows if len(row) > 1]
    columns = by_column(cells, max(map(len, [names, *cells])))
    return [Column(name, column) for name, column in itertools.zip_longest(names, columns)]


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
    """Return the first two columns, and any pair that fits much better: then the user is asked."""
    usable = [k for k, column in enumerate(columns) if column.can_be_vertices][:MOST_COMPARED]
    labels, *rest = columns
    is_counted = counts_up(labels.cells) and rest[0].cells[:-1] != labels.cells[1:]  # and no path
    is_id = is_counted and usable[2:] and (rest[2:] or not rest[0].numeric or labels.name == "id")
    has_no_name = rest[1:] and labels.name == "" != rest[0].name  # as row labels have none
    usable = [k for k in usable if k or not (is_id or has_no_name)]
    first = (usable[0], usable[1]) if len(usable) > 1 else (0, 1)
    full = [k for k in usable if len(columns[k].cells) == len(columns[0].cells)]
    fits = {(i, j): _fit(columns[i], columns[j]) for i, j in itertools.combinations(full, 2)}
    if len(full) < 3 or first not in fits:
        return [first]
    start, middle, last = (columns[k] for k in full[:3])
    sharing = sorted((pair for pair in fits if fits[pair]), key=lambda pair: -fits[pair])
    if len(sharing) == 1 and (middle.constant or not columns[sharing[0][0]].numeric):
        return sharing
    if not sharing and middle.is_label and not middle.numeric and start.numeric == last.numeric:
        return [first, (full[0], full[2])]  # the middle column may be a relation
    later = full[1], full[2]
    if is_counted and start is labels and last.numeric and not last.constant:
        has_loops = any(map(eq, start.cells, middle.cells)) > any(map(eq, middle.cells, last.cells))
        return [later] if has_loops else [first, later]  # row numbers, or a weighted tree
    is_tree = len(start.values | middle.values) == len(start.cells) + 1  # its leaves are not shared
    is_telling = not fits[first] or (len(start.cells) > 4 and not is_tree)
    return [first, *[p for p in sharing[:2] if is_telling and fits[p] > MUCH_BETTER * fits[first]]]


def _fit(first: Column, second: Column) -> float:
    """Return the share of their values that both columns have, cut down if rows would be loops."""
    loops = sum(map(eq, first.cells, second.cells))
    shared = len(first.values & second.values) / len(first.values | second.values)
    return shared * (1 - loops / len(first.cells)) / (4 if loops else 1)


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
        if word.endswith(("weight", "weights")) or (is_end and NO_VERTEX.fullmatch(word)):
            missing = "source" if is_target else "target"
            cause = f"The table has no column “{missing}”, and {quoted(name)} holds no vertices"
            raise InputError(f"{cause}; add it, or choose the two columns.")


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
            is_label = column.is_label and len(column.cells) == len(ends[0].cells)
            explained = not any(map(column.meets, ends))
            explained &= not spaced or column.name is not None or is_label
        if not explained and column.name and not spaced and not ends[0].meets(ends[1]):
            shown = " and ".join(quoted(end.name or "") for end in ends)
            cause = f"No header names the ends of the edges, and {shown} share no value"
            raise InputError(f"{cause}; give each end its own column, or choose the two columns.")
        if not explained:
            raise too_long(next(row for row in rows if len(row[1]) > k))


def too_long(row: Row) -> InputError:
    return fault(
        row[0],
        f"{quoted(' '.join(row[1]))} is more than two vertices and a weight",
        "put names with spaces or commas in double quotes, or choose the format or the two columns",
    )


def weight_column(columns: list[Column], pair: Pair) -> int | None:
    """Return the column that is called a weight. A time or a score may well be 0 on an edge."""
    for k, column in enumerate(columns):
        is_named = column.numeric and WEIGHT.fullmatch(plain(column.name or ""))
        if k not in pair and column.cells and (is_named or column.attributes):
            return k
    return None


def entry_column(columns: list[Column], pair: Pair, parsed: ParsedGraph) -> int | None:
    """Return the one column of numbers in a table of all pairs, which is a matrix written out."""
    numeric = (k for k, one in enumerate(columns) if one.numeric and not counts_up(one.cells))
    others = [k for k in numeric if k not in pair and not columns[k].is_known]
    if len(others) != 1:
        return None
    n, m, (u, v) = parsed.n, parsed.edge_count, np.asarray(parsed.ends).reshape(-1, 2).T
    sides = [np.count_nonzero(np.bincount(side)) for side in (u, v)]
    is_grid = min(sides) > 1 and m == sides[0] * sides[1] == len(np.unique(u * np.int64(n) + v))
    all_pairs = n * (n - 1) // 2  # once, with the diagonal, or both ways
    may_be_full = n > 2 and m in (all_pairs, all_pairs + n, 2 * all_pairs)
    is_full = is_grid or (may_be_full and len(parsed.named_edges()) == all_pairs)
    return others[0] if is_full else None

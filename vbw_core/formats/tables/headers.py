"""What stands above the rows of an edge list: titles, a header, or a line of counts."""

import re
from collections import Counter
from dataclasses import dataclass, field

from vbw_core.formats.fields import SOURCE, TARGET, counts_up, is_number, is_whole, quoted
from vbw_core.formats.tables.delimited import split_row
from vbw_core.formats.tables.table import Table, is_entry, is_fractional, plain

PREAMBLE = 6  # titles and a header take at most this many rows
ENOUGH_ROWS = 10  # for the degrees to be evidence
SERIES = ("0", "1", "2"), ("1", "2", "3"), ("a", "b", "c")  # as in gene1, gene2
Cells = list[list[str]]


@dataclass(frozen=True)
class Head:
    """The edges begin at row `start`. `names` has a name for each column, if there is a header."""

    start: int
    names: list[str] = field(default_factory=list)

    def note(self, table: Table) -> list[str]:
        shown = ", ".join(quoted(" ".join(row).strip()) for _, row in table.top[: self.start])
        return [f"Skipped as a title or header: {shown}."] if shown else []


def heads(table: Table) -> list[Head]:
    """One, or two if nothing tells whether the first row is a header."""
    cells = [row for _, row in table.top]
    if table.header is False:
        return [Head(0)]
    start = _titles(cells, table.separator)
    first, body = cells[start], cells[start + 1 :]
    with_header = Head(start + 1, ["", *first] if _is_one_short(first, body) else first)
    chosen_by_name = any(isinstance(column, str) for column in table.columns or ())
    is_header = _is_header(first, body)
    is_asked = chosen_by_name and {*map(str, table.columns or ())}.isdisjoint(first)
    if not is_header and (names := _in_comment(table, is_asked)):
        return [Head(0, names)]
    if table.header or chosen_by_name or is_header:
        return [with_header]
    spaced = table.separator is None
    if may_be_header(first, body, spaced) and (table.complete or not spaced or first[0] != "0"):
        return [Head(start), with_header]
    return [Head(start)]


def named_ends(names: list[str]) -> tuple[int, int] | None:
    """The columns that a header calls source and target, or gene1 and gene2."""
    words = [plain(name) for name in names]
    source, target = (
        next((k for k, word in enumerate(words) if pattern.fullmatch(word)), None)
        for pattern in (SOURCE, TARGET)
    )
    if source is not None and target is not None:
        return source, target
    place = {word: k for k, word in reversed(list(enumerate(words)))}
    for k, word in enumerate(words):
        for first, second, third in SERIES:
            stem = word.removesuffix(first)
            is_series = any(stem + end in place for end in {"0", third} - {first})
            if stem != word and stem[-1:].isalpha() and stem + second in place and not is_series:
                return k, place[stem + second]
    return None


def _in_comment(table: Table, is_asked: bool) -> list[str]:
    """Return the words of the comment just above the rows, if they name the columns."""
    line, width = table.top[0][0], max(len(row) for _, row in table.top)
    comment = "".join([row for row in table.first_lines[: line - 1] if row.strip()][-1:])
    comment = comment.lstrip("#%/ ")
    is_split = table.separator is not None and table.separator in comment
    names = split_row(comment, table.separator if is_split else None, line - 1)
    ends = named_ends(names)
    if is_asked and {plain(str(one)) for one in table.columns or ()} & {*map(plain, names)}:
        return names
    is_marked = (is_split and ", " not in comment) or (ends and abs(ends[0] - ends[1]) == 1)
    return names if is_marked and len(names) == width > 1 and not is_number(names[1]) else []


def _titles(cells: Cells, separator: str | None) -> int:
    """How many rows stand above the header or, without one, above the edges."""
    last = min(PREAMBLE, len(cells) - 1)
    for k in range(1, last):
        narrower = all(len(row) != len(cells[k]) for row in cells[:k])
        if (ends := named_ends(cells[k])) and _is_header(cells[k], cells[k + 1 :]):
            could_be_names = any(len(plain(cells[k][end])) < 3 for end in ends)
            if not any(is_number(row[0]) for row in cells[:k]) and (narrower or not could_be_names):
                return k
    words = next((k for k, row in enumerate(cells) if is_number(row[0])), len(cells))
    if 0 < words <= last and all(is_entry(cell) for row in cells[words:] for cell in row[:2]):
        widths = {len(row) for row in cells[words:]}
        if all(
            len(row) not in widths or not any(map(is_number, row)) for row in cells[: words - 1]
        ):
            above = cells[words - 1]
            is_header = len(above) in widths or _is_one_short(above, cells[words:])
            return words - 1 if is_header else words
    later = {cell for row in cells if len(row) > 1 for cell in row}
    for k, row in enumerate(cells[: last + 1]):
        if len(row) > 1 or is_number(row[0]) or row[0] in later:
            return k
    return 0


def _is_one_short(first: list[str], body: Cells) -> bool:
    """R's write.table gives the column of row names no heading."""
    if len(first) < 2 or not body or any(len(row) != len(first) + 1 for row in body):
        return False
    labels = [row[0] for row in body]
    if counts_up(first):
        return first[0] == "0" and counts_up(labels)
    unseen = not set(first[:2]) & {cell for row in body for cell in row}
    return unseen and not any(map(is_number, first[:2])) and len(set(labels)) == len(labels)


def by_column(rows: Cells, width: int) -> Cells:
    columns: Cells = [[] for _ in range(width)]
    for row in rows:
        for column, cell in zip(columns, row, strict=False):
            column.append(cell)
    return columns


def _is_header(first: list[str], body: Cells) -> bool:
    if (first[0] == "" and len(first) > 2) or _is_one_short(first, body):
        return True
    later = {cell for row in body for cell in row}
    if ends := named_ends(first):
        source, target = (first[k] for k in ends)
        word = plain(source)
        if len(word) > 2 and SOURCE.fullmatch(word) and word[-1] not in "1a":
            return True
        # u and v, or node1 and node2, could be vertices among others that are named alike.
        style = re.sub(r"\d+|(?<=.)a$", r"(\\d+|[a-z])", word) if len(word) > 1 else "[a-z]"
        alike = any(re.fullmatch(style, plain(cell[:100])) for row in body for cell in row[:2])
        if body and not {source, target} & later and not alike:
            return True
    if not body or len(first) < 2:
        return False
    columns = by_column(body, len(first))
    if first[0] == "0" and counts_up(first):  # pandas' names for columns that have none
        over_words = not any(map(is_number, columns[0] + columns[1]))
        weights = columns[2] if len(first) > 2 else []
        return over_words or (len(weights) > 2 and all("." in cell for cell in weights))
    over_numbers = [
        not is_entry(name) and bool(column) and all(map(is_number, column))
        for name, column in zip(first, columns, strict=True)
    ]
    return any(over_numbers) and not any(map(is_number, first[:2])) and first[0] not in later


def may_be_header(first: list[str], body: Cells, spaced: bool) -> bool:
    """A first edge that stands out: alone, or making the only leaf, or spoiling regularity."""
    ends = [cell for row in body for cell in row[:2]]
    if len(first) < 2 or len(body) < 2:
        return False
    times = Counter(ends)
    if first[0] == "0" and counts_up(first):
        if "0" in times:
            return len(times) > 5 and len(set(times.values())) == 1 < times["0"]
        if spaced and len(body) < ENOUGH_ROWS:
            return False
        return min(times.values()) > 1 or not (spaced or "1" in times)
    if any(is_whole(cell) or is_fractional(cell) or cell in times for cell in first[:2]):
        return False
    styles = {re.sub(r"\d+", "0", cell) for cell in ends}
    in_style = all(
        re.sub(r"\d+", "0", cell) in styles or len(cell) == len(max(ends, key=len)) == 1
        for cell in first[:2]
    )
    others_alone = any(all(times[cell] == 1 for cell in row[:2]) for row in body)
    return not in_style and not others_alone

"""A user's points from a file, from a table's text, or from rows in Python."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from vbw_core.errors import InputError
from vbw_core.figures.points.columns import Layout, Row, layout_of
from vbw_core.figures.points.numbers import MISSING, decimal_marks, is_number, number
from vbw_core.figures.points.point_set import (
    LONGEST_NAME,
    MOST_POINTS,
    MOST_SERIES,
    UNNAMED,
    Point,
    PointSet,
)
from vbw_core.files import read_bytes, readable, visible
from vbw_core.formats.containers.decode import decode
from vbw_core.formats.containers.unpack import unpack
from vbw_core.formats.fields import quoted
from vbw_core.formats.tables.delimited import split_row

MAX_BYTES = 5_000_000
SEPARATORS = "\t", ";", ",", "|", None  # in a tie the earlier wins; None is white space
NUMBERS = "x", "y", "low", "high"
SAMPLE = 60  # lines, by which the separator is judged
_NO_ROW = re.compile(
    r"""[#%]+(\s|\d|$)   # a remark
    | ```               # a fence of Markdown
    | [-=|:+,;\s]*+$    # a rule beneath the header, or a row of dashes
    """,
    re.VERBOSE,
)


def read_points(source: Any) -> PointSet:
    """Take a path, a table's text, rows, a mapping of columns or a DataFrame."""
    if isinstance(source, PointSet):
        return source
    if isinstance(source, str) and _is_table(source):
        return points_in_text(source)
    if isinstance(source, str | os.PathLike):
        points = points_in_file(read_bytes(source, MAX_BYTES))
        return replace(points, file=Path(source).name)
    return _points(layout_of(_python_rows(source)))


def _is_table(text: str) -> bool:
    """A single line is a path, unless it has two numbers and no ending such as .csv."""
    is_one_row = sum(map(is_number, re.split(r"[\s,;]+", text))) > 1
    return "\n" in text or (is_one_row and not re.search(r"\.[^\W\d]\w*$", text))


def points_in_text(text: str) -> PointSet:
    return points_in_file(text.encode(errors="replace"))


def points_in_file(data: bytes) -> PointSet:
    """The bytes may be text in any encoding that graph files have, compressed, or a workbook."""
    try:
        text, _ = decode(unpack(data, "", MAX_BYTES)[0], MAX_BYTES)
    except InputError as error:  # the readers' remedies are for graphs
        cause, _, remedy = str(error).rpartition("; ")
        if "graph" not in remedy:
            raise
        raise InputError(f"{cause}; save just the points as CSV.") from None
    numbered = enumerate(text.split("\n"), 1)
    lines = [(k, line) for k, line in numbered if not _NO_ROW.match(line)]
    if len(lines) > MOST_POINTS + SAMPLE:
        raise _too_many()
    separator = _separator(lines[:SAMPLE])
    rows = [(f"Line {k}", split_row(line, separator, k)) for k, line in lines]
    layout = layout_of([row for row in rows if row[1]])
    if separator == ",":
        _check_commas(layout)
    is_wider = all(len(row) < len(layout.header) for _, row in layout.body)
    if separator is None and is_wider and "x" not in map(str.lower, layout.header):
        layout = layout_of(layout.body)  # it was a title of several words
    return _points(layout)


def _separator(lines: list[tuple[int, str]]) -> str | None:
    """Of those that give many rows two values, the one that leaves the fewest other cells.

    The separator that most lines have will not do: with decimal commas, all have a comma.
    """
    pairs, words = {}, {}
    for each in SEPARATORS:
        rows = [list(filter(None, split_row(line, each, k))) for k, line in lines]
        values = [sum(is_number(cell) or cell.lower() in MISSING for cell in row) for row in rows]
        pairs[each] = sum(count > 1 for count in values)
        words[each] = sum(map(len, rows)) - sum(values) if pairs[each] else -sum(values)
    fitting = [each for each in SEPARATORS if 2 * pairs[each] >= max(pairs.values())]
    return min(fitting, key=words.__getitem__)


def _check_commas(layout: Layout) -> None:
    """Without a header, 3,5,0,25 is four whole numbers, or two with decimal commas."""
    cells = [cell for _, row in layout.body for cell in row]
    if not layout.header and "low" in layout.columns and not decimal_marks(cells):
        raise InputError(
            f"{layout.body[0][0]}: the commas may part cells or mark decimals; "
            "part the cells with semicolons, or write decimal points."
        )


def _python_rows(source: Any) -> list[Row]:
    header: list[Any] = []
    try:
        if hasattr(source, "reset_index"):  # pandas; only an index with a name is a column
            frame = source.reset_index(drop=source.ndim == 2 and not any(source.index.names))
            header, source = list(frame.columns), frame.itertuples(index=False)
            header = [] if any(isinstance(each, int) for each in header) else header
        elif isinstance(source, Mapping):
            header, source = list(source), zip(*source.values(), strict=True)
        rows = list(source)
        if rows and all(isinstance(row, Mapping) for row in rows):
            header = list(dict.fromkeys(key for row in rows for key in row))
            rows = [[row.get(key) for key in header] for row in rows]
        table = [(f"Row {k}", _cells(row)) for k, row in enumerate(rows, 1)]
    except (TypeError, ValueError):
        raise InputError(
            "The points are no table; pass a path, a table's text, a DataFrame, "
            "or rows such as [(3, 0.2), (4, 0.3)]."
        ) from None
    return [("The header", _cells(header)), *table]


def _cells(row: Iterable[Any]) -> list[str]:
    if isinstance(row, str | bytes):
        raise TypeError
    return ["" if value is None else str(value).strip() for value in row]


def _points(layout: Layout) -> PointSet:
    def cell(cells: list[str], column: str) -> str:
        k = layout.columns.get(column, len(cells))
        return cells[k] if k < len(cells) else ""

    body = [row for row in layout.body if any(cell(row[1], name) for name in Point._fields)]
    marks = decimal_marks(cell(cells, name) for _, cells in body for name in NUMBERS)
    heading = cell(layout.header, "y")
    unnamed = UNNAMED if heading.lower() in ("", "y") else heading
    points = []
    for place, cells in body:
        try:
            _check_width(cells, layout)
            x, y, low, high = (number(cell(cells, name), marks) for name in NUMBERS)
            if y is not None and ((low is not None and low > y) or (high is not None and high < y)):
                raise InputError("y is not between low and high; give the interval's two ends.")
            series, panel = cell(cells, "series") or unnamed, cell(cells, "panel")
            points.append(Point(x, y, low, high, checked_name(series), _text(panel)))
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
    is_of_a_chart = any(point.panel for point in points)  # or else notes are on single rows
    return _within_limits(
        PointSet(tuple(points), _text(cell(body[0][1], "note")) if is_of_a_chart else "")
    )


def _check_width(cells: list[str], layout: Layout) -> None:
    if layout.header and any(map(is_number, cells[len(layout.header) :])):
        raise InputError(
            f"it has {len(cells)} cells under {len(layout.header)} headings; "
            "head every column and, if commas part the cells, write decimal points."
        )


def _within_limits(points: PointSet) -> PointSet:
    if not points.rows:
        raise InputError("The table has no points; give an x and a y in each row.")
    if len(points.rows) > MOST_POINTS:
        raise _too_many()
    if (count := len(points.names)) > MOST_SERIES:
        raise InputError(f"The table has {count:,} series; use at most {MOST_SERIES}.")
    return points


def _too_many() -> InputError:
    return InputError(f"The table is past the limit of {MOST_POINTS:,} points; use fewer.")


def checked_name(text: str) -> str:
    name = _text(text) or UNNAMED
    if len(name) > LONGEST_NAME:
        raise InputError(f"{quoted(name)} is too long a name; use {LONGEST_NAME} letters or fewer.")
    return name


def _text(cell: str) -> str:
    """One line, without the apostrophe that keeps a spreadsheet from seeing a formula."""
    return re.sub(r"^'(?=[-=+@])", "", visible(" ".join(readable(cell).split())))

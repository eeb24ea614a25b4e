"""The points that a user adds to a chart, and the table that holds them."""

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from vbw_core.files import csv_text

UNNAMED = "added points"
MOST_POINTS, MOST_SERIES, LONGEST_NAME = 20_000, 60, 200


class Point(NamedTuple):
    """A number is None where the table has none. `panel` is a panel's title, or its number."""

    x: float | None
    y: float | None
    low: float | None = None
    high: float | None = None
    series: str = UNNAMED
    panel: str = ""


@dataclass(frozen=True)
class PointSet:
    """The `note` is that of the chart whose CSV they came from, and `file` names their file."""

    rows: tuple[Point, ...]
    note: str = ""
    file: str = field(default="", compare=False)

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(point.series for point in self.rows))

    def renamed(self, old: str, new: str) -> "PointSet":
        rows = (each._replace(series=new) if each.series == old else each for each in self.rows)
        return replace(self, rows=tuple(rows))

    def to_csv(self) -> str:
        """A table that reads back as these points. It has only the columns that say something."""
        used = [
            name
            for name in Point._fields
            if name not in Point._field_defaults
            or any(getattr(point, name) != Point._field_defaults[name] for point in self.rows)
        ]
        table: list[list[Any]] = [
            used,
            *([_cell(point, name) for name in used] for point in self.rows),
        ]
        if self.note:
            table[0].append("note")
            table[1].append(self.note)
        return csv_text(table)


def _cell(point: Point, column: str) -> object:
    value = getattr(point, column)
    if value is None and column in ("x", "y"):
        return "NaN"
    is_whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e15
    return int(value) if is_whole else value

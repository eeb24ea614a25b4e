"""The description of a chart. Screen, print and CSV all come from it."""

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.notes import with_note
from vbw_core.files import csv_text

PADDING = 0.04  # of an axis's length, beyond each end
CENTRED = "middle center"


@dataclass(frozen=True, eq=False)
class Mark:
    """Something that a panel draws at the places (x, y).

    The `name` stands in the CSV, the tooltip and the legend. A mark without one only guides the
    eye. `legend` replaces the name there: marks with the same one share an entry, "" gives none.
    """

    name: str
    x: ArrayLike
    y: ArrayLike
    colour: str
    _: KW_ONLY
    legend: str | None = None
    opacity: float = 1.0
    true_x: ArrayLike | None = None  # for the CSV, if the mark is drawn a little to one side

    @property
    def extent(self) -> tuple[ArrayLike, ArrayLike] | None:
        """The lower and the upper end at each x, for a mark that covers a range of y."""
        return None

    @cached_property
    def columns(self) -> np.ndarray:
        """The rows x, y, low and high. Without an extent, the last two repeat y."""
        return np.array([self.x, self.y, *(self.extent or (self.y, self.y))], float)

    def entry(self, written: Collection[str]) -> str:
        """Its words in the legend, given the labels and names that are `written` in the panel."""
        return self.name if self.legend is None else self.legend


@dataclass(frozen=True, eq=False, kw_only=True)
class Curve(Mark):
    """A line or a set of points. Either can be named in the panel, and has values to point at."""

    label: str = ""  # written beside it or, if there is no room, in the legend
    qualifier: str = ""  # follows the label in the legend, where the label alone is ambiguous
    name_at_end: bool = False  # if the name fits at its right end, it stands nowhere else
    notes: Sequence[str] = ()  # each point's own words in the tooltip
    rounding: Callable[[float, int], str] | None = None  # `cut_off` or `rounded_up`, for a bound

    def entry(self, written: Collection[str]) -> str:
        if self.name_at_end and self.name in written:
            return ""
        if self.legend == "" and self.label not in written:
            return self.label and ", ".join(filter(None, [self.label, self.qualifier]))
        return super().entry(written)


@dataclass(frozen=True, eq=False, kw_only=True)
class Line(Curve):
    """A line through the places, which breaks at each NaN."""

    dash: str = "solid"  # or dash, dot, dashdot
    weight: float = 1.0
    marker: str = ""  # as for `Points`; it is hollow, and the legend shows it on the line

    @property
    def points(self) -> "Points":
        """The markers on a line that has some."""
        return Points("", self.x, self.y, self.colour, self.marker, size=self.weight, fill="none")


@dataclass(frozen=True, eq=False)
class Points(Curve):
    """A marker at each place, perhaps with an error bar."""

    marker: str = "circle"  # or square, diamond, triangle, cross, star
    _: KW_ONLY
    size: float = 1.0
    fill: str | None = None  # if not `colour`; "none" makes the markers hollow
    error_bars: tuple[ArrayLike, ArrayLike] | None = None  # their lower ends, and their upper ends

    @property
    def extent(self) -> tuple[ArrayLike, ArrayLike] | None:
        return self.error_bars

    def text(self, texts: Sequence[str], side: str) -> "Text":
        """Returns a mark that writes one of the `texts` beside each of these points."""
        return Text(self.x, self.y, self.colour, texts, side, clearance=self.size)


@dataclass(frozen=True, eq=False, kw_only=True)
class Band(Mark):
    """A pale shading from `low` up to y."""

    low: ArrayLike

    @property
    def extent(self) -> tuple[ArrayLike, ArrayLike]:
        return self.low, self.y


class Bars(Mark):
    """A bar from 0 up to y at each x. The x are whole numbers."""


@dataclass(frozen=True, eq=False)
class Text(Mark):
    """One of the `texts` at each place. It has no name, and so no rows in the CSV."""

    name: str = field(default="", init=False)
    texts: Sequence[str]
    side: str = CENTRED  # of the place: top, middle or bottom, and then left, center or right
    _: KW_ONLY
    size: float = 1.0  # of the type, in print
    clearance: float = 0.0  # the size of a marker at the place, which the text keeps clear of


@dataclass(frozen=True)
class Guide:
    """A dashed vertical line across a panel. Those with the same `legend` share an entry."""

    x: float
    legend: str


@dataclass(frozen=True)
class Axis:
    """A scale from `low` to `high`. An end that is None fits the data."""

    title: str = ""
    log: bool = False
    low: float | None = None
    high: float | None = None
    whole: bool = False
    hidden: bool = False
    percent: bool = False
    padding: float = PADDING
    named_ticks: tuple[tuple[float, str], ...] = ()  # places and texts, instead of round numbers

    def scaled(self, values: ArrayLike) -> np.ndarray:
        """Positions along the axis: logarithms on a log axis, where 0 has no place."""
        numbers = np.asarray(values, float)
        return np.log10(np.where(numbers > 0, numbers, np.nan)) if self.log else numbers

    def span(self, values: np.ndarray) -> tuple[float, float]:
        """The two ends, scaled and padded."""
        scaled = self.scaled(values)
        finite = scaled[np.isfinite(scaled)] if np.isfinite(scaled).any() else np.zeros(1)
        low = finite.min() if self.low is None else self.scaled(self.low)
        high = finite.max() if self.high is None else self.scaled(self.high)
        room = self.padding * (high - low)
        if high == low:
            room = 1.0 if self.whole else 0.01 * abs(high) or 0.01
        return float(low - room), float(high + room)


@dataclass(frozen=True, eq=False)
class Panel:
    """Marks on one pair of axes. A later mark lies over an earlier one of its kind."""

    marks: Sequence[Mark]
    x: Axis
    y: Axis
    title: str = ""
    guides: Sequence[Guide] = ()
    height: float = 1.0  # relative to the other rows

    @property
    def curves(self) -> list[Curve]:
        return [mark for mark in self.marks if isinstance(mark, Curve)]

    @property
    def texts(self) -> list[Text]:
        return [mark for mark in self.marks if isinstance(mark, Text)]

    @cached_property
    def spans(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """The two ends of the x axis and of the y axis, scaled like them."""
        data = np.concatenate([mark.columns for mark in self.marks], axis=1)
        return self.x.span(data[0]), self.y.span(data[1:])

    def holds(self, mark: Mark) -> np.ndarray:
        """Whether each of the mark's places lies within the axes."""
        (left, right), (bottom, top) = self.spans
        x, y = self.x.scaled(mark.x), self.y.scaled(mark.y)
        return (left <= x) & (x <= right) & (bottom <= y) & (y <= top)


@dataclass(frozen=True, eq=False)
class Chart:
    """Panels in rows of `columns`. With `shared_x` they stand on one x axis.

    In print, the `caption` stands beneath the legend. A slide keeps room for `caption_lines` of
    about 90 letters, so that the panels stand still from slide to slide. A longer one takes more.
    The `note` says what the chart lacks of the data that it was given, on screen and in every file.
    """

    title: str
    panels: Sequence[Panel]
    columns: int = 1
    shared_x: bool = False
    paired: bool = False  # on a narrow page, the panels stay two abreast
    caption: str = ""
    caption_lines: int = 2
    note: str = ""

    @property
    def is_stacked(self) -> bool:
        """Whether each row shows a quantity of its own, so that the columns must stay whole."""
        titles = [panel.y.title for panel in self.panels]
        by_row = [title for title in titles[:: self.columns] for _ in range(self.columns)]
        return self.shared_x and titles == by_row and len(set(titles)) > 1

    def name_of(self, panel: Panel) -> str:
        """What the CSV calls one of its panels."""
        own = panel.title or f"{panel.y.title} against {panel.x.title}"
        return as_plain(self.title if panel.x.hidden else own)

    def to_csv(self) -> str:
        rows: list[Sequence[object]] = [("panel", "series", "x", "y", "low", "high")]
        for panel in self.panels:
            title = self.name_of(panel)
            for mark in (one for one in panel.marks if one.name):
                columns = (mark if mark.true_x is None else replace(mark, x=mark.true_x)).columns
                for x, y, low, high in columns.T[np.isfinite(columns[1])].tolist():
                    ends = (low, high) if mark.extent else (math.nan, math.nan)
                    cells = ["" if math.isnan(value) else value for value in (x, y, *ends)]
                    rows.append((title, as_plain(mark.name), *cells))
        return csv_text(with_note(rows, self.note))


def with_breaks(pieces: Iterable[ArrayLike]) -> np.ndarray:
    """The pieces of one line, with NaN between them."""
    return np.concatenate([np.empty(0), *(np.append(piece, np.nan) for piece in pieces)])[:-1]

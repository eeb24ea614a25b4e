"""The description of a chart. Screen, print and CSV all come from it."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.notes import with_note
from vbw_core.files import csv_text

PADDING = 0.04


@dataclass(frozen=True, eq=False)
class Series:
    """A line if it has a `dash`, points if it has a `marker`. NaN breaks a line.

    One without a name only guides the eye, and has no values to read.

    `low` and `high` are error bars on points, and a shaded band on their own. `legend` replaces
    `name` there: series with the same one share an entry, and "" gives none. `label` is written
    beside the line; if there is no room, the series gets an entry in any case. `texts` stand at
    the points, on the side `text_at`. `notes` are each point's own words in its tooltip.
    With `named`, the name stands at the line's right end if there is room, and nowhere else.
    """

    name: str
    x: ArrayLike
    y: ArrayLike
    colour: str
    _: KW_ONLY
    dash: str | None = None  # solid, dash, dot or dashdot
    marker: str | None = None  # circle, square, diamond, triangle, cross, star, or bar
    fill: str | None = None  # of the markers, if not `colour`; "none" makes them hollow
    weight: float = 1.0
    marker_size: float = 1.0
    low: ArrayLike | None = None
    high: ArrayLike | None = None
    legend: str | None = None
    label: str = ""
    named: bool = False
    opacity: float = 1.0
    cut_off: bool = False  # a lower bound, whose values are never shown rounded up
    rounded_up: bool = False  # an upper bound, whose values are never shown rounded down
    texts: Sequence[str] = ()
    text_at: str = "top center"  # top, middle or bottom, and left, center or right
    text_colour: str | None = None  # in print, if not a darker `colour`
    text_size: float = 1.0  # in print
    notes: Sequence[str] = ()

    def entry(self, labelled: Collection[str]) -> str:
        """In the legend, given the labels and names that found room."""
        if self.named and self.name in labelled:
            return ""
        if self.legend is None:
            return self.name
        if not self.legend and self.label not in labelled:
            return self.label
        return self.legend

    @property
    def is_band(self) -> bool:
        return self.dash is None and self.marker is None

    @cached_property
    def columns(self) -> np.ndarray:
        """The rows x, y, low and high; the last two are y where they are not given."""
        ends = (self.y if end is None else end for end in (self.low, self.high))
        return np.array([self.x, self.y, *ends], float)


@dataclass(frozen=True)
class Axis:
    """An end that is None fits the data."""

    title: str = ""
    log: bool = False
    low: float | None = None
    high: float | None = None
    whole: bool = False
    hidden: bool = False
    percent: bool = False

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
        room = PADDING * (high - low) or (1.0 if self.whole else 0.01 * abs(high) or 0.01)
        return float(low - room), float(high + room)


@dataclass(frozen=True)
class Mark:
    """A vertical line. Those with the same `legend` share an entry."""

    x: float
    legend: str
    dash: str = "dash"


@dataclass(frozen=True, eq=False)
class Panel:
    series: Sequence[Series]
    x: Axis
    y: Axis
    title: str = ""
    marks: Sequence[Mark] = ()
    height: float = 1.0  # relative to the other rows

    @cached_property
    def spans(self) -> tuple[tuple[float, float], tuple[float, float]]:
        data = np.concatenate([series.columns for series in self.series], axis=1)
        return self.x.span(data[0]), self.y.span(data[1:])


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

    def to_csv(self) -> str:
        rows: list[Sequence[object]] = [("panel", "series", "x", "y", "low", "high")]
        for panel in self.panels:
            title = as_plain(panel.title or f"{panel.y.title} against {panel.x.title}")
            title = self.title if panel.x.hidden else title
            for series in (one for one in panel.series if one.name):
                for x, y, low, high in series.columns.T[np.isfinite(series.columns[1])].tolist():
                    ends = (math.nan, math.nan) if series.low is None else (low, high)
                    cells = ["" if math.isnan(value) else value for value in (x, y, *ends)]
                    rows.append((title, as_plain(series.name), *cells))
        return csv_text(with_note(rows, self.note))


def with_breaks(pieces: Iterable[ArrayLike]) -> np.ndarray:
    """The pieces of one line, with NaN between them."""
    return np.concatenate([np.empty(0), *(np.append(piece, np.nan) for piece in pieces)])[:-1]

"""A user's own ranges for a chart's axes, typed or taken from a zoom."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from vbw_core.drawing.chart import Axis, Chart, Panel
from vbw_core.drawing.window import OPEN, Ends, shows_data, windowed
from vbw_core.errors import InputError
from vbw_core.parameters import Parameter

LARGEST = 1e30
NARROWEST = 1e-9  # of a range's own numbers: closer ends would leave no ticks to tell apart


@dataclass(frozen=True)
class Span(Parameter):
    """Two ends, written like `0.2:0.5`. An end that is left out is None, and so is a blank."""

    @property
    def allowed(self) -> str:
        return "two numbers as the axis shows them, like 0.2:0.5, or one end, like 0.2: or :0.5"

    def parse(self, text: str) -> Ends | None:
        if not text.strip():
            return None
        words = [word.strip().removesuffix("%") for word in text.replace("−", "-").split(":")]
        try:
            ends = [float(word) if word else None for word in words]
        except ValueError:
            raise self.refusal(text) from None
        return self._checked(ends, text)

    def check(self, value: Any) -> Ends | None:
        try:
            ends = [None if end is None else float(end) for end in value]
        except (TypeError, ValueError, OverflowError):
            raise self.refusal(value) from None
        return self._checked(ends, value)

    def _checked(self, ends: list[float | None], shown: Any) -> Ends | None:
        if len(ends) != 2 or not all(not end or 1 / LARGEST < abs(end) < LARGEST for end in ends):
            raise self.refusal(shown)
        low, high = ends
        if low is not None and high is not None and high - low <= NARROWEST * abs(high):
            fault = "runs backwards" if high < low else "is empty"
            raise InputError(
                f"the {self.label} {self.text(ends)} {fault}; give a lower end and then a higher."
            )
        return None if (low, high) == OPEN else (low, high)

    def text(self, value: Any) -> str:
        return ":".join("" if end is None else repr(end).removesuffix(".0") for end in value)


X_RANGE = Span("x_range", "x range", "The part of the horizontal axis to show.", None)
Y_RANGE = Span("y_range", "y range", "The part of the vertical axis to show.", None)


def with_ranges(chart: Chart, x_range: Ends | None, y_range: Ends | None) -> Chart:
    """The chart within these ranges. Ranges that show nothing give a note and the whole chart.

    They are not refused, since a slider can move the curves out of a range that was good.
    """
    given = {each: ends for each, ends in ((X_RANGE, x_range), (Y_RANGE, y_range)) if ends}
    if not given:
        return chart
    first = chart.panels[0]
    panels = [
        windowed(
            panel, _ends(panel.x, first.x, x_range), _ends(panel.y, first.y, y_range), chart.panels
        )
        for panel in chart.panels
    ]
    if not first.x.hidden and any(
        new is not None and new is not old and shows_data(new)
        for new, old in zip(panels, chart.panels, strict=True)
    ):
        return replace(
            chart, panels=[new or old for new, old in zip(panels, chart.panels, strict=True)]
        )
    named = " and ".join(f"the {each.label} {each.text(ends)}" for each, ends in given.items())
    note = f"Nothing lies within {named}, so the whole chart is shown."
    return replace(chart, note=f"{chart.note} {note}".lstrip())


def _ends(axis: Axis, first: Axis, ends: Ends | None) -> Ends:
    """The range in the units of the axis's data, if it is meant for this axis."""
    if ends is None or not _takes_range(axis, first):
        return OPEN
    low, high = (end / 100 if end and axis.percent else end for end in ends)
    return low, high


def _takes_range(axis: Axis, first: Axis) -> bool:
    """A range is for the first panel's axis, and for those that show the same quantity."""
    return axis.title == first.title or not (axis.title and first.title)


def zoomed_ranges(
    panels: Sequence[Panel], zoom: Sequence[Mapping[str, Sequence[float]]]
) -> dict[str, Ends]:
    """The settings for a zoom, which has each panel's changed axes with their scaled ends."""
    ranges: dict[str, Ends] = {}
    for panel, changed in zip(panels, zoom, strict=False):
        for name, axis, first in (("x", panel.x, panels[0].x), ("y", panel.y, panels[0].y)):
            if name in changed and _takes_range(axis, first) and not axis.hidden:
                ranges.setdefault(f"{name}_range", _rounded(axis, sorted(changed[name])))
    return ranges


def _rounded(axis: Axis, scaled: Sequence[float]) -> Ends:
    """The ends as the axis shows them, with the digits that place them to about a pixel."""
    ends = [10 ** min(end, 300) if axis.log else end for end in scaled]
    ends = [100 * end if axis.percent else end for end in ends]
    length = ends[1] - ends[0]
    sizes = [min(end, length) if axis.log else length for end in ends]
    low, high = (
        round(end, 2 - math.floor(math.log10(size or 1)))
        for end, size in zip(ends, sizes, strict=True)
    )
    return low, high

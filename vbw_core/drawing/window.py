"""A panel seen through a window. Its marks keep their numbers, but what is unseen is not named."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from vbw_core.drawing.chart import Axis, Band, Bars, Curve, Line, Mark, Panel, Points, Text

Ends = tuple[float | None, float | None]  # None leaves an end as it is
Span = tuple[float, float]  # scaled like its axis
OPEN: Ends = None, None
NEAR_THE_EDGE = 0.05  # of the panel's width


def windowed(panel: Panel, x: Ends, y: Ends, every: Sequence[Panel]) -> Panel | None:
    """The panel with these ends, or None if they leave an axis no length.

    An end of y that follows the data then follows those within the range of x. The markers of
    `every` panel of the chart are kept whole, so that their axes stay alike.
    """
    if x == y == OPEN:
        return panel
    dots = [one.columns for each in every for one in each.curves if _has_markers(one)]
    dot_x, dot_y = np.hstack([np.empty((4, 0)), *dots])[:2]
    across = _span(panel.x, x, panel.spans[0], dot_x)
    if across is None:
        return None
    seen = np.hstack([_heights(panel, mark, across) for mark in panel.marks])
    values = 10**seen if panel.y.log else seen
    up = _span(panel.y, y, panel.y.span(values) if seen.size else panel.spans[1], dot_y)
    if up is None:
        return None
    guides = [one for one in panel.guides if across[0] <= panel.x.scaled(one.x) <= across[1]]
    panel = replace(panel, x=_fixed(panel.x, across), y=_fixed(panel.y, up), guides=guides)
    panel = replace(panel, marks=[_named_if_seen(panel, mark) for mark in panel.marks])
    if all(_shows_an_end(panel, one) for one in panel.curves if one.name_at_end):
        return panel
    marks = [
        replace(one, name_at_end=False) if isinstance(one, Curve) else one for one in panel.marks
    ]
    return replace(panel, marks=marks)  # their names go to the legend


def shows_data(panel: Panel) -> bool:
    return any(mark.name and _is_seen(panel, mark) for mark in panel.marks)


def _has_markers(curve: Curve) -> bool:
    return isinstance(curve, Line | Points) and bool(curve.marker)


def _span(axis: Axis, ends: Ends, own: Span, dots: np.ndarray) -> Span | None:
    """An end is kept exactly, unless it would halve a marker at one of the `dots`, or a bar."""
    low, high = ends
    if axis.log and high is not None and high <= 0:
        return None
    if axis.log and low is not None and low <= 0:
        low = None
    start = own[0] if low is None else float(axis.scaled(low))
    end = own[1] if high is None else float(axis.scaled(high))
    if start >= end:
        return None
    room = axis.padding * (end - start)
    before, after = (
        room if given is not None and (axis.whole or given in dots) else 0 for given in (low, high)
    )
    return start - before, end + after


def _fixed(axis: Axis, span: Span) -> Axis:
    low, high = (10**end if axis.log else end for end in span)
    return replace(axis, low=low, high=high, padding=0)


def _heights(panel: Panel, mark: Mark, across: Span) -> np.ndarray:
    """Two rows: the scaled bottom and top of each piece of the mark that lies within `across`."""
    x, ends = panel.x.scaled(mark.columns[0]), panel.y.scaled(mark.columns[2:])
    if isinstance(mark, Bars):
        ends[0] = 0
    pieces = ends[:, (across[0] <= x) & (x <= across[1])]
    if isinstance(mark, Line | Band):
        x0, x1 = x[:-1], x[1:]
        meets = (np.minimum(x0, x1) <= across[1]) & (np.maximum(x0, x1) >= across[0])
        run = np.where(x1 == x0, 1, x1 - x0)
        first = ends[:, :-1] + np.diff(ends) * (x0.clip(*across) - x0) / run
        last = ends[:, 1:] + np.diff(ends) * (x1.clip(*across) - x1) / run
        cut = np.vstack([first, last])[:, meets]
        pieces = np.hstack([pieces, [cut.min(axis=0), cut.max(axis=0)]])
    if isinstance(mark, Points):  # an error bar can be missing, or reach 0 on a log axis
        centres = panel.y.scaled(mark.columns[1])[(across[0] <= x) & (x <= across[1])]
        pieces = np.where(np.isnan(pieces), centres, pieces)
    return pieces[:, np.isfinite(pieces).all(axis=0)]


def _is_seen(panel: Panel, mark: Mark) -> bool:
    across, (bottom, top) = panel.spans
    low, high = _heights(panel, mark, across)
    return bool(((low <= top) & (high >= bottom)).any())


def _shows_an_end(panel: Panel, curve: Curve) -> bool:
    """Whether a name at the curve's last visible place would stand clear of the lines."""
    held, (left, right) = panel.holds(curve), panel.spans[0]
    is_whole = held[np.isfinite(curve.columns[1])][-1:].all()
    last = panel.x.scaled(curve.x)[held].max(initial=left)
    return bool(is_whole or last > right - NEAR_THE_EDGE * (right - left))


def _named_if_seen(panel: Panel, mark: Mark) -> Mark:
    if isinstance(mark, Text):
        shown = zip(mark.texts, panel.holds(mark), strict=False)
        return replace(mark, texts=[text if is_inside else "" for text, is_inside in shown])
    # A mark without a name, such as a line's first piece, belongs to the one of its colour.
    pieces = [one for one in panel.curves if not one.name and one.colour == mark.colour]
    if any(_is_seen(panel, one) for one in (mark, *pieces)):
        return mark
    if isinstance(mark, Curve):
        mark = replace(mark, label="", name_at_end=False)
    return replace(mark, legend="")

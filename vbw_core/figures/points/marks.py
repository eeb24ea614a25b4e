"""A chart with a user's points on it."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from vbw_core.drawing.chart import Axis, Band, Chart, Mark, Panel, Points
from vbw_core.drawing.notation import as_plain, verbatim
from vbw_core.figures.points.looks import Look, free_looks
from vbw_core.figures.points.point_set import Point, PointSet
from vbw_core.formats.fields import quoted

DENSE = 40  # points of one series, beyond which their markers are small


class AddedPoints(Points):
    """A user's series, which can still be found among the marks when ranges have been set."""


def with_points(chart: Chart, points: PointSet | None) -> Chart:
    """The axes grow to hold the points. The note tells of those that cannot be drawn."""
    if points is None:
        return chart
    placed, reasons = _placed(chart, points)
    looks = dict(zip(points.names, free_looks(chart), strict=False))
    taken = {
        as_plain(words)
        for panel in chart.panels
        for mark in panel.marks
        for words in (mark.name, mark.entry(()))
    }
    panels = []
    for k, panel in enumerate(chart.panels):
        marks = [
            _mark(f"{name} (added)" if name in taken else name, rows, looks[name], panel.y)
            for name, rows in placed[k].items()
        ]
        panels.append(_with_marks(panel, marks) if marks else panel)
    if chart.shared_x:
        panels = _on_one_x(panels)
    notes = [chart.note, _not_drawn(reasons, len(points.rows)), *_cautions(chart, placed)]
    if points.note:
        notes.append(f"Of the added points: {verbatim(points.note)}")
    return replace(chart, panels=panels, note=" ".join(filter(None, notes)))


def noting_hidden_points(chart: Chart) -> Chart:
    """The chart with a note on the added points that a user's ranges have cut off."""
    seen = [
        is_inside
        for panel in chart.panels
        for mark in panel.marks
        if isinstance(mark, AddedPoints)
        for is_inside in panel.holds(mark)
    ]
    if all(seen):
        return chart
    note = f"Added points outside the range: {len(seen) - sum(seen):,} of {len(seen):,}."
    return replace(chart, note=f"{chart.note} {note}".lstrip())


Placed = list[dict[str, list[Point]]]  # for each panel, the points of each series


def _placed(chart: Chart, points: PointSet) -> tuple[Placed, Counter[str]]:
    """The points that can be drawn, and how many cannot for each reason."""
    places = {"": 0} | {str(k + 1): k for k in range(len(chart.panels))}
    places |= {chart.name_of(panel): k for k, panel in reversed(list(enumerate(chart.panels)))}
    named = {point.panel for point in points.rows}
    if len(named) == len(chart.panels) == 1 and not min(named).isdigit():
        places[min(named)] = 0  # the same panel for other settings may have another title
    placed: Placed = [defaultdict(list) for _ in chart.panels]
    reasons = Counter[str]()
    for point in points.rows:
        if point.panel not in places:
            reasons[f"for a panel that is not here, such as {_lacking(named, places)}"] += 1
        elif reason := _why_not(point, chart.panels[places[point.panel]]):
            reasons[reason] += 1
        else:
            placed[places[point.panel]][point.series].append(point)
    return placed, reasons


def _lacking(named: set[str], places: dict[str, int]) -> str:
    return verbatim(quoted(min(named - places.keys())))


def _why_not(point: Point, panel: Panel) -> str:
    if panel.x.hidden:
        return "for want of axes"
    if point.x is None or point.y is None:
        return "without an x or a y"
    if (panel.x.log and point.x <= 0) or (panel.y.log and point.y <= 0):
        return "at 0 or less on a log axis"
    return ""


def _not_drawn(reasons: Counter[str], given: int) -> str:
    listed = "; ".join(f"{count:,} {reason}" for reason, count in reasons.items())
    return listed and f"Not drawn, of {given:,} added point{'s' * (given > 1)}: {listed}."


def _cautions(chart: Chart, placed: Placed) -> list[str]:
    found = set()
    for panel, series in zip(chart.panels, placed, strict=True):
        for point in (point for rows in series.values() for point in rows):
            shares = [(point.x or 0) * panel.x.percent, (point.y or 0) * panel.y.percent]
            if max(shares) > 1:
                found.add("An added point lies past 100%; write 12% or 0.12, not 12.")
            if panel.y.log and point.low is not None and point.low <= 0:
                found.add("An added interval reaches 0 or less, so its lower part is not drawn.")
    return sorted(found)


def _mark(name: str, rows: Sequence[Point], look: Look, axis: Axis) -> Mark:
    x, y, low, high = np.array([point[:4] for point in rows], float).T
    has_ends = not np.isnan([low, high]).all()
    # In a chart's own CSV, each row of a shading has its upper edge as y.
    is_band = rows[0].panel and len(rows) > 1 and (high == y).all() and (low < y).any()
    low = np.where(np.isfinite(axis.scaled(low)), low, y)
    high = np.where(np.isnan(high), y, high)
    if is_band:
        return Band(verbatim(name), x, y, look.colour, low=low)
    return AddedPoints(
        verbatim(name),
        x,
        y,
        look.colour,
        look.marker,
        size=0.5 if len(rows) > DENSE else 1.2,
        fill="none" if look.hollow else None,
        error_bars=(low, high) if has_ends else None,
    )


def _with_marks(panel: Panel, marks: Sequence[Mark]) -> Panel:
    """Shadings go beneath the panel's own. A fixed axis may cut them, as it does those."""
    bands = [mark for mark in marks if isinstance(mark, Band)]
    points = [mark for mark in marks if not isinstance(mark, Band)]
    x = np.concatenate([mark.columns[0] for mark in marks])
    y = np.concatenate(
        [*(band.columns[1] for band in bands), *(each.columns[1:].ravel() for each in points)]
    )
    every = [*bands, *panel.marks, *points]
    return replace(panel, marks=every, x=_holding(panel.x, x), y=_holding(panel.y, y))


def _holding(axis: Axis, values: np.ndarray) -> Axis:
    low = None if axis.low is None else min(axis.low, float(values.min()))
    high = None if axis.high is None else max(axis.high, float(values.max()))
    return replace(axis, low=low, high=high)


def _on_one_x(panels: Sequence[Panel]) -> list[Panel]:
    """Panels that share their x axis must all grow with it."""
    ends: list[float] = []
    for panel in panels:
        x = np.concatenate([mark.columns[0] for mark in panel.marks])
        x = x[np.isfinite(panel.x.scaled(x))]
        for fixed, end in ((panel.x.low, np.min), (panel.x.high, np.max)):
            ends += [fixed] if fixed is not None else [float(end(x))] if x.size else []
    return [replace(each, x=replace(each.x, low=min(ends), high=max(ends))) for each in panels]

"""The two panels of one degree: α against r₀, and the same less the prediction.

A run stands at r₀ − r_c, with its own graph's r_c. That is minus its offset, and so is exact even
where r_c differs between the sizes or the graphs. The runs from no ball stand furthest left.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from vbw_core.drawing.chart import Axis, Guide, Line, Mark, Panel, Points
from vbw_core.experiments import published
from vbw_core.experiments.summary import Cell, predicted_alpha
from vbw_core.figures import colours
from vbw_core.figures.starting_radius.advice import critical_radius
from vbw_core.figures.starting_radius.against_size import paper_points
from vbw_core.figures.starting_radius.names import offset_name
from vbw_core.parameters import NO_BALL, OFFSET

APART = 0.2  # of a step along the axis, between the intervals of two sizes
CHOICE = Guide(-OFFSET.default, f"the paper's choice, {offset_name(OFFSET.default)}")
TABLE_1 = "reported in the paper's Table 1"


@dataclass(frozen=True)
class Layout:
    """What all panels share. The axis has a place for each offset up to the `deepest`."""

    sizes: tuple[int, ...]
    fraction: float
    deepest: int

    @property
    def stride(self) -> int:
        """The distance between two ticks."""
        return math.ceil(self.deepest / 4)

    def x(self, offset: int) -> int:
        return -offset if offset <= self.deepest else -self.deepest - self.stride

    @property
    def axis(self) -> Axis:
        ticks = [(-k, f"−{k}") for k in range(1, self.deepest + 1, self.stride)]
        named = ((self.x(NO_BALL), "no\nball"), *reversed(ticks))
        title = "starting radius, r₀ − r_{c}"
        return Axis(title, low=self.x(NO_BALL) - 0.2, high=-0.8, named_ticks=named)


def alpha_panel(d: int, cells: Sequence[Cell], layout: Layout) -> Panel:
    marks: list[Mark] = []
    for n in layout.sizes:
        marks += _prediction(d, n, layout)
        marks += _means([cell for cell in cells if cell.n == n], layout)
    if reported := _reported(d, layout):
        x = [layout.x(offset) for _, offset in reported]
        marks.append(paper_points(TABLE_1, x, [*reported.values()]))
    radii = ", ".join(str(critical_radius(d, n, layout.fraction)) for n in layout.sizes)
    return Panel(marks, layout.axis, Axis("α"), f"d = {d} (r_{{c}} = {radii})", [CHOICE])


def difference_panel(d: int, cells: Sequence[Cell], layout: Layout) -> Panel:
    """The intervals are far narrower than α's range, and only show on this scale."""
    axis = layout.axis
    marks: list[Mark] = [Line("", [layout.x(NO_BALL), -1], [0, 0], colours.NEUTRAL, weight=0.4)]
    step = min(APART, 0.5 / len(layout.sizes))
    shifts = {n: step * (k - (len(layout.sizes) - 1) / 2) for k, n in enumerate(layout.sizes)}
    for n, shift in shifts.items():
        ours = [cell for cell in cells if cell.n == n]
        centred = [
            replace(cell, mean=cell.mean - predicted_alpha(d, n, cell.offset, layout.fraction))
            for cell in ours
        ]
        marks += [_as_difference(points, d, shift) for points in _means(centred, layout)]
    if reported := _reported(d, layout):
        x = [layout.x(offset) + shifts[n] for n, offset in reported]
        y = [alpha - predicted_alpha(d, *at, layout.fraction) for at, alpha in reported.items()]
        marks.append(_as_difference(paper_points(TABLE_1, x, y), d, 0))
    return Panel(marks, axis, Axis("α − predicted"), guides=[CHOICE], height=0.7)


def _prediction(d: int, n: int, layout: Layout) -> list[Mark]:
    offsets = [NO_BALL, *range(layout.deepest, 0, -1)]
    alphas = [predicted_alpha(d, n, offset, layout.fraction) for offset in offsets]
    critical = critical_radius(d, n, layout.fraction)
    notes = [f"r₀ = {max(critical - offset, 0)}" for offset in offsets]
    colour, dash, _ = colours.of_size(layout.sizes.index(n))
    x = [*map(layout.x, offsets)]
    return [Line(f"n = {n:,}, predicted", x, alphas, colour, dash=dash, weight=0.8, notes=notes)]


def _means(cells: Sequence[Cell], layout: Layout) -> list[Points]:
    """The means of one size's cells, if there are any. One graph gives no interval."""
    if not cells:
        return []
    n = cells[0].n
    colour, _, marker = colours.of_size(layout.sizes.index(n))
    x, y = [layout.x(cell.offset) for cell in cells], np.array([cell.mean for cell in cells])
    margins = np.array([np.nan if cell.margin is None else cell.margin for cell in cells])
    bars = None if np.isnan(margins).all() else (y - margins, y + margins)
    name = f"n = {n:,}, simulated" + (", 95% interval" if bars else "")
    notes = [f"graphs: {cell.graphs:,}" for cell in cells]
    return [Points(name, x, y, colour, marker, size=0.9, error_bars=bars, notes=notes)]


def _as_difference(points: Points, d: int, shift: float) -> Points:
    """Small markers leave the intervals in sight. The name tells the CSV's rows apart."""
    name = f"d = {d}, {points.name}, less the prediction"
    x, size = points.columns[0] + shift, 0.75 * points.size
    return replace(points, name=name, x=x, size=size, legend=points.name)


def _reported(d: int, layout: Layout) -> dict[tuple[int, int], float]:
    """Table 1's α for the sizes shown, by n and offset."""
    table = published.table_1() if layout.fraction == published.FRACTION else {}
    return {(n, k): alpha for (at, n, k), alpha in table.items() if at == d and n in layout.sizes}

"""The greedy's α against n: a sawtooth for each offset, and the balls that cause it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Guide, Line, Mark, Panel, Points, with_breaks
from vbw_core.drawing.notation import percent
from vbw_core.errors import InputError
from vbw_core.experiments import published
from vbw_core.experiments.summary import Cell, summarise
from vbw_core.figures import colours
from vbw_core.figures.left_out import choose_from_sweep
from vbw_core.figures.options import SHOWN_OFFSETS, SIZE_RANGE
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.figures.starting_radius.names import offset_name
from vbw_core.figures.view import View
from vbw_core.parameters import FRACTION, NO_BALL, THEORY_DEGREE
from vbw_core.sweeps.grid import Sweep
from vbw_core.theory.equations.balls import Ball, vertex_start
from vbw_core.theory.equations.jumps import between_jumps
from vbw_core.theory.equations.predict import balls_around_vertex, predict, predict_from

SAMPLES = 90
SIZE_AXIS = Axis("vertices, n", log=True)
Stretches = list[tuple[np.ndarray, list[list[Ball]]]]


@dataclass(frozen=True, kw_only=True)
class SawtoothSettings(ChartSettings):
    d: int = setting(THEORY_DEGREE)
    offsets: tuple[int, ...] = setting(SHOWN_OFFSETS)
    sizes: tuple[int, ...] = setting(SIZE_RANGE)
    fraction: float = setting(FRACTION, "more")


def sawtooth_view(settings: SawtoothSettings, data: Sweep | None = None) -> View:
    """`data` is a sweep. Its runs for this d and c are drawn too, and widen the ranges to fit."""
    d, fraction = settings.d, settings.fraction
    data, note = choose_from_sweep(data, fraction, d=[d]) if data else (None, "")
    cells = summarise(data) if data else []
    every = [*settings.sizes, *(cell.n for cell in cells)]
    smallest, largest = max(min(every), 1.001 / fraction), max(every)
    if largest < 1.01 * smallest:
        raise InputError("The range of n is too narrow to draw; move its ends apart, or raise c.")
    shown = sorted({*settings.offsets, *(cell.offset for cell in cells), NO_BALL})
    marks: list[Mark] = [alpha_curve(d, fraction, k, smallest, largest, SAMPLES) for k in shown]
    for offset in shown:
        if data and (ours := [cell for cell in cells if cell.offset == offset]):
            legend = f"simulated, seed {data.grid.seed}: mean, least and most"
            spread = [cell.least for cell in ours], [cell.most for cell in ours]
            marks += simulated_points(ours, *spread, legend=legend)
    table = [
        (n, alpha)
        for (degree, n, offset), alpha in published.table_1().items()
        if degree == d and offset in shown and smallest <= n <= largest
    ]
    if table and fraction == published.FRACTION:
        x, y = zip(*table, strict=True)
        marks.append(paper_points("measured in the paper", x, y))
    stretches = stretches_between_jumps(d, fraction, smallest, largest, SAMPLES)
    jumps = [Guide(sizes[0], "one more layer fits") for sizes, _ in stretches[1:]]
    top = Panel(marks, SIZE_AXIS, Axis("α at the end"), guides=jumps)
    share = Axis("ball's share", low=0, high=min(1.4 * fraction, 1), percent=True)
    balls = _balls(stretches, fraction, shown[:-1], cells)
    beneath = Panel(balls, SIZE_AXIS, share, guides=jumps, height=0.8)
    title = f"α against n for d = {d}, c = {fraction:g}"
    finding = (
        "α jumps whenever one more layer fits, because the greedy then starts from a larger ball. "
        f"The pattern **repeats each time n is multiplied by d − 1 = {d - 1}**."
    )
    return View(Chart(title, [top, beneath], shared_x=True, note=note), finding)


@lru_cache(maxsize=512)
def alpha_curve(
    d: int, fraction: float, offset: int, smallest: float, largest: float, samples: int
) -> Line:
    """The predicted α against n, broken at each jump."""
    if offset == NO_BALL:
        x, y = np.array([smallest, largest]), np.full(2, predict(d, fraction=fraction).alpha)
    else:
        stretches = stretches_between_jumps(d, fraction, smallest, largest, samples)
        x = with_breaks(sizes for sizes, _ in stretches)
        y = with_breaks(
            [predict_from(balls, offset, fraction).alpha for balls in stretch]
            for _, stretch in stretches
        )
    colour, dash, _ = colours.of_offset(offset)
    name = offset_name(offset)
    kind = "derived in vbw" if offset == NO_BALL else "predicted"
    return Line(f"{name}, {kind}", x, y, colour, dash=dash, label=f"{name}, {kind}", legend="")


def simulated_points(
    cells: list[Cell], low: list[float], high: list[float], legend: str | None = None
) -> list[Points]:
    """The means of cells with one offset, if there are any."""
    if not cells:
        return []
    colour, _, marker = colours.of_offset(cells[0].offset)
    name = f"{offset_name(cells[0].offset)}, simulated"
    x, y = [cell.n for cell in cells], [cell.mean for cell in cells]
    return [Points(name, x, y, colour, marker, error_bars=(low, high), legend=legend)]


def paper_points(name: str, x: Sequence[float], alphas: Sequence[float]) -> Points:
    return Points(name, x, alphas, colours.NEUTRAL, "diamond", fill="none", size=1.4)


@lru_cache(maxsize=16)
def stretches_between_jumps(
    d: int, fraction: float, smallest: float, largest: float, samples: int
) -> Stretches:
    pieces = between_jumps(partial(vertex_start, d), fraction, smallest, largest, samples)
    return [(sizes, [balls_around_vertex(d, n, fraction) for n in sizes]) for sizes in pieces]


def _balls(
    stretches: Stretches, fraction: float, offsets: list[int], cells: list[Cell]
) -> list[Mark]:
    """A line for each radius, in an offset's colour while that offset starts from it."""
    x = with_breaks(sizes for sizes, _ in stretches)
    ends, name = [x[0], x[-1]], f"the red share, {percent(fraction)}"
    marks: list[Mark] = [
        Line(name, ends, [fraction] * 2, colours.INTERIOR, dash="dash", weight=0.6)
    ]
    sizes = np.concatenate([sizes for sizes, _ in stretches])
    every = [balls for _, stretch in stretches for balls in stretch]
    for radius in range(max(len(every[0]) - 3, 1), len(every[-1])):
        y = [balls[radius].size if radius < len(balls) else np.nan for balls in every]
        name, legend = f"radius {radius}", "a ball of fixed radius"
        marks.append(Line(name, sizes, y, colours.NEUTRAL, weight=0.5, label=name, legend=legend))
    for offset in offsets:
        colour, dash, marker = colours.of_offset(offset)
        shares = with_breaks(
            [balls[max(len(balls) - 1 - offset, 0)].size for balls in stretch]
            for _, stretch in stretches
        )
        name = f"the ball of {offset_name(offset)}"
        marks.append(Line(name, x, shares, colour, dash=dash, legend=""))
        if offset <= 2 and (ours := [cell for cell in cells if cell.offset == offset]):
            at, measured = [c.n for c in ours], [c.ball_shares[-1 - offset] for c in ours]
            name += ", measured"
            marks.append(Points(name, at, measured, colour, marker, legend=""))
    return marks

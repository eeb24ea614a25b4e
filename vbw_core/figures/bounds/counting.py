"""Why the lower bound holds: the expected number of colourings against α, as it crosses 1."""

from dataclasses import dataclass

import numpy as np

from vbw_core.drawing.chart import Axis, Band, Chart, Line, Mark, Panel, Points
from vbw_core.figures import colours
from vbw_core.figures.bounds.lines import BoundLine
from vbw_core.figures.bounds.rows import ROWS
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.figures.view import View
from vbw_core.parameters import FRACTION, THEORY_DEGREE, Switch
from vbw_core.theory.bounds.lower_bound import log_expected_sets, lower_bound, random_set_alpha

WEIGHTS = {100: 0.8, 300: 1.2, 1000: 1.7}  # of the line for each n
MOST = 1e20  # the axis runs from 1/MOST to MOST
REACH = 0.15  # of the α axis, on each side of the bound
SAMPLES = 150  # on each side
BOUND = Switch("bound", "Mark the crossing", "Mark the lower bound, and what it rules out.", True)


@dataclass(frozen=True, kw_only=True)
class CountingSettings(ChartSettings):
    d: int = setting(THEORY_DEGREE)
    fraction: float = setting(FRACTION)
    bound: bool = setting(BOUND)


def counting_view(settings: CountingSettings) -> View:
    d, fraction = settings.d, settings.fraction
    (line,) = ROWS["lower"].lines(fraction)
    bound = lower_bound(d, fraction)
    low = max(bound - REACH, bound / 10)
    high = min(bound + REACH, bound + 0.99 * (random_set_alpha(d, fraction) - bound))
    alphas = np.union1d(np.linspace(low, bound, SAMPLES), np.linspace(bound, high, SAMPLES))
    exponents = np.array([log_expected_sets(alpha, d, fraction) for alpha in alphas])
    one = "one colouring"
    marks: list[Mark] = [
        Line(one, [low, high], [1, 1], colours.NEUTRAL, dash="dash", label=one, legend=""),
        *(_count(n, alphas, exponents) for n in WEIGHTS),
    ]
    if settings.bound:
        ruled_out = Band("ruled out", [low, bound], [MOST] * 2, colours.NEUTRAL, low=[1 / MOST] * 2)
        marks = [ruled_out, *marks, *_crossing(line, bound)]
    y = Axis("expected number of colourings, to leading order", log=True, low=1 / MOST, high=MOST)
    title = f"The expected number of colourings for d = {d}, c = {fraction:g}"
    chart = Chart(title, [Panel(marks, Axis("α of the colouring"), y)])
    return View(chart, _finding(line, bound) if settings.bound else "")


def _count(n: int, alphas: np.ndarray, exponents: np.ndarray) -> Line:
    """The line stops at the ends of the axis, before it can overflow."""
    counts = np.exp(np.where(abs(n * exponents) <= np.log(MOST), n * exponents, np.nan))
    name = f"n = {n:,}"
    return Line(name, alphas, counts, colours.LOWER, weight=WEIGHTS[n], label=name, legend="")


def _crossing(line: BoundLine, bound: float) -> list[Mark]:
    point = Points(
        line.name, [bound], [1], line.colour, size=2, fill="none", legend="", rounding=line.rounding
    )
    text = f"  lower bound {line.text(bound, 4)}: {line.standing}"
    return [point, point.text([text], "bottom right")]


def _finding(line: BoundLine, bound: float) -> str:
    return (
        f"Below α = **{line.text(bound, 4)}** the expected number sinks to 0 as "
        "n grows, so a large random graph almost never has such a colouring. "
        f"That is the lower bound: {line.standing}{line.detail}."
    )

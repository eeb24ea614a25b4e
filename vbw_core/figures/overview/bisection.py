"""A small graph, bisected by the greedy."""

from dataclasses import dataclass

from vbw_core.bisection.greedy.paper import greedy
from vbw_core.bisection.result import Bisection
from vbw_core.drawing.chart import Axis, Chart, Line, Mark, Panel, Points, with_breaks
from vbw_core.figures import colours
from vbw_core.figures.growth.vertex_positions import sides_layout
from vbw_core.figures.options import SMALL_SIZE
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.figures.view import View
from vbw_core.graphs.random_regular import random_regular
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE

HIDDEN = Axis(hidden=True)


@dataclass(frozen=True, kw_only=True)
class BisectionSettings(ChartSettings):
    d: int = setting(THEORY_DEGREE)
    n: int = setting(SMALL_SIZE)
    seed: int = setting(SEED)
    fraction: float = setting(FRACTION, "more")


def small_bisection(d: int, n: int, fraction: float, seed: int) -> Bisection:
    return greedy(random_regular(d, n, seed), fraction=fraction, seed=seed)


def bisection_view(settings: BisectionSettings) -> View:
    d, n, fraction, seed = settings.d, settings.n, settings.fraction, settings.seed
    result = small_bisection(d, n, fraction, seed)
    title = f"A greedy bisection for d = {d}, n = {n}, c = {fraction:g}, seed {seed}"
    finding = (
        f"On this graph (simulated: n = {n}, seed {seed}) the greedy (Algorithm 1) leaves "
        f"{result.width} of the {result.red.sum()} red vertices on the boundary: "
        f"**width {result.width}**, α = {result.alpha:.3f}."
    )
    return View(Chart(title, [Panel(_drawing(result), HIDDEN, HIDDEN)]), finding)


def _drawing(result: Bisection) -> list[Mark]:
    xy, edges = sides_layout(result), result.graph.edges()
    crosses = result.red[edges[:, 0]] != result.red[edges[:, 1]]
    thin = min(0.55, 5 / len(edges) ** 0.5)
    marks: list[Mark] = []
    for name, kept, colour in (
        ("edge within a side", ~crosses, colours.NEUTRAL),
        ("edge across", crosses, colours.BOUNDARY),
    ):
        x, y = (with_breaks(xy[edges[kept], k]) for k in (0, 1))
        marks.append(Line(name, x, y, colour, weight=thin, legend=""))
    for name, side, colour, marker, fill in (
        ("interior", result.red & ~result.boundary, colours.INTERIOR, "circle", None),
        ("boundary", result.boundary, colours.BOUNDARY, "square", None),
        ("green", ~result.red, colours.GREEN, "circle", colours.GREEN_FILL),
    ):
        x, y = xy[side].T
        size, legend = min(2.4, 15 / len(xy) ** 0.5), f"{side.sum()} {name}"
        marks.append(Points(name, x, y, colour, marker, fill=fill, size=size, legend=legend))
    return marks

"""A picture of a bisection that is too large to draw."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from vbw_core.bisection.result import Bisection
from vbw_core.drawing.chart import Axis, Bars, Chart, Panel
from vbw_core.experiments.comparison import best_of, compare
from vbw_core.figures import colours
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.figures.view import View
from vbw_core.formats.known import COLUMNS, FORMAT, HAS_HEADER, HEADER, INDEX
from vbw_core.formats.read import read_graph
from vbw_core.graphs.convert import as_graph
from vbw_core.parameters import FRACTION, SECONDS, SEED

DEEPEST = 60  # layers shown on each side of the cut


@dataclass(frozen=True, kw_only=True)
class DepthSettings(ChartSettings):
    format: str = setting(FORMAT)
    columns: tuple[int | str, int | str] | None = setting(COLUMNS)
    header: str = setting(HEADER)
    index: int = setting(INDEX)
    fraction: float = setting(FRACTION)
    seconds: float = setting(SECONDS)
    seed: int = setting(SEED)


def depth_view(settings: DepthSettings, data: Any) -> View:
    """`data` is a bisection, or else a graph or its file, which every method then bisects."""
    if isinstance(data, Path):
        data = read_graph(
            data,
            format=settings.format,
            columns=settings.columns,
            header=HAS_HEADER[settings.header],
            index=settings.index,
        )
    if not isinstance(data, Bisection):
        options = {name: getattr(settings, name) for name in ("fraction", "seconds", "seed")}
        data = best_of(tuple(compare(as_graph(data), **options))).result
    finding = "The best colouring so far. The command under Export compares the methods afresh."
    return View(depth_chart(data), finding)


def depth_chart(result: Bisection) -> Chart:
    """How many vertices lie at each distance from the boundary: a summary of any graph."""
    from scipy.sparse.csgraph import dijkstra

    depth = np.full(result.graph.n, np.inf)
    if result.width:
        sources = np.flatnonzero(result.boundary)
        depth = dijkstra(result.graph.to_scipy(), indices=sources, min_only=True, unweighted=True)
    reached = np.isfinite(depth)
    last = int(min(depth[reached].max(initial=0), DEEPEST))
    depth = np.minimum(depth, last + 1).astype(int)
    marks = []
    for name, side, sign, colour in (
        ("interior", result.red & ~result.boundary, -1, colours.INTERIOR),
        ("boundary", result.boundary, 0, colours.BOUNDARY),
        ("green", ~result.red, 1, colours.GREEN_FILL),
    ):
        layers, counts = np.unique(depth[side], return_counts=True)
        legend = f"{side.sum():,} {name}"
        marks.append(Bars(name, sign * layers, counts, colour, legend=legend))
    rest = "; the end bars hold all that are farther" if (depth > last).any() else ""
    x = Axis(f"distance from the boundary{rest}", low=-last - 1.5, high=last + 1.5, whole=True)
    title = f"Vertices by depth for n = {result.graph.n:,} and a width of {result.width:,}"
    return Chart(title, [Panel(marks, x, Axis("vertices", low=0))])

"""A picture of a bisection that is too large to draw."""

import numpy as np

from vbw_core.bisection.result import Bisection
from vbw_core.drawing.chart import Axis, Bars, Chart, Panel
from vbw_core.figures import colours

DEEPEST = 60  # layers shown on each side of the cut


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

"""Pictures of a bisection, and the table that compares methods."""

from collections.abc import Sequence

import numpy as np

from vbw_core.bisection.greedy.paper import greedy
from vbw_core.bisection.methods import METHOD
from vbw_core.bisection.result import Bisection
from vbw_core.drawing.chart import Axis, Chart, Panel, Series, with_breaks
from vbw_core.drawing.table import Table
from vbw_core.experiments.comparison import Outcome
from vbw_core.figures import colours
from vbw_core.figures.growth.vertex_positions import sides_layout
from vbw_core.graphs.random_regular import random_regular

HIDDEN = Axis(hidden=True)
DEEPEST = 60  # layers shown on each side of the cut


def small_bisection(d: int, n: int, fraction: float, seed: int) -> Bisection:
    return greedy(random_regular(d, n, seed), fraction=fraction, seed=seed)


def about_bisection(d: int, n: int, fraction: float, seed: int) -> str:
    """In Markdown."""
    result = small_bisection(d, n, fraction, seed)
    return (
        f"On this graph (simulated: n = {n}, seed {seed}) the greedy leaves {result.width} of the "
        f"{result.red.sum()} red vertices on the boundary: **width {result.width}**, "
        f"α = {result.alpha:.3f}. A small graph can be far from the large ones."
    )


def bisection_chart(d: int, n: int, fraction: float, seed: int) -> Chart:
    result = small_bisection(d, n, fraction, seed)
    xy, edges = sides_layout(result), result.graph.edges()
    crosses = result.red[edges[:, 0]] != result.red[edges[:, 1]]
    thin = min(0.55, 5 / len(edges) ** 0.5)
    series = []
    for name, kept, colour in (
        ("edge within a side", ~crosses, colours.NEUTRAL),
        ("edge across", crosses, colours.BOUNDARY),
    ):
        x, y = (with_breaks(xy[edges[kept], k]) for k in (0, 1))
        series.append(Series(name, x, y, colour, dash="solid", weight=thin, legend=""))
    for name, side, colour, marker, fill in (
        ("interior", result.red & ~result.boundary, colours.INTERIOR, "circle", None),
        ("boundary", result.boundary, colours.BOUNDARY, "square", None),
        ("green", ~result.red, colours.GREEN, "circle", colours.GREEN_FILL),
    ):
        x, y = xy[side].T
        size, legend = min(2.4, 15 / n**0.5), f"{side.sum()} {name}"
        series.append(
            Series(name, x, y, colour, marker=marker, fill=fill, weight=size, legend=legend)
        )
    title = f"A greedy bisection for d = {d}, n = {n}, seed {seed}"
    return Chart(title, [Panel(series, HIDDEN, HIDDEN)])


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
    series = []
    for name, side, sign, colour in (
        ("interior", result.red & ~result.boundary, -1, colours.INTERIOR),
        ("boundary", result.boundary, 0, colours.BOUNDARY),
        ("green", ~result.red, 1, colours.GREEN_FILL),
    ):
        layers, counts = np.unique(depth[side], return_counts=True)
        legend = f"{side.sum():,} {name}"
        series.append(Series(name, sign * layers, counts, colour, marker="bar", legend=legend))
    rest = "; the end bars hold all that are farther" if (depth > last).any() else ""
    x = Axis(f"distance from the boundary{rest}", low=-last - 1.5, high=last + 1.5, whole=True)
    return Chart("Vertices by depth", [Panel(series, x, Axis("vertices", low=0))])


def widths_found(outcomes: Sequence[Outcome]) -> str:
    """In Markdown."""
    widths = ", ".join(f"{METHOD.options[o.method].lower()} {o.result.width:,}" for o in outcomes)
    last = outcomes[-1]
    proof = f" ({last.result.verdict})" if last.method == "exact" else ""
    if len(outcomes) == 1:
        return f"The greedy reaches **width {last.result.width:,}**, α = {last.result.alpha:.3f}."
    return f"**Widths found: {widths}**{proof}."


def methods_table(outcomes: Sequence[Outcome]) -> Table:
    columns = {
        "method": "",
        "width": ",",
        "green vertices that touch red": ",",
        "α": ".5f",
        "seconds": ".2f",
    }
    rows = [
        (
            METHOD.options[outcome.method],
            *(outcome.result.width, outcome.result.green_width, outcome.result.alpha),
            *(outcome.seconds, outcome.result.verdict),
        )
        for outcome in outcomes
    ]
    return Table(columns | {"how it ended": ""}, rows)

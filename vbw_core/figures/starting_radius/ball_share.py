"""The one curve: the greedy's α against the share of the vertices in its starting ball."""

from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Mark, Panel, Series
from vbw_core.drawing.notation import percent
from vbw_core.experiments import published
from vbw_core.figures import colours
from vbw_core.figures.starting_radius.against_size import paper_points
from vbw_core.parameters import NO_BALL, OFFSET
from vbw_core.sweeps.grid import Run, Sweep
from vbw_core.theory.equations.balls import vertex_start
from vbw_core.theory.equations.fluid import solve_growth
from vbw_core.theory.equations.jumps import between_jumps
from vbw_core.theory.equations.predict import balls_around_vertex, predict, predict_from

LARGE = 1e7  # vertices in the ball where the curve is computed: finite size no longer shows
HARMLESS = 1e-4  # a rise in α below this counts as none
LEAST = 0.005  # of the axis: smaller balls cannot be told from none
APART = 0.07  # of the axis, between points that get their own label


@lru_cache(maxsize=64)
def share_curve(d: int, fraction: float) -> tuple[np.ndarray, np.ndarray]:
    """Shares and α. Over one period of n, the last few balls take every share that matters."""
    low = LARGE / fraction
    pieces = between_jumps(partial(vertex_start, d), fraction, low, low * (d - 1), samples=60)
    points = [(0.0, predict(d, fraction=fraction).alpha)]
    for n in np.concatenate(pieces):
        balls = balls_around_vertex(d, n, fraction)
        for ball in balls[-4:-1]:
            if ball.size > LEAST * fraction:
                points.append((ball.size, solve_growth(ball.closed(), fraction).alpha))
    shares, alphas = np.array(sorted(points)).T
    return shares, alphas


@lru_cache(maxsize=64)
def by_radius(d: int, n: int, fraction: float) -> tuple[list[float], list[float]]:
    """The ball's share and the predicted α, for each starting radius that fits."""
    shares = predict(d, n, fraction=fraction).ball_sizes[:-1]
    balls = balls_around_vertex(d, n, fraction)
    return list(shares), [predict_from(balls, k, fraction).alpha for k in range(len(shares), 0, -1)]


def ball_share_chart(d: int, n: int, fraction: float, data: Sweep | None = None) -> Chart:
    """`data` is a sweep whose runs for this d and c are drawn on the curve."""
    shares, alphas = share_curve(d, fraction)
    name = "our prediction for large graphs"
    series = [Series(name, shares, alphas, colours.GREEDY, dash="solid")]
    if data and data.grid.fraction == fraction:
        series += _simulated([run for run in data.runs if run.d == d], data.grid.seed)
    table = {cell: alpha for cell, alpha in published.table_1().items() if cell[0] == d}
    if table and fraction == published.FRACTION:
        x = [predict(d, size).ball_sizes[-1 - offset] for _, size, offset in table]
        series.append(paper_points("measured in the paper, at several n", x, [*table.values()]))
    series += _radii(d, n, fraction)
    x_axis = Axis("share of the vertices in the starting ball", low=0, high=fraction, percent=True)
    y_axis = Axis("α at the end", low=alphas.min() - 0.1 * np.ptp(alphas))
    title = f"α against the starting ball for d = {d}, c = {fraction:g}"
    return Chart(title, [Panel(series, x_axis, y_axis)])


def _radii(d: int, n: int, fraction: float) -> list[Series]:
    shares, alphas = by_radius(d, n, fraction)
    # The small balls crowd together at 0, and share a label.
    crowded = max(sum(share < APART * fraction for share in shares), 1)
    texts = [""] * crowded + [f"radius {r}" for r in range(crowded, len(shares))]
    texts[0] = f"radii 0 to {crowded - 1}" if crowded > 1 else "radius 0"
    papers = max(len(shares) - OFFSET.default, 0)
    name, colour = f"the radii to choose from at n = {n:,}, predicted", colours.GREEDY
    dots = Series(name, shares, alphas, colour, marker="circle", weight=1.5)
    first = replace(dots, x=shares[:1], y=alphas[:1], legend="")
    chosen = [shares[papers]], [alphas[papers]]
    return [
        replace(dots, texts=["", *texts[1:]], text_at="top left"),
        replace(first, texts=texts[:1], text_at="bottom right"),
        Series(
            f"the paper's choice: radius {papers}",
            *chosen,
            colours.of_offset(OFFSET.default)[0],
            marker="circle",
            fill="none",
            weight=2.8,
        ),
    ]


def _simulated(runs: list[Run], seed: int) -> list[Series]:
    """Each run whose starting ball was measured."""
    points = []
    for run in runs:
        ball = {1: run.middle_ball, 2: run.inner_ball, NO_BALL: 1}.get(run.offset)
        if ball is not None:
            points.append((ball / run.n, run.alpha, run.n))
    if not points:
        return []
    x, y, sizes = zip(*points, strict=True)
    name = f"simulated, seed {seed}, n = {min(sizes):,} to {max(sizes):,}"
    return [Series(name, x, y, colours.SIMULATED, marker="cross", weight=0.9)]


def radii_chart(d: int, n: int, fraction: float) -> Chart:
    _, alphas = by_radius(d, n, fraction)
    radii = range(len(alphas))
    series = [Series("α, predicted", radii, alphas, colours.GREEDY, dash="solid", marker="circle")]
    marks = [Mark(max(len(alphas) - OFFSET.default, 0), "the paper's choice, offset 2", "dash")]
    panel = Panel(series, Axis("starting radius", whole=True), Axis("α"), marks=marks)
    return Chart(f"α against the starting radius for d = {d}, n = {n:,}", [panel])


def which_radius(d: int, n: int, fraction: float) -> str:
    """In Markdown."""
    shares, alphas = by_radius(d, n, fraction)
    papers = max(len(alphas) - OFFSET.default, 0)
    least = min(alphas)
    safe = max(r for r, alpha in enumerate(alphas) if alpha - least < HARMLESS)
    words = (
        "A small ball does as well as a single vertex; a large one leaves too few steps to shrink "
        "its boundary. "
        f"At n = {n:,}, **choose radius {safe} or less**, for a predicted α of {least:.4f}. "
        f"The paper's choice, radius {papers}, holds "
        f"{percent(shares[papers])} of the graph"
    )
    extra = (alphas[papers] - least) * fraction * n
    if papers <= safe or extra < 1:
        return f"{words}, and does as well."
    return f"{words}. It gives {alphas[papers]:.4f}, so {extra:,.0f} more red vertices touch green."

"""Why the one curve is flat and then bends: a ball leaves a backlog in the low classes."""

from dataclasses import replace

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.drawing.notation import percent
from vbw_core.figures import colours
from vbw_core.figures.starting_radius.ball_share import HARMLESS
from vbw_core.figures.starting_radius.names import offset_name
from vbw_core.theory.equations.fluid import Growth, solve_growth
from vbw_core.theory.equations.predict import predict

DASHES = "solid", "dash", "dashdot"  # the colours repeat after four or five classes
VISIBLE = 0.02  # of the fullest class: among many, one that stays below this gets no label


def backlog_chart(d: int, n: int, fraction: float, offset: int) -> Chart:
    ball, none = predict(d, n, offset=offset, fraction=fraction), predict(d, fraction=fraction)
    top = max(ball.growth.r.max(), none.growth.r.max())
    x = Axis("time: share that is red", low=0, high=fraction, percent=True)
    y = Axis("share of the vertices", low=0, high=top, percent=True)
    start = offset_name(min(offset, len(ball.ball_sizes) - 1))
    title = f"From {start} = {ball.start_radius}: α = {ball.alpha:.4f}, predicted"
    without_ball = _classes(none.growth, top)
    faint = [
        replace(one, name=f"no ball, {one.name}", label="", weight=0.8, opacity=0.3)
        for one in without_ball
    ]
    panels = [
        Panel([*faint, *_classes(ball.growth, top)], x, y, title),
        Panel(without_ball, x, y, f"With no ball: α = {none.alpha:.4f}, our derivation"),
    ]
    return Chart(f"The classes over time for d = {d}, n = {n:,}, c = {fraction:g}", panels, 2)


def _classes(growth: Growth, top: float) -> list[Series]:
    """Class d holds x₀ at most, and is left out."""
    d = growth.r.shape[1] - 1
    notes = [f"the greedy works on class {m}" for m in growth.served]
    series = []
    for i, shares in enumerate(growth.r.T[:d]):
        name = f"class {i}" if i else "interior"
        is_named = d <= 5 or shares.max() > VISIBLE * top
        series.append(
            Series(
                f"{name}: red, with {i} of {d} neighbours green",
                growth.rho,
                shares,
                colours.of_class("r", i, d),
                dash=DASHES[(d - 1 - i) % len(DASHES)] if i else "solid",
                weight=1.3,
                label=name if is_named else "",
                legend="",
                notes=notes,
            )
        )
    return series


def cleared_at(growth: Growth, n: int) -> float | None:
    """The red share from which the classes are those with no ball, if that ever happens.

    It can only happen as a class runs empty. A ball's tree has two more edges to green than the
    limit has, so the classes may differ by a few vertices.
    """
    for rho, _ in growth.switches:
        ours = growth.r[np.searchsorted(growth.rho, rho)]
        without_ball = solve_growth(np.zeros(len(ours)), rho).r[-1]
        if abs(ours - without_ball).max() < 3 / n + 1e-6 * rho:
            return rho
    return None


def about_backlog(d: int, n: int, fraction: float, offset: int) -> str:
    """In Markdown."""
    ball = predict(d, n, offset=offset, fraction=fraction)
    cost = ball.alpha - predict(d, fraction=fraction).alpha
    start = ball.growth.rho[0]
    words = f"This ball holds {percent(start)} of the graph"
    cleared = cleared_at(ball.growth, n)
    if cleared == start:
        return f"{words}, too little to leave a backlog."
    if cleared is not None:
        return (
            f"{words}, and **its backlog is cleared** once {percent(cleared)} is red. "
            "From there it runs as with no ball: the curve's flat part."
        )
    if cost < HARMLESS:
        return f"{words}. A trace of its backlog stays, and adds less than {HARMLESS:g} to α."
    return (
        f"{words}, and **its backlog is not cleared in time**. The same edges to green end up "
        f"on more red vertices, which adds a predicted {cost:.4f} to α."
    )

"""Why the one curve is flat and then bends: a ball leaves a backlog in the low classes."""

from dataclasses import dataclass

import numpy as np

from vbw_core.drawing.chart import Axis, Band, Chart, Line, Mark, Panel, Points
from vbw_core.drawing.notation import percent
from vbw_core.figures import colours
from vbw_core.figures.options import CHOSEN_SIZE, CLASSES, SHOWN_OFFSET
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.figures.starting_radius.advice import HARMLESS
from vbw_core.figures.starting_radius.classes import classes_chart
from vbw_core.figures.view import View
from vbw_core.parameters import FRACTION, THEORY_DEGREE
from vbw_core.theory.equations.fluid import Growth, solve_growth
from vbw_core.theory.equations.predict import predict

LEAST_TOP = 0.001  # of the axis, for a ball that leaves nothing


@dataclass(frozen=True, kw_only=True)
class BacklogSettings(ChartSettings):
    n: int = setting(CHOSEN_SIZE)
    d: int = setting(THEORY_DEGREE)
    offset: int = setting(SHOWN_OFFSET)
    classes: bool = setting(CLASSES)
    fraction: float = setting(FRACTION, "more")


def backlog_view(settings: BacklogSettings) -> View:
    start = settings.d, settings.n, settings.fraction, settings.offset
    chart = classes_chart if settings.classes else backlog_chart
    return View(chart(*start), about_backlog(*start))


def backlog_chart(d: int, n: int, fraction: float, offset: int) -> Chart:
    ball = predict(d, n, offset=offset, fraction=fraction)
    red, waiting = ball.growth.rho, backlog(ball.growth, n)
    name, colour = "the backlog, predicted", colours.BOUNDARY
    marks = [
        Band("", red, waiting, colour, low=np.zeros(len(red))),
        Line(name, red, waiting, colour, weight=1.5, label=name, legend=""),
    ]
    if waiting[0]:
        marks += _note("the ball ends", red[0], waiting[0], "top center")
    if (cleared := cleared_at(ball.growth, n)) is None:
        side = "bottom left" if waiting[-1] > 0.2 * waiting.max() else "top center"  # off the line
        marks += _note(f"{percent(waiting[-1])} left", red[-1], waiting[-1], side)
    else:
        marks += _note("no backlog from here on", cleared, 0, "top right")
    x = Axis("time: share of the vertices that are red", low=0, high=fraction, percent=True)
    top = max(1.1 * waiting.max(), LEAST_TOP)
    y = Axis("backlog: share of the vertices", low=0, high=top, percent=True)
    title = f"Extra boundary vertices with few green neighbours, from a ball of {percent(red[0])}"
    panel = Panel(marks, x, y, title)
    return Chart(f"The backlog over time for d = {d}, n = {n:,}, c = {fraction:g}", [panel])


def _note(text: str, x: float, y: float, side: str) -> list[Mark]:
    point = Points("", [x], [y], colours.BOUNDARY, fill="none")
    return [point, point.text([text], side)]


def backlog(growth: Growth, n: int) -> np.ndarray:
    """At each time, what the boundary's classes hold beyond the same classes with no ball.

    Both have the same edges to green, so the excess is in the classes with few of them.
    """
    nothing = np.zeros(growth.r.shape[1])
    without_ball = np.array([solve_growth(nothing, rho).r[-1] for rho in growth.rho])
    excess = (growth.r - without_ball)[:, 1:].clip(0).sum(axis=1)
    return np.where(growth.rho < (cleared_at(growth, n) or np.inf), excess, 0)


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


def fate_of_backlog(d: int, n: int, fraction: float, offset: int) -> str:
    """There is "none", or it is "cleared", or a harmless "trace" stays, or some is "left"."""
    ball = predict(d, n, offset=offset, fraction=fraction)
    if (cleared := cleared_at(ball.growth, n)) is not None:
        return "none" if cleared == ball.growth.rho[0] else "cleared"
    return "trace" if ball.alpha - predict(d, fraction=fraction).alpha < HARMLESS else "left"


def about_backlog(d: int, n: int, fraction: float, offset: int) -> str:
    """In Markdown."""
    ball = predict(d, n, offset=offset, fraction=fraction)
    words = f"This ball holds {percent(ball.growth.rho[0])} of the graph"
    fate = fate_of_backlog(d, n, fraction, offset)
    if fate == "none":
        return f"{words}, too little to leave a backlog."
    if (cleared := cleared_at(ball.growth, n)) is not None:
        return (
            f"{words}, and **its backlog is cleared** once {percent(cleared)} is red. "
            "From there it runs as with no ball: the curve's flat part."
        )
    if fate == "trace":
        return f"{words}. A trace of its backlog stays, and adds less than {HARMLESS:g} to α."
    cost = ball.alpha - predict(d, fraction=fraction).alpha
    return (
        f"{words}, and **its backlog is not cleared in time**. The same edges to green end up "
        f"on more red vertices, which adds a predicted {cost:.4f} to α."
    )

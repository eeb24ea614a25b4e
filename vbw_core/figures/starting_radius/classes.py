"""The greedy's classes over time, from a ball and from none."""

from typing import Any

from vbw_core.drawing.chart import Axis, Chart, Line, Panel
from vbw_core.figures import colours
from vbw_core.figures.starting_radius.names import offset_name
from vbw_core.theory.equations.fluid import Growth
from vbw_core.theory.equations.predict import predict

DASHES = "solid", "dash", "dot", "dashdot"
VISIBLE = 0.02  # of the fullest class: among many, one that stays below this gets no label


def classes_chart(d: int, n: int, fraction: float, offset: int) -> Chart:
    ball, none = predict(d, n, offset=offset, fraction=fraction), predict(d, fraction=fraction)
    top = max(ball.growth.r.max(), none.growth.r.max())
    x = Axis("time: share that is red", low=0, high=fraction, percent=True)
    y = Axis("red, with i green neighbours: r_{i}", low=0, high=top, percent=True)
    start = offset_name(min(offset, len(ball.ball_sizes) - 1))
    panels = [
        Panel(_curves(ball.growth, top), x, y, f"From {start}: α = {ball.alpha:.4f}, predicted"),
        Panel(_curves(none.growth, top), x, y, f"No ball: α = {none.alpha:.4f}, derived in vbw"),
    ]
    return Chart(f"The classes over time for d = {d}, n = {n:,}, c = {fraction:g}", panels, 2)


def _stroke(i: int) -> dict[str, Any]:
    """The colours repeat after five classes, so each further five get another dash or weight."""
    thin, dash = divmod(max(i - 1, 0) // 5, len(DASHES))
    return {"dash": DASHES[dash], "weight": 0.6 if thin else 1.3}


def _curves(growth: Growth, top: float) -> list[Line]:
    """Class d holds x₀ at most, and is left out."""
    d = growth.r.shape[1] - 1
    notes = [f"the greedy works on class {m}" for m in growth.served]
    return [
        Line(
            f"r_{{{i}}}: red, with {i} of {d} neighbours green",
            growth.rho,
            shares,
            colours.of_class("r", i, d),
            **_stroke(i),
            label=f"r_{{{i}}}" if d <= 5 or shares.max() > VISIBLE * top else "",
            legend="",
            notes=notes,
        )
        for i, shares in enumerate(growth.r.T[:d])
    ]

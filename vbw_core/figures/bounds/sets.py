"""Which lines a chart of bounds draws: a named set, or single ones."""

from collections.abc import Callable
from typing import Any

from vbw_core.drawing.chart import Chart
from vbw_core.parameters import Choice, Choices

SET = Choice(
    "set",
    "Lines",
    "A named set of lines; default best.",
    None,
    options={"best": "Best known", "paper": "The paper", "algorithms": "Algorithms"},
)
LINES = Choices(
    "lines",
    "Lines",
    "Single lines to draw, in place of a set.",
    None,
    options={
        "lower": "Lower bound",
        "sharper": "Sharper lower bound",
        "estimate": "Estimate",
        "annealed": "Annealing",
        "look-ahead": "Look-ahead",
        "greedy": "The paper's greedy",
        "upper": "Our upper bound",
        "edge": "Bound by cut edges",
        "dem": "Our DEM solution",
        "random": "Random colouring",
        "paper-dem": "The paper's DEM",
        "paper": "The paper's DEM and runs",
    },
)
SETS = {
    "best": ("lower", "sharper", "estimate", "upper", "paper-dem"),
    "paper": ("lower", "dem", "paper"),
    "algorithms": ("estimate", "annealed", "look-ahead", "greedy"),
}
BEST = SETS["best"]
SLOW = "sharper", "estimate", "look-ahead"


def taking_a_set(chart: Callable[..., Chart]) -> Callable[..., Chart]:
    def draw(set: str | None = None, lines: tuple[str, ...] | None = None, **rest: Any) -> Chart:
        return chart(lines=lines or SETS[set or "best"], **rest)

    return draw

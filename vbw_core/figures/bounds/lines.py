"""The lines of the page Bounds: what each one is, how far it can be trusted, and its look."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from numpy.typing import ArrayLike

from vbw_core.drawing.chart import Series
from vbw_core.drawing.notation import cut_off
from vbw_core.experiments import bounds, published
from vbw_core.experiments.annealed import Annealed, shipped
from vbw_core.figures import colours
from vbw_core.parameters import Choices
from vbw_core.theory.bounds.lower_bound import random_set_alpha

Alpha = Callable[[int, float], float | None]

# Each standing has its own look, which survives greyscale.
LOOKS: dict[str, dict[str, Any]] = {
    "theorem": {"dash": "solid", "marker": "square"},
    "our derivation": {"dash": "dash", "marker": "square", "fill": "none"},
    "estimate": {"dash": "dot", "marker": "circle", "fill": "none"},
    "prediction": {"dash": "dashdot", "marker": "triangle"},
    "experiment": {"marker": "star", "weight": 1.5},
    "reported in the paper": {"marker": "diamond", "fill": "none", "weight": 1.3},
}


@dataclass(frozen=True)
class Line:
    """`alpha(d, c)` is None where the line has no value. `detail` follows the standing."""

    label: str
    standing: str
    colour: str
    alpha: Alpha
    detail: str = ""
    marker: str = ""  # instead of the standing's
    is_lower_bound: bool = False

    @property
    def name(self) -> str:
        return f"{self.label}: {self.standing}{self.detail}"

    def text(self, alpha: float, digits: int) -> str:
        return cut_off(alpha, digits) if self.is_lower_bound else f"{alpha:.{digits}f}"

    def series(self, x: ArrayLike, y: ArrayLike) -> Series:
        look = dict(LOOKS[self.standing])
        if self.marker:
            look["marker"] = self.marker
        label = "estimate" if self.standing == "estimate" else self.label
        return Series(
            self.name, x, y, self.colour, label=label, cut_off=self.is_lower_bound, **look
        )


LINES = Choices(
    "lines",
    "Lines",
    "Which lines to draw.",
    ("lower", "sharper", "estimate", "annealed", "greedy", "edge", "dem", "random", "paper"),
    options={
        "lower": "Lower bound",
        "sharper": "Sharper",
        "estimate": "Estimate",
        "annealed": "Annealing",
        "greedy": "The greedy",
        "edge": "Proved upper bound",
        "dem": "The simpler process",
        "random": "Random colouring",
        "paper": "The paper's numbers",
    },
)
OPENING_LINES = replace(LINES, default=("lower", "sharper", "estimate", "annealed", "greedy"))
SLOW = "sharper", "estimate"


def lines_for(
    keys: Sequence[str], fraction: float | None, live: Sequence[Annealed] = ()
) -> list[Line]:
    """At one c or, for None, across all c. `live` is annealed α to show beside the shipped."""
    lower = Line("lower bound", "our derivation", colours.LOWER, bounds.lower, is_lower_bound=True)
    if fraction == published.FRACTION:
        lower = replace(lower, standing="theorem", detail=" (Kolesnik and Wormald)")
    every = {
        "lower": [lower],
        "sharper": [
            Line(
                "sharper bound",
                "our derivation",
                colours.SHARPER,
                bounds.sharper,
                is_lower_bound=True,
            )
        ],
        "estimate": [Line("the least α", "estimate", colours.ESTIMATE, bounds.estimated)],
        "annealed": _annealed("annealing", shipped(), fraction),
        "greedy": [Line("the greedy", "prediction", colours.GREEDY, bounds.greedy_limit)],
        "dem": [
            Line(
                "the paper's equations",
                "prediction",
                colours.DEM,
                bounds.dem_alpha,
                detail=", ε = 10⁻⁵",
                marker="diamond",
            )
        ],
        "random": [
            Line("random colouring", "theorem", colours.NEUTRAL, random_set_alpha, marker="circle")
        ],
    }
    if fraction == published.FRACTION:
        edge = _by_degree(published.edge_bisection())
        runs, dem = (_by_degree(published.results(column)) for column in ("experiment", "dem"))
        every["edge"] = [
            Line("upper bound by edges between halves", "theorem", colours.EDGES, edge)
        ]
        every["paper"] = [
            Line("greedy runs", "reported in the paper", colours.GREEDY, runs, marker="circle"),
            Line("equations", "reported in the paper", colours.DEM, dem),
        ]
    now = [replace(line, marker="cross") for line in _annealed("annealed now", live, fraction)]
    return [line for key in keys for line in every.get(key, [])] + now


def _annealed(label: str, rows: Sequence[Annealed], fraction: float | None) -> list[Line]:
    rows = [row for row in rows if row.fraction == fraction]
    if not rows:
        return []
    alpha = _by_degree({row.d: row.alpha for row in rows})
    detail = f", n = {rows[0].n:,}, seed {rows[0].seed}"
    return [Line(label, "experiment", colours.ANNEALED, alpha, detail=detail)]


def _by_degree(alphas: Mapping[int, float]) -> Alpha:
    return lambda d, _fraction: alphas.get(d)

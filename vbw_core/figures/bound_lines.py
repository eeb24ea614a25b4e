"""The lines of the page Bounds: what each one is, how far it can be trusted, and its look."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from vbw_core.experiments import bounds, published
from vbw_core.experiments.annealed import Annealed, shipped
from vbw_core.figures import colours
from vbw_core.parameters import Choices
from vbw_core.theory.lower_bound import random_set_alpha

Alpha = Callable[[int, float], float | None]

# Each standing has its own look, which survives greyscale.
LOOKS: dict[str, dict[str, Any]] = {
    "theorem": {"dash": "solid", "marker": "square"},
    "our derivation": {"dash": "dash", "marker": "square", "fill": "none"},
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

    @property
    def name(self) -> str:
        return f"{self.label}: {self.standing}{self.detail}"

    @property
    def look(self) -> dict[str, Any]:
        return LOOKS[self.standing] | ({"marker": self.marker} if self.marker else {})


LINES = Choices(
    "lines",
    "Lines",
    "Which lines to draw.",
    ("lower", "annealed", "greedy", "edge", "dem", "random", "paper"),
    options={
        "lower": "Lower bound",
        "annealed": "Annealing",
        "greedy": "The greedy",
        "edge": "Theorem on edges",
        "dem": "Trajectories, solved",
        "random": "Random colouring",
        "paper": "Printed in the paper",
    },
)
OPENING_LINES = replace(LINES, default=("lower", "annealed", "greedy"))


def lines_for(
    keys: Sequence[str], fraction: float | None, live: Sequence[Annealed] = ()
) -> list[Line]:
    """At one c or, for None, across all c. `live` is annealed α to show beside the shipped."""
    lower = Line("lower bound", "our derivation", colours.LOWER, bounds.lower)
    if fraction == published.FRACTION:
        lower = replace(lower, standing="theorem", detail=" (Kolesnik and Wormald)")
    every = {
        "lower": [lower],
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

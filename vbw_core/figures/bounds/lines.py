"""The lines of the page Bounds: what each one is, how far it can be trusted, and its look."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from vbw_core.drawing.chart import Curve, Line, Points
from vbw_core.drawing.notation import cut_off, power_text, rounded_up
from vbw_core.experiments import bounds, look_ahead, published
from vbw_core.experiments.annealed import Annealed, shipped
from vbw_core.figures import colours
from vbw_core.theory.bounds.lower_bound import random_set_alpha

Alpha = Callable[[int, float], float | None]

THEOREM, OURS, REPORTED = "theorem", "our derivation", "reported in the paper"
# A computed curve is solid whatever its standing, which its name gives in words.
LOOKS: dict[str, dict[str, Any]] = {
    THEOREM: {},
    OURS: {},
    "prediction": {},
    "estimate": {"dash": "dot"},
    "experiment": {"marker": "circle", "size": 1.1},
    REPORTED: {"marker": "diamond", "fill": "none", "size": 1.45},
}


@dataclass(frozen=True)
class BoundLine:
    """`alpha(d, c)` is None where the line has no value. `detail` follows the standing."""

    label: str
    standing: str
    colour: str
    alpha: Alpha
    side: str = ""  # "lower" or "upper", for a bound
    detail: str = ""
    marker: str = ""  # instead of the standing's

    @property
    def title(self) -> str:
        return self.label if self.side else f"{self.label} (not a bound)"

    @property
    def name(self) -> str:
        return f"{self.title}: {self.standing}{self.detail}"

    @property
    def style(self) -> str:
        """In a table."""
        return {"lower": ".5 cut off", "upper": ".5 rounded up", "": ".5f"}[self.side]

    @property
    def rounding(self) -> Callable[[float, int], str] | None:
        """A bound is only ever rounded to its safe side."""
        return {"lower": cut_off, "upper": rounded_up}.get(self.side)

    def text(self, alpha: float, digits: int) -> str:
        return self.rounding(alpha, digits) if self.rounding else f"{alpha:.{digits}f}"

    def mark(self, x: ArrayLike, y: ArrayLike) -> Curve:
        look: dict[str, Any] = LOOKS[self.standing] | {"label": self.title, "name_at_end": True}
        if "marker" in look:
            look["marker"] = self.marker or look["marker"]
            return Points(self.name, x, y, self.colour, rounding=self.rounding, **look)
        known = np.isfinite(y)
        marker = "" if (known[1:] & known[:-1]).any() else "circle"  # no two values to join
        return Line(self.name, x, y, self.colour, marker=marker, rounding=self.rounding, **look)


def _lichev_mitsche(d: int, fraction: float) -> float | None:
    return published.edge_bisection()[3] if (d, fraction) == (3, published.FRACTION) else None


def _upper_from(source: str) -> Alpha:
    def alpha(d: int, fraction: float) -> float | None:
        best = bounds.upper(d, fraction)
        return best.alpha if best.source == source else None

    return alpha


def _by_degree(alphas: Mapping[int, float]) -> Alpha:
    return lambda d, _fraction: alphas.get(d)


def _run(n: int, seed: int) -> str:
    return f", n = {power_text(n)}, seed {seed}"


LOWER = BoundLine("lower bound", OURS, colours.LOWER, bounds.lower, "lower")
SHARPER = BoundLine("sharper lower bound", OURS, colours.SHARPER, bounds.sharper, "lower")
ESTIMATE = BoundLine("the least α", "estimate", colours.ESTIMATE, bounds.estimated)
LOOK_AHEAD = BoundLine(
    "look-ahead",
    "experiment",
    colours.LOOK_AHEAD,
    look_ahead.look_ahead_alpha,
    detail=_run(look_ahead.SIZE, look_ahead.SEED),
    marker="triangle",
)
GREEDY = BoundLine(
    "paper's greedy (upper bound)", OURS, colours.GREEDY, bounds.greedy_limit, "upper"
)
DEM = BoundLine(
    "our DEM solution", "prediction", colours.DEM, bounds.dem_alpha, detail=", ε = 10⁻⁵"
)
RANDOM = BoundLine(
    "random colouring (upper bound)", THEOREM, colours.NEUTRAL, random_set_alpha, "upper"
)
LICHEV_MITSCHE = BoundLine(
    "upper bound", THEOREM, colours.EDGES, _lichev_mitsche, "upper", " (Lichev and Mitsche)"
)
# The best upper bound, in one piece for each source
UPPER = (
    LICHEV_MITSCHE,
    replace(GREEDY, label="our upper bound", alpha=_upper_from("the greedy")),
    replace(RANDOM, alpha=_upper_from("a random colouring")),
)


def lines_for(
    keys: Sequence[str], fraction: float | None, live: Sequence[Annealed] = ()
) -> list[BoundLine]:
    """At one c or, for None, across all c. `live` is annealed α to show beside the shipped."""
    every: dict[str, Sequence[BoundLine]] = {
        "lower": [LOWER],
        "sharper": [SHARPER],
        "estimate": [ESTIMATE],
        "annealed": _annealed("annealing", shipped(), fraction),
        "look-ahead": [LOOK_AHEAD],
        "greedy": [GREEDY],
        "upper": UPPER,
        "dem": [DEM],
        "random": [RANDOM],
    }
    if fraction == published.FRACTION:
        every |= _published()
    now = [replace(line, marker="cross") for line in _annealed("annealed now", live, fraction)]
    # Keys can share a line. The later one stays, so "random" outlasts its piece of "upper".
    by_name = {line.name: line for key in keys for line in every.get(key, [])}
    return [*by_name.values(), *now]


def _published() -> dict[str, Sequence[BoundLine]]:
    edge = _by_degree(published.edge_bisection())
    runs = _by_degree(published.results("experiment"))
    # The column's entry for d = 3 is no solution of the equations.
    solved = _by_degree({d: alpha for d, alpha in published.results("dem").items() if d > 3})
    dem = [
        LICHEV_MITSCHE,
        BoundLine("paper's upper bound (DEM)", REPORTED, colours.DEM, solved, "upper"),
    ]
    return {
        "lower": [replace(LOWER, standing=THEOREM, detail=" (Kolesnik and Wormald)")],
        "edge": [BoundLine("upper bound by cut edges", THEOREM, colours.EDGES, edge, "upper")],
        "paper-dem": dem,
        "paper": [BoundLine("greedy runs", REPORTED, colours.GREEDY, runs), *dem],
    }


def _annealed(label: str, rows: Sequence[Annealed], fraction: float | None) -> list[BoundLine]:
    rows = [row for row in rows if row.fraction == fraction]
    if not rows:
        return []
    alpha = _by_degree({row.d: row.alpha for row in rows})
    detail = _run(rows[0].n, rows[0].seed)
    return [BoundLine(label, "experiment", colours.ANNEALED, alpha, detail=detail)]

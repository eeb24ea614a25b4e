"""A line on a chart of bounds: how far it can be trusted, its name and its look."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from vbw_core.drawing.chart import Curve, Line, Points
from vbw_core.drawing.notation import cut_off, rounded_up

Place = tuple[int, float]  # d and c
Side = Literal["lower", "upper", ""]  # a line that is no bound has no side
Alpha = Callable[[int, float], float | None]

THEOREM, DERIVED, REPORTED = "theorem", "derived in vbw", "reported in the paper"
# A computed curve is solid whatever its standing, which its name gives in words.
LOOKS: dict[str, dict[str, Any]] = {
    THEOREM: {},
    DERIVED: {},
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
    side: Side = ""
    detail: str = ""
    marker: str = ""  # instead of the standing's
    dash: str = ""  # likewise
    decimals: int = 5  # the most that are ever shown

    @property
    def title(self) -> str:
        return self.label if self.side else f"{self.label} (not a bound)"

    @property
    def name(self) -> str:
        return f"{self.title}: {self.standing}{self.detail}"

    @property
    def style(self) -> str:
        """The format of its column in a table."""
        way = {"lower": " cut off", "upper": " rounded up", "": "f"}[self.side]
        return f".{self.decimals}{way}"

    @property
    def rounding(self) -> Callable[[float, int], str] | None:
        return self.text if self.side else None

    def text(self, alpha: float, digits: int) -> str:
        """A bound is only ever rounded to its safe side."""
        digits = min(digits, self.decimals)
        if not self.side:
            return f"{alpha:.{digits}f}"
        return cut_off(alpha, digits) if self.side == "lower" else rounded_up(alpha, digits)

    def mark(self, x: ArrayLike, y: ArrayLike) -> Curve:
        look: dict[str, Any] = LOOKS[self.standing] | {"label": self.title, "name_at_end": True}
        if "marker" in look:
            look["marker"] = self.marker or look["marker"]
            return Points(self.name, x, y, self.colour, rounding=self.rounding, **look)
        known = np.isfinite(y)  # a marker shows it if there are no two values to join
        marker = "" if (known[1:] & known[:-1]).any() else self.marker or "circle"
        look |= {"dash": self.dash} if self.dash else {}
        return Line(self.name, x, y, self.colour, marker=marker, rounding=self.rounding, **look)

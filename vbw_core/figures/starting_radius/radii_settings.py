"""The settings of the chart of α against r₀: which degrees and sizes it shows."""

from dataclasses import dataclass, replace
from typing import Any, Self

from vbw_core.figures.options import CHOSEN_SIZE
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE, Numbers
from vbw_core.sweeps.grid import Sweep

MOST_DEGREES, MOST_SIZES = 8, 6


@dataclass(frozen=True, kw_only=True)
class Several(Numbers):
    """Numbers that stand in for a single one. Empty text gives None, which leaves it to that."""

    example: str

    @property
    def allowed(self) -> str:
        ends = f"{self.each.low:,} to {self.each.high:,}"
        return f"up to {self.most} whole numbers from {ends}, written like {self.example}"

    def parse(self, text: str) -> Any:
        return super().parse(text) if text.strip() else None

    def text(self, value: Any) -> str:
        return super().text(value) if value else ""


DEGREES = Several(
    "degrees",
    "Several d, like 3,4,6",
    "A panel for each, in place of -d. By default, those of the input.",
    None,
    each=THEORY_DEGREE,
    most=28,  # all of them, as a link from the view of the cost may have
    example="3,4,6",
)
SIZES = Several(
    "sizes",
    "Several n, like 1e4,1e5",
    "A line for each, in place of -n. By default, those of the input.",
    None,
    each=CHOSEN_SIZE,
    most=MOST_SIZES,
    example="1e4,1e5",
)


@dataclass(frozen=True, kw_only=True)
class RadiiSettings(ChartSettings):
    d: int = setting(THEORY_DEGREE, when=lambda settings: not settings.degrees)
    degrees: tuple[int, ...] | None = setting(DEGREES)
    n: int = setting(CHOSEN_SIZE, when=lambda settings: not settings.sizes)
    sizes: tuple[int, ...] | None = setting(SIZES)
    fraction: float = setting(FRACTION, "more")
    seed: int = setting(SEED, "more")

    def after_move(self, before: Self) -> Self:
        """A single typed value goes to its slider, and so along to the other views."""
        moved = self
        if self.degrees != before.degrees and self.degrees and len(self.degrees) == 1:
            moved = replace(moved, d=self.degrees[0], degrees=None)
        if self.sizes != before.sizes and self.sizes and len(self.sizes) == 1:
            moved = replace(moved, n=self.sizes[0], sizes=None)
        return moved

    def fitted_to(self, data: Sweep) -> Self:
        """The degrees and the sizes of the sweep stand in for those left at their defaults."""
        fitted = self
        kept = {name for text in self.beside for name in self.beside_parameter().values(text)}
        if not kept & {"d", "degrees"} and not self.degrees and self.d == THEORY_DEGREE.default:
            fitted = replace(fitted, degrees=_drawable(DEGREES, data.grid.degrees))
        if not kept & {"n", "sizes"} and not self.sizes and self.n == CHOSEN_SIZE.default:
            fitted = replace(fitted, sizes=_drawable(SIZES, data.grid.sizes))
        return fitted.after_move(self)

    def shown(self) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """The degrees and the sizes to draw."""
        return (self.degrees or (self.d,))[:MOST_DEGREES], self.sizes or (self.n,)


def _drawable(parameter: Several, given: tuple[int, ...]) -> tuple[int, ...] | None:
    allowed = tuple(each for each in given if parameter.each.low <= each <= parameter.each.high)
    return allowed[-parameter.most :] or None

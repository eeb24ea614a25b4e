"""The settings of the charts that draw rows of the table of lines."""

from dataclasses import dataclass, replace

from vbw_core.figures.bounds.lines import Place
from vbw_core.figures.bounds.rows import ROWS, SET_LABELS, SETS, Row
from vbw_core.figures.options import DEGREE_RANGE
from vbw_core.figures.settings import ChartSettings, setting
from vbw_core.parameters import FRACTION, THEORY_DEGREE, Choice, Choices

OPENING_SET = "best"
SET = Choice(
    "set", "Lines", f"A named set of lines; default {OPENING_SET}.", None, options=SET_LABELS
)
LINES = Choices(
    "lines",
    "Single lines",
    "Single lines to draw, in place of a set.",
    None,
    options={key: row.label for key, row in ROWS.items()},
)
READ_DEGREE = replace(THEORY_DEGREE, label="Read off the values for d")
PROFILE_FRACTIONS = tuple(k / 100 for k in range(2, 99, 3))


class LineSettings(ChartSettings):
    """The settings of a chart that draws the rows with these `keys` at these `places`."""

    @property
    def keys(self) -> tuple[str, ...]:
        raise NotImplementedError

    @property
    def places(self) -> list[Place]:
        raise NotImplementedError

    @property
    def rows(self) -> list[Row]:
        return [ROWS[key] for key in self.keys]

    @property
    def needed_rows(self) -> list[Row]:
        """The rows that must be solved, which can be more than are drawn."""
        return self.rows

    def slow_work(self) -> list[tuple[Row, Place]]:
        """The values that take long enough for a page to show its progress."""
        return [(row, at) for at in self.places for row in self.needed_rows if row.is_slow(*at)]


@dataclass(frozen=True, kw_only=True)
class BoundsSettings(LineSettings):
    degrees: tuple[int, ...] = setting(DEGREE_RANGE)
    fraction: float = setting(FRACTION)
    set: str | None = setting(SET, "own")
    lines: tuple[str, ...] | None = setting(LINES, "own")
    d: int = setting(READ_DEGREE, "more", has_flag=False)

    @property
    def keys(self) -> tuple[str, ...]:
        return self.lines or SETS[self.set or OPENING_SET]

    @property
    def places(self) -> list[Place]:
        return [(d, self.fraction) for d in self.degrees]


class DistanceSettings(BoundsSettings):
    @property
    def needed_rows(self) -> list[Row]:
        """The estimate is the zero of the axis, even where its line is switched off."""
        return [ROWS[key] for key in dict.fromkeys([*self.keys, "estimate"])]


@dataclass(frozen=True, kw_only=True)
class ProfileSettings(LineSettings):
    d: int = setting(THEORY_DEGREE)
    set: str | None = setting(SET, "own")
    lines: tuple[str, ...] | None = setting(LINES, "own")
    fraction: float = setting(FRACTION, "own", has_flag=False)  # where the finding reads off

    @property
    def keys(self) -> tuple[str, ...]:
        return self.lines or SETS[self.set or OPENING_SET]

    @property
    def places(self) -> list[Place]:
        return [(self.d, fraction) for fraction in PROFILE_FRACTIONS]


def set_of(keys: tuple[str, ...]) -> str | None:
    """The name of the set that has just these keys, if there is one."""
    return next((name for name in SETS if SETS[name] == keys), None)

"""The tables of the page Bounds and of `vbw bounds`."""

import textwrap
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

from vbw_core.drawing.table import Table
from vbw_core.experiments import bounds, published
from vbw_core.experiments.annealed import Annealed
from vbw_core.figures.bounds.lines import DERIVED, BoundLine, Place
from vbw_core.figures.bounds.rows import PAPERS_REACH, ROWS, UPPER, Row, lines_of
from vbw_core.figures.bounds.settings import PROFILE_FRACTIONS, BoundsSettings, ProfileSettings

ABOUT_RESULTS = (
    "**The paper's results table,** as printed. Its DEM entry for d = 3 is Lichev and Mitsche's "
    "bound. vbw's solution of the same equations differs."
)
PRINTED_COLUMNS = {"DEM": "dem", "Exper": "experiment", "LB": "lower"}


def bounds_table(settings: BoundsSettings, live: Sequence[Annealed] = (), note: str = "") -> Table:
    lines = lines_of(_tabled(settings.rows), settings.fraction, live)
    lines.append(_best_upper(settings.places))
    return replace(_table({"d": "d"}, settings.degrees, settings.places, lines), note=note)


def profile_table(settings: ProfileSettings) -> Table:
    lines = [*lines_of(_tabled(settings.rows), None), _best_upper(settings.places)]
    return _table({"c": ".2f"}, PROFILE_FRACTIONS, settings.places, lines)


def narrow_table(degrees: tuple[int, ...], fraction: float) -> tuple[Table, str]:
    """A table with short headings, for a terminal of 80 columns, and the key to them.

    The values that the paper reports are left to `vbw table exper`.
    """
    places = [(d, fraction) for d in degrees]
    lines = {
        row.heading: line for row in ROWS.values() if row.heading for line in row.lines(fraction)
    }
    lines["upper"] = _best_upper(places)
    full = _table({"d": "d"}, degrees, places, list(lines.values()))
    short = {line.name: heading for heading, line in lines.items()}
    columns = {short.get(name, name): style for name, style in full.columns.items()}
    entries = [f"{short[name]:<10}{name}" for name in full.columns if name in short]
    key = [textwrap.fill(entry, 72, subsequent_indent=" " * 10) for entry in entries]
    return Table(columns, full.rows), "\n".join(key)


def results_table(degrees: Sequence[int]) -> Table:
    """These rows of the paper's table as printed, with vbw's solution of its equations beside."""
    printed = [published.results(column) for column in PRINTED_COLUMNS.values()]
    rows = [
        (d, *(column.get(d) for column in printed), bounds.dem_alpha(d, published.FRACTION))
        for d in degrees
    ]
    headings = [*PRINTED_COLUMNS, "vbw's DEM solution (prediction)"]
    note = "" if set(degrees) <= printed[0].keys() else f"Cells are empty as {PAPERS_REACH}."
    return Table({"d": "d"} | dict.fromkeys(headings, ".5f"), rows, note)


def _tabled(drawn: Sequence[Row]) -> list[Row]:
    always = [row for row in ROWS.values() if row.tabled == "always"]
    return always + [row for row in drawn if row.tabled == "if drawn"]


def _best_upper(places: list[Place]) -> BoundLine:
    """The best upper bound as one column, whose heading names the sources."""
    used = [any(piece.alpha(*place) for place in places) for piece in UPPER]
    whose = f"{DERIVED} (the best rule)", "a random colouring"
    return replace(
        next(compress(UPPER, used)),
        label="best upper bound",
        standing=", else ".join(compress(whose, used)),
        alpha=lambda d, fraction: bounds.upper(d, fraction).alpha,
    )


def _table(
    first: dict[str, str], x: Sequence[float], places: list[Place], lines: list[BoundLine]
) -> Table:
    columns = {line: [line.alpha(*place) for place in places] for line in lines}
    columns = {line: column for line, column in columns.items() if any(column)}
    rows = list(zip(x, *columns.values(), strict=True))
    return Table(first | {line.name: line.style for line in columns}, rows)

"""The charts and tables of the page Bounds."""

import textwrap
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress, groupby

import numpy as np

from vbw_core.drawing.chart import Axis, Band, Chart, Line, Mark, Panel, with_breaks
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments import bounds
from vbw_core.experiments.annealed import Annealed
from vbw_core.figures import colours
from vbw_core.figures.bounds.lines import LICHEV_MITSCHE, OURS, UPPER, BoundLine, lines_for
from vbw_core.figures.bounds.sets import BEST, SLOW
from vbw_core.figures.left_out import choose_runs
from vbw_core.theory.bounds.lower_bound import random_set_alpha

PROFILE_FRACTIONS = tuple(k / 100 for k in range(2, 99, 3))
TABLED = "lower", "sharper", "estimate", "annealed", "greedy", "edge", "dem", "random", "paper"
NARROW = "lower", "sharper", "estimate", "annealed", "greedy", "dem", "random"
BELOW = "sharper", "lower"  # the better one first
ABOVE = "upper", "greedy", "edge", "random"
Place = tuple[int, float]  # d and c


def bounds_chart(
    degrees: tuple[int, ...],
    fraction: float,
    lines: tuple[str, ...] = BEST,
    data: Sequence[Annealed] = (),
    *,
    waiting: bool = False,
) -> Chart:
    """`data` is annealed α to show beside that which is shipped.

    While `waiting` for the slow lines, they and the shading are left out.
    """
    places = [(d, fraction) for d in degrees]
    data, note = _one_line(data, degrees, fraction)
    marks = _marks(degrees, places, lines, fraction, data, waiting=waiting)
    panel = Panel(marks, _degrees(degrees), _from_lowest_line("α", marks))
    return Chart(f"Bounds on α for c = {fraction:g}", [panel], note=note)


def distance_chart(
    degrees: tuple[int, ...],
    fraction: float,
    lines: tuple[str, ...] = BEST,
    data: Sequence[Annealed] = (),
) -> Chart:
    """The same lines less the estimate, which keeps them apart as d grows.

    The estimate is the axis's zero, and named there, whether or not its own line is drawn.
    """
    degrees = with_estimate(degrees, fraction)
    if not degrees:
        raise InputError("There is no estimate for these d and c; lower d, or move c further in.")
    places = [(d, fraction) for d in degrees]
    zero = np.array([bounds.estimated(*place) for place in places])
    data, note = _one_line(data, degrees, fraction)
    marks = _marks(degrees, places, lines, fraction, data, zero=zero)
    panel = Panel(marks, _degrees(degrees), _from_lowest_line("α minus the estimate", marks))
    return Chart(f"Distance from the estimate for c = {fraction:g}", [panel], note=note)


def profile_chart(d: int, lines: tuple[str, ...] = BEST, *, waiting: bool = False) -> Chart:
    places = [(d, fraction) for fraction in PROFILE_FRACTIONS]
    marks = _marks(PROFILE_FRACTIONS, places, lines, None, waiting=waiting)
    panel = Panel(marks, Axis("red share, c", low=0, high=1), Axis("α", low=0, high=1))
    return Chart(f"The isoperimetric profile for d = {d}", [panel])


def with_estimate(degrees: tuple[int, ...], fraction: float) -> tuple[int, ...]:
    return tuple(d for d in degrees if bounds.estimated(d, fraction))


def _one_line(
    data: Sequence[Annealed], degrees: tuple[int, ...], fraction: float
) -> tuple[list[Annealed], str]:
    """A line has one run for each d, and its name gives one n and seed: those of its first run."""
    first = choose_runs(data, fraction=[fraction], d=degrees)[0][:1]
    alike = {name: [getattr(run, name) for run in first] for name in ("n", "seed", "sweeps")}
    return choose_runs(data, fraction=[fraction], d=degrees, **alike)


def _degrees(degrees: tuple[int, ...]) -> Axis:
    return Axis("neighbours per vertex, d", log=degrees[-1] > 15 * degrees[0], whole=True)


def _from_lowest_line(title: str, marks: list[Mark]) -> Axis:
    """What is ruled out reaches down to α = 0, and is cut by the axis."""
    y = np.concatenate([one.columns[1] for one in marks])
    return Axis(title, low=min(y[np.isfinite(y)].tolist(), default=None))


def bounds_table(
    degrees: tuple[int, ...],
    fraction: float,
    data: Sequence[Annealed] = (),
    drawn: Sequence[str] = (),
) -> Table:
    """Every line. Look-ahead, being slow, only if it is `drawn`."""
    places = [(d, fraction) for d in degrees]
    data, note = _one_line(data, degrees, fraction)
    table = _table({"d": "d"}, degrees, places, _tabled(places, fraction, drawn, data))
    return replace(table, note=note)


def narrow_table(degrees: tuple[int, ...], fraction: float) -> tuple[Table, str]:
    """For a terminal of 80 columns: short headings, and a key to them.

    The values that the paper reports are left to `vbw table exper`.
    """
    places = [(d, fraction) for d in degrees]
    lines = {key: line for key in NARROW for line in lines_for([key], fraction)}
    lines["upper"] = _best_upper(places)
    full = _table({"d": "d"}, degrees, places, list(lines.values()))
    short = {line.name: key.replace("annealed", "anneal") for key, line in lines.items()}
    columns = {short.get(name, name): style for name, style in full.columns.items()}
    entries = [f"{short[name]:<10}{name}" for name in full.columns if name in short]
    key = [textwrap.fill(entry, 72, subsequent_indent=" " * 10) for entry in entries]
    return Table(columns, full.rows), "\n".join(key)


def profile_table(d: int, drawn: Sequence[str] = ()) -> Table:
    places = [(d, fraction) for fraction in PROFILE_FRACTIONS]
    return _table({"c": ".2f"}, PROFILE_FRACTIONS, places, _tabled(places, None, drawn))


def _tabled(
    places: list[Place], fraction: float | None, drawn: Sequence[str], data: Sequence[Annealed] = ()
) -> list[BoundLine]:
    keys = [*TABLED, *({"look-ahead"} & set(drawn))]
    return [*lines_for(keys, fraction, data), _best_upper(places)]


def _best_upper(places: list[Place]) -> BoundLine:
    """As one column, whose heading names the sources."""
    whose = "Lichev and Mitsche's theorem (d = 3, c = 0.5)", OURS, "a random colouring"
    used = [any(piece.alpha(*place) for place in places) for piece in UPPER]
    return replace(
        LICHEV_MITSCHE,
        label="best upper bound",
        standing=", else ".join(compress(whose, used)),
        detail="",
        alpha=lambda d, fraction: bounds.upper(d, fraction).alpha,
    )


def _table(
    first: dict[str, str], x: Sequence[float], places: list[Place], lines: list[BoundLine]
) -> Table:
    columns = {line: [line.alpha(*place) for place in places] for line in lines}
    columns = {line: column for line, column in columns.items() if any(column)}
    rows = list(zip(x, *columns.values(), strict=True))
    return Table(first | {line.name: line.style for line in columns}, rows)


def gap(d: int, fraction: float, lines: Sequence[str] = BEST) -> tuple[float, float]:
    """The best that these lines give from below and from above, or NaN where they give none."""
    below, above = (
        alphas_at(d, fraction, [k for k in side if k in lines]) for side in (BELOW, ABOVE)
    )
    return max(below.values(), default=np.nan), min(above.values(), default=np.nan)


def alphas_at(d: int, fraction: float, keys: Sequence[str]) -> dict[str, float]:
    """Of those of the lines that have a value here."""
    return {
        key: alpha
        for key in keys
        for line in lines_for([key], fraction)
        if (alpha := line.alpha(d, fraction)) is not None
    }


def _marks(
    x: Sequence[float],
    places: list[Place],
    keys: Sequence[str],
    fraction: float | None,
    data: Sequence[Annealed] = (),
    *,
    waiting: bool = False,
    zero: np.ndarray | float = 0.0,
) -> list[Mark]:
    marks: list[Mark] = []
    for line in lines_for([key for key in keys if not (waiting and key in SLOW)], fraction, data):
        y = np.array([line.alpha(*place) for place in places], float) - zero
        if np.isfinite(y).any():
            marks.append(line.mark(x, y))
    if waiting:
        blank = Line("", x, np.full(len(x), np.nan), colours.NEUTRAL)
        return marks or [blank]
    if not marks:
        raise InputError(
            "None of the chosen lines has a value for these d and c; switch on the lower bound."
        )
    drawn = [key for key in keys if lines_for([key], fraction)]
    along, zeros = np.array(x), zero + np.zeros(len(x))
    joins = _joins(along, places, zeros) if "upper" in keys else []
    return _shading(along, places, drawn, fraction, zeros) + joins + marks


def _joins(x: np.ndarray, places: list[Place], zero: np.ndarray) -> list[Mark]:
    """The best upper bound is one line, also where it passes from one source to the next."""
    best = [bounds.upper(*place) for place in places]
    y = np.array([each.alpha for each in best]) - zero
    steps = [[k - 1, k] for k in range(1, len(x)) if best[k - 1].source != best[k].source]
    across, up = (with_breaks(values[step] for step in steps) for values in (x, y))
    return [Line("", across, up, colours.GREEDY)] if steps else []


def _shading(
    x: np.ndarray,
    places: list[Place],
    keys: Sequence[str],
    fraction: float | None,
    zero: np.ndarray,
) -> list[Mark]:
    """Beneath the best lower bound that is drawn, and from there to the best line above it."""
    corners = _corners(places, keys)
    at = [k for k, _ in corners]
    above = [key for key in keys if key in ABOVE]
    low, high = np.array([gap(*places[k], [key, *above]) for k, key in corners]).T - zero[at]
    whose = [(x[k], line.standing) for k, key in corners for line in lines_for([key], fraction)]
    if not whose:
        return []
    ruled_out = _bands(_ruled_out(whose), colours.NEUTRAL, x[at], -zero[at], low)
    return ruled_out + _bands("where the least α should lie", colours.GREEDY, x[at], low, high)


def _corners(places: list[Place], keys: Sequence[str]) -> list[tuple[int, str]]:
    """The top of what is ruled out: the index of a place, and the line followed there or "".

    Where the better line stops, the shading steps straight down: a slope would follow no line.
    """
    found = [alphas_at(*place, [key for key in BELOW if key in keys]) for place in places]
    corners = []
    for k, here in enumerate(found):
        before, after = found[max(k - 1, 0)], found[min(k + 1, len(found) - 1)]
        shared = ([key for key in here if key in other] or [*here, ""] for other in (before, after))
        corners += [(k, key) for key in dict.fromkeys(best for best, *_ in shared)]
    return corners


def _ruled_out(whose: list[tuple[float, str]]) -> str:
    """From the standing at each x. It changes only with d, as the theorem is for one c."""
    first, last = whose[0][1], whose[-1][1]
    if first == last:
        return f"ruled out: {first}"
    end = max(d for d, standing in whose if standing == first)
    return f"ruled out: {first} to d = {end}, then {last}"


def _bands(name: str, colour: str, x: np.ndarray, low: np.ndarray, high: np.ndarray) -> list[Mark]:
    """One for each stretch that has both edges. One without width shows nothing to name."""
    known = np.isfinite(low + high)
    stretches = [list(at) for both, at in groupby(range(len(x)), known.__getitem__) if both]
    bands = [Band(name, x[at], high[at], colour, low=low[at]) for at in stretches]
    return [band if np.ptp(band.columns[0]) else replace(band, legend="") for band in bands]


def slow_lines(name: str, lines: Sequence[str]) -> list[str]:
    """Those that this figure has to solve."""
    return [key for key in SLOW if key in lines or (name, key) == ("distance", "estimate")]


def about_missing(places: Sequence[Place], lines: Sequence[str] = SLOW) -> str:
    """A sentence for each reason why one of these lines has a hole."""
    names = {"sharper": "The sharper bound", "estimate": "The estimate"}
    holes: dict[tuple[str, str], Place] = {}
    for place in places:
        for key in names:
            if key in lines and not alphas_at(*place, [key]):
                holes.setdefault((key, bounds.missing(*place)[key]), place)
    return " ".join(
        f"{names[name]} is missing at d = {d}, c = {c:g}: {reason}."
        for (name, reason), (d, c) in holes.items()
    )


def dem_worse_than_random(places: Sequence[Place]) -> bool:
    return any((bounds.dem_alpha(d, c) or 0) > random_set_alpha(d, c) for d, c in places)

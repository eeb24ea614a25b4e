"""The charts, tables and sentences of the page Bounds."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments import bounds, published
from vbw_core.experiments.annealed import Annealed
from vbw_core.figures import colours
from vbw_core.figures.bounds.lines import LINES, OPENING_LINES, SLOW, Line, lines_for
from vbw_core.theory.bounds.lower_bound import random_set_alpha

PROFILE_FRACTIONS = tuple(k / 100 for k in range(2, 99, 3))
MOST_MARKED = 30  # points on a line that get a marker
HEADINGS = {
    "lower bound": "lower",
    "sharper bound": "sharper",
    "the least α": "estimate",
    "annealing": "anneal",
    "the greedy": "greedy",
    "upper bound by edges between halves": "edges",
    "the paper's equations": "dem",
    "random colouring": "random",
}
BELOW = "sharper", "lower"  # the better one first
ABOVE = "greedy", "edge", "random"
Place = tuple[int, float]  # d and c


def bounds_chart(
    degrees: tuple[int, ...],
    fraction: float,
    lines: tuple[str, ...] = LINES.default,
    data: Sequence[Annealed] = (),
    *,
    waiting: bool = False,
) -> Chart:
    """`data` is annealed α to show beside that which is shipped.

    While `waiting` for the slow lines, they and the shading are left out.
    """
    places = [(d, fraction) for d in degrees]
    series = _series(degrees, places, lines, fraction, data, waiting=waiting)
    panel = Panel(series, _degrees(degrees), _from_lowest_line("α", series))
    return Chart(f"Bounds on α for c = {fraction:g}", [panel])


def distance_chart(
    degrees: tuple[int, ...],
    fraction: float,
    lines: tuple[str, ...] = LINES.default,
    data: Sequence[Annealed] = (),
) -> Chart:
    """The same lines less the estimate, which keeps them apart as d grows.

    The estimate is the axis's zero, and named there, whether or not its own line is drawn.
    """
    degrees = _with_estimate(degrees, fraction)
    if not degrees:
        raise InputError("There is no estimate for these d and c; lower d, or move c further in.")
    places = [(d, fraction) for d in degrees]
    zero = np.array([bounds.estimated(*place) for place in places])
    series = _series(degrees, places, lines, fraction, data, zero=zero)
    panel = Panel(series, _degrees(degrees), _from_lowest_line("α minus the estimate", series))
    return Chart(f"Distance from the estimate for c = {fraction:g}", [panel])


def profile_chart(
    d: int, lines: tuple[str, ...] = LINES.default, *, waiting: bool = False
) -> Chart:
    places = [(d, fraction) for fraction in PROFILE_FRACTIONS]
    series = _series(PROFILE_FRACTIONS, places, lines, None, waiting=waiting)
    panel = Panel(series, Axis("red share, c", low=0, high=1), Axis("α", low=0, high=1))
    return Chart(f"The isoperimetric profile for d = {d}", [panel])


def _with_estimate(degrees: tuple[int, ...], fraction: float) -> tuple[int, ...]:
    return tuple(d for d in degrees if bounds.estimated(d, fraction))


def _degrees(degrees: tuple[int, ...]) -> Axis:
    return Axis("neighbours per vertex, d", log=degrees[-1] > 15 * degrees[0], whole=True)


def _from_lowest_line(title: str, series: list[Series]) -> Axis:
    """What is ruled out reaches down to α = 0, and is cut by the axis."""
    y = np.concatenate([one.columns[1] for one in series])
    return Axis(title, low=min(y[np.isfinite(y)].tolist(), default=None))


def bounds_table(degrees: tuple[int, ...], fraction: float, data: Sequence[Annealed] = ()) -> Table:
    lines = lines_for(LINES.default, fraction, data)
    return _table({"d": "d"}, degrees, [(d, fraction) for d in degrees], lines)


def narrow_table(degrees: tuple[int, ...], fraction: float) -> tuple[Table, str]:
    """For a terminal of 80 columns: short headings, and a key to them.

    The values that the paper reports are left to `vbw table exper`.
    """
    lines = lines_for([key for key in LINES.default if key != "paper"], fraction)
    full = _table({"d": "d"}, degrees, [(d, fraction) for d in degrees], lines)
    short = {line.name: HEADINGS[line.label] for line in lines}
    columns = {short.get(name, name): style for name, style in full.columns.items()}
    key = [f"{short[name]:<10}{name}" for name in full.columns if name in short]
    return Table(columns, full.rows), "\n".join(key)


def profile_table(d: int) -> Table:
    places = [(d, fraction) for fraction in PROFILE_FRACTIONS]
    return _table({"c": ".2f"}, PROFILE_FRACTIONS, places, lines_for(LINES.default, None))


def _table(
    first: dict[str, str], x: Sequence[float], places: list[Place], lines: list[Line]
) -> Table:
    columns = {line.name: [line.alpha(*place) for place in places] for line in lines}
    columns = {name: column for name, column in columns.items() if any(column)}
    rows = list(zip(x, *columns.values(), strict=True))
    styles = {line.name: ".5 cut off" if line.is_lower_bound else ".5f" for line in lines}
    return Table(first | {name: styles[name] for name in columns}, rows)


def gap(d: int, fraction: float, lines: Sequence[str] = LINES.default) -> tuple[float, float]:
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


def _series(
    x: Sequence[float],
    places: list[Place],
    keys: Sequence[str],
    fraction: float | None,
    data: Sequence[Annealed] = (),
    *,
    waiting: bool = False,
    zero: np.ndarray | float = 0.0,
) -> list[Series]:
    series = []
    for line in lines_for([key for key in keys if not (waiting and key in SLOW)], fraction, data):
        y = np.array([line.alpha(*place) for place in places], float) - zero
        if np.isfinite(y).any():
            one = line.series(x, y)
            crowded = one.dash and np.isfinite(y).sum() > MOST_MARKED
            series.append(replace(one, marker=None) if crowded else one)
    if waiting:
        blank = Series("", x, np.full(len(x), np.nan), colours.NEUTRAL, dash="solid")
        return series or [blank]
    if not series:
        raise InputError(
            "None of the chosen lines has a value for these d and c; switch on the lower bound."
        )
    return _shading(np.array(x), places, keys, fraction, zero + np.zeros(len(x))) + series


def _shading(
    x: np.ndarray,
    places: list[Place],
    keys: Sequence[str],
    fraction: float | None,
    zero: np.ndarray,
) -> list[Series]:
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


def _bands(
    name: str, colour: str, x: np.ndarray, low: np.ndarray, high: np.ndarray
) -> list[Series]:
    """One for each stretch that has both edges. One without width shows nothing to name."""
    known = np.isfinite(low + high)
    stretches = [list(at) for both, at in groupby(range(len(x)), known.__getitem__) if both]
    bands = [Series(name, x[at], high[at], colour, low=low[at], high=high[at]) for at in stretches]
    return [band if np.ptp(band.columns[0]) else replace(band, legend="") for band in bands]


def about_chart(
    name: str,
    d: int,
    degrees: tuple[int, ...],
    fraction: float,
    lines: Sequence[str],
    data: Sequence[Annealed] = (),
) -> str:
    """The caption of the figure "bounds", "distance" or "profile", in Markdown."""
    if name == "profile":
        nearest = min(PROFILE_FRACTIONS, key=lambda c: abs(c - fraction))
        holes = about_missing([(d, c) for c in PROFILE_FRACTIONS], lines)
        return f"{about_gap(d, nearest, lines, across=True)} {holes}".strip()
    holes = about_missing([(each, fraction) for each in degrees], slow_lines(name, lines))
    if name == "distance":
        degrees = _with_estimate(degrees, fraction)
    if rows := [row for row in data if row.d in degrees and row.fraction == fraction]:
        return f"{about_live_run(rows, lines)} {holes}".strip()
    if not degrees:
        return holes
    told = about_gap(d if d in degrees else degrees[0], fraction, lines)
    cap = about_cap([(each, fraction) for each in degrees], lines)
    return " ".join(filter(None, (told, holes, cap)))


def slow_lines(name: str, lines: Sequence[str]) -> list[str]:
    """Those that this figure has to solve."""
    return [key for key in SLOW if key in lines or (name, key) == ("distance", "estimate")]


def about_gap(
    d: int, fraction: float, lines: Sequence[str] = OPENING_LINES.default, *, across: bool = False
) -> str:
    """In Markdown. `across` is for the chart across all c, which has fewer lines."""
    drawn_at = None if across else fraction
    found = {
        key: f"**{line.text(alpha, 3)}**"
        for key in OPENING_LINES.default
        if key in lines
        for line in lines_for([key], drawn_at)
        if (alpha := line.alpha(d, fraction)) is not None
    }
    standing = "a theorem" if drawn_at == published.FRACTION else "our first bound"
    phrases = {
        "lower": f"{standing} rules out α below",
        "sharper": "our sharper bound rules out α below",
        "estimate": "we estimate the least α at",
        "annealed": "annealing found",
        "greedy": "the greedy should reach",
    }
    if "lower" in found and "sharper" in found:
        found["lower"] += f", and our sharper bound below {found.pop('sharper')}"
    if not found:
        return ""
    first, *rest = (f"{phrases[key]} {alpha}." for key, alpha in found.items())
    rest = [words[0].upper() + words[1:] for words in rest]
    return " ".join([f"For d = {d} and c = {fraction:g}, {first}", *rest])


def about_cap(places: Sequence[Place], lines: Sequence[str] = LINES.default) -> str:
    shaded = len(places) > 1 and any(key in lines for key in BELOW)
    if not (shaded and {"edge", "greedy"} <= set(lines) and (3, published.FRACTION) in places):
        return ""
    cap = published.edge_bisection()[3]
    return (
        "At d = 3 the blue area ends below the greedy, at the proved upper bound of Lichev and "
        f"Mitsche, {cap:.3f}."
    )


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


def about_live_run(rows: Sequence[Annealed], lines: Sequence[str] = LINES.default) -> str:
    def told(row: Annealed) -> str:
        greedy = "greedy" in lines and bounds.greedy_limit(row.d, row.fraction)
        beside = f" (the greedy: {greedy:.3f})" if greedy else ""
        return f"**{row.alpha:.3f}** for d = {row.d}{beside}"

    found = "; ".join(map(told, rows))
    return f"Annealing just now, on {rows[0].n:,} vertices with seed {rows[0].seed}, found {found}."


def dem_worse_than_random(places: Sequence[Place]) -> bool:
    return any((bounds.dem_alpha(d, c) or 0) > random_set_alpha(d, c) for d, c in places)

"""The charts, tables and sentences of the page Bounds."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.drawing.table import Table
from vbw_core.experiments import bounds, published
from vbw_core.experiments.annealed import Annealed
from vbw_core.figures import colours
from vbw_core.figures.bound_lines import LINES, OPENING_LINES, SLOW, Line, lines_for
from vbw_core.theory.lower_bound import random_set_alpha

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
    series = _series(degrees, places, lines_for(_ready(lines, waiting), fraction, data), waiting)
    panel = Panel(series, _degrees(degrees), _from_lowest_line("α", series))
    return Chart(f"Bounds on α for c = {fraction:g}", [panel])


def distance_chart(
    degrees: tuple[int, ...],
    fraction: float,
    lines: tuple[str, ...] = LINES.default,
    data: Sequence[Annealed] = (),
) -> Chart:
    """The same lines less the estimate, which keeps them apart as d grows."""
    degrees = tuple(d for d in degrees if bounds.estimated(d, fraction))
    if not degrees:
        raise ValueError("There is no estimate for these d and c; lower d, or move c further in.")
    places = [(d, fraction) for d in degrees]
    zero = np.array([bounds.estimated(*place) for place in places])
    series = _series(degrees, places, lines_for(lines, fraction, data), waiting=False, zero=zero)
    panel = Panel(series, _degrees(degrees), _from_lowest_line("α minus the estimate", series))
    return Chart(f"Distance from the estimate for c = {fraction:g}", [panel])


def profile_chart(
    d: int, lines: tuple[str, ...] = LINES.default, *, waiting: bool = False
) -> Chart:
    places = [(d, fraction) for fraction in PROFILE_FRACTIONS]
    series = _series(PROFILE_FRACTIONS, places, lines_for(_ready(lines, waiting), None), waiting)
    panel = Panel(series, Axis("red share, c", low=0, high=1), Axis("α", low=0, high=1))
    return Chart(f"The isoperimetric profile for d = {d}", [panel])


def _ready(lines: tuple[str, ...], waiting: bool) -> tuple[str, ...]:
    if not waiting:
        return lines
    return ("lower", *(key for key in lines if key not in ("lower", *SLOW)))


def _degrees(degrees: tuple[int, ...]) -> Axis:
    return Axis("neighbours per vertex, d", log=degrees[-1] > 15 * degrees[0], whole=True)


def _from_lowest_line(title: str, series: list[Series]) -> Axis:
    """What is ruled out reaches down to α = 0, and is cut by the axis."""
    return Axis(title, low=float(np.nanmin([one.columns[1] for one in series])))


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


def gap(d: int, fraction: float) -> tuple[float, float]:
    """The best that is known from below and from above."""
    above = [random_set_alpha(d, fraction), bounds.greedy_limit(d, fraction)]
    if fraction == published.FRACTION:
        above.append(published.edge_bisection().get(d))
    return bounds.sharper(d, fraction) or bounds.lower(d, fraction), min(filter(None, above))


def _series(
    x: Sequence[float],
    places: list[Place],
    lines: list[Line],
    waiting: bool,
    zero: np.ndarray | float = 0.0,
) -> list[Series]:
    series = []
    for line in lines:
        y = np.array([line.alpha(*place) for place in places], float) - zero
        if np.isfinite(y).any():
            one = line.series(x, y)
            crowded = one.dash and np.isfinite(y).sum() > MOST_MARKED
            series.append(replace(one, marker=None) if crowded else one)
    if waiting:
        return series
    low, high = np.array([gap(*place) for place in places]).T - zero
    return [
        Series("ruled out", x, low, colours.NEUTRAL, low=np.zeros(len(x)) - zero, high=low),
        Series("where the least α should lie", x, high, colours.GREEDY, low=low, high=high),
        *series,
    ]


def about_gap(d: int, fraction: float) -> str:
    """In Markdown."""
    found = {
        key: line.text(alpha, 3)
        for key in OPENING_LINES.default
        for line in lines_for([key], fraction)
        if (alpha := line.alpha(d, fraction))
    }
    standing = "a theorem" if fraction == published.FRACTION else "our first bound"
    words = f"For d = {d} and c = {fraction:g}, {standing} rules out α below **{found['lower']}**"
    if "sharper" in found:
        words += f", and our sharper bound below **{found['sharper']}**"
    if "estimate" in found:
        words += f". We estimate the least α at **{found['estimate']}**"
    if "annealed" in found:
        words += f". Annealing found **{found['annealed']}**"
    if "greedy" in found:
        words += f". The greedy should reach **{found['greedy']}**"
    return words + "."


def about_cap(places: Sequence[Place]) -> str:
    if (3, published.FRACTION) not in places:
        return ""
    cap = published.edge_bisection()[3]
    return (
        "At d = 3 the blue area ends below the greedy, at the proved upper bound of Lichev and "
        f"Mitsche, {cap:.3f}."
    )


def about_missing(places: Sequence[Place]) -> str:
    """A sentence for each reason why a line has a hole."""
    names = {"sharper": "The sharper bound", "estimate": "The estimate"}
    holes: dict[tuple[str, str], Place] = {}
    for place in places:
        for hole in bounds.missing(*place).items():
            holes.setdefault(hole, place)
    return " ".join(
        f"{names[name]} is missing at d = {d}, c = {c:g}: {reason}."
        for (name, reason), (d, c) in holes.items()
    )


def about_live_run(rows: Sequence[Annealed]) -> str:
    found = "; ".join(
        f"**{row.alpha:.3f}** for d = {row.d} "
        f"(the greedy: {bounds.greedy_limit(row.d, row.fraction):.3f})"
        for row in rows
    )
    return f"Annealing just now, on {rows[0].n:,} vertices with seed {rows[0].seed}, found {found}."


def dem_worse_than_random(places: Sequence[Place]) -> bool:
    return any((bounds.dem_alpha(d, c) or 0) > random_set_alpha(d, c) for d, c in places)

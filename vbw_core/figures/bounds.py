"""The charts, tables and sentences of the page Bounds."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.drawing.table import Table
from vbw_core.experiments import bounds, published
from vbw_core.experiments.annealed import Annealed
from vbw_core.figures import colours
from vbw_core.figures.bound_lines import LINES, Line, lines_for
from vbw_core.theory.lower_bound import random_set_alpha

PROFILE_FRACTIONS = tuple(k / 100 for k in range(2, 99, 3))
MOST_MARKED = 30  # points on a line that get a marker
Place = tuple[int, float]  # d and c


def bounds_chart(
    degrees: tuple[int, ...],
    fraction: float,
    lines: tuple[str, ...] = LINES.default,
    data: Sequence[Annealed] = (),
) -> Chart:
    """`data` is annealed α to show beside that which is shipped."""
    places = [(d, fraction) for d in degrees]
    series = _series(degrees, places, lines_for(lines, fraction, data))
    x = Axis("neighbours per vertex, d", log=degrees[-1] > 15 * degrees[0], whole=True)
    return Chart(f"Bounds on α for c = {fraction:g}", [Panel(series, x, Axis("α"))])


def profile_chart(d: int, lines: tuple[str, ...] = LINES.default) -> Chart:
    places = [(d, fraction) for fraction in PROFILE_FRACTIONS]
    series = _series(PROFILE_FRACTIONS, places, lines_for(lines, None))
    panel = Panel(series, Axis("red share, c", low=0, high=1), Axis("α", low=0, high=1))
    return Chart(f"The isoperimetric profile for d = {d}", [panel])


def bounds_table(degrees: tuple[int, ...], fraction: float, data: Sequence[Annealed] = ()) -> Table:
    lines = lines_for(LINES.default, fraction, data)
    return _table({"d": "d"}, degrees, [(d, fraction) for d in degrees], lines)


def profile_table(d: int) -> Table:
    places = [(d, fraction) for fraction in PROFILE_FRACTIONS]
    return _table({"c": ".2f"}, PROFILE_FRACTIONS, places, lines_for(LINES.default, None))


def _table(
    first: dict[str, str], x: Sequence[float], places: list[Place], lines: list[Line]
) -> Table:
    columns = {line.name: [line.alpha(*place) for place in places] for line in lines}
    columns = {name: column for name, column in columns.items() if any(column)}
    rows = list(zip(x, *columns.values(), strict=True))
    return Table(first | dict.fromkeys(columns, ".5f"), rows)


def gap(d: int, fraction: float) -> tuple[float, float]:
    """The best that is known from below and from above."""
    above = [random_set_alpha(d, fraction), bounds.greedy_limit(d, fraction)]
    if fraction == published.FRACTION:
        above.append(published.edge_bisection().get(d))
    return bounds.lower(d, fraction), min(filter(None, above))


def _series(x: Sequence[float], places: list[Place], lines: list[Line]) -> list[Series]:
    low, high = np.array([gap(*place) for place in places]).T
    series = [Series("still open", x, high, colours.GREEDY, low=low, high=high)]
    for line in lines:
        y = np.array([line.alpha(*place) for place in places], float)
        if np.isfinite(y).any():
            one = Series(line.name, x, y, line.colour, label=line.label, **line.look)
            crowded = one.dash and np.isfinite(y).sum() > MOST_MARKED
            series.append(replace(one, marker=None) if crowded else one)
    return series


def about_gap(d: int, fraction: float) -> str:
    """In Markdown."""
    standing = "a theorem" if fraction == published.FRACTION else "our derivation"
    lower = bounds.lower(d, fraction)
    words = f"For d = {d} and c = {fraction:g}, {standing} rules out any α below **{lower:.3f}**"
    if greedy := bounds.greedy_limit(d, fraction):
        words += f", and we predict that the greedy reaches **{greedy:.3f}**"
    for line in lines_for(["annealed"], fraction):
        if alpha := line.alpha(d, fraction):
            words += (
                f". Annealing found **{alpha:.3f}** on one graph, so the greedy is not the best"
            )
    if fraction == published.FRACTION:
        words += ". At d = 3 a theorem on the edges between the halves beats the greedy"
    return words + "."


def about_live_run(rows: Sequence[Annealed]) -> str:
    found = "; ".join(
        f"**{row.alpha:.3f}** for d = {row.d} "
        f"(the greedy: {bounds.greedy_limit(row.d, row.fraction):.3f})"
        for row in rows
    )
    return f"Annealing just now, on {rows[0].n:,} vertices with seed {rows[0].seed}, found {found}."


def dem_worse_than_random(places: Sequence[Place]) -> bool:
    return any((bounds.dem_alpha(d, c) or 0) > random_set_alpha(d, c) for d, c in places)

"""The charts and tables of the page Bounds."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.drawing.table import Table
from vbw_core.experiments import published
from vbw_core.experiments.annealed import Annealed, shipped
from vbw_core.experiments.bounds import Bounds, bounds
from vbw_core.figures import colours

PROFILE_FRACTIONS = tuple(k / 100 for k in range(2, 99, 3))
COMPUTED = {"lower bound": ".5f", "greedy, predicted": ".5f", "our DEM": ".5f", "random set": ".5f"}


def bounds_chart(degrees: tuple[int, ...], fraction: float, data: Sequence[Annealed] = ()) -> Chart:
    """`data` is annealed α to show beside that which is shipped."""
    series = _curves(degrees, [bounds(d, fraction) for d in degrees], [fraction])
    if len(degrees) <= 30:
        markers = ["square", "triangle", "diamond", "circle"]
        lines = zip(series[1:], markers, strict=True)
        series[1:] = [replace(line, marker=marker, weight=0.85) for line, marker in lines]
    for name, values, colour, marker, fill in _points(fraction, data):
        if shown := [d for d in degrees if d in values]:
            y = [values[d] for d in shown]
            series.append(Series(name, shown, y, colour, marker=marker, fill=fill, weight=1.35))
    x = Axis("degree d", log=degrees[-1] > 15 * degrees[0], whole=True)
    return Chart(f"Bounds on α for c = {fraction:g}", [Panel(_drawn(series), x, Axis("α"))])


def profile_chart(d: int) -> Chart:
    rows = [bounds(d, fraction) for fraction in PROFILE_FRACTIONS]
    series = _curves(PROFILE_FRACTIONS, rows, PROFILE_FRACTIONS)
    panel = Panel(series, Axis("red fraction c", low=0, high=1), Axis("α", low=0, high=1))
    return Chart(f"The isoperimetric profile for d = {d}", [panel])


def bounds_table(degrees: tuple[int, ...], fraction: float, data: Sequence[Annealed] = ()) -> Table:
    extra = {name: values for name, values, *_ in _points(fraction, data)}
    if fraction == published.FRACTION:
        extra["paper: lower bound"] = published.results("lower")
    extra = {name: values for name, values in extra.items() if set(values) & set(degrees)}
    rows = [
        (d, *_numbers(bounds(d, fraction)), *(values.get(d) for values in extra.values()))
        for d in degrees
    ]
    return Table({"d": "d", **COMPUTED, **dict.fromkeys(extra, ".5f")}, rows)


def profile_table(d: int) -> Table:
    rows = [(fraction, *_numbers(bounds(d, fraction))) for fraction in PROFILE_FRACTIONS]
    return Table({"c": ".2f", **COMPUTED}, rows)


def _numbers(row: Bounds) -> tuple[float | None, ...]:
    return row.lower, row.greedy_limit, row.dem, row.random


def _curves(x: Sequence[float], rows: list[Bounds], fractions: Sequence[float]) -> list[Series]:
    lower, greedy, dem, random = np.array([_numbers(row) for row in rows], float).T
    source = "Kolesnik and Wormald" if list(fractions) == [0.5] else "our derivation"
    upper = np.where(np.isnan(greedy), np.nan, np.fmin(greedy, dem))
    if np.isnan(upper).all():
        upper = random
    gap = ~np.isnan(upper)
    band = {"low": lower[gap], "high": upper[gap]}
    return [
        Series("the gap", np.array(x)[gap], upper[gap], colours.GREEDY, **band),
        Series(
            f"lower bound ({source})", x, lower, colours.LOWER, dash="solid", label="lower bound"
        ),
        Series(
            "greedy, predicted, no ball", x, greedy, colours.GREEDY, dash="dashdot", label="greedy"
        ),
        Series("our DEM, ε = 10⁻⁵", x, dem, colours.DEM, dash="dash", label="our DEM"),
        Series("random set", x, random, colours.NEUTRAL, dash="dot", label="random set"),
    ]


def _drawn(series: list[Series]) -> list[Series]:
    return [one for one in series if np.isfinite(one.columns[1]).any()]


def _points(
    fraction: float, live: Sequence[Annealed]
) -> list[tuple[str, Mapping[int, float], str, str, str | None]]:
    """Name, α by d, colour, marker and fill of what is measured or quoted, not computed."""
    points: list[tuple[str, Mapping[int, float], str, str, str | None]] = []
    for rows, what, marker in ((shipped(), "annealed", "star"), (live, "annealed now", "cross")):
        if rows := [row for row in rows if row.fraction == fraction]:
            name = f"{what}: experiment, n = {rows[0].n:,}, seed {rows[0].seed}"
            points.append(
                (name, {row.d: row.alpha for row in rows}, colours.ANNEALED, marker, None)
            )
    if fraction == published.FRACTION:
        points += [
            (
                "paper: experiment",
                published.results("experiment"),
                colours.GREEDY,
                "circle",
                "none",
            ),
            ("paper: DEM", published.results("dem"), colours.DEM, "diamond", "none"),
            (
                "edge bisection, published",
                published.edge_bisection(),
                colours.NEUTRAL,
                "square",
                "none",
            ),
        ]
    return points

"""The views of the bounds against d, less the estimate, and against c."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Line, Mark, Panel, with_breaks
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments import bounds, published
from vbw_core.experiments.annealed import Annealed
from vbw_core.figures import colours
from vbw_core.figures.bounds.captions import (
    about_degrees,
    about_empty,
    about_missing,
    about_profile,
)
from vbw_core.figures.bounds.lines import BoundLine, Place
from vbw_core.figures.bounds.rows import RULE, lines_of
from vbw_core.figures.bounds.settings import (
    PROFILE_FRACTIONS,
    BoundsSettings,
    DistanceSettings,
    ProfileSettings,
    set_of,
)
from vbw_core.figures.bounds.shading import shading
from vbw_core.figures.bounds.tables import bounds_table, profile_table, results_table
from vbw_core.figures.left_out import choose_runs
from vbw_core.figures.view import View


def bounds_view(settings: BoundsSettings, data: Sequence[Annealed] = ()) -> View:
    """`data` are annealed runs, to show beside those that are shipped."""
    live, note = _one_line(settings, data)
    chart = _against_d(settings, _marks(settings, live), note)
    finding = about_degrees(settings, live), _about_holes(settings)
    return View(chart, " ".join(finding).strip(), tables_of(settings, data))


def distance_view(settings: DistanceSettings, data: Sequence[Annealed] = ()) -> View:
    """The same lines less the estimate, which keeps them apart as d grows."""
    degrees = tuple(d for d in settings.degrees if bounds.estimated(d, settings.fraction))
    if not degrees:
        raise InputError("There is no estimate for these d and c; lower d, or move c further in.")
    shown = replace(settings, degrees=degrees)
    live, note = _one_line(shown, data)
    marks = _marks(shown, live, zero=np.array([bounds.estimated(*at) for at in shown.places]))
    panel = Panel(marks, _degree_axis(degrees), _from_lowest_line("α minus the estimate", marks))
    chart = Chart(f"Distance from the estimate for c = {settings.fraction:g}", [panel], note=note)
    finding = about_degrees(shown, live), _about_holes(settings)
    return View(chart, " ".join(finding).strip(), tables_of(settings, data))


def profile_view(settings: ProfileSettings) -> View:
    chart = _against_c(settings, _marks(settings))
    finding = about_profile(settings), _about_holes(settings)
    return View(chart, " ".join(finding).strip(), tables_of(settings))


def quick_view(settings: BoundsSettings | ProfileSettings) -> View:
    """What can be drawn while the slow lines are solved: the others, without shading."""
    x, fraction = _across(settings)
    slow = [row for row, _ in settings.slow_work()]
    lines = lines_of([row for row in settings.rows if row not in slow], fraction)
    blank = Line("", x, np.full(len(x), np.nan), colours.NEUTRAL)  # it keeps the axes in place
    marks = _curves(x, settings.places, lines) or [blank]
    if isinstance(settings, ProfileSettings):
        return View(_against_c(settings, marks))
    return View(_against_d(settings, marks))


def _against_d(settings: BoundsSettings, marks: list[Mark], note: str = "") -> Chart:
    panel = Panel(marks, _degree_axis(settings.degrees), _from_lowest_line("α", marks))
    return Chart(f"Bounds on α for c = {settings.fraction:g}", [panel], note=note)


def _against_c(settings: ProfileSettings, marks: list[Mark]) -> Chart:
    panel = Panel(marks, Axis("red share, c", low=0, high=1), Axis("α", low=0, high=1))
    return Chart(f"The isoperimetric profile for d = {settings.d}", [panel])


def _about_holes(settings: BoundsSettings | ProfileSettings) -> str:
    missing = about_missing(settings.places, settings.needed_rows)
    return f"{missing} {about_empty(settings, _across(settings)[1])}".strip()


def tables_of(
    settings: BoundsSettings | ProfileSettings, data: Sequence[Annealed] = ()
) -> dict[str, Callable[[], Table]]:
    """The table beside the chart, by name. It has values even where the chart is refused."""
    if isinstance(settings, ProfileSettings):
        return {"profile": partial(profile_table, settings)}
    is_papers = set_of(settings.keys) == "paper" and settings.fraction == published.FRACTION
    if is_papers and published.results("lower").keys() & set(settings.degrees):
        return {"results": partial(results_table, settings.degrees)}
    return {"bounds": partial(bounds_table, settings, *_one_line(settings, data))}


def _one_line(settings: BoundsSettings, data: Sequence[Annealed]) -> tuple[list[Annealed], str]:
    """The runs that share the n, seed and sweeps of the first to fit, and a note on the others."""
    fitting = partial(choose_runs, data, fraction=[settings.fraction], d=settings.degrees)
    first = fitting()[0][:1]
    alike = {name: [getattr(run, name) for run in first] for name in ("n", "seed", "sweeps")}
    return fitting(**alike)


def _degree_axis(degrees: tuple[int, ...]) -> Axis:
    return Axis("neighbours per vertex, d", log=degrees[-1] > 15 * degrees[0], whole=True)


def _from_lowest_line(title: str, marks: list[Mark]) -> Axis:
    """What is ruled out reaches down to α = 0, and is cut by the axis."""
    y = np.concatenate([one.columns[1] for one in marks])
    return Axis(title, low=min(y[np.isfinite(y)].tolist(), default=None))


def _across(settings: BoundsSettings | ProfileSettings) -> tuple[np.ndarray, float | None]:
    """The x of each place, and the c that they share, if they do."""
    if isinstance(settings, ProfileSettings):
        return np.array(PROFILE_FRACTIONS), None
    return np.array(settings.degrees), settings.fraction


def _marks(
    settings: BoundsSettings | ProfileSettings,
    live: Sequence[Annealed] = (),
    zero: np.ndarray | float = 0.0,
) -> list[Mark]:
    """The shading and the lines, with `zero` taken off every α."""
    (x, fraction), places, rows = _across(settings), settings.places, settings.rows
    zeros = zero + np.zeros(len(x))
    curves = _curves(x, places, lines_of(rows, fraction, live), zeros)
    if not curves:
        raise InputError(
            "None of the chosen lines has a value for these d and c; switch on the lower bound. "
            + _about_holes(settings)
        )
    joins = _joins(x, places, zeros) if any(row.joined for row in rows) else []
    return shading(x, places, rows, fraction, zeros) + joins + curves


def _curves(
    x: np.ndarray, places: list[Place], lines: list[BoundLine], zero: np.ndarray | float = 0.0
) -> list[Mark]:
    values = {line: np.array([line.alpha(*at) for at in places], float) - zero for line in lines}
    return [line.mark(x, y) for line, y in values.items() if np.isfinite(y).any()]


def _joins(x: np.ndarray, places: list[Place], zero: np.ndarray) -> list[Mark]:
    """The best upper bound is one line, also where it passes from one piece to the next."""
    best = [bounds.upper(*place) for place in places]
    y = np.array([each.alpha for each in best]) - zero
    steps = [[k - 1, k] for k in range(1, len(x)) if best[k - 1].standing != best[k].standing]
    across, up = (with_breaks(values[step] for step in steps) for values in (x, y))
    return [Line("", across, up, RULE.colour)] if steps else []

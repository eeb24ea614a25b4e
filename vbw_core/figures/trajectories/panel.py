"""The one-step panel that goes with a chart of the trajectories."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from vbw_core.drawing.chart import Chart, Line, Points
from vbw_core.drawing.notation import subscript
from vbw_core.experiments.trajectories import Simulated, Solved
from vbw_core.figures import colours
from vbw_core.figures.trajectories.one_step import one_step
from vbw_core.figures.trajectories.stages import followed_class, is_finish, stage_number, stage_of

OPENING, REACH = 0.13, 0.05  # of the stage's time
TOTALS = "P: red free ends / n; W: all free ends / n"


def panel_beside(
    equations: Solved, run: Simulated | None, values: Mapping[str, Any]
) -> dict[str, Any]:
    """Without the equations' curves, a phase's chances come from the run's own counts."""
    number, counts = stage_number(equations, values["phase"]), None
    if run and run.course and not values["solution"] and not is_finish(equations, number):
        counts = stage_of(equations, run.course, number)
    followed = followed_class(equations, number, values["curve"])
    panel = one_step(equations, number, followed, values["only"], counts)
    return panel | {"equation": _equation(followed.letter + subscript(followed.i), panel["events"])}


def _equation(name: str, events: list[dict[str, Any]]) -> str:
    """Empty in the finish, whose events have no formula."""
    terms = [f"{'+' if one['change'] > 0 else '−'} {one['formula']}" for one in events]
    if not any(one["formula"] for one in events):
        return ""
    return f"d{name}/dt = {' '.join(terms).removeprefix('+ ')}"


def with_slope(chart: Chart, panel: Mapping[str, Any], has_equation: bool) -> Chart:
    """For a still picture: the slope at the panel's opening moment, and perhaps its equation."""
    first, t = chart.panels[0], OPENING * panel["t"][-1]
    (followed,) = (bar for bar in panel["bars"] if bar["key"] == panel["followed"])
    share = np.interp(t, panel["t"], followed["shares"])
    chances = [(one["change"], np.interp(t, panel["t"], one["chance"])) for one in panel["events"]]
    gain, loss = (sum(round(p, 3) for change, p in chances if change == way) for way in (1, -1))
    slope, around = gain - loss, REACH * panel["t"][-1] * np.array([-1, 1])
    text = f"slope {gain:.3f} − {loss:.3f} = {slope:.3f}"
    line = Line("", t + around, share + slope * around, colours.INK)
    point = Points("", [t], [share], colours.INK)
    marks = [*first.marks, line, point, point.text([text], "bottom right")]
    title = f"{panel['equation']}. {TOTALS}" if has_equation else first.title
    return replace(chart, panels=[replace(first, marks=marks, title=title), *chart.panels[1:]])

"""What stands for the one-step panel in a still picture."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from vbw_core.drawing.chart import Chart, Line, Points
from vbw_core.figures import colours

OPENING, REACH = 0.13, 0.05  # of the stage's time
TOTALS = "P: red free ends / n; W: all free ends / n"


def with_slope(chart: Chart, panel: Mapping[str, Any], has_equation: bool) -> Chart:
    """Add the slope at the panel's opening moment to the chart, and perhaps its equation."""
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

"""A panel's lines, markers, bands and bars."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from vbw_core.drawing.chart import Panel, Series
from vbw_core.drawing.shades import GREY

DASHES = {"solid": "-", "dash": "--", "dot": ":", "dashdot": "-.", None: "none"}
MARKERS = {"circle": "o", "square": "s", "diamond": "D", "triangle": "^", "cross": "X", "star": "*"}


def draw_panel(axes: Axes, panel: Panel, pen: float) -> list[Any]:
    """Returns what was drawn for each series, and then for each mark."""
    spans = zip((panel.x, panel.y), np.array(panel.spans), strict=True)
    xlim, ylim = (10**span if axis.log else span for axis, span in spans)
    if panel.x.log:
        axes.set_xscale("log")
    if panel.y.log:
        axes.set_yscale("log")
    axes.set(xlim=xlim, ylim=ylim)
    if panel.x.hidden:
        axes.set_axis_off()
    drawn = [_draw_series(axes, panel, series, pen) for series in panel.series]
    for mark in panel.marks:
        drawn.append(axes.axvline(mark.x, color=GREY, ls=DASHES[mark.dash], lw=0.6 * pen, zorder=0))
    return drawn


def marker_points(series: Series, pen: float) -> float:
    return 4.2 * pen * series.weight * series.marker_size * (1.3 if series.marker == "star" else 1)


def _draw_series(axes: Axes, panel: Panel, series: Series, pen: float) -> Any:
    x, y, low, high = series.columns
    if series.is_band:
        later = panel.series[panel.series.index(series) + 1 :]
        # In greyscale, only the hatching tells two bands apart.
        hatch = ("//" if pen > 1 else "/////") if any(one.is_band for one in later) else None
        look: dict[str, Any] = {"facecolor": (series.colour, 0.16), "edgecolor": "white", "lw": 0}
        return axes.fill_between(x, low, high, hatch=hatch, **look)
    if series.marker == "bar":
        return axes.bar(x, y, 0.9, color=series.colour)
    if series.low is not None:
        axes.vlines(x, low, high, color=series.colour, lw=0.6 * pen)
    return axes.plot(
        np.where(np.isfinite(panel.x.scaled(x)), x, np.nan),
        np.where(np.isfinite(panel.y.scaled(y)), y, np.nan),
        color=series.colour,
        alpha=series.opacity,
        linestyle=DASHES[series.dash],
        linewidth=1.3 * pen * series.weight,
        marker=MARKERS.get(series.marker or ""),
        markersize=marker_points(series, pen),
        markerfacecolor=series.fill or series.colour,
        markeredgewidth=0.8 * pen if series.fill else 0,
        clip_on=not panel.x.hidden,  # a graph's outer vertices stay whole
    )[0]

"""A panel's lines, markers, bands and bars."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from vbw_core.drawing.chart import Band, Bars, Line, Mark, Panel, Points
from vbw_core.drawing.printing.sizes import MARKER
from vbw_core.drawing.shades import BAND_OPACITY, GREY

DASHES = {"solid": "-", "dash": "--", "dot": ":", "dashdot": "-."}
MARKERS = {"circle": "o", "square": "s", "diamond": "D", "triangle": "^", "cross": "X", "star": "*"}


def draw_panel(axes: Axes, panel: Panel, pen: float) -> list[Any]:
    """Returns what stands in a legend for each mark, and then for each guide."""
    spans = zip((panel.x, panel.y), np.array(panel.spans), strict=True)
    xlim, ylim = (10**span if axis.log else span for axis, span in spans)
    if panel.x.log:
        axes.set_xscale("log")
    if panel.y.log:
        axes.set_yscale("log")
    axes.set(xlim=xlim, ylim=ylim)
    if panel.x.hidden:
        axes.set_axis_off()
    drawn = [_draw(axes, panel, mark, pen) for mark in panel.marks]
    for guide in panel.guides:
        drawn.append(axes.axvline(guide.x, color=GREY, ls="--", lw=0.6 * pen, zorder=0))
    return drawn


def _draw(axes: Axes, panel: Panel, mark: Mark, pen: float) -> Any:
    """A `Text` is left to `write_texts`, which must wait for the panel's final size."""
    x, y, low, high = mark.columns
    match mark:
        case Line():
            markers = _markers(mark.points, pen) if mark.marker else {}
            width = 1.3 * pen * mark.weight
            return _plot(axes, panel, mark, ls=DASHES[mark.dash], lw=width, **markers)
        case Points():
            if mark.error_bars:
                axes.vlines(x, low, high, color=mark.colour, alpha=mark.opacity, lw=0.6 * pen)
            return _plot(axes, panel, mark, ls="none", **_markers(mark, pen))
        case Band():
            # In greyscale, only the hatching tells two bands apart.
            last = [one for one in panel.marks if isinstance(one, Band)][-1]
            hatch = None if mark is last or panel.x.hidden else "//" if pen > 1 else "/////"
            tint = mark.colour, BAND_OPACITY * mark.opacity
            return axes.fill_between(x, low, high, hatch=hatch, fc=tint, ec="white", lw=0)
        case Bars():
            return axes.bar(x, y, 0.9, color=mark.colour, alpha=mark.opacity)


def _markers(points: Points, pen: float) -> dict[str, Any]:
    return {
        "marker": MARKERS[points.marker],
        "markersize": MARKER * pen * points.size * (1.3 if points.marker == "star" else 1),
        "markerfacecolor": points.fill or points.colour,
        "markeredgewidth": 0.8 * pen if points.fill else 0,
    }


def _plot(axes: Axes, panel: Panel, mark: Mark, **look: Any) -> Any:
    x, y = mark.columns[:2]
    return axes.plot(
        np.where(np.isfinite(panel.x.scaled(x)), x, np.nan),
        np.where(np.isfinite(panel.y.scaled(y)), y, np.nan),
        color=mark.colour,
        alpha=mark.opacity,
        clip_on=not panel.x.hidden,  # a graph's outer vertices stay whole
        **look,
    )[0]

"""A chart as PDF, SVG or PNG for a journal, through matplotlib."""

import io
import math
import threading
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis as DrawnAxis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.drawing.labels import place_labels
from vbw_core.drawing.notation import as_mathtext, as_plain, power_text
from vbw_core.drawing.shades import GREY, shade

INCHES = {"one": 3.4, "two": 7.0}
POINTS = 8
STYLE: dict[Any, Any] = {
    "font.size": POINTS,
    "axes.titlesize": POINTS,
    "legend.fontsize": POINTS - 1,
    "xtick.labelsize": POINTS - 1,
    "ytick.labelsize": POINTS - 1,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "pdf.fonttype": 42,  # TrueType: journals refuse Type 3
    "svg.hashsalt": "vbw",
}
DASHES = {"solid": "-", "dash": "--", "dot": ":", "dashdot": "-.", None: "none"}
MARKERS = {"circle": "o", "square": "s", "diamond": "D", "triangle": "^", "cross": "X", "star": "*"}
_drawing = threading.Lock()  # matplotlib's settings and mathtext parser are global


def render(chart: Chart, kind: str, width: str, description: str) -> bytes:
    with _drawing, matplotlib.rc_context(matplotlib.rcParamsDefault | STYLE):
        file = io.BytesIO()
        key = "Subject" if kind == "pdf" else "Description"
        metadata = {"Title": as_plain(chart.title), key: description}
        _figure(chart, INCHES[width]).savefig(file, format=kind, dpi=300, metadata=metadata)
        return file.getvalue()


def _figure(chart: Chart, width: float) -> Figure:
    columns = min(chart.columns, round(width / 1.7))
    rows = math.ceil(len(chart.panels) / columns)
    heights = [panel.height for panel in chart.panels[::columns]]
    row_height = 1.35 if chart.columns > 1 else 1.5 + 0.24 * width
    figure = Figure(layout="constrained")
    grid = figure.subplots(
        rows, columns, squeeze=False, sharex=chart.shared_x, height_ratios=heights
    ).ravel()
    for spare in grid[len(chart.panels) :]:
        spare.remove()
    entries: dict[str, Any] = {}
    for k, (axes, panel) in enumerate(zip(grid, chart.panels, strict=False)):
        entries = _draw(axes, panel, 1.0 if width / columns > 4 else 0.75) | entries
        is_lowest, ticks = k + columns >= len(chart.panels), 8 if width / columns > 3 else 3
        _set_axis(axes.xaxis, panel.x, panel.spans[0], is_lowest, ticks)
        _set_axis(axes.yaxis, panel.y, panel.spans[1], k % columns == 0, min(2 * ticks - 2, 7))
    names = [name for name in _legend_order(chart) if name]
    longest = max((len(as_plain(name)) for name in names), default=0)
    across = max(min(int(width / (0.052 * longest + 0.55)), len(names)), 1)
    handles, texts = [entries[name] for name in names], [as_mathtext(name) for name in names]
    figure.legend(handles, texts, loc="outside lower center", ncols=across, frameon=False)
    panels = max(row_height * sum(heights), 2.1)
    figure.set_size_inches(width, panels + 0.15 * math.ceil(len(names) / across))
    figure.draw_without_rendering()  # the panels' sizes decide where labels fit
    for axes, panel in zip(grid, chart.panels, strict=False):
        size = axes.get_window_extent().size * 72 / figure.dpi / POINTS
        for label in place_labels(panel, size[0] / 0.58, size[1]):
            text, centred = as_mathtext(label.text), {"ha": "center", "va": "center"}
            colour = shade(label.colour, 0)
            axes.text(label.x, label.y, text, centred, color=colour, transform=axes.transAxes)
    return figure


def _legend_order(chart: Chart) -> list[str]:
    names = [series.entry for panel in chart.panels for series in panel.series]
    names += [mark.legend for panel in chart.panels for mark in panel.marks]
    return list(dict.fromkeys(names))


def _draw(axes: Axes, panel: Panel, scale: float) -> dict[str, Any]:
    """Returns the first thing drawn for each legend entry."""
    drawn: dict[str, Any] = {}
    axes.set(xscale="log" if panel.x.log else "linear", yscale="log" if panel.y.log else "linear")
    for series in panel.series:
        drawn.setdefault(series.entry, _draw_series(axes, panel, series, scale))
    for mark in panel.marks:
        line = axes.axvline(mark.x, color=GREY, ls=DASHES[mark.dash], lw=0.6, zorder=0)
        drawn.setdefault(mark.legend, line)
    spans = zip((panel.x, panel.y), np.array(panel.spans), strict=True)
    xlim, ylim = (10**span if axis.log else span for axis, span in spans)
    axes.set(xlim=xlim, ylim=ylim, title=as_mathtext(panel.title))
    if panel.x.hidden:
        axes.set_axis_off()
    return drawn


def _draw_series(axes: Axes, panel: Panel, series: Series, scale: float) -> Any:
    x, y, low, high = series.columns
    if series.is_band:
        return axes.fill_between(x, low, high, color=series.colour, alpha=0.16, lw=0)
    if series.marker == "bar":
        return axes.bar(x, y, 0.9, color=series.colour)
    if series.low is not None:
        axes.vlines(x, low, high, color=series.colour, lw=0.6)
    return axes.plot(
        np.where(np.isfinite(panel.x.scaled(x)), x, np.nan),
        np.where(np.isfinite(panel.y.scaled(y)), y, np.nan),
        color=series.colour,
        linestyle=DASHES[series.dash],
        linewidth=1.3 * scale * series.weight,
        marker=MARKERS.get(series.marker or ""),
        markersize=4.2 * scale * series.weight * (1.3 if series.marker == "star" else 1),
        markerfacecolor=series.fill or series.colour,
        markeredgewidth=0.8 if series.fill else 0,
    )[0]


def _set_axis(
    drawn: DrawnAxis, axis: Axis, span: tuple[float, float], with_title: bool, ticks: int
) -> None:
    drawn.set_label_text(as_mathtext(axis.title) if with_title else "")
    by_decades = axis.log and span[1] - span[0] > 1.5
    if by_decades:
        drawn.set_major_locator(LogLocator(numticks=ticks + 2))
    else:
        drawn.set_major_locator(MaxNLocator(ticks, integer=axis.whole, steps=[1, 2, 5, 10]))
    drawn.set_major_formatter(FuncFormatter(lambda value, _: power_text(value, by_decades)))
    drawn.set_minor_formatter(NullFormatter())

"""A chart as PDF, SVG or PNG for a journal, through matplotlib."""

import io
import math
import threading
from typing import Any, Literal

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis as DrawnAxis
from matplotlib.figure import Figure
from matplotlib.ticker import (
    FuncFormatter,
    LogLocator,
    MaxNLocator,
    NullFormatter,
    PercentFormatter,
)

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
# Points away from the marker, and the text's alignment
TEXT_ACROSS = {"left": (-4, "right"), "center": (0, "center"), "right": (4, "left")}
TEXT_UP = {"top": (4, "bottom"), "middle": (0, "center"), "bottom": (-4, "top")}
_drawing = threading.Lock()  # matplotlib's settings and mathtext parser are global


def render(chart: Chart, kind: str, width: str, description: str) -> bytes:
    with _drawing, matplotlib.rc_context(matplotlib.rcParamsDefault | STYLE):
        file = io.BytesIO()
        key = "Subject" if kind == "pdf" else "Description"
        metadata = {"Title": as_plain(chart.title), key: description}
        _figure(chart, INCHES[width]).savefig(file, format=kind, dpi=300, metadata=metadata)
        return file.getvalue()


def as_matplotlib(chart: Chart, width: str) -> Figure:
    with _drawing, matplotlib.rc_context(matplotlib.rcParamsDefault | STYLE):
        return _figure(chart, INCHES[width])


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
    drawn = []
    for k, (axes, panel) in enumerate(zip(grid, chart.panels, strict=False)):
        drawn.append(_draw(axes, panel, 1.0 if width / columns > 4 else 0.75))
        is_lowest, ticks = k + columns >= len(chart.panels), 8 if width / columns > 3 else 4
        _set_axis(axes.xaxis, panel.x, panel.spans[0], is_lowest, ticks)
        _set_axis(axes.yaxis, panel.y, panel.spans[1], k % columns == 0, "auto")
    height = max(row_height * sum(heights), 2.1)
    figure.set_size_inches(width, height)
    figure.draw_without_rendering()  # the panels' sizes decide where labels fit
    entries: dict[str, Any] = {}
    for axes, panel, artists in zip(grid, chart.panels, drawn, strict=False):
        labelled = _write_labels(axes, panel)
        names = [one.entry(labelled) for one in panel.series] + [m.legend for m in panel.marks]
        for name, artist in zip(names, artists, strict=True):
            if name:
                entries.setdefault(name, artist)
    if entries:
        figure.set_size_inches(width, height + _add_legend(figure, entries, width))
    return figure


def _write_labels(axes: Axes, panel: Panel) -> set[str]:
    size = np.array(axes.get_window_extent().size) * 72 / axes.figure.dpi / POINTS
    labels = place_labels(panel, size[0] / 0.58, size[1])
    for label in labels:
        look = {"ha": "center", "va": "center", "color": shade(label.colour, 0)}
        axes.text(label.x, label.y, as_mathtext(label.text), look, transform=axes.transAxes)
    return {label.text for label in labels}


def _add_legend(figure: Figure, entries: dict[str, Any], width: float) -> float:
    """Returns its height in inches."""
    longest = max(len(as_plain(name)) for name in entries)
    across = max(min(int(width / (0.052 * longest + 0.55)), len(entries)), 1)
    texts = [as_mathtext(name) for name in entries]
    figure.legend(entries.values(), texts, loc="outside lower center", ncols=across, frameon=False)
    return 0.15 * math.ceil(len(entries) / across)


def _draw(axes: Axes, panel: Panel, scale: float) -> list[Any]:
    """Returns what was drawn for each series, and then for each mark."""
    axes.set(xscale="log" if panel.x.log else "linear", yscale="log" if panel.y.log else "linear")
    drawn = [_draw_series(axes, panel, series, scale) for series in panel.series]
    for mark in panel.marks:
        drawn.append(axes.axvline(mark.x, color=GREY, ls=DASHES[mark.dash], lw=0.6, zorder=0))
    spans = zip((panel.x, panel.y), np.array(panel.spans), strict=True)
    xlim, ylim = (10**span if axis.log else span for axis, span in spans)
    axes.set(xlim=xlim, ylim=ylim, title=as_mathtext(panel.title))
    if panel.x.hidden:
        axes.set_axis_off()
    return drawn


def _write_texts(axes: Axes, series: Series) -> None:
    up, across = series.text_at.split()
    (dx, ha), (dy, va) = TEXT_ACROSS[across], TEXT_UP[up]
    look: dict[str, Any] = {
        "ha": ha,
        "va": va,
        "color": shade(series.colour, 0),
        "size": POINTS - 1,
    }
    for text, point in zip(series.texts, series.columns[:2].T, strict=False):
        axes.annotate(as_mathtext(text), point, (dx, dy), textcoords="offset points", **look)


def _draw_series(axes: Axes, panel: Panel, series: Series, scale: float) -> Any:
    x, y, low, high = series.columns
    if series.is_band:
        return axes.fill_between(x, low, high, color=series.colour, alpha=0.16, lw=0)
    if series.marker == "bar":
        return axes.bar(x, y, 0.9, color=series.colour)
    _write_texts(axes, series)
    if series.low is not None:
        axes.vlines(x, low, high, color=series.colour, lw=0.6)
    return axes.plot(
        np.where(np.isfinite(panel.x.scaled(x)), x, np.nan),
        np.where(np.isfinite(panel.y.scaled(y)), y, np.nan),
        color=series.colour,
        alpha=series.opacity,
        linestyle=DASHES[series.dash],
        linewidth=1.3 * scale * series.weight,
        marker=MARKERS.get(series.marker or ""),
        markersize=4.2 * scale * series.weight * (1.3 if series.marker == "star" else 1),
        markerfacecolor=series.fill or series.colour,
        markeredgewidth=0.8 if series.fill else 0,
    )[0]


def _set_axis(
    drawn: DrawnAxis,
    axis: Axis,
    span: tuple[float, float],
    with_title: bool,
    ticks: int | Literal["auto"],
) -> None:
    drawn.set_label_text(as_mathtext(axis.title) if with_title else "")
    by_decades = axis.log and span[1] - span[0] > 1.5
    if by_decades:
        drawn.set_major_locator(LogLocator(numticks=None if ticks == "auto" else ticks + 2))
    else:
        drawn.set_major_locator(
            MaxNLocator(ticks, integer=axis.whole, steps=[1, 2, 5, 10], min_n_ticks=2)
        )
    drawn.set_major_formatter(FuncFormatter(lambda value, _: power_text(value, by_decades)))
    if axis.percent:
        drawn.set_major_formatter(PercentFormatter(1))
    drawn.set_minor_formatter(NullFormatter())

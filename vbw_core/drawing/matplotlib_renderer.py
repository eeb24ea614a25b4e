"""A chart as PDF, SVG or PNG for a journal, through matplotlib."""

import io
import math
import threading
from typing import Any, Literal

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis as DrawnAxis
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.patheffects import Normal
from matplotlib.text import Text
from matplotlib.ticker import (
    FuncFormatter,
    LogLocator,
    MaxNLocator,
    NullFormatter,
    PercentFormatter,
)

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.drawing.labels import place_labels, place_names
from vbw_core.drawing.notation import as_mathtext, as_plain, power_text
from vbw_core.drawing.shades import GREY, shade

INCHES = {"one": 3.4, "two": 7.0}
POINTS = 8
STYLE: dict[Any, Any] = {
    "font.size": POINTS,
    "axes.titlesize": POINTS,
    "xtick.labelsize": POINTS - 1,
    "ytick.labelsize": POINTS - 1,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "svg.hashsalt": "vbw",
}
TRUETYPE: dict[Any, Any] = {"pdf.fonttype": 42, "ps.fonttype": 42}  # journals refuse Type 3
OUTLINES = Normal()
LEGEND = {"loc": "center", "frameon": False, "borderpad": 0, "columnspacing": 1}
LEGEND |= {"handlelength": 2.2, "handletextpad": 0.4}
DASHES = {"solid": "-", "dash": "--", "dot": ":", "dashdot": "-.", None: "none"}
MARKERS = {"circle": "o", "square": "s", "diamond": "D", "triangle": "^", "cross": "X", "star": "*"}
# Points away from the marker, and the text's alignment
TEXT_ACROSS = {"left": (-4, "right"), "center": (0, "center"), "right": (4, "left")}
TEXT_UP = {"top": (4, "bottom"), "middle": (0, "center"), "bottom": (-4, "top")}
_drawing = threading.RLock()  # matplotlib's settings and mathtext parser are global


class JournalFigure(Figure):
    """It saves no Type 3 fonts, and shows in a notebook that has not imported pyplot."""

    def savefig(self, fname: Any, **options: Any) -> None:
        with _drawing:
            if isinstance(fname, PdfPages):
                self._add_page(fname, options)
            else:
                with matplotlib.rc_context(TRUETYPE):
                    super().savefig(fname, **options)

    def _add_page(self, pages: Any, options: dict[str, Any]) -> None:
        # PdfPages embeds fonts when it closes, by the caller's settings, and text written for
        # another type would be garbled. A path effect draws text as outlines, with no font.
        is_type_3 = matplotlib.rcParams["pdf.fonttype"] == 3
        texts = [text for text in self.findobj(Text) if is_type_3 and not text.get_path_effects()]
        for text in texts:
            text.set_path_effects([OUTLINES])
        try:
            super().savefig(pages, **options)
        finally:
            for text in self.findobj(Text):  # ticks made while saving copy the effect
                if text.get_path_effects() == [OUTLINES]:
                    text.set_path_effects([])

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        file = io.BytesIO()
        self.savefig(file, format="png", dpi=200)
        return file.getvalue(), {"width": round(100 * self.get_figwidth())}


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
    is_tight = width < 4 and len(chart.panels) > 6  # two abreast would fill a whole page
    columns = min(chart.columns, 3 if is_tight else round(width / 1.7))
    rows = math.ceil(len(chart.panels) / columns)
    heights = [panel.height for panel in chart.panels[::columns]]
    row_height = 1.5 + 0.24 * width
    if columns > 1:
        row_height = 0.25 + 0.55 * width / columns
    elif rows > 1:
        row_height *= 0.85
    figure = JournalFigure(layout="constrained")
    grid = figure.subplots(
        rows, columns, squeeze=False, sharex=chart.shared_x, height_ratios=heights
    ).ravel()
    for spare in grid[len(chart.panels) :]:
        spare.remove()
    drawn = []
    for k, (axes, panel) in enumerate(zip(grid, chart.panels, strict=False)):
        drawn.append(_draw(axes, panel, 1.0 if width / columns > 4 else 0.75))
        across = 8 if width / columns > 3 else 3 if width / columns > 1.5 else 2
        is_lowest = k + columns >= len(chart.panels)
        _set_axis(axes.xaxis, panel.x, panel.spans[0], is_lowest and columns == 1, across)
        _set_axis(axes.yaxis, panel.y, panel.spans[1], columns == 1, 3 if columns > 1 else "auto")
        if is_tight:
            low, high = axes.get_xlim()
            inside = [tick for tick in axes.get_xticks() if low <= tick <= high]
            axes.set_xticks(inside[:1] + inside[1:][-1:])
            axes.tick_params(labelsize=POINTS - 2, length=2, pad=1)
            axes.set_title(axes.get_title(), size=POINTS - 1, pad=2)
    if columns > 1:
        figure.supylabel(as_mathtext(chart.panels[0].y.title), size=POINTS)
    height = max(row_height * sum(heights), 1.6 if columns > 1 else 2.1)
    figure.set_size_inches(width, height)
    figure.draw_without_rendering()  # the panels' sizes decide where labels fit
    entries: dict[str, Any] = {}
    for axes, panel, artists in zip(grid, chart.panels, drawn, strict=False):
        labelled = set() if is_tight else _write_labels(figure, axes, panel)
        names = [one.entry(labelled) for one in panel.series] + [m.legend for m in panel.marks]
        for name, artist in zip(names, artists, strict=True):
            if name:
                entries.setdefault(name, artist)
    _write_beneath(figure, chart.panels[0].x.title if columns > 1 else "", entries)
    return figure


def _size(axes: Axes, points: float) -> tuple[float, float]:
    """In letters and lines of this font size."""
    width, height = np.array(axes.get_window_extent().size) * 72 / axes.figure.dpi / points
    return width / 0.58, height


def _write_names(figure: Figure, axes: Axes, panel: Panel) -> set[str]:
    is_narrow = figure.get_figwidth() < 4
    points, margin = (POINTS - 2, 1.08) if is_narrow else (POINTS - 1, 1.04)
    letters, lines = _size(axes, points)
    names = place_names(panel, letters * 1.1, lines / 1.15)
    (left, right), (bottom, top) = panel.spans
    for name in names:
        x, y = (name.point[0] - left) / (right - left), (name.point[1] - bottom) / (top - bottom)
        leader = {
            "arrowstyle": "-",
            "color": name.series.colour,
            "lw": 0.3,
            "shrinkA": 1,
            "shrinkB": 4,
        }
        axes.annotate(
            "\n".join(map(as_mathtext, name.lines)),
            (x, y),
            (margin if name.in_margin else x, (name.y - bottom) / (top - bottom)),
            xycoords="axes fraction",
            arrowprops=leader | {"relpos": (0, 0.5 if name.in_margin else 0), "patchA": None},
            color=shade(name.series.colour, 0),
            size=points,
            va="center",
        )
    if names:
        figure.draw_without_rendering()  # the names take their room from the panel
    return {name.series.name for name in names}


def _write_labels(figure: Figure, axes: Axes, panel: Panel) -> set[str]:
    named = _write_names(figure, axes, panel)
    labels = place_labels(panel, *_size(axes, POINTS), named)
    for label in labels:
        look = {"ha": "center", "va": "center", "color": shade(label.colour, 0)}
        axes.text(label.x, label.y, as_mathtext(label.text), look, transform=axes.transAxes)
    return named | {label.text for label in labels}


def _write_beneath(figure: Figure, title: str, entries: dict[str, Any]) -> None:
    """The panels' common x `title`, and a legend whose rows are filled like lines of text."""
    width, height = figure.get_size_inches()
    points = POINTS - 2 if width < 4 else POINTS - 1
    look: dict[str, Any] = LEGEND | {"fontsize": points}
    rows: list[dict[str, float]] = []
    for name, artist in entries.items():
        alone = figure.legend([artist], [as_mathtext(name)], **look)
        inches = alone.get_window_extent().width / figure.dpi + points / 72
        alone.remove()
        row = next((row for row in rows if sum(row.values()) + inches <= 0.99 * width), None)
        if row is None:
            rows.append(row := {})
        row[name] = inches
    line = 1.35 * points / 72
    legend = line * len(rows) + 0.04
    beneath = legend + (0.14 if title else 0)
    height += beneath
    figure.set_size_inches(width, height)
    figure.set_layout_engine("constrained", rect=(0, beneath / height, 1, 1 - beneath / height))
    if title:
        figure.text(0.53, (legend + 0.04) / height, as_mathtext(title), ha="center")
    for k, row in enumerate(rows):
        place = 0.5, (legend - line * (k + 0.5)) / height
        artists, texts = [entries[name] for name in row], [*map(as_mathtext, row)]
        figure.legend(artists, texts, ncols=len(row), bbox_to_anchor=place, **look)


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
        # In greyscale, only the hatching tells two bands apart.
        hatch = (
            "/////"
            if any(one.is_band for one in panel.series[panel.series.index(series) + 1 :])
            else None
        )
        look: dict[str, Any] = {"facecolor": (series.colour, 0.16), "edgecolor": "white", "lw": 0}
        return axes.fill_between(x, low, high, hatch=hatch, **look)
    if series.marker == "bar":
        return axes.bar(x, y, 0.9, color=series.colour)
    _write_texts(axes, series)
    if series.low is not None:
        axes.vlines(x, low, high, color=series.colour, lw=0.6)
    size = series.marker_size * (1.3 if series.marker == "star" else 1)
    return axes.plot(
        np.where(np.isfinite(panel.x.scaled(x)), x, np.nan),
        np.where(np.isfinite(panel.y.scaled(y)), y, np.nan),
        color=series.colour,
        alpha=series.opacity,
        linestyle=DASHES[series.dash],
        linewidth=1.3 * scale * series.weight,
        marker=MARKERS.get(series.marker or ""),
        markersize=4.2 * scale * series.weight * size,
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
    if by_decades and span[1] - span[0] < 2 and ticks == 8:  # perhaps only one power of ten
        drawn.set_major_locator(LogLocator(subs=(1, 2, 5)))
    elif by_decades:
        drawn.set_major_locator(LogLocator(numticks=None if ticks == "auto" else ticks + 2))
    else:
        drawn.set_major_locator(
            MaxNLocator(ticks, integer=axis.whole, steps=[1, 2, 5, 10], min_n_ticks=2)
        )
    drawn.set_major_formatter(FuncFormatter(lambda value, _: power_text(value, by_decades)))
    if axis.percent:
        drawn.set_major_formatter(PercentFormatter(1))
    drawn.set_minor_formatter(NullFormatter())

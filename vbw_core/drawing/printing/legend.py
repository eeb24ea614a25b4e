"""A legend in aligned columns."""

import math
from collections.abc import Iterable
from typing import Any

from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.lines import Line2D

from vbw_core.drawing.printing.sizes import Size, legible
from vbw_core.drawing.printing.typesetting import text_width, wrapped

HANDLE, PAD, BETWEEN, SPACING, SHORT = 1.6, 0.4, 1.2, 0.2, 2.5  # ems
MOST_ROWS, SMALLEST = 4, 13  # on a slide, where a longer legend gets smaller type


def add_legends(figure: Figure, entries: dict[str, Any], size: Size, bottom: float) -> float:
    """From `bottom` up. Returns the inches that they take.

    Symbols such as r₁ get a legend of their own, if that saves rows.
    """
    points, room = legible(size.small, entries), 72 * (size.width - 2 * size.margin)
    while size.height and points > SMALLEST and _rows(entries, points, room) > MOST_ROWS:
        points -= 1  # a slide cannot grow
    short = {name: entries[name] for name in entries if text_width(name, 1) < SHORT}
    long = {name: entries[name] for name in entries if name not in short}
    groups = min(
        ([short | long], [long, short]),
        key=lambda groups: sum(_rows(group, points, room) for group in groups),
    )
    height = 0.0
    for group in filter(None, groups):
        legend = _legend(figure, group, points, room)
        legend.set_bbox_to_anchor((size.width / 2, bottom + height), figure.dpi_scale_trans)
        height += legend.get_window_extent().height / figure.dpi + SPACING * points / 72
    return height


def _rows(names: Iterable[str], points: float, room: float) -> int:
    """The fewest that fit, unless one entry would then stand alone beside a long column."""
    widths = [text_width(name, points) + (HANDLE + PAD) * points for name in names]

    def fits(rows: int) -> bool:
        columns = [max(widths[k : k + rows]) for k in range(0, len(widths), rows)]
        return sum(columns) + BETWEEN * points * (len(columns) - 1) <= room

    rows = next(filter(fits, range(1, len(widths))), len(widths))
    return len(widths) if MOST_ROWS < rows == len(widths) - 1 else rows


def _legend(figure: Figure, entries: dict[str, Any], points: float, room: float) -> Legend:
    rows = _rows(entries, points, room)
    blanks = -len(entries) % rows  # without them, matplotlib would even out the columns
    texts = [wrapped(name, points, room - (HANDLE + PAD) * points) for name in entries]
    legend = figure.legend(
        [*entries.values(), *[Line2D([], [], visible=False)] * blanks],
        texts + [""] * blanks,
        ncols=math.ceil(len(entries) / rows),
        loc="lower center",
        fontsize=points,
        frameon=False,
        borderpad=0,
        borderaxespad=0,
        labelspacing=SPACING,
        handlelength=HANDLE,
        handletextpad=PAD,
        columnspacing=BETWEEN,
    )
    for handle in legend.legend_handles:
        if isinstance(handle, Line2D):  # a graph's vertices can be larger than a row
            handle.set_markersize(min(handle.get_markersize(), 1.15 * points))
    return legend

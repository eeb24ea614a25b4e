"""A legend in aligned columns."""

import math
from typing import Any

from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.lines import Line2D

from vbw_core.drawing.printing.sizes import Size, legible
from vbw_core.drawing.printing.typesetting import text_width, wrapped

HANDLE, PAD, BETWEEN = 1.6, 0.4, 1.2  # ems


def add_legend(figure: Figure, entries: dict[str, Any], size: Size) -> Legend:
    """In the fewest rows that fit the page. The caller says where it stands."""
    points, room = legible(size.small, entries), 72 * (size.width - 2 * size.margin)
    widths = [text_width(name, points) + (HANDLE + PAD) * points for name in entries]

    def fits(rows: int) -> bool:
        columns = [max(widths[k : k + rows]) for k in range(0, len(widths), rows)]
        return sum(columns) + BETWEEN * points * (len(columns) - 1) <= room

    rows = next(filter(fits, range(1, len(widths))), len(widths))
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
        labelspacing=0.2,
        handlelength=HANDLE,
        handletextpad=PAD,
        columnspacing=BETWEEN,
    )
    for handle in legend.legend_handles:
        if isinstance(handle, Line2D):  # a graph's vertices can be larger than a row
            handle.set_markersize(min(handle.get_markersize(), 0.9 * points))
    return legend

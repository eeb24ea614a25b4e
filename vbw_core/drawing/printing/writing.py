"""The words within a panel: texts at points, names in the margin, and labels on lines."""

from collections.abc import Collection
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.text import Annotation

from vbw_core.drawing.chart import Panel, Series
from vbw_core.drawing.labels import SIDES, place_labels, place_names
from vbw_core.drawing.notation import as_mathtext
from vbw_core.drawing.printing.series import marker_points
from vbw_core.drawing.printing.sizes import Size, legible
from vbw_core.drawing.printing.typesetting import text_width
from vbw_core.drawing.shades import shade

ALIGNED_ACROSS = {-1: "right", 0: "center", 1: "left"}
ALIGNED_UP = {-1: "top", 0: "center_baseline", 1: "bottom"}
SAMPLE = "radius 10, predicted"  # for the width of a letter


def points_of(axes: Axes) -> np.ndarray:
    """Its width and height."""
    return np.array(axes.bbox.size) * 72 / axes.figure.dpi


def _letters_and_lines(axes: Axes, points: float) -> tuple[float, float]:
    width, height = points_of(axes)
    return width * len(SAMPLE) / text_width(SAMPLE, points) / 1.08, height / points


def write_texts(axes: Axes, panel: Panel, size: Size, pen: float) -> None:
    for series in panel.series:
        points = legible(max(size.small * series.text_size, 6), series.texts)
        look: dict[str, Any] = {"size": points, "in_layout": False, "annotation_clip": False}
        look["color"] = series.text_colour or shade(series.colour, 0)
        gap = max(3 * pen, marker_points(series, pen) / 2 + pen)
        for text, point in zip(series.texts, series.columns[:2].T, strict=False):
            if text and np.isfinite(point).all():
                note = axes.annotate(as_mathtext(text), point, (0, 0), "data", "offset points")
                note.set(**look)
                _set_side(note, *_side(series), gap)


def _side(series: Series) -> tuple[int, int]:
    up, across = series.text_at.split()
    return SIDES[across], SIDES[up]


def _set_side(note: Annotation, across: int, up: int, gap: float) -> None:
    gap *= 0.8 if across and up else 1
    note.set(position=(across * gap, up * gap), ha=ALIGNED_ACROSS[across], va=ALIGNED_UP[up])


def write_names(axes: Axes, panel: Panel, size: Size, listed: Collection[str]) -> set[str]:
    """In the right margin, unless `listed` in the legend. Returns those that found room."""
    points = legible(size.small, (one.name for one in panel.series if one.named))
    letters, lines = _letters_and_lines(axes, points)
    names = [
        name for name in place_names(panel, letters, lines / 1.1) if name.series.name not in listed
    ]
    (left, right), (bottom, top) = panel.spans
    margin = 1 + 1.6 * points / points_of(axes)[0]
    for name in names:
        x, y = (name.point[0] - left) / (right - left), (name.point[1] - bottom) / (top - bottom)
        leader = {"arrowstyle": "-", "color": name.series.colour, "lw": 0.3 * size.pen}
        leader |= {"shrinkA": size.pen, "shrinkB": 4 * size.pen, "patchA": None}
        axes.annotate(
            "\n".join(map(as_mathtext, name.lines)),
            (x, y),
            (margin if name.in_margin else x, (name.y - bottom) / (top - bottom)),
            xycoords="axes fraction",
            arrowprops=leader | {"relpos": (0, 0.5 if name.in_margin else 0)},
            color=shade(name.series.colour, 0),
            size=points,
            linespacing=1.0,
            va="center",
        )
    return {name.series.name for name in names}


def write_labels(
    axes: Axes, panel: Panel, points: float, named: set[str], listed: Collection[str]
) -> set[str]:
    """Beside the lines that are not `named` or `listed`. Returns those that found room."""
    named = named | {one.name for one in panel.series if one.label in listed}
    labels = place_labels(panel, *_letters_and_lines(axes, points), named)
    for label in labels:
        look = {"ha": "center", "va": "center", "color": shade(label.colour, 0), "size": points}
        text = as_mathtext(label.text)
        axes.text(label.x, label.y, text, look, transform=axes.transAxes, in_layout=False)
    return {label.text for label in labels}

"""The words within a panel: texts at points, names in the margin, and labels on lines."""

from collections.abc import Collection, Iterator
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.text import Annotation
from matplotlib.transforms import Bbox

from vbw_core.drawing.chart import CENTRED, Panel, Text
from vbw_core.drawing.labels import NAME_LINES, SIDES, longest_line, place_labels, place_names
from vbw_core.drawing.notation import as_mathtext
from vbw_core.drawing.printing.sizes import MARKER, Size, legible
from vbw_core.drawing.printing.typesetting import CLOSE, text_width, wrapped
from vbw_core.drawing.shades import shade

ALIGNED_ACROSS = {-1: "right", 0: "center", 1: "left"}
ALIGNED_UP = {-1: "top", 0: "center_baseline", 1: "bottom"}
MARGIN_SHARE, NARROWEST_NAME = 0.35, 21  # longer lines of a name are broken, if there is room
SAMPLE = "radius 10, predicted"  # for the width of a letter


def points_of(axes: Axes) -> np.ndarray:
    """Returns the width and the height of the axes, in points."""
    return np.array(axes.bbox.size) * 72 / axes.figure.dpi


def _letters_and_lines(axes: Axes, points: float) -> tuple[float, float]:
    width, height = points_of(axes)
    return width * len(SAMPLE) / text_width(SAMPLE, points) / 1.08, height / points


def write_texts(axes: Axes, panel: Panel, size: Size, pen: float) -> list[Bbox]:
    """Writes the `Text` marks. On a panel with axes, keeps them apart and returns their boxes."""
    boxes: list[Bbox] = []
    for mark in panel.texts:
        points, (across, up) = _text_points(mark, size), _side(mark)
        look: dict[str, Any] = {"size": points, "in_layout": False, "annotation_clip": False}
        look |= {"ha": ALIGNED_ACROSS[across], "va": ALIGNED_UP[up], "linespacing": CLOSE}
        # Beside its place a text is on white paper, where a darker shade is easier to read.
        look["color"] = mark.colour if mark.side == CENTRED else shade(mark.colour, 0)
        look["alpha"] = mark.opacity
        offset = across * _gap(mark, pen), up * _gap(mark, pen)
        for text, point, share in _placed_texts(panel, mark):
            room = (1 - share[0] if across > 0 else share[0]) * points_of(axes)[0] - offset[0]
            is_beside = across and not panel.x.hidden and room > 8 * points
            text = wrapped(text, points, room) if is_beside else as_mathtext(text)
            note = axes.annotate(text, point, offset, "data", "offset points", **look)
            if not panel.x.hidden:
                boxes.append(_move_clear(note, axes, boxes, up or 1))
    return boxes


def headroom(panel: Panel, height: float, size: Size, pen: float) -> float:
    """The points by which its texts rise above a panel of this height."""
    tops = [
        (share[1] - 1) * height + _gap(mark, pen) + CLOSE * _text_points(mark, size)
        for mark in panel.texts
        for _, _, share in _placed_texts(panel, mark)
        if _side(mark)[1] > 0
    ]
    return max([0, *tops])


def _placed_texts(panel: Panel, mark: Text) -> Iterator[tuple[str, Any, np.ndarray]]:
    """Each text with its point, which is given again as shares of the panel."""
    start, end = np.transpose(panel.spans)
    for text, (x, y) in zip(mark.texts, mark.columns[:2].T, strict=False):
        share = (np.array([panel.x.scaled(x), panel.y.scaled(y)]) - start) / (end - start)
        if text and np.isfinite(share).all():
            yield text, (x, y), share


def _text_points(mark: Text, size: Size) -> float:
    return legible(size.small * mark.size, mark.texts)


def _side(mark: Text) -> tuple[int, int]:
    up, across = mark.side.split()
    return SIDES[across], SIDES[up]


def _gap(mark: Text, pen: float) -> float:
    return max(2.5 * pen, MARKER * pen * mark.clearance / 2 + pen)


def _move_clear(note: Annotation, axes: Axes, others: list[Bbox], up: int) -> Bbox:
    """Moves the note sideways into the panel, and then up or down past the others."""
    box, panel = note.get_window_extent(), axes.bbox.padded(-2, 0)
    across, rise = max(panel.x0 - box.x0, 0) + min(panel.x1 - box.x1, 0), 0.0
    while box.translated(across, rise).padded(box.height / 4, 0).count_overlaps(others):
        rise += up * box.height / 4
    x, y = note.xyann + np.array([across, rise]) * 72 / axes.figure.dpi
    note.xyann = x, y
    return box.translated(across, rise)


def write_names(axes: Axes, panel: Panel, size: Size, listed: Collection[str]) -> set[str]:
    """Writes in the right margin the names not `listed` in the legend. Returns those that fit."""
    points = legible(size.small, (one.name for one in panel.curves if one.name_at_end))
    if size.height:  # rather smaller names on a slide than a legend that takes half of it
        count = max(sum(one.name_at_end for one in panel.curves), 1)
        points = np.clip(points_of(axes)[1] / (1.2 * NAME_LINES * count), 0.75 * points, points)
    letters, lines = _letters_and_lines(axes, points)
    place = partial(place_names, panel, letters, lines / 1.15)
    widest = max(MARGIN_SHARE * letters, NARROWEST_NAME)
    placed = place(widest=widest) or place()
    if not size.height and longest_line(place()) > widest:
        return set()  # they would crowd out the panel, and this page can grow for a legend
    names = [name for name in placed if name.curve.name not in listed]
    (left, right), (bottom, top) = panel.spans
    margin = 1 + 1.6 * points / points_of(axes)[0]
    for name in names:
        x, y = (name.point[0] - left) / (right - left), (name.point[1] - bottom) / (top - bottom)
        leader = {"arrowstyle": "-", "color": name.curve.colour, "lw": 0.3 * size.pen}
        leader |= {"shrinkA": size.pen, "shrinkB": 4 * size.pen, "patchA": None}
        axes.annotate(
            "\n".join(map(as_mathtext, name.lines)),
            (x, y),
            (margin if name.in_margin else x, (name.y - bottom) / (top - bottom)),
            xycoords="axes fraction",
            arrowprops=leader | {"relpos": (0, 0.5 if name.in_margin else 0)},
            color=shade(name.curve.colour, 0),
            size=points,
            linespacing=CLOSE,
            va="center",
        )
    return {name.curve.name for name in names}


def write_labels(
    axes: Axes, panel: Panel, points: float, named: Collection[str], texts: list[Bbox]
) -> set[str]:
    """Labels the lines that are not `named`, clear of the `texts`. Returns the labels that fit."""
    taken = [box.transformed(axes.transAxes.inverted()).get_points() for box in texts]
    labels = place_labels(panel, *_letters_and_lines(axes, points), named, taken)
    for label in labels:
        look = {"ha": "center", "va": "center", "color": shade(label.colour, 0), "size": points}
        text = as_mathtext(label.text)
        axes.text(label.x, label.y, text, look, transform=axes.transAxes, in_layout=False)
    return {label.text for label in labels}

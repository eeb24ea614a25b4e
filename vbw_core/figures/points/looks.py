"""A look for each of a user's series that nothing else in the chart has."""

import math
from collections.abc import Iterator
from itertools import count, product
from typing import NamedTuple

from vbw_core.drawing.chart import Chart, Line, Points
from vbw_core.figures.colours import ADDED

SHAPES = list(product((False, True), ("diamond", "square", "star", "triangle", "circle", "cross")))


class Look(NamedTuple):
    colour: str
    hollow: bool
    marker: str


def free_looks(chart: Chart) -> Iterator[Look]:
    """Unused shapes come first, for greyscale, and the colours farthest from the chart's."""
    marks = [mark for panel in chart.panels for mark in panel.marks]
    markers = [mark.points if isinstance(mark, Line) else mark for mark in marks]
    used = {(bool(each.fill), each.marker) for each in markers if isinstance(each, Points)}
    outlines = {marker for _, marker in used}
    shapes = sorted(SHAPES, key=lambda shape: (shape in used, shape[1] in outlines))
    theirs = {_rgb(mark.colour) for mark in marks if mark.colour.startswith("#")}

    def distance(colour: str) -> float:
        return min((math.dist(_rgb(colour), other) for other in theirs), default=0)

    colours = sorted(ADDED, key=distance, reverse=True)
    for k in count():
        turn, shape = divmod(k, len(shapes))  # each turn pairs the shapes with other colours
        yield Look(colours[(shape + turn) % len(colours)], *shapes[shape])


def _rgb(colour: str) -> tuple[int, ...]:
    return tuple(bytes.fromhex(colour[1:].ljust(6, "0")[:6]))

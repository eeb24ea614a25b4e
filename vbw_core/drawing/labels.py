"""Where to write a line's label so that it touches no line and no other label."""

from dataclasses import dataclass

import numpy as np

from vbw_core.drawing.chart import Panel, Series
from vbw_core.drawing.notation import SUBSCRIPT

CELLS = 3  # of the occupancy grid, for each character and for each line of text
LETTERS_PER_LINE = 2.2  # a line's height in letter widths
CANDIDATES = 40
MOST_LABELS = 24
FAINT = 0.5  # a label may cross a line of less opacity


@dataclass(frozen=True)
class Label:
    """The centre of the text, as shares of the panel's width and height."""

    text: str
    x: float
    y: float
    colour: str


def place_labels(panel: Panel, letters: float, lines: float) -> list[Label]:
    """For a panel that is so many letters wide and lines high. Crowded lines get no label."""
    wanting = [k for k, series in enumerate(panel.series) if series.label]
    if not 0 < len(wanting) <= MOST_LABELS:
        return []
    size = np.array([letters * CELLS / LETTERS_PER_LINE, lines * CELLS]).astype(int) + 1
    paths = [_cells(panel, series, size) for series in panel.series]
    owner = np.full(size, -1)  # the series that passes through each cell, or −2 for several
    by_colour = {panel.series[k].colour: k for k in wanting}
    for k, (series, (x, y)) in enumerate(zip(panel.series, paths, strict=True)):
        line = k if series.label else by_colour.get(series.colour, k)  # a run on a curve is of it
        owner[x, y] = np.where((owner[x, y] == -1) | (owner[x, y] == line), line, -2)
    left, right = panel.spans[0]
    for place in (panel.x.scaled([mark.x for mark in panel.marks]) - left) / (right - left):
        if 0 <= place < 1:
            owner[int(place * size[0])] = -2
    labels = []
    for k in wanting:
        series = panel.series[k]
        letters_long = len(SUBSCRIPT.sub(r"\1", series.label))
        half = int(letters_long * CELLS / LETTERS_PER_LINE / 2) + 1, CELLS // 2 + 1
        if centre := _free_place(owner, k, paths[k], half):
            owner[_box(centre, half)] = -2
            across, up = np.add(centre, 0.5) / size
            labels.append(Label(series.label, across, up, series.colour))
    return labels


def _cells(panel: Panel, series: Series, size: np.ndarray) -> np.ndarray:
    """The grid cells that a series covers."""
    if series.is_band or series.opacity < FAINT:
        return np.empty((2, 0), int)
    ends = np.array(panel.spans)
    scaled = np.array([panel.x.scaled(series.x), panel.y.scaled(series.y)])
    points = (scaled - ends[:, :1]) / np.diff(ends) * size[:, None]
    if series.dash and points.shape[1] > 1:
        longest = np.nan_to_num(abs(np.diff(points))).max()
        steps = np.linspace(0, 1, int(min(longest, size.max())) + 2)
        points = (points[:, :-1, None] + np.diff(points)[:, :, None] * steps).reshape(2, -1)
    elif series.marker:
        around = np.array([[-1, 1, 0, 0], [0, 0, -1, 1]])
        points = (points[:, :, None] + around[:, None]).reshape(2, -1)
    inside = ((points >= 0) & (points < size[:, None])).all(axis=0)
    cells = points[:, inside].astype(int)
    return cells[:, np.diff(cells, prepend=-1).any(axis=0)]


def _box(centre: tuple[int, int], half: tuple[int, int]) -> tuple[slice, slice]:
    (x, y), (wide, high) = centre, half
    return slice(max(x - wide, 0), x + wide + 1), slice(max(y - high, 0), y + high + 1)


def _free_place(
    owner: np.ndarray, k: int, path: np.ndarray, half: tuple[int, int]
) -> tuple[int, int] | None:
    """The free place beside the path that has the most room from other lines, if any has some."""
    best, best_room = None, 0
    taken, (wide, high) = owner != -1, half
    others = taken & (owner != k)
    order = np.linspace(0, path.shape[1] - 1, min(CANDIDATES, path.shape[1])).astype(int)
    for x, y in path[:, order[np.argsort(abs(order - 0.6 * path.shape[1]))]].T.tolist():
        if owner[x, y] != k:
            continue
        for dx, dy in ((0, 1), (0, -1), (-1, 1), (1, 1), (1, -1), (-1, -1)):
            centre = across, up = x + dx * wide, y + dy * (high + 1)
            inside = wide <= across < len(owner) - wide and high <= up < len(owner[0]) - high
            if not inside or np.count_nonzero(taken[_box(centre, half)]):
                continue
            for room in range(best_room + 1, 4):
                if np.count_nonzero(others[_box(centre, (wide + room, high + room))]):
                    break
                best, best_room = centre, room
            if best_room == 3:
                return best
    return best

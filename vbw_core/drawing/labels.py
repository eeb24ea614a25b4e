"""Where to write a line's label so that it touches no line and no other label."""

import math
import re
import textwrap
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from vbw_core.drawing.chart import Band, Curve, Line, Mark, Panel, Text
from vbw_core.drawing.notation import SUBSCRIPT

CELLS = 3  # of the occupancy grid, for each character and for each line of text
LETTERS_PER_LINE = 2.2  # a line's height in letter widths
FREE, SHARED = -1, -2  # in the grid, a cell that no mark owns, and one that several do
CANDIDATES = 40  # places along a line at which its label is tried
MOST_LABELS = 24
NAME_LINES = 2.3  # a name's two lines of text, and the space to the next
FAINT = 0.5  # a label may cross a line of less opacity
SIDES = {"top": 1, "middle": 0, "bottom": -1, "left": -1, "center": 0, "right": 1}


@dataclass(frozen=True)
class Label:
    """The centre of the text, as shares of the panel's width and height."""

    text: str
    x: float
    y: float
    colour: str


@dataclass(frozen=True)
class Name:
    """A curve's name, with a leader to `point`. `point` and `y` are scaled like the axes.

    The text is centred on `y`, in the right margin or else starting above the point.
    """

    curve: Curve
    point: tuple[float, float]
    y: float
    in_margin: bool = True
    widest: float = math.inf  # in letters

    @property
    def lines(self) -> list[str]:
        return name_lines(self.curve, self.widest)


def name_lines(curve: Curve, widest: float = math.inf) -> list[str]:
    """Returns what the curve is and, if its name goes on after a colon, the rest.

    A part of more than `widest` letters is broken again, before its bracket if that is enough.
    """
    lines: list[str] = []
    for part in curve.name.split(": ", 1):
        pieces = [part] if len(part) <= widest else re.split(r" (?=\()", part)
        if max(map(len, pieces)) > widest:
            pieces = textwrap.wrap(part, int(widest), break_long_words=False)
        lines += pieces
    return lines


def place_names(panel: Panel, letters: float, lines: float, widest: float = math.inf) -> list[Name]:
    """Places names at the curves' ends, or none unless the margin holds them all.

    The panel is so many `letters` wide, margin included, and so many `lines` high.
    A name's lines are broken to be at most `widest` letters long.
    """
    paths = {one: _points(panel, one) for one in panel.curves if one.name_at_end}
    ends = {one: path[:, -1] for one, path in paths.items() if path.size}
    right = max((x for x, _ in ends.values()), default=0)
    reaching = sorted((one for one in ends if ends[one][0] == right), key=lambda one: ends[one][1])
    added = [len(name_lines(one, widest)[2:]) for one in reaching]
    needs = NAME_LINES + np.array(added)
    if not 0 < needs.sum() <= lines:
        return []
    bottom, top = panel.spans[1]
    step = (top - bottom) * NAME_LINES / lines
    heights = _spread([ends[one][1] for one in reaching], step * needs / NAME_LINES, bottom, top)
    names = [
        Name(one, tuple(ends[one]), y, widest=widest)
        for one, y in zip(reaching, heights, strict=True)
    ]
    stopped = [one for one in ends if one not in reaching]
    if len(stopped) == 1 and paths[stopped[0]].shape[1] == 1:
        lone = Name(stopped[0], tuple(ends[stopped[0]]), top, in_margin=False)
        names += _above_the_lines(panel, lone, letters - longest_line(names), step)
    return names


def longest_line(names: list[Name]) -> int:
    return max((len(line) for name in names for line in name.lines), default=0)


def _points(panel: Panel, mark: Mark) -> np.ndarray:
    scaled = np.array([panel.x.scaled(mark.x), panel.y.scaled(mark.y)])
    return scaled[:, panel.holds(mark)]


def _spread(wanted: list[float], sizes: np.ndarray, low: float, high: float) -> np.ndarray:
    """Rising centres for texts of these heights: the mean of pushing them apart up, and down."""
    steps = np.cumsum(sizes) - sizes / 2
    slack = np.array(wanted) - steps
    up, down = np.maximum.accumulate(slack), np.minimum.accumulate(slack[::-1])[::-1]
    return np.minimum(np.maximum((up + down) / 2, low), high - sizes.sum()) + steps


def _above_the_lines(panel: Panel, name: Name, letters: float, step: float) -> list[Name]:
    """A lone point's name, raised clear of all that passes beneath it, if it then fits."""
    (left, right), (_, top) = panel.spans
    start = name.point[0]
    end = start + (right - left) * longest_line([name]) / max(letters, 1)
    highest = name.point[1]
    for one in panel.marks:
        x, y = _points(panel, one)
        if x.size:
            is_line = isinstance(one, Line)
            crossing = np.interp([start, end], x, y, -np.inf, -np.inf) if is_line else y[:0]
            highest = max([highest, *y[(start <= x) & (x <= end)], *crossing])
    y = highest + 0.7 * step
    return [replace(name, y=y)] if end <= right and y + step / 2 <= top else []


def place_labels(
    panel: Panel,
    letters: float,
    lines: float,
    named: Collection[str] = (),
    taken: Iterable[np.ndarray] = (),
) -> list[Label]:
    """Places labels in a panel of so many letters by so many lines. Crowded curves get none.

    `taken` are boxes to keep clear of: two corners each, as shares of the panel.
    """
    wanting = [curve for curve in panel.curves if curve.label and curve.name not in named]
    if not 0 < len(wanting) <= MOST_LABELS:
        return []
    size = np.array([letters * CELLS / LETTERS_PER_LINE, lines * CELLS]).astype(int) + 1
    paths = {mark: _cells(panel, mark, size) for mark in panel.marks}
    owner = np.full(size, FREE)  # the index of the mark that passes through each cell
    by_colour = {curve.colour: curve for curve in wanting}
    for mark, (x, y) in paths.items():
        # A mark without a label, such as a run along a curve, belongs to the curve of its colour.
        has_label = isinstance(mark, Curve) and mark.label
        k = panel.marks.index(mark if has_label else by_colour.get(mark.colour, mark))
        owner[x, y] = np.where((owner[x, y] == FREE) | (owner[x, y] == k), k, SHARED)
    left, right = panel.spans[0]
    for place in (panel.x.scaled([guide.x for guide in panel.guides]) - left) / (right - left):
        if 0 <= place < 1:
            owner[int(place * size[0])] = SHARED
    for text in panel.texts:
        for box in _text_boxes(panel, text, size):
            owner[box] = SHARED
    for corners in taken:
        (x0, y0), (x1, y1) = (corners * size).clip(0).astype(int)
        owner[x0 : x1 + 1, y0 : y1 + 1] = SHARED
    labels = []
    for curve in wanting:
        half = _half_size(curve.label)
        if centre := _free_place(owner, panel.marks.index(curve), paths[curve], half):
            owner[_box(centre, half)] = SHARED
            across, up = np.add(centre, 0.5) / size
            labels.append(Label(curve.label, across, up, curve.colour))
    return labels


def _half_size(text: str) -> tuple[int, int]:
    """Returns half the text's width and half its height, in cells of the grid."""
    letters = len(SUBSCRIPT.sub(r"\1", text))
    return int(letters * CELLS / LETTERS_PER_LINE / 2) + 1, CELLS // 2 + 1


def _text_boxes(panel: Panel, mark: Text, size: np.ndarray) -> Iterator[tuple[slice, slice]]:
    """The cells that each of the mark's texts covers."""
    dy, dx = (SIDES[word] for word in mark.side.split())
    for text, (x, y) in zip(mark.texts, _on_grid(panel, mark, size).T, strict=False):
        if text and np.isfinite(x + y):
            wide, high = half = _half_size(text)
            yield _box((int(x) + dx * wide, int(y) + dy * high), half)


def _on_grid(panel: Panel, mark: Mark, size: np.ndarray) -> np.ndarray:
    ends = np.array(panel.spans)
    scaled = np.array([panel.x.scaled(mark.x), panel.y.scaled(mark.y)])
    return (scaled - ends[:, :1]) / np.diff(ends) * size[:, None]


def _cells(panel: Panel, mark: Mark, size: np.ndarray) -> np.ndarray:
    """The grid cells that a mark covers."""
    if isinstance(mark, Band | Text) or mark.opacity < FAINT:
        return np.empty((2, 0), int)
    points = _on_grid(panel, mark, size)
    if isinstance(mark, Line) and points.shape[1] > 1:
        longest = np.nan_to_num(abs(np.diff(points))).max()
        steps = np.linspace(0, 1, int(min(longest, size.max())) + 2)
        points = (points[:, :-1, None] + np.diff(points)[:, :, None] * steps).reshape(2, -1)
    elif not isinstance(mark, Line) or mark.marker:
        if mark.extent:  # error bars
            low, high = (_on_grid(panel, replace(mark, y=y), size) for y in mark.columns[2:])
            points = np.hstack([points, *np.linspace(low, high, size[1])])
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
    taken, (wide, high) = owner != FREE, half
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

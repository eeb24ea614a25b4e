"""The breadth-first tree around x₀, and its drawing in oval bands with a gap for their names."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.optimize import isotonic_regression

NAME_ROOM = 0.2  # to each side of the top of a band; the outermost reaches 1 above the centre
TOP_NAME_ROOM = 0.33  # the outermost name is spelled out, and so explains the others
CENTRE = 0.6  # the radius of x₀'s own band, in rows
SECOND_ROW = 0.92  # a band takes another row only if that gains more room than this factor loses


@dataclass(frozen=True)
class Tree:
    """Each layer is in the order of its parents. Vertices that x₀ does not reach are in none."""

    layers: list[list[int]]
    children: list[list[int]]
    edges: list[list[int]]  # for each layer, the numbers of the edges from its parents

    @property
    def unreached(self) -> list[int]:
        return sorted(set(range(len(self.children))).difference(*self.layers))


@dataclass(frozen=True, eq=False)
class Bands:
    places: np.ndarray  # each vertex's x and y
    outer: np.ndarray  # each band's outer radius
    room: np.ndarray  # the width that each band leaves for its name
    row: float  # the thickness of a row of vertices


def tree_around(x0: int, n: int, edges: dict[int, list[int]]) -> Tree:
    """A vertex with several possible parents takes the one with the fewest children so far."""
    arcs: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for k, (u, v) in edges.items():
        arcs[u].append((v, k))
        arcs[v].append((u, k))
    tree, seen = Tree([[x0]], [[] for _ in range(n)], [[]]), {x0}
    while True:
        offers: dict[int, list[tuple[int, int]]] = {}
        for v in tree.layers[-1]:
            for w, k in arcs[v]:
                if w not in seen:
                    offers.setdefault(w, []).append((v, k))
        if not offers:
            return tree
        seen.update(offers)
        tree.edges.append([])
        for w in sorted(offers, key=lambda w: len(offers[w])):
            parent, k = min(offers[w], key=lambda offer: len(tree.children[offer[0]]))
            tree.children[parent].append(w)
            tree.edges[-1].append(k)
        tree.layers.append([w for v in tree.layers[-1] for w in tree.children[v]])


def in_bands(tree: Tree, aspect: float, footed: Collection[int | None]) -> Bands:
    """Vertices that x₀ does not reach get the last band. `footed` bands have a gap beneath too."""
    bands = [*tree.layers, tree.unreached] if tree.unreached else tree.layers
    outline, along = _oval(aspect)
    rows = _rows(np.array([len(band) for band in bands]), along[-1])
    outer, thickness = _radii(rows)
    gaps = _gaps((outer - thickness / 2) * along[-1])
    turns, radii = _turns(tree), np.zeros(len(tree.children))

    def place(r: int) -> None:
        for row in range(rows[r]):
            radius = outer[r] - thickness * (rows[r] - row - 0.5)
            length = radius * along[-1]
            gap = min(gaps[r], length / 7)
            arcs = [np.array(bands[r][row :: rows[r]], int)]
            if r in footed:
                arcs = _halves(arcs[0], turns, room=int((length / 2 - 2 * gap) / thickness))
            for k, some in enumerate(arcs):
                if len(some):
                    arc = length * k / len(arcs) + gap, length * (k + 1) / len(arcs) - gap
                    turns[some] = _spread(turns[some] * length, *arc, thickness) / length
                    radii[some] = radius

    # The fullest band has least freedom. Inside it parents follow children; outside, they lead.
    fullest = max(range(1, len(bands)), key=lambda r: len(bands[r]) / outer[r])
    for r in range(fullest, 0, -1):
        for v in bands[r] if r < fullest else ():
            turns[v] = turns[tree.children[v] or [v]].mean()
        place(r)
    for r in range(fullest + 1, len(bands)):
        for v in bands[r - 1]:
            turns[tree.children[v]] = turns[v]
        place(r)
    places = np.column_stack([radii * np.interp(turns * along[-1], along, xy) for xy in outline])
    return Bands(places, outer, 2 * gaps + thickness / 5, thickness)


@cache
def _oval(aspect: float) -> tuple[np.ndarray, np.ndarray]:
    """The x and y of points, clockwise from the top, and the length up to each."""
    angles = np.linspace(0, 2 * np.pi, 361)
    outline = np.array([aspect * np.sin(angles), -np.cos(angles)])
    return outline, np.append(0, np.cumsum(np.hypot(*np.diff(outline))))


def _gaps(lengths: np.ndarray) -> np.ndarray:
    """Half the room for the name of each of these bands, of which the last is the outermost."""
    return np.minimum([*[NAME_ROOM] * (len(lengths) - 1), TOP_NAME_ROOM], lengths / 7)


def _radii(rows: np.ndarray) -> tuple[np.ndarray, float]:
    """Each band's outer radius, and the thickness of a row."""
    outer = np.cumsum([CENTRE, *rows[1:]])
    return outer / outer[-1], 1 / outer[-1]


def _rows(sizes: np.ndarray, perimeter: float) -> np.ndarray:
    """How many rows each band takes, so that the closest vertices lie furthest apart."""
    rows = np.ones(len(sizes), int)
    tried: list[tuple[float, np.ndarray]] = []
    while True:
        outer, thickness = _radii(rows)
        lengths = (outer - thickness * (rows - 0.5))[1:] * perimeter  # of the innermost rows
        spacings = (lengths - 2 * _gaps(lengths)) / np.ceil(sizes / rows)[1:]
        tried.append((min(spacings.min(), thickness) * SECOND_ROW ** len(tried), rows.copy()))
        if spacings.min() >= thickness:
            return max(tried, key=lambda trial: trial[0])[1]
        rows[1 + spacings.argmin()] += 1


def _turns(tree: Tree) -> np.ndarray:
    """Shares of a full turn: the leaves lie evenly, and a parent amid the leaves beneath it."""
    leaves, first = np.ones(len(tree.children)), np.zeros(len(tree.children))
    reached = [v for layer in tree.layers for v in layer]
    for v in reversed(reached):
        leaves[v] = sum(leaves[w] for w in tree.children[v]) or 1
    for v in reached:
        taken = first[v]
        for w in tree.children[v]:
            first[w], taken = taken, taken + leaves[w]
    turns, others = (first + leaves / 2) / leaves[reached[0]], tree.unreached
    turns[others] = (np.arange(len(others)) + 0.5) / max(len(others), 1)
    return turns


def _halves(row: np.ndarray, turns: np.ndarray, room: int) -> list[np.ndarray]:
    """The right half and the left. Vertices change sides only if a half has no `room` for them."""
    most = max(room, (len(row) + 1) // 2)
    return np.split(row, [np.clip(np.sum(turns[row] < 0.5), len(row) - most, most)])


def _spread(wanted: np.ndarray, start: float, end: float, enough: float) -> np.ndarray:
    """The places nearest to those `wanted`, in order, and `enough` apart if the arc has room."""
    spacing = min((end - start) / len(wanted), enough)
    taken = spacing * (np.arange(len(wanted)) + 0.5)
    slack = end - spacing * len(wanted)
    return np.asarray(np.clip(isotonic_regression(wanted - taken).x, start, slack) + taken)

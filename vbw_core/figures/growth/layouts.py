"""Where the vertices stand, and how large they are, on screen and in print alike.

The unit is half the picture's height. The centre is at 0, and y runs downwards.
"""

import heapq
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial.distance import pdist

from vbw_core.figures.growth.layers import Tree, in_bands
from vbw_core.figures.growth.looks import SIZES
from vbw_core.figures.growth.steps import SIDES, Track
from vbw_core.figures.growth.vertex_positions import force_layout
from vbw_core.graphs.graph import Graph

Pair = tuple[float, float]
GOLDEN = (math.sqrt(5) - 1) / 2
ZONES = (-0.78, 0.22), (-0.2, 0.17), (0.62, 0.38)  # each side's centre and half width
LARGEST_RADIUS = 0.085
APART = 2.65  # radii between two centres, so that even the corners of squares do not meet
APART_WITH_ENDS = 3.3
HEADING = 0.14  # the room above the sides


@dataclass(frozen=True, eq=False)
class Subject:
    """What is laid out, in a picture that is `aspect` times as wide as high."""

    graph: Graph
    track: Track
    tree: Tree
    balls: set[int | None]  # the starting radii of all tracks, whose pictures should agree
    aspect: float


def rings(subject: Subject) -> dict[str, Any]:
    tree, start = subject.tree, subject.track.start_radius
    drawn = in_bands(tree, subject.aspect, subject.balls)
    names = [_band_names(subject.track, r, len(layer)) for r, layer in enumerate(tree.layers)]
    if others := len(tree.unreached):
        names.append([["not reached", _vertices(others)], [f"∞ ({others})"]])

    def label(r: int, forms: list[list[str]], side: int = -1) -> dict[str, Any]:
        middle = side * drawn.outer[r - 1 : r + 1].mean()
        return _label(forms, (0, middle), (drawn.room[r], drawn.row), r, is_red=r == start)

    labels = [label(r, names[r]) for r in range(1, len(names))]
    if start:
        labels.append(label(start, [["starting ball"], ["starting", "ball"], ["ball"]], side=1))
    layout = _layout(subject, drawn.places)
    layout |= {"bands": drawn.outer.round(4).tolist(), "tree": tree.edges, "labels": labels}
    if not subject.track.steps[0].ends:  # the bands are margin enough
        layout["reach"] = [subject.aspect + 0.02, 1.02]
    return layout


def _label(
    forms: list[list[str]], at: Pair, room: Pair, band: int = 0, is_red: bool = False
) -> dict[str, Any]:
    """The `forms` are ever shorter, of two lines or one. The first that has `room` is written."""
    box = {"at": np.round(at, 3).tolist(), "room": np.round(room, 3).tolist()}
    return {"forms": forms, "band": band, "isRed": is_red, **box}


def _band_names(track: Track, r: int, size: int) -> list[list[str]]:
    radii = {"r_{0}": track.start_radius, "r_{c}": track.critical_radius}
    marks = "".join(f" = {mark}" for mark, radius in radii.items() if radius == r)
    short = f"{r}{marks}"
    return [[f"layer {short}", _vertices(size)], [f"layer {short} ({size})"], [f"{short} ({size})"]]


def _vertices(count: int) -> str:
    return "1 vertex" if count == 1 else f"{count} vertices"


def force(subject: Subject) -> dict[str, Any]:
    places, stand_ins = force_layout(subject.graph) * (subject.aspect, 1), subject.track.stand_ins
    return _layout(subject, places if stand_ins is None else places[stand_ins])


def sides(subject: Subject) -> dict[str, Any]:
    """A vertex keeps its spot while it stays on a side, so that only those that change move."""
    n = subject.graph.n
    free = [list(range(n)) for _ in SIDES]  # heaps of slots
    held, slots, room = np.full(n, -1), [0] * n, [1] * len(SIDES)
    moves: list[list[tuple[int, int, int]]] = []
    for step in subject.track.steps:
        moved = np.flatnonzero(step.sides != held)
        for v in moved[held[moved] >= 0]:
            heapq.heappush(free[held[v]], slots[v])
        held = step.sides
        moves.append([])
        for v, side in zip(moved.tolist(), held[moved].tolist(), strict=True):
            slots[v] = heapq.heappop(free[side])
            room[side] = max(room[side], slots[v] + 1)
            moves[-1].append((v, side, slots[v]))
    spots = np.concatenate([_lattice(*zone, size) for zone, size in zip(ZONES, room, strict=True)])
    first = np.cumsum([0, *room]).tolist()
    return _layout(subject, spots * (subject.aspect, 1)) | {
        "moves": [[k for v, side, slot in step for k in (v, first[side] + slot)] for step in moves],
        "labels": [
            _label([[side]], (centre * subject.aspect, -1), (1, 1))
            for side, (centre, _) in zip(SIDES, ZONES, strict=True)
        ],
    }


def _lattice(centre: float, half_width: float, count: int) -> np.ndarray:
    """Well-spread spots, from the middle outwards."""
    k = np.arange(count)
    x = centre + half_width * (2 * ((k * GOLDEN + 0.5) % 1) - 1)
    y = HEADING - 1 + (2 - HEADING) * (k + 0.5) / count
    return np.column_stack([x, y])[np.argsort(abs(y), kind="stable")]


def _layout(subject: Subject, spots: np.ndarray) -> dict[str, Any]:
    """Vertex v stands on spot v, unless `moves` say otherwise."""
    roomy = min(0.38 * math.sqrt(subject.aspect / subject.graph.n), LARGEST_RADIUS)
    has_ends = subject.track.steps[0].ends > 0
    apart = APART_WITH_ENDS if has_ends else APART
    radius = float(np.clip(pdist(spots).min() / apart, 0.45 * roomy, roomy))
    margin = radius * (SIZES["freeEnd"] + 0.3 if has_ends else 1.8)
    return {
        "spots": spots.round(3).tolist(),
        "radius": round(radius, 4),
        "aspect": subject.aspect,
        "reach": [round(subject.aspect + margin, 3), round(1 + margin, 3)],
        **dict.fromkeys(["bands", "tree", "moves", "labels"], ()),
    }


LAYOUTS = {"rings": rings, "force": force, "sides": sides}

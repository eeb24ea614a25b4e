"""Each vertex's place in the square from −1 to 1, with y downwards, as in layouts.js."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from vbw_core.figures.growth.frames import SIDES, Frame, World

GOLDEN = (math.sqrt(5) - 1) / 2
ZONES = np.array([(-0.78, 0.22), (-0.2, 0.17), (0.62, 0.38)])  # each side's centre and half width


@dataclass(frozen=True, eq=False)
class Layout:
    """`places` has a row of x and y for each frame and vertex. Ring r encloses the ball r."""

    places: Sequence[np.ndarray]
    rings: Sequence[float] = ()
    has_headings: bool = False


def force(world: World, frames: Sequence[Frame]) -> Layout:
    places = np.array([(node["x"], node["y"]) for node in world.recording["nodes"]])
    return Layout([places[world.renamed]] * len(frames))


def rings(world: World, frames: Sequence[Frame]) -> Layout:
    n = len(world.renamed)
    others = sorted(set(range(n)).difference(*world.layers))
    layers = [*world.layers, others] if others else world.layers
    # Between even spacing and equal area for each vertex, so that crowded rings lie far out.
    by_area = np.sqrt((np.cumsum([len(layer) for layer in layers]) - 1) / (n - 1))
    radii = 0.6 * np.linspace(0, 1, len(layers)) + 0.4 * by_area
    radius, angle = np.zeros((2, n))
    for r, layer in enumerate(layers):
        radius[layer] = radii[r]
        angle[layer] = 2 * math.pi * (np.arange(len(layer)) + 0.5) / len(layer) + 0.15 * r
    between = (radii[1:] + radii[:-1]) / 2
    return Layout([_slid_apart(radius, angle)] * len(frames), between.tolist())


def _slid_apart(radius: np.ndarray, angle: np.ndarray) -> np.ndarray:
    spacing = 1.7 / math.sqrt(len(angle))
    for _ in range(40):
        x, y = radius * np.sin(angle), radius * np.cos(angle)
        overlap = spacing - np.sqrt(2 * (x[:, None] - x) ** 2 + (y[:, None] - y) ** 2)
        for v, u in np.argwhere(np.tril(overlap > 0, -1)):
            push = 0.15 * overlap[v, u] * (-1 if math.sin(angle[v] - angle[u]) < 0 else 1)
            angle[v] += push / max(radius[v], spacing)
            angle[u] -= push / max(radius[u], spacing)
    return np.column_stack([radius * np.sin(angle), -radius * np.cos(angle)])


def sides(world: World, frames: Sequence[Frame]) -> Layout:
    """A vertex keeps its slot while it stays on a side, so that only those that change move."""
    n = len(world.renamed)
    held, slots = np.full(n, -1), np.zeros((len(frames), n), int)
    for step, frame in enumerate(frames):
        slots[step] = slots[step - 1]
        for side in np.unique(frame.sides[frame.sides != held]):
            stays, comes = ((frame.sides == side) & same for same in (held == side, held != side))
            slots[step, comes] = np.setdiff1d(np.arange(n), slots[step, stays])[: comes.sum()]
        held = frame.sides
    on_side, places = np.array([frame.sides for frame in frames]), np.zeros((*slots.shape, 2))
    for side in range(len(SIDES)):
        (centre, width), taken = ZONES[side], slots[on_side == side]
        k = np.arange(taken.max(initial=0) + 1)
        x = centre + width * (2 * ((k * GOLDEN + 0.5) % 1) - 1)
        y = -0.88 + 1.88 * (k + 0.5) / len(k)
        places[on_side == side] = np.column_stack([x, y])[np.argsort(abs(y), kind="stable")][taken]
    return Layout(list(places), has_headings=True)


LAYOUTS = {"rings": rings, "force": force, "sides": sides}

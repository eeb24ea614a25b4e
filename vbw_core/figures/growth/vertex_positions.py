"""Positions for the vertices of a small graph."""

import math
from functools import lru_cache

import numpy as np

from vbw_core.bisection.result import Bisection
from vbw_core.graphs.graph import Graph

ROUNDS = 30


@lru_cache(maxsize=8)
def force_layout(graph: Graph) -> np.ndarray:
    """NetworkX's spring layout in [−1, 1]², with vertices that nearly touch pushed apart."""
    import networkx as nx

    numbered = nx.from_scipy_sparse_array(graph.to_scipy())
    if graph.n <= 150 and nx.is_connected(numbered):
        places = nx.kamada_kawai_layout(
            numbered, pos=nx.spring_layout(numbered, seed=0, iterations=15)
        )
    else:
        places = nx.spring_layout(numbered, seed=0, iterations=40, method="force")
    z = np.array([complex(*places[v]) for v in range(graph.n)])
    spacing = 1.25 / math.sqrt(graph.n)
    for _ in range(ROUNDS):
        apart = z[:, None] - z
        u, v = np.nonzero(abs(apart) < spacing)
        np.add.at(z, u, apart[u, v] * (spacing / (abs(apart[u, v]) + 1e-9) - 1) / 3)
    xy = np.column_stack([z.real, z.imag])
    return 2 * (xy - xy.min(axis=0)) / (np.ptp(xy, axis=0) + 1e-9) - 1


def sides_layout(bisection: Bisection) -> np.ndarray:
    """The interior on the left, the boundary in the middle and the green side on the right."""
    graph = bisection.graph
    sides = [bisection.red & ~bisection.boundary, bisection.boundary, ~bisection.red]
    slots = [
        _ellipse(int(side.sum()), centre, width)
        for side, centre, width in zip(sides, (-1.15, -0.2, 1.05), (0.36, 0.16, 0.62), strict=True)
    ]
    xy = np.zeros((graph.n, 2))
    for side, places in zip(sides, slots, strict=True):
        xy[side] = places
    adjacency = graph.to_scipy()
    for _ in range(ROUNDS):  # each vertex takes the slot at the height of its neighbours
        for side, places in zip(sides, slots, strict=True):
            wanted = (adjacency @ xy[:, 1] + xy[:, 1]) / (graph.degrees + 1)
            xy[np.flatnonzero(side)[np.argsort(wanted[side])]] = places
    return xy


def _ellipse(count: int, centre: float, width: float) -> np.ndarray:
    """Well-spread points, from the bottom up."""
    k = np.arange(count)
    y = (2 * k + 1) / max(count, 1) - 1
    across = 2 * ((k * (math.sqrt(5) - 1) / 2 + 0.5) % 1) - 1
    return np.column_stack([centre + width * across * np.sqrt(1 - 0.8 * y * y), y])

"""Large graphs with a shape, for the annealing benchmark."""

from collections.abc import Callable
from functools import partial
from math import gamma, pi

import networkx as nx
import numpy as np
from scipy.spatial import Delaunay, KDTree

from vbw_core import Graph


def delaunay(n: int, seed: int) -> Graph:
    triangles = Delaunay(np.random.default_rng(seed).random((n, 2))).simplices
    return Graph.from_edges(n, triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2))


def geometric(n: int, dimension: int, degree: float, seed: int) -> Graph:
    unit_ball = pi ** (dimension / 2) / gamma(dimension / 2 + 1)
    points = KDTree(np.random.default_rng(seed).random((n, dimension)))
    radius = (degree / n / unit_ball) ** (1 / dimension)
    return Graph.from_edges(n, points.query_pairs(radius, output_type="ndarray"))


def tree(n: int, seed: int) -> Graph:
    return Graph.from_networkx(nx.random_labeled_tree(n, seed=seed))


# Each takes a seed.
SHAPED: dict[str, Callable[[int], Graph]] = {
    "Delaunay mesh": partial(delaunay, 200_000),
    "geometric, square": partial(geometric, 100_000, 2, 10),
    "geometric, cube": partial(geometric, 50_000, 3, 14),
    "random tree": partial(tree, 100_000),
}

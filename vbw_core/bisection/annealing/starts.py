"""Red sets for annealing to start from. Meshes need the right overall shape from the start."""

import numpy as np

from vbw_core.bisection.greedy.balls import distances
from vbw_core.bisection.greedy.paper import greedy
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import NO_BALL, red_count


def grown(graph: Graph, fraction: float, random: np.random.Generator) -> np.ndarray:
    """Greedy growth from a random vertex."""
    return greedy(graph, offset=NO_BALL, fraction=fraction, seed=int(random.integers(2**53))).red


def between_poles(graph: Graph, fraction: float, random: np.random.Generator) -> np.ndarray:
    """The vertices that are nearest to one pole, compared with another: a cut across a mesh."""
    to_first = distances(graph, int(random.integers(graph.n)))
    if random.random() < 0.5:  # poles far apart find the long axis
        to_first = distances(graph, _farthest(to_first, random))
        to_second = distances(graph, _farthest(to_first, random))
    else:
        to_second = distances(graph, int(random.integers(graph.n)))
    red = np.zeros(graph.n, bool)
    red[np.lexsort((to_first, to_first - to_second))[: red_count(graph.n, fraction)]] = True
    return red


def _farthest(distance: np.ndarray, random: np.random.Generator) -> int:
    reached = distance < len(distance)
    return int(random.choice(np.flatnonzero(distance == distance[reached].max())))

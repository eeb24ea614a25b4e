"""Annealing from the look-ahead greedy, where that start repays its time."""

import numpy as np

from vbw_core.bisection.annealing.chain import Chain
from vbw_core.bisection.annealing.whole_search import HUGE, search_whole
from vbw_core.bisection.greedy.gain_queue import grow_by_gain
from vbw_core.bisection.result import Bisection
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import red_count

LARGEST_DEGREE = 4  # above it the start costs more sweeps, and gains less
LATEST = 0.25  # of the time. Two greedy runs have passed, and the look-ahead takes about four.


def repays_look_ahead(graph: Graph) -> bool:
    """A smaller graph gets so many sweeps that its start is forgotten."""
    return graph.n > HUGE and len(graph.degree_counts) - 1 <= LARGEST_DEGREE


def search_from_look_ahead(chain: Chain) -> None:
    graph, fraction = chain.best.graph, chain.best.fraction
    if chain.spent < LATEST:
        target, seed = red_count(graph.n, fraction), int(chain.random.integers(2**53))
        coloured = grow_by_gain(graph, None, target, seed, chain.limit.flag).coloured
        if len(coloured) == target:
            red = np.zeros(graph.n, bool)
            red[coloured] = True
            chain.offer(Bisection(graph, red, fraction))
    search_whole(chain)

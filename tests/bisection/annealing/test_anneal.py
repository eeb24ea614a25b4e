import threading

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import plain
from vbw_core import Graph, anneal, greedy, random_regular
from vbw_core.bisection.annealing.metropolis import Walk


@given(plain.graphs(), st.integers(0, 1000))
def test_the_walks_running_counts_equal_a_recount(graph, key):
    walk = Walk(Graph.from_networkx(graph), np.zeros(len(graph), bool), len(graph) // 2)
    walk.cool(5, 2.0, 1.0, 0.01, np.uint64(key))

    def covered(inside):
        return len({u for v in inside for u in (v, *graph[v])})

    inside, best = set(np.flatnonzero(walk.inside)), set(np.flatnonzero(walk.best))
    assert walk.change.tolist() == [covered(inside ^ {v}) - covered(inside) for v in graph]
    assert len(best) == walk.best_size and covered(best) <= len(graph) // 2


def test_sweeps_repeat_whatever_the_workers():
    graph = random_regular(5, 600)
    one, three = (anneal(graph, sweeps=1500, seed=2, workers=k) for k in (1, 3))
    assert (one.red == three.red).all()
    assert one.greedy_width == greedy(graph, seed=2).width


@pytest.mark.slow
def test_annealing_brings_alpha_below_0_385_at_degree_4():
    assert anneal(random_regular(4, 4000), sweeps=3000).alpha < 0.385


def test_a_mesh_is_cut_straight_across():
    torus = Graph.from_networkx(nx.grid_2d_graph(20, 50, periodic=True))
    assert anneal(torus, sweeps=10_000).width == 40


def test_stopping_returns_the_best_so_far():
    graph, stop, reports = random_regular(4, 5000), threading.Event(), []

    def progress(share, width):
        reports.append((share, width))
        if len(reports) == 3:
            stop.set()

    result = anneal(graph, seconds=3600, progress=progress, stop=stop)
    assert result.stopped and len(reports) == 3
    assert result.width <= reports[-1][1] <= greedy(graph).width

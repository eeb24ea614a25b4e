from collections import Counter

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from scipy.stats import chisquare

from tests import plain
from vbw_core import Graph, InputError, random_regular
from vbw_core.graphs.families import FAMILY, family_graph
from vbw_core.graphs.random_regular import is_uniform


@given(plain.graphs())
def test_networkx_round_trip_keeps_names(graph):
    named = nx.relabel_nodes(graph, lambda v: f"v{v}")
    assert nx.utils.graphs_equal(Graph.from_networkx(named).to_networkx(), named)


@pytest.mark.parametrize("edges", [[(0, 3)], [(-1, 0)], [(0.5, 1)], [(0, 1, 2)], [(0, 1), (2,)]])
def test_edges_that_are_not_pairs_of_its_vertices_are_refused(edges):
    with pytest.raises(InputError, match="; "):
        Graph.from_edges(3, edges)


def assert_simple_and_regular(graph, d):
    rows = graph.indices.reshape(graph.n, d)
    assert all(len({v, *row}) == d + 1 for v, row in enumerate(rows.tolist()))
    matrix = graph.to_scipy()
    assert (matrix != matrix.T).nnz == 0


@pytest.mark.parametrize("n", range(2, 26))
@pytest.mark.slow
def test_every_possible_degree_gives_a_simple_regular_graph(n):
    for d in range(n):
        if d * n % 2 == 0:
            assert_simple_and_regular(random_regular(d, n, seed=n + d), d)


@pytest.mark.parametrize(("d", "n"), [(10, 20_000), (99, 200), (200, 5000), (499, 500)])
def test_larger_graphs_are_simple_and_regular(d, n):
    assert_simple_and_regular(random_regular(d, n), d)


@pytest.mark.slow
@pytest.mark.parametrize(("d", "n", "count"), [(3, 6, 70), (2, 7, 465)])
def test_small_graphs_are_uniform(d, n, count):
    draws = (random_regular(d, n, seed).indices.reshape(n, d) for seed in range(20 * count))
    seen = Counter(np.sort(rows).tobytes() for rows in draws)
    assert len(seen) == count
    assert chisquare(list(seen.values())).pvalue > 1e-3


@pytest.mark.slow
@pytest.mark.parametrize(("d", "uniform"), [(3, True), (4, True), (8, False)])
def test_triangles_are_as_many_as_in_a_uniform_graph(d, uniform):
    assert is_uniform(d, 2000) == uniform
    matrices = [random_regular(d, 2000, seed).to_scipy() for seed in range(200)]
    triangles = [(a @ a).multiply(a).sum() / 6 for a in matrices]
    expected = (d - 1) ** 3 / 6
    assert abs(np.mean(triangles) - expected) < 4 * (expected / 200) ** 0.5


def test_a_seed_repeats_its_graph_and_another_seed_does_not():
    first, again, other = (random_regular(4, 100, seed).indices.tolist() for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(
    ("d", "n", "cause"),
    [
        (3, 7, "odd"),
        (8, 8, "below n"),
        (4, 10**9, "20,000,000"),
        (50, 10**7, "limit"),
        (-1, 4, "d"),
    ],
)
def test_impossible_graphs_are_refused(d, n, cause):
    with pytest.raises(InputError, match=cause):
        random_regular(d, n)


@pytest.mark.parametrize("family", FAMILY.options)
def test_families_have_about_the_size_asked_for(family):
    graph = family_graph(family, 64, 4, seed=1)
    assert graph.n == {"petersen": 10, "karate": 34}.get(family, 64)
    assert graph.edge_count >= graph.n - 1

"""Large graphs with a narrow cut, whose least width is known."""

import itertools

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import plain
from vbw_core import Bisection, Graph, anneal, random_regular
from vbw_core.bisection.annealing import metropolis
from vbw_core.bisection.annealing.band import band_around
from vbw_core.bisection.annealing.multilevel import multilevel_cut
from vbw_core.bisection.annealing.pieces import packed_pieces


def never():
    return False


def hidden_waist(side, waist):
    """Two expanders, joined only through `waist` vertices."""
    graph = nx.disjoint_union(*(nx.random_regular_graph(4, side, seed) for seed in (1, 2)))
    graph.add_edges_from((v, side + v) for v in range(waist))
    return graph


@pytest.mark.slow
@pytest.mark.parametrize(
    ("make", "fraction", "width"),
    [
        (lambda: nx.grid_2d_graph(60, 200), 0.5, 60),
        (lambda: nx.grid_2d_graph(60, 200), 0.3, 60),
        (lambda: nx.grid_graph([16, 16, 16]), 0.5, 192),  # a diagonal layer
        (lambda: hidden_waist(3000, 30), 0.5, 30),
        (lambda: nx.random_labeled_tree(20_000, seed=1), 0.5, 2),
        (lambda: nx.barabasi_albert_graph(20_000, 1, seed=1), 0.5, 1),
        (lambda: nx.disjoint_union_all(map(nx.cycle_graph, range(30, 90))), 0.5, 0),
        (lambda: nx.star_graph(3000), 0.5, 1),
    ],
)
def test_the_narrow_cut_is_found(make, fraction, width):
    assert anneal(make(), sweeps=3000, fraction=fraction).width <= width


@pytest.mark.slow
def test_sweeps_repeat_whatever_the_workers():
    graph = nx.random_geometric_graph(3000, 0.04, seed=1)
    one, three = (anneal(graph, sweeps=600, workers=k) for k in (1, 3))
    assert one.red_nodes == three.red_nodes
    assert one.width == plain.width(graph, one.red_nodes) < one.greedy_width


@pytest.mark.slow
@given(plain.graphs(), st.integers(0, 99))
def test_a_multilevel_cut_is_balanced_on_any_graph(graph, seed):
    copies = Graph.from_networkx(nx.disjoint_union_all([graph] * 101))
    target = copies.n // 3
    assert multilevel_cut(copies, target, np.random.default_rng(seed), never).sum() == target


@given(plain.graphs(), st.integers(0, 3), st.integers(0, 99))
def test_packed_pieces_keep_their_promise(graph, most, seed):
    ours, green = Graph.from_networkx(graph), len(graph) - len(graph) // 2
    found = packed_pieces(ours, green, most, np.random.default_rng(seed), never)
    sizes = [len(piece) for piece in nx.connected_components(graph)]
    subsets = (itertools.combinations(sizes, k) for k in range(len(sizes) + 1))
    if found is None:
        assert green not in map(sum, itertools.chain(*subsets))
    else:
        assert Bisection(ours, ~found).width <= most


def test_a_band_has_two_layers_beyond_its_free_vertices():
    band = band_around(Graph.from_networkx(nx.path_graph(50)), np.array([20]), 3)
    assert sorted(band.vertices[: band.free]) == list(range(17, 24))
    assert (band.graph.n, band.graph.edge_count) == (11, 10)


@pytest.mark.slow
def test_a_huge_random_graph_gets_far_in_few_sweeps():
    assert anneal(random_regular(4, metropolis.CACHED + 2), sweeps=150).alpha < 0.39

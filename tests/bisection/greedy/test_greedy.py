from collections import Counter

import networkx as nx
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from scipy.stats import chisquare

from tests import plain
from vbw_core import Bisection, Graph, InputError, greedy, random_regular


def assert_follows_algorithm_1(graph, offset, percent, x0, seed):
    size = len(graph) * percent // 100
    result = greedy(
        Graph.from_networkx(graph),
        offset=offset,
        fraction=percent / 100,
        x0=x0,
        seed=seed,
        record=True,
    )
    red = plain.starting_ball(graph, x0, size, offset)
    steps = list(zip(result.steps.served.tolist(), result.steps.coloured.tolist(), strict=True))
    assert {w for _, w in steps[: len(red)]} == red
    for step in steps[len(red) :]:
        assert step in plain.moves(graph, red)
        red.add(step[1])
    assert len(red) == size
    assert set(np.flatnonzero(result.red)) == red
    assert result.width == plain.width(graph, red)
    assert result.green_width == plain.width(graph, set(graph) - red)
    assert result.alpha == pytest.approx(result.width / (len(graph) * percent / 100))


@pytest.mark.slow
@settings(max_examples=400)
@given(plain.graphs(), st.integers(1, 4), st.integers(1, 99), st.integers(0, 10**6))
def test_every_step_is_one_of_algorithm_1(graph, offset, percent, seed):
    assume(len(graph) * percent >= 100)
    assert_follows_algorithm_1(graph, offset, percent, seed % len(graph), seed)


@pytest.mark.parametrize(
    "graph",
    [
        nx.star_graph(300),
        nx.complete_bipartite_graph(40, 50),
        nx.barabasi_albert_graph(300, 20, seed=1),
        nx.disjoint_union(nx.star_graph(70), nx.wheel_graph(280)),
        nx.random_regular_graph(5, 200, seed=1),
    ],
)
def test_steps_follow_algorithm_1_on_hubs_and_regular_graphs(graph):
    for seed in range(3):
        assert_follows_algorithm_1(graph, 2, 50, seed, seed)


@pytest.mark.slow
def test_ties_are_broken_uniformly():
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, 4))
    chances = {(5,): 1.0}
    for _ in range(4):
        following = Counter()
        for order, chance in chances.items():
            for (_, w), share in plain.moves(graph, set(order)).items():
                following[(*order, w)] += chance * share
        chances = following
    ours, runs = Graph.from_networkx(graph), 6000
    results = (greedy(ours, x0=5, fraction=5 / 12, seed=s, record=True) for s in range(runs))
    seen = Counter(tuple(result.steps.coloured.tolist()) for result in results)
    observed, expected = zip(*((seen[k], runs * p) for k, p in chances.items()), strict=True)
    assert chisquare(observed, expected).pvalue > 1e-3


def test_the_record_replays_the_run_that_keeps_none():
    graph = random_regular(4, 1000)
    unrecorded, steps = greedy(graph, seed=3), greedy(graph, seed=3, record=True).steps
    assert unrecorded.steps is None
    assert sorted(steps.coloured) == np.flatnonzero(unrecorded.red).tolist()
    assert steps.coloured[0] == unrecorded.x0
    ball = unrecorded.ball_sizes[unrecorded.start_radius]
    assert np.flatnonzero(steps.served == -1).tolist() == list(range(ball))


def test_a_set_of_the_wrong_size_is_no_bisection():
    with pytest.raises(InputError, match="exactly 5 of 10"):
        Bisection(random_regular(3, 10), np.arange(10) < 4)


@pytest.mark.parametrize(
    "bad",
    [
        {"fraction": 0},
        {"fraction": 1},
        {"fraction": float("nan")},
        {"fraction": 0.01},
        {"offset": 0},
        {"offset": 1.5},
        {"x0": 10},
        {"seed": -1},
    ],
)
def test_bad_arguments_get_a_cause_and_a_remedy(bad):
    with pytest.raises(InputError, match="; use "):
        greedy(random_regular(3, 10), **bad)

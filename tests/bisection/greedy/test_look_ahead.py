"""The look-ahead greedy, against a plain version of its rule."""

import json
from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from scipy.stats import chisquare

from vbw_core import Graph, InputError, look_ahead, random_regular
from vbw_core.bisection.greedy.gain_queue import BITS, HUB_CUTOFF, grow_by_gain
from vbw_core.cli import main
from vbw_core.experiments.look_ahead import SEED, SIZE, look_ahead_alpha

AT_HALF = 0.244, 0.399, 0.511, 0.593, 0.654, 0.699, 0.735, 0.764  # d = 3 to 10
GRAPHS = {
    "cubic": nx.random_regular_graph(3, 60, seed=1),
    "dense": nx.gnp_random_graph(300, 0.1, seed=1),
    "irregular": nx.gnp_random_graph(80, 0.04, seed=2),
    "hubs": nx.barabasi_albert_graph(400, 2, seed=3),
    "wheel": nx.wheel_graph(100),
    "complete": nx.complete_graph(80),
    "pieces": nx.disjoint_union_all([nx.star_graph(9), nx.empty_graph(5), nx.cycle_graph(12)]),
    "no edges": nx.empty_graph(9),
}


def plain_gains(closed, green):
    """`closed` is the adjacency matrix with ones on its diagonal."""
    k = closed @ green
    return closed @ np.where((k > 0) & (k <= HUB_CUTOFF), (1 / 3) ** (k - 1), 0)


def closed_matrix(graph):
    return nx.to_numpy_array(graph) + np.eye(len(graph))


@pytest.mark.parametrize("fraction", [0.5, 0.9])
@pytest.mark.parametrize("name", GRAPHS)
def test_each_step_colours_a_green_vertex_of_the_largest_gain(name, fraction):
    graph = GRAPHS[name]
    result = look_ahead(graph, fraction=fraction, seed=1, record=True)
    closed, green = closed_matrix(graph), np.ones(len(graph), bool)
    for w, recorded in zip(result.steps.coloured, result.steps.gains, strict=True):
        gains = plain_gains(closed, green)
        assert green[w] and recorded == pytest.approx(gains[w], rel=1e-9, abs=0)
        assert gains[w] >= gains[green].max() * (1 - 2.0 ** (1 - BITS))
        green[w] = False
    assert np.array_equal(result.red, ~green)


def test_ties_are_broken_uniformly():
    graph = nx.petersen_graph()
    closed, chances = closed_matrix(graph), {(): Fraction(1)}
    for _ in range(3):
        earlier, chances = chances, {}
        for order, chance in earlier.items():
            green = ~np.isin(np.arange(10), order)
            gains = plain_gains(closed, green) * green
            best = np.flatnonzero(np.isclose(gains, gains.max())).tolist()
            chances |= {(*order, w): chance / len(best) for w in best}
    numbered, runs = Graph.from_networkx(graph), 3000
    seen = Counter(
        tuple(grow_by_gain(numbered, None, 3, seed).coloured.tolist()) for seed in range(runs)
    )
    assert set(seen) == set(chances)
    expected = [float(chance * runs) for chance in chances.values()]
    assert chisquare([seen[order] for order in chances], expected).pvalue > 1e-3


def test_the_seed_fixes_the_result():
    graph = random_regular(4, 1000)
    first, again, other = (look_ahead(graph, seed=seed) for seed in (1, 1, 2))
    assert np.array_equal(first.red, again.red) and not np.array_equal(first.red, other.red)
    assert first.steps is None


def test_x0_is_coloured_first():
    assert look_ahead(nx.star_graph("abcdef")).start_node == "a"
    assert look_ahead(nx.star_graph("abcdef"), x0="d").start_node == "d"
    assert look_ahead(random_regular(3, 20), x0=7, record=True).steps.coloured[0] == 7
    with pytest.raises(InputError):
        look_ahead(random_regular(3, 20), x0=20)


def test_large_stars_and_scattered_graphs_are_cut_well():
    n = 400_000
    vertices = np.arange(n)
    assert look_ahead(Graph.from_edges(n, np.column_stack([0 * vertices, vertices]))).width == 1
    assert look_ahead(Graph.from_edges(n, vertices.reshape(-1, 2))).width == 0
    assert look_ahead(Graph.from_edges(n, [])).width == 0


def test_a_halt_ends_the_growth():
    assert len(grow_by_gain(random_regular(3, 20), None, 10, 0, np.ones(1, np.uint8)).coloured) == 0


@pytest.mark.parametrize(
    ("d", "fraction", "alpha"),
    [*((d, 0.5, alpha) for d, alpha in enumerate(AT_HALF, 3)), (4, 0.25, 0.509)],
)
def test_alpha_agrees_with_a_separate_program_at_a_million_vertices(d, fraction, alpha):
    assert look_ahead_alpha(d, fraction) == pytest.approx(alpha, abs=0.002)


def test_the_command_repeats_the_experiment(capsys):
    main(f"bisect -d 4 -n {SIZE} --seed {SEED} --method look-ahead --json".split())
    assert json.loads(capsys.readouterr().out)["alpha"] == look_ahead_alpha(4, 0.5)
    assert look_ahead_alpha(31, 0.5) is None

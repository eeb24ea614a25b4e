from collections import Counter

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chisquare

from tests import plain
from vbw_core import Graph, by_rule, random_regular
from vbw_core.rules import NAMED_RULES, Rule

CLASSES = st.sampled_from(Rule("either").order(6))
RULES = st.sampled_from(list(NAMED_RULES)) | st.lists(CLASSES, min_size=1, unique=True)


def moves_of(steps):
    return list(zip(steps.served.tolist(), steps.class_names, steps.coloured.tolist(), strict=True))


def assert_plain(graph, rule, **options):
    result = by_rule(graph, rule, record=True, **options)
    order, red = Rule(rule).order(max(d for _, d in graph.degree)), set()
    for move, width in zip(moves_of(result.steps), result.steps.widths, strict=True):
        assert move in plain.rule_moves(graph, red, order)
        red.add(move[2])
        assert width == plain.width(graph, red)
    assert red == result.red_nodes


@given(plain.graphs(20), RULES, st.sampled_from([0.5, 0.99]), st.integers(0, 99))
def test_every_step_is_one_of_the_plain_rule(graph, rule, fraction, seed):
    assert_plain(graph, rule, fraction=fraction, seed=seed)


@pytest.mark.parametrize("rule", NAMED_RULES)
def test_hubs_components_and_lone_vertices(rule):
    parts = nx.star_graph(140), nx.empty_graph(3), nx.cycle_graph(5)
    assert_plain(nx.disjoint_union_all(parts), rule, fraction=0.99)


@pytest.mark.parametrize("rule", ["either", "most", "G2,R2"])
def test_runs_have_the_chances_of_the_plain_rule(rule):
    graph = nx.circular_ladder_graph(3)
    chances = {(): 1.0}
    for _ in range(3):
        chances = {
            (*run, move): chance * next_chance
            for run, chance in chances.items()
            for move, next_chance in plain.rule_moves(
                graph, {w for *_, w in run}, Rule(rule).order(3)
            ).items()
        }
    ours = Graph.from_networkx(graph)
    runs = (by_rule(ours, rule, seed=seed, record=True) for seed in range(1500))
    seen = Counter(tuple(moves_of(run.steps)) for run in runs)
    assert set(seen) <= set(chances)
    expected = [1500 * chance for chance in chances.values()]
    assert chisquare([seen[run] for run in chances], expected).pvalue > 1e-3


def test_the_seed_decides_the_run_and_x0_its_start():
    graph = random_regular(3, 200)
    first, again, other = (by_rule(graph, seed=seed, x0=7) for seed in (1, 1, 2))
    assert first.red_nodes == again.red_nodes != other.red_nodes
    assert (first.x0, other.x0, first.steps) == (7, 7, None)

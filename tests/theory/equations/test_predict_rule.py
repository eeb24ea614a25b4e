import itertools
from collections import defaultdict

import numpy as np
import pytest

from vbw_core import by_rule, predict, predict_rule, random_regular
from vbw_core.rules import Rule
from vbw_core.theory.equations.rounds import green_tree, play_round


def played(schedule):
    """The shares after a fixed schedule: a row for each round, and a column for each class."""
    tree = green_tree(len(schedule[0]) // 2 - 1, len(schedule))
    tree.chances[1:] = schedule
    for t in range(1, len(schedule) + 1):
        play_round(tree, t)
    return tree.shares[-1]


def test_a_case_that_was_summed_in_fractions():
    shares = played([[x / (i + t + 1) for i in range(4) for x in (i, 1)] for t in (1, 2, 3)])
    r = [0.178828687930927, 0.268476729377069, 0.131983748203597, 0.019240472356114]
    z = [0.046891859935591, 0.147852663757365, 0.153784735531103, 0.052941102908234]
    assert [*shares[::2], *shares[1::2]] == pytest.approx(r + z, abs=1e-12)


def summed_over_two_rounds(d, schedule):
    """Sum over all colourings of a tree after round 1, in which only G_d has vertices.

    The root's class after round 2 depends on the colours within three steps. Given the root's
    colour, its branches are independent.
    """
    first, chances = schedule[0][-1], schedule[1]

    def colourings(count):
        for reds in itertools.product([True, False], repeat=count):
            yield reds, np.prod([first if red else 1 - first for red in reds])

    def picks_green_parent():
        """For a red vertex."""
        greens = ((1 + reds.count(False), weight) for reds, weight in colourings(d - 1))
        return sum(weight * chances[2 * i] / i for i, weight in greens)

    def branch(is_red, root_is_red):
        """The chances that a neighbour picks the root, and that it stays green by itself."""
        if is_red:
            return picks_green_parent(), 0
        return 0, sum(
            weight
            * (1 - chances[2 * (reds.count(False) + (not root_is_red)) + 1])
            * (1 - picks_green_parent()) ** reds.count(True)
            for reds, weight in colourings(d - 1)
        )

    shares = defaultdict(float)
    for (root, *reds), weight in colourings(d + 1):
        picks, stays = zip(*(branch(red, root) for red in reds), strict=True)
        greens = [k for k in range(d) if not reds[k]]
        if root:  # each outcome is its chance, whether the root ends green, and whom it picked
            served = chances[2 * len(greens)] if greens else 0
            outcomes = [(1 - served, 0, None), *((served / len(greens), 0, k) for k in greens)]
        else:
            green = (1 - chances[2 * len(greens) + 1]) * np.prod(1 - np.array(picks))
            outcomes = [(green, 1, None), (1 - green, 0, None)]
        for (chance, is_green, picked), ends in itertools.product(
            outcomes, itertools.product([0, 1], repeat=d)
        ):
            staying = [0 if k == picked else stays[k] for k in range(d)]
            each = [p if end else 1 - p for p, end in zip(staying, ends, strict=True)]
            shares[2 * sum(ends) + is_green] += weight * chance * np.prod(each)
    return [shares[j] for j in range(2 * d + 2)]


@pytest.mark.parametrize("d", [3, 4])
def test_any_schedule_gives_the_sum_over_a_small_tree(d):
    schedule = np.random.default_rng(d).random((2, 2 * d + 2))
    assert played(schedule) == pytest.approx(summed_over_two_rounds(d, schedule), abs=1e-12)


@pytest.mark.parametrize(
    ("rule", "short", "long"),
    [
        ("R1", 0.46025, 0.45916),
        ("either", 0.42392, 0.42273),
        ("R1,G0,G1,G2", 0.41860, 0.41710),
        ("edges", 0.53588, 0.53492),  # it diverges if the messages are clamped
        ("most", 0.86847, 0.86832),
    ],
)
def test_the_values_of_a_separate_solver(rule, short, long):
    assert predict_rule(4, rule, rounds=500).alpha == pytest.approx(short, abs=2e-4)
    assert predict_rule(4, rule).alpha == pytest.approx(long, abs=1e-4)


@pytest.mark.parametrize("d", [3, 4])
def test_the_papers_rule_tends_to_the_fluid_limit(d):
    coarse, fine = (predict_rule(d, "paper", rounds=rounds) for rounds in (1000, 2000))
    growth = predict(d).growth
    assert 2 * fine.alpha - coarse.alpha == pytest.approx(growth.alpha, abs=2e-5)
    for ours, limit in zip(fine.r.T, growth.r.T, strict=True):
        assert np.interp(growth.rho, fine.rho, ours) == pytest.approx(limit, abs=2e-3)


@pytest.mark.parametrize("seed", range(8))
def test_a_run_follows_the_solver_for_a_random_rule(seed):
    random, n = np.random.default_rng(seed), 100_000
    d, c = 3 + seed % 4, random.uniform(0.2, 0.8)
    rule = random.permutation(Rule("either").order(d)).tolist()
    solved = predict_rule(d, rule, c, rounds=600)
    steps = by_rule(random_regular(d, n, seed), rule, fraction=c, record=True).steps
    rho = np.arange(1, len(steps.widths) + 1) / n
    assert abs(np.interp(rho, solved.rho, solved.boundary) - steps.widths / n).max() < 0.005
    served = np.bincount(steps.classes, minlength=2 * d + 2)[Rule(rule).class_numbers(d)]
    assert served / len(rho) == pytest.approx(list(solved.served.values()), abs=0.03)


@pytest.mark.parametrize(
    ("d", "rule", "c"),
    [
        (3, "G3,G2,G1,G0", 0.7),
        (3, "G0,G1,R2,G2,R3,G3", 0.7),
        (30, "most", 0.001),
        (9, "edges", 0.999),
    ],
)
def test_the_shares_stay_consistent_and_end_at_c(d, rule, c):
    solved, i = predict_rule(d, rule, c, rounds=500), np.arange(d + 1)
    assert solved.r @ i == pytest.approx(solved.z @ (d - i), abs=1e-10)  # the edges between sides
    assert c - 2e-7 < solved.rho[-1] < c + 1e-12 and 0 < solved.alpha <= 1
    assert solved.to_pandas().shape == (len(solved.rho), 2 * d + 3)

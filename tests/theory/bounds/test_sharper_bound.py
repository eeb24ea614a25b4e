import itertools
from collections import Counter
from math import log

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import brentq, minimize
from scipy.special import gammaln, xlogy

from vbw_core import InputError, lower_bound, sharper_bound
from vbw_core.theory.bounds import counting
from vbw_core.theory.bounds import sharper_bound as module
from vbw_core.theory.bounds.counting import Kind, exponent, rules

# Rows of d, c, α cut off, and the deciding m.
# They come from a throwaway prototype, written before vbw's solver and not kept.
EXPECTED = [
    *zip(
        (3, 4, 5, 6, 7, 8, 9, 10, 20),
        [0.5] * 9,
        (0.1892, 0.3260, 0.4384, 0.5273, 0.5962, 0.6498, 0.6932, 0.7289, 0.8827),
        (1, 1, 1, 1, 2, 2, 2, 2, 5),
        strict=True,
    ),
    *[(3, 0.25, 0.2539, None), (4, 0.25, 0.4287, None), (10, 0.25, 0.8088, None)],
]


@pytest.mark.parametrize(("d", "c", "alpha", "m"), EXPECTED)
def test_the_bound_agrees_with_the_prototype(d, c, alpha, m):
    bound = sharper_bound(d, c)
    assert 0 <= bound.alpha - alpha < 1e-4
    assert m in (None, bound.m) and bound.case.startswith(f"m = {bound.m}")


@pytest.mark.parametrize(("d", "c"), [(3, 0.5), (4, 0.5), (10, 0.5), (30, 0.5), (4, 0.2), (7, 0.9)])
def test_without_local_rules_the_count_is_kolesnik_and_wormalds(d, c):
    boundary = Kind(("IS", "SS", "SG"), lambda IS, SS, SG: SG >= 1)
    plain, alpha = rules(d, [Kind(("II", "IS")), boundary, Kind(("SG", "GG"))]), lower_bound(d, c)

    def count(alpha):
        return exponent(plain, (c - alpha * c, alpha * c, 1 - c))

    assert brentq(count, 0.97 * alpha, 1.01 * alpha) == pytest.approx(alpha, abs=1e-8)


def entropy(d, allowed, size, ends):
    """Of one kind's choices, given its shares of the ends: a Legendre transform."""
    rows = np.array([(*row, d - sum(row)) for row in allowed], float)
    ways, centred = gammaln(d + 1) - gammaln(rows + 1).sum(1), rows[:, :-1] - np.divide(ends, size)

    def dual(u):
        logs = ways + centred @ u
        total = np.logaddexp.reduce(logs)
        return total, np.exp(logs - total) @ centred

    bounds = [(-30, 30)] * len(ends)
    best = minimize(dual, np.zeros(len(ends)), jac=True, bounds=bounds, tol=1e-14)
    return size * (best.fun - log(size))


def counts(d, parts, allows):
    every = itertools.product(range(d + 1), repeat=parts)
    return [row for row in every if sum(row) <= d and allows(*row)]


def pairings(d, across, within):
    if min(*across, *within) < -1e-12:
        return -10
    within = np.maximum(within, 0)
    return sum(xlogy(across, across)) + sum(xlogy(within, within)) / 2 - d / 2 * log(d)


def largest(function, guesses):
    options = {"xatol": 1e-5, "fatol": 1e-9}
    found = (
        minimize(lambda x: -function(*x), x, method="Nelder-Mead", options=options) for x in guesses
    )
    return -min(result.fun for result in found)


@pytest.mark.slow
@pytest.mark.parametrize(("d", "c", "m"), [(4, 0.25, 2), (7, 0.5, 2), (10, 0.25, 4)])
def test_the_maximum_over_the_edge_counts_is_zero_at_the_bound(d, c, m):
    s = sharper_bound(d, c).alpha * c
    interior = counts(d, 2, lambda sole, shared: sole + (sole + shared == d) <= m)
    boundary = counts(d, 3, lambda a, b, g: g >= m and ((a, b) == (1, 0) or (a == 0 and b > 1)))

    def at(a, b, g):
        within = d * (c - s) - a - b, d * s - a - b - g, d * (1 - c) - g
        kinds = entropy(d, interior, c - s, (a, b)) + entropy(d, boundary, s, (a, b, g))
        kinds += entropy(d, counts(d, 1, lambda g: True), 1 - c, (g,))
        return kinds + pairings(d, (a, b, g), within)

    guesses = [s * np.array([share, 2.05 * (1 - share), m + 0.1]) for share in (0.2, 0.5)]
    assert largest(at, guesses) == pytest.approx(0, abs=2e-6)


@pytest.mark.slow
@pytest.mark.parametrize(("d", "c", "most_cut"), [(5, 0.5, 1), (6, 0.5, 1), (5, 0.75, 5)])
def test_the_maximum_with_cut_edges_is_zero_at_the_bound(d, c, most_cut):
    s = sharper_bound(d, c).alpha * c
    A, B = (counts(d, 2, lambda cut, to_S, most=most: cut <= most) for most in (1, most_cut))
    S = counts(d, 2, lambda to_A, to_B: to_A >= 2 and to_B >= 2)

    def at(e, x, y, angle):
        k = e * np.sin(angle) ** 2 if most_cut == 1 else e
        a, middle, b = c - s + k, s - e, 1 - c + e - k
        if not 0 < e < s:
            return -10
        kinds = entropy(d, A, a, (e, x)) + entropy(d, S, middle, (x, y)) + entropy(d, B, b, (e, y))
        return kinds + pairings(d, (e, x, y), (d * a - e - x, d * middle - x - y, d * b - e - y))

    guesses = [(share * s, *[2.3 * (1 - share) * s] * 2, 0.8) for share in (0.2, 0.6)]
    assert largest(at, guesses) == pytest.approx(0, abs=2e-6)


def largest_interiors(graph, most):
    """Every largest I whose closed neighbourhood has at most so many vertices."""
    level = {frozenset()}
    while True:
        larger = {inner | {v} for inner in level for v in graph if v not in inner}
        larger = {one for one in larger if len(one) + len(nx.node_boundary(graph, one)) <= most}
        if not larger:
            return level
        level = larger


@pytest.mark.slow
def test_the_moves_for_m_1_leave_no_vertex_two_cut_edges_on_small_graphs():
    seen = Counter()
    for d, n, seed in itertools.product((3, 4, 5), (12, 14, 16, 18), range(4)):
        graph = nx.random_regular_graph(d, n, seed)
        for interior in largest_interiors(graph, n // 2 + seed):
            S = nx.node_boundary(graph, interior)
            A, B = set(interior), set(graph) - interior - S

            def neighbours(v, side, graph=graph):
                return len(side.intersection(graph[v]))

            assert all(neighbours(v, A) and neighbours(v, B) for v in S)
            first = [v for v in S if neighbours(v, B) == 1][:2]
            if len(first) < 2:
                continue
            A, S, moves = A | set(first), S - set(first), 2
            while loose := [v for v in S if min(neighbours(v, A), neighbours(v, B)) < 2]:
                (A if neighbours(loose[0], B) < 2 else B).add(loose[0])
                S, moves = S - {loose[0]}, moves + 1
            k = len(A) - len(interior)
            assert nx.cut_size(graph, A, B) == moves
            assert max(neighbours(v, B) for v in A) <= 1
            assert k == moves or max(neighbours(v, A) for v in B) <= 1
            seen[k == moves] += 1
    assert min(seen[True], seen[False]) > 10


@pytest.mark.slow
@pytest.mark.parametrize(("d", "c"), [(3, 0.3), (5, 0.05), (6, 0.5), (12, 0.7), (15, 0.1)])
def test_a_finer_scan_finds_no_earlier_case(d, c, monkeypatch):
    coarse = sharper_bound(d, c)
    monkeypatch.setattr(module, "SCAN_STEP", module.SCAN_STEP / 10)
    assert sharper_bound(d, c).alpha == pytest.approx(coarse.alpha, abs=1e-7)


def test_random_starts_reach_the_same_count():
    allowed, random = module.several_green_rules(8, 2), np.random.default_rng(0)
    starts = random.normal(size=(40, len(allowed.partner)))
    assert np.ptp([exponent(allowed, (0.175, 0.325, 0.5), start=u) for u in starts]) < 1e-9


def test_a_case_is_impossible_only_where_its_ends_cannot_pair_up():
    allowed = module.several_green_rules(4, 3)  # three green neighbours each: 3s ≤ 4(1 − c)
    assert np.isfinite(exponent(allowed, (0.45, 0.31, 0.24)))
    assert exponent(allowed, (0.45, 0.32, 0.23)) == -np.inf


def test_a_solver_that_fails_gives_no_number(monkeypatch):
    monkeypatch.setattr(counting, "_stationary", lambda *_: np.nan)
    bound = sharper_bound(4)
    assert bound.alpha is None and "did not converge" in bound.reason


def test_an_extreme_c_gets_a_reason_and_a_large_d_is_refused():
    assert "0.01 to 0.99" in sharper_bound(4, 0.001).reason
    with pytest.raises(InputError, match="3 to 30"):
        sharper_bound(31)

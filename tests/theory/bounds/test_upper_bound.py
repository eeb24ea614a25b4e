from math import comb

import numpy as np
import pytest
from numba import njit

from vbw_core import InputError, greedy, lower_bound, predict, random_regular, upper_bound
from vbw_core.drawing.notation import rounded_up
from vbw_core.drawing.table import Table
from vbw_core.parameters import NO_BALL


@njit
def reflected_euler(binomials, c, steps):
    """α from the proof's own equation. It shares no code with the solver, and has no events."""
    d, h = len(binomials), c / steps
    w, r = np.zeros(d + 1), np.zeros(d + 2)
    for k in range(steps):
        points = d * (1 - k * h)
        p, gained = w[d] / points, 0.0
        for i in range(1, d + 1):
            new = binomials[i] * (1 - p) ** i * p ** (d - 1 - i) if i < d else 0.0
            gained += i * (new + (d - 1) / points * ((i + 1) * r[i + 1] - i * r[i]))
            w[i] += h * (gained - 1)
        y = 0.0
        for m in range(d - 1, 0, -1):
            z = w[m] - m * y
            w[m], y = max(z, 0.0), max(-z, 0.0) / (m + 1)
        for i in range(1, d + 1):
            r[i] = (w[i] - w[i - 1]) / i
    return r.sum() / c


@pytest.mark.slow
@pytest.mark.parametrize(
    ("d", "c"), [*((d, 0.5) for d in (3, 4, 5, 9, 10, 30)), (4, 0.25), (3, 0.8), (7, 0.7)]
)
def test_the_reflected_equation_has_the_solvers_solution(d, c):
    binomials = np.array([comb(d - 1, i) for i in range(d)], float)
    alpha = predict(d, fraction=c).alpha
    assert reflected_euler(binomials, c, 10**6) == pytest.approx(alpha, abs=1e-6)


@pytest.mark.parametrize("d", [3, 4, 10, 30])
def test_the_edges_to_green_have_a_closed_form(d):
    growth = predict(d, fraction=0.9).growth
    green = 1 - growth.rho
    edges = d * green - d * green ** (2 - 2 / d)
    assert growth.r @ np.arange(d + 1) == pytest.approx(edges, abs=1e-6)


@pytest.mark.parametrize("c", [0.1, 0.5, 0.64])
def test_a_cubic_graphs_boundary_vertices_have_two_green_neighbours(c):
    edges = 3 * (1 - c) - 3 * (1 - c) ** (4 / 3)
    assert predict(3, fraction=c).alpha == pytest.approx(edges / (2 * c), abs=1e-7)


@pytest.mark.parametrize("d", [3, 4, 8])
@pytest.mark.parametrize("offset", [1, 2, NO_BALL])
def test_a_recorded_runs_workloads_are_a_reflected_path(d, offset):
    graph = random_regular(d, 600, seed=d)
    run = greedy(graph, offset=offset, fraction=0.7, record=True)
    neighbours = np.asarray(graph.indices).reshape(-1, d)
    ball = run.ball_sizes[run.start_radius]
    red = np.isin(np.arange(graph.n), run.steps.coloured[:ball])
    m = np.arange(1, d + 1)
    load = np.array([i * (i <= m) for i in range(d + 1)])  # of one vertex of class i, on each W_m

    def classes(vertices):
        return (~red[neighbours[vertices]]).sum(axis=-1)

    start = load[classes(red)].sum(axis=0)
    X, Y, deepest = np.zeros(d, int), np.zeros(d + 1, int), np.zeros(d, int)
    steps = zip(run.steps.served[ball:], run.steps.coloured[ball:], strict=True)
    for k, (served, new) in enumerate(steps, 1):
        Y[:d] += classes(served) > m
        hit = classes([v for v in neighbours[new] if red[v] and v != served])
        X += load[classes(new)] + (load[hit - 1] - load[hit]).sum(axis=0)
        red[new] = True
        Z, pushed = start + X - k - m * Y[1:], (m + 1) * Y[:d]
        assert np.array_equal(load[classes(red)].sum(axis=0), Z + pushed)
        deepest = np.maximum(deepest, -Z)
        assert np.all(deepest <= pushed) and np.all(pushed <= deepest + m + 1)
    assert red.sum() == 420


@pytest.mark.parametrize(
    ("d", "c", "alpha", "source", "standing"),
    [
        (3, 0.5, 0.259726, "the best rule", "our derivation"),
        (3, 0.25, 0.3499, "the best rule", "our derivation"),
        (4, 0.5, 0.417048, "the best rule", "our derivation"),
        (4, 0.25, 0.5277, "the best rule", "our derivation"),
        (3, 1e-4, 0.5, "the greedy", "our derivation"),  # too small a c for rounds
        (31, 0.9, 1 - 0.9**31, "a random colouring", "theorem"),
    ],
)
def test_the_least_bound_is_given_with_its_source(d, c, alpha, source, standing):
    bound = upper_bound(d, c)
    assert lower_bound(d, c) < bound.alpha == pytest.approx(alpha, abs=1e-4)
    assert (bound.source, bound.standing) == (source, standing)


@pytest.mark.parametrize(("d", "c"), [(2, 0.5), (1001, 0.5), (4, 0), (40, 1)])
def test_bad_input_is_refused(d, c):
    with pytest.raises(InputError):
        upper_bound(d, c)


def test_an_upper_bound_is_shown_rounded_up():
    shown = [rounded_up(alpha, 3) for alpha in (0.30901, 0.1, np.float64(0.9991))]
    assert shown == ["0.310", "0.100", "1.000"]
    assert Table({"α": ".5 rounded up"}, [[0.279644], [None]]).cells() == [["0.27965"], [""]]

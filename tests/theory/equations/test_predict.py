from functools import partial

import numpy as np
import pytest

from vbw_core import greedy, predict, random_regular
from vbw_core.experiments import published
from vbw_core.experiments.trajectories import class_shares
from vbw_core.parameters import NO_BALL
from vbw_core.theory.equations.balls import vertex_start
from vbw_core.theory.equations.fluid import STEP, solve_growth
from vbw_core.theory.equations.jumps import between_jumps
from vbw_core.theory.equations.predict import balls_around_vertex

# Values of α with no ball for d = 3 to 10, and by offset for d = 4 and n = 100,000 to 600,000.
# They come from a throwaway prototype, written before vbw's solver and not kept.
NO_BALL_ALPHAS = 0.30945, 0.45880, 0.55536, 0.62357, 0.67610, 0.71922, 0.75198, 0.77760
BY_OFFSET = {
    1: (0.47914, 0.51341, 0.47914, 0.47244, 0.46839, 0.51341),
    2: (0.46115, 0.46568, 0.46114, 0.45887, 0.45880, 0.46568),
    3: (0.45880,) * 6,
}


def test_the_limit_with_no_ball_agrees_with_the_prototype():
    assert [predict(d).alpha for d in range(3, 11)] == pytest.approx(NO_BALL_ALPHAS, abs=1e-4)
    at_a_quarter = [predict(d, fraction=0.25).alpha for d in (3, 4, 10)]
    assert at_a_quarter == pytest.approx([0.41148, 0.54710, 0.83538], abs=1e-4)


@pytest.mark.parametrize("offset", BY_OFFSET)
def test_each_offset_agrees_with_the_prototype(offset):
    alphas = [predict(4, k * 100_000, offset=offset).alpha for k in range(1, 7)]
    assert alphas == pytest.approx(BY_OFFSET[offset], abs=1e-4)


def test_the_prediction_meets_every_mean_of_the_papers_appendix():
    means = published.appendix_means()
    assert len(means) == 48
    assert [predict(*cell).alpha for cell in means] == pytest.approx([*means.values()], abs=3e-4)


@pytest.mark.parametrize("d", [3, 4, 9, 30])
@pytest.mark.parametrize("fraction", [0.01, 0.5, 0.99])
def test_a_tenth_of_the_step_changes_nothing(d, fraction):
    for ball in balls_around_vertex(d, 1e5, fraction)[-4:-1]:
        coarse, fine = (solve_growth(ball.closed(), fraction, h) for h in (STEP, STEP / 10))
        assert coarse.alpha == pytest.approx(fine.alpha, abs=1e-6)
        assert coarse.r.sum(axis=1) == pytest.approx(coarse.rho, abs=1e-8)


@pytest.mark.parametrize(
    ("d", "n", "offset", "fraction"),
    [
        (3, 300_000, 1, 0.5),
        (4, 200_000, 1, 0.5),
        (5, 250_000, 2, 0.2),
        (6, 200_000, 3, 0.9),
        (13, 200_000, 1, 0.7),
        (30, 100_000, 2, 0.5),
        (7, 200_000, NO_BALL, 0.5),
    ],
)
def test_algorithm_1_follows_the_whole_trajectory(d, n, offset, fraction):
    graph = random_regular(d, n, seed=d)
    result = greedy(graph, offset=offset, fraction=fraction, record=True)
    prediction = predict(d, n, offset=offset, fraction=fraction)
    assert result.start_radius == prediction.start_radius
    assert np.divide(result.ball_sizes, n) == pytest.approx(prediction.ball_sizes, abs=5e-3)
    counts = np.linspace(result.ball_sizes[result.start_radius], result.red.sum(), 25).astype(int)
    growth = prediction.growth
    for ours, r in zip(
        class_shares(graph, result.steps.coloured, counts).T, growth.r.T, strict=True
    ):
        assert ours == pytest.approx(np.interp(counts / n, growth.rho, r), abs=4e-3)
    assert result.alpha == pytest.approx(prediction.alpha, abs=4e-3)


@pytest.mark.parametrize(("d", "n", "offset"), [(10, 1000, 3), (30, 1000, 2), (4, 4000, 9)])
def test_small_graphs_start_from_a_lone_vertex(d, n, offset):
    results = [greedy(random_regular(d, n, s), offset=offset, seed=s) for s in range(60)]
    prediction = predict(d, n, offset=offset)
    assert {result.start_radius for result in results} == {prediction.start_radius} == {0}
    assert np.mean([result.alpha for result in results]) == pytest.approx(
        prediction.alpha, abs=6e-3
    )


def test_the_served_class_changes_where_it_runs_empty():
    growth = predict(4, 200_000).growth
    (_, first), (rho, second) = growth.switches
    assert (first, second) == (1, 2)
    assert growth.r[growth.rho < rho, 1].min() > 0
    assert growth.r[growth.rho >= rho, 1].max() < 1e-9


def test_the_radius_changes_at_the_jumps_and_nowhere_else():
    pieces = between_jumps(partial(vertex_start, 4), 0.5, 1e3, 1e7, samples=50)
    radii = [{len(balls_around_vertex(4, n, 0.5)) for n in piece} for piece in pieces]
    assert radii == [{min(radii[0]) + k} for k in range(9)]
    assert pieces[-1][0] / pieces[-2][0] == pytest.approx(3, rel=1e-4)


def test_the_classes_served_change_at_the_bends_that_the_page_names():
    for n in range(100_000, 300_000, 2000):
        for offset in (1, 2, 3):
            prediction = predict(4, n, offset=offset)
            share = prediction.ball_sizes[prediction.start_radius]
            if min(abs(share - 0.09), abs(share - 0.42)) > 0.005:
                assert prediction.growth.served.max() == 1 + (share < 0.42) + (share < 0.09)

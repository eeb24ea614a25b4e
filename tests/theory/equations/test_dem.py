import numpy as np
import pytest
from scipy.stats import binom

from vbw_core import InputError, dem
from vbw_core.theory.equations.printed import printed_phases

# For each d: phases, last ball ≤ ½, red share when L empties, α and α closed.
# They come from a throwaway prototype, written before vbw's solver and not kept.
EXPECTED = {
    3: (16, 0.480746, None, 0.4346, 0.4015),
    4: (10, 0.255652, 0.283, 0.5523, 0.5384),
    5: (8, 0.196240, 0.235, 0.6447, 0.6361),
    6: (7, 0.177423, 0.178, 0.7098, 0.7046),
    7: (7, 0.428720, 0.452, 0.7717, 0.7681),
    8: (6, 0.178056, 0.178, 0.7935, 0.7918),
    9: (6, 0.312363, 0.313, 0.8229, 0.8220),
    10: (6, 0.485369, 0.486, 0.8499, 0.8494),
}
CORNERS = [(d, e, c) for d in (3, 4, 30) for e in (1e-12, 1e-2) for c in (0.02, 0.5, 0.98)]


@pytest.mark.parametrize("d", EXPECTED)
def test_the_solution_agrees_with_the_prototype(d):
    phases, ball, empty, alpha, closed = EXPECTED[d]
    solution = dem(d)
    assert len(solution.phases) == phases
    assert solution.ball_sizes[-2] == pytest.approx(ball, abs=1e-6)
    assert solution.completion.empty_share == (empty and pytest.approx(empty, abs=1e-3))
    assert (solution.alpha, solution.alpha_closed) == pytest.approx((alpha, closed), abs=2e-4)


@pytest.mark.parametrize(("d", "epsilon"), [(3, 1e-5), (6, 1e-12), (30, 1e-2)])
def test_phases_follow_their_closed_form(d, epsilon):
    solution = dem(d, epsilon=epsilon)
    for ball, phase in zip(solution.balls, solution.phases, strict=False):
        outside = d * ball.untouched
        W0 = ball.red_points + outside
        q = np.sqrt(1 - 2 * phase.t / W0)
        z = ball.untouched * binom.pmf(np.arange(d + 1), d, q[:, None])
        assert phase.z == pytest.approx(z, abs=1e-7)
        assert phase.t[-1] == pytest.approx(ball.red_points * (1 + outside / W0) / 2, rel=1e-6)
    closed_form = dem(d, epsilon=epsilon, ball_trajectories=False)
    assert solution.ball_sizes == pytest.approx(closed_form.ball_sizes, rel=1e-6)


@pytest.mark.parametrize(("d", "epsilon", "fraction"), CORNERS)
def test_vertices_and_points_are_conserved(d, epsilon, fraction):
    solution = dem(d, epsilon=epsilon, fraction=fraction)
    for phase in (*solution.phases, solution.completion):
        shares = phase.r + phase.z
        assert shares.min() > -1e-9
        assert shares.sum(axis=1) == pytest.approx(1, abs=1e-6)
        points = shares @ np.arange(d + 1)
        assert points + 2 * phase.t == pytest.approx(points[0], abs=1e-5)
    assert solution.completion.r[-1, :d].sum() == pytest.approx(fraction, abs=1e-6)
    assert 0 < solution.alpha_closed <= solution.alpha <= 1


def test_the_printed_system_makes_vertices():
    last = printed_phases(4, 1e-5, 0.5)[-1]
    assert (last.r + last.z)[-1].sum() > 1.01


@pytest.mark.parametrize(
    "bad",
    [{"d": 2}, {"d": 31}, {"epsilon": 0.1}, {"epsilon": float("nan")}, {"fraction": 1e-6}],
)
def test_bad_arguments_get_a_cause_and_a_remedy(bad):
    with pytest.raises(InputError, match="; "):
        dem(**{"d": 4} | bad)


@pytest.mark.slow
def test_the_low_points_fill_again_when_hardly_any_vertex_stays_green():
    d, c = 18, 0.9999999990354881
    solution = dem(d, epsilon=4.070281529305071e-05, fraction=c, ball_trajectories=False)
    assert solution.completion.r[-1, d] == pytest.approx(1 - c, rel=1e-3)
    # So few green vertices lie apart, and each has d red neighbours of its own.
    assert solution.alpha_closed == pytest.approx(d * (1 - c), rel=1e-2)

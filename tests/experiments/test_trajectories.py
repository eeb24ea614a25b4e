import numpy as np
import pytest

from vbw_core import dem
from vbw_core.experiments.trajectories import Algorithm3, GreedyGrowth, simulated, solved
from vbw_core.figures.trajectories.curves import trajectories_view
from vbw_core.figures.trajectories.settings import TrajectorySettings
from vbw_core.figures.trajectories.stages import stage_of
from vbw_core.figures.trajectories.words import largest_distance


@pytest.mark.parametrize(
    ("d", "fraction", "finish"),
    [
        *[(3, 0.5, Algorithm3()), (4, 0.5, Algorithm3()), (7, 0.3, Algorithm3())],
        *[
            (4, 0.97, Algorithm3()),
            (5, 0.6, Algorithm3()),
        ],  # L fills again; for odd d, up to the class ⌈d/2⌉
        *[(3, 0.5, Algorithm3(1)), (4, 0.5, Algorithm3(3))],
        *[(4, 0.5, GreedyGrowth(2)), (5, 0.4, GreedyGrowth(1))],
    ],
)
@pytest.mark.slow
def test_the_simulated_process_follows_the_equations(d, fraction, finish):
    equations = solved(d, 1e-3, fraction, finish)
    run = simulated(equations, 1_500_000, 1).course
    assert (run.first, len(run.phases)) == (1, len(equations.phases))
    pairs = zip((*equations.phases, equations.finish), (*run.phases, run.finish), strict=True)
    for curve, dots in pairs:
        assert dots.t[-1] == pytest.approx(curve.t[-1], abs=5e-3)
        for ours, theirs in zip((*curve.r.T, *curve.z.T), (*dots.r.T, *dots.z.T), strict=True):
            assert theirs == pytest.approx(np.interp(dots.t, curve.t, ours), abs=4e-3)
    assert run.alpha == pytest.approx(equations.alpha, abs=4e-3)
    assert run.alpha_closed == pytest.approx(equations.alpha_closed, abs=4e-3)


def test_class_1_alone_does_better_than_the_papers_cutoff():
    alphas = [dem(3, cutoff=h, ball_trajectories=False).alpha for h in (1, 2, None, 9)]
    assert alphas == pytest.approx([0.391, 0.435, 0.435, 0.435], abs=5e-4)


def test_a_small_n_joins_at_a_later_phase_or_says_why_it_cannot():
    late = TrajectorySettings(n=10_000, phase=1)
    first = late.random_run().course.first
    assert first > 1 and f"joins at phase {first}" in trajectories_view(late).finding
    assert (
        "No random run" in trajectories_view(TrajectorySettings(d=30, epsilon=1e-12, n=100)).finding
    )


@pytest.mark.parametrize("d", [3, 4, 7])
@pytest.mark.slow
def test_the_run_closes_in_as_n_grows(d):
    equations = solved(d, 1e-5, 0.5, Algorithm3())

    def distance(n, seed):
        run = simulated(equations, n, seed).course
        stages = (stage_of(equations, course, equations.kept) for course in (equations, run))
        return largest_distance(*stages)

    means = [np.mean([distance(n, seed) for seed in range(16)]) for n in (2000, 20_000, 200_000)]
    assert means[0] > 1.5 * means[1] > 1.5**2 * means[2]


@pytest.mark.parametrize(("d", "epsilon"), [(3, 1e-5), (6, 1e-12), (30, 1e-2)])
def test_the_phases_shown_are_those_that_the_integrator_finds(d, epsilon):
    pairs = zip(
        solved(d, epsilon, 0.5, Algorithm3()).phases, dem(d, epsilon=epsilon).phases, strict=True
    )
    for shown, integrated in pairs:
        assert shown.t[-1] == pytest.approx(integrated.t[-1], rel=1e-6)
        assert largest_distance(integrated, shown) < 0.03 * integrated.r.max()  # between samples

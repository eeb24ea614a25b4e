import numpy as np
import pytest

from vbw_core.experiments.trajectories import simulated, solved


@pytest.mark.parametrize(
    ("d", "fraction", "offset"),
    [
        *[(3, 0.5, None), (4, 0.5, None), (7, 0.3, None)],
        *[(4, 0.97, None), (5, 0.6, None)],  # L fills again; for odd d, up to the class ⌈d/2⌉
        *[(4, 0.5, 2), (5, 0.4, 1)],
    ],
)
@pytest.mark.slow
def test_the_simulated_process_follows_the_equations(d, fraction, offset):
    equations = solved(d, 1e-3, fraction, offset)
    run = simulated(d, 1e-3, fraction, offset, 1_500_000, 1).course
    assert (run.first, len(run.phases)) == (1, len(equations.phases))
    pairs = zip((*equations.phases, equations.finish), (*run.phases, run.finish), strict=True)
    for curve, dots in pairs:
        assert dots.t[-1] == pytest.approx(curve.t[-1], abs=5e-3)
        for ours, theirs in zip((*curve.r.T, *curve.z.T), (*dots.r.T, *dots.z.T), strict=True):
            assert theirs == pytest.approx(np.interp(dots.t, curve.t, ours), abs=4e-3)
    assert run.alpha == pytest.approx(equations.alpha, abs=4e-3)
    assert run.alpha_closed == pytest.approx(equations.alpha_closed, abs=4e-3)


def test_a_small_n_says_why_it_cannot_start_at_epsilon():
    late = simulated(4, 1e-5, 0.5, None, 10_000, 0)
    assert "0.1 leaves" in late.note
    assert f"phase {late.course.first}" in late.note and late.course.first > 1
    assert simulated(30, 1e-12, 0.5, None, 100, 0).course is None

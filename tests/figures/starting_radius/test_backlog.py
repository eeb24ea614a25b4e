import numpy as np
import pytest

from vbw_core import predict
from vbw_core.figures.starting_radius.backlog import about_backlog, backlog, cleared_at


@pytest.mark.parametrize("d", [3, 4, 10])
def test_a_ball_and_no_ball_have_the_same_edges_to_green(d):
    for growth in (predict(d, 10**6, offset=1).growth, predict(d).growth):
        green, edges = 1 - growth.rho, growth.r @ np.arange(d + 1)
        assert edges == pytest.approx(d * green - d * green ** (2 - 2 / d), abs=1e-4)


def test_the_backlog_is_gone_after_a_small_ball_but_not_after_a_large_one():
    small, large = (predict(4, 200_000, offset=offset).growth for offset in (3, 1))
    assert backlog(small, 200_000)[0] == pytest.approx(small.r[0, 1:3].sum(), abs=1e-4)
    assert backlog(small, 200_000)[-1] == 0
    assert backlog(large, 200_000)[0] > backlog(large, 200_000)[-1] > 0.05


def test_a_backlog_is_cleared_just_when_the_ball_costs_nothing():
    for n in np.geomspace(1e5, 3e5, 12).astype(int).tolist():
        for offset in (1, 2, 3):
            ball = predict(4, n, offset=offset)
            is_free = ball.alpha - predict(4).alpha < 2e-5
            assert (cleared_at(ball.growth, n) is not None) == is_free


def test_the_finding_tells_the_flat_part_from_the_bend():
    assert "not cleared" in about_backlog(4, 200_000, 0.5, 2)
    assert "0.0069" in about_backlog(4, 200_000, 0.5, 2)
    assert "is cleared" in about_backlog(4, 200_000, 0.5, 3)
    assert "too little" in about_backlog(4, 1000, 0.5, 8)

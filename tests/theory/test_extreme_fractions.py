"""Near c = 1, α is of the order of 1 − c, and must keep its digits."""

import pytest

from vbw_core import dem, lower_bound, predict
from vbw_core.experiments.trajectories import GreedyGrowth, solved

C = 0.999999999999


@pytest.mark.parametrize("d", [3, 10, pytest.param(30, marks=pytest.mark.slow)])
@pytest.mark.parametrize("c", [1 - 1e-9, C])
def test_alpha_lies_between_the_lower_bound_and_d_neighbours_for_each_green_vertex(d, c):
    alphas = [predict(d, n, offset=k, fraction=c).alpha for n in (None, 10**15) for k in (1, 2)]
    alphas += [dem(d, fraction=c).alpha_closed, solved(d, 1e-5, c, GreedyGrowth(1)).alpha]
    least, most = lower_bound(d, fraction=c), d * (1 - c) / c
    assert 0 < least < min(alphas) and max(alphas) <= most * (1 + 1e-4)

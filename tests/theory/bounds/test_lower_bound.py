from math import log

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import entr

from vbw_core import lower_bound
from vbw_core.experiments import published


@pytest.mark.parametrize("d", [3, 4, 7, 30, 100, 1000])
def test_a_bisection_gives_kolesnik_and_wormalds_root(d):
    def balance(s):
        right = (d / 2 + s - 1) * log(2) + (0.5 - s) * log(1 - 2 * s) + s * log(s)
        return s * log(2**d - 1) - right

    assert lower_bound(d) == pytest.approx(2 * brentq(balance, 1e-9, 0.4999), abs=1e-8)


def test_the_papers_column_is_ours_cut_off():
    for d, printed in published.results("lower").items():
        assert 0 <= lower_bound(d) - printed < 1e-5


def test_the_bound_at_a_quarter_keeps_its_values():
    ours = [lower_bound(d, 0.25) for d in (3, 4, 10)]
    assert ours == pytest.approx([0.20489, 0.38373, 0.78317], abs=1e-5)


def searched_exponent(s, d, c):
    """The first moment's exponent with the best x and the worst y found on grids."""
    u, x = 1 - c, np.geomspace(1e-5, 1e3, 1500)[:, None]
    y = np.linspace(s, min(d * s, d * u), 1500)
    points = (s * np.log((1 + x) ** d - 1) - y * np.log(x)).min(axis=0)
    pairings = -entr(d * u) + (entr(d * u - y) - entr(d * c - y) + entr(d)) / 2
    return (points + pairings).max() + entr(u) + entr(s) + entr(c - s)


@pytest.mark.parametrize("d", [3, 4, 10, 30])
@pytest.mark.parametrize("c", [0.02, 0.1, 0.25, 0.45, 0.7, 0.9])
@pytest.mark.slow
def test_the_bound_is_the_least_root_at_the_worst_number_of_crossing_edges(d, c):
    root = lower_bound(d, c) * c
    assert searched_exponent(root, d, c) == pytest.approx(0, abs=1e-3 * c)
    assert all(searched_exponent(s, d, c) < 0 for s in np.linspace(0.01, 0.99, 12) * root)


@pytest.mark.parametrize("d", [3, 10, 1000])
def test_the_bound_falls_with_c_from_1_minus_2_over_d(d):
    assert lower_bound(d, 1e-12) == pytest.approx(1 - 2 / d, abs=0.03)
    alphas = [lower_bound(d, c) for c in (0.2, 0.5, 0.9, 0.999, 1 - 1e-9)]
    assert alphas == sorted(alphas, reverse=True)
    assert 0 < alphas[-1] < alphas[0] < 1

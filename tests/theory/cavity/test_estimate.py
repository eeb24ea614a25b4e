import itertools
from math import exp, prod

import numpy as np
import pytest

from vbw_core import InputError, estimate
from vbw_core.theory.cavity import estimate as cavity_estimate
from vbw_core.theory.cavity.messages import Messages, tangent

# Rows of d, c, α and p/q.
# They come from a throwaway prototype, written before vbw's solver and not kept.
EXPECTED = [
    *zip(
        range(3, 11),
        [0.5] * 8,
        (0.2167, 0.3651, 0.4746, 0.5573, 0.6208, 0.6707, 0.7109, 0.7421),
        (1.09, 1.17, 1.30, 1.43, 1.60, 1.77, 2.07, 2.26),
        strict=True,
    ),
    *[(3, 0.25, 0.2869, 1.26), (4, 0.25, 0.4702, 1.57)],
]


@pytest.mark.slow
@pytest.mark.parametrize(("d", "c", "alpha", "ratio"), EXPECTED)
def test_the_estimate_agrees_with_the_prototype(d, c, alpha, ratio):
    found = estimate(d, c)
    assert found.alpha == pytest.approx(alpha, abs=1e-4)
    assert found.p / found.q == pytest.approx(ratio, rel=0.04) and 0.3 < found.y < 2


def test_equal_weights_give_the_reported_edge_bisection_of_cubic_graphs():
    assert 1 - tangent(3, 1, 1).value == pytest.approx(0.113845, abs=1e-6)


@pytest.mark.parametrize(("d", "ratio"), [(3, 1.09), (4, 1.17), (6, 1.43)])
def test_two_values_of_q_agree(d, ratio):
    def least(q):
        lines = (tangent(d, round(ratio * q) + k, q) for k in (-1, 0, 1))
        return min(1 - (line.value - 0.5) * q / (line.p * 0.5) for line in lines)

    assert least(23) == pytest.approx(least(47), abs=1e-4)


def test_the_convolution_is_the_sum_over_all_messages():
    d, p, q, y = 5, 4, 3, 0.7
    law, sent = np.random.default_rng(0).dirichlet(np.ones(p + q + 1)), np.zeros(p + q + 1)
    for heard in itertools.product(range(-q, p + 1), repeat=d - 1):
        interior = max(p - sum(max(-u, 0) for u in heard), 0)
        green = max(q - sum(max(u, 0) for u in heard), 0)
        chance = prod(law[u + q] for u in heard)
        sent[interior - green + q] += chance * exp(y * max(interior, green) / q)
    assert Messages(d, p, q).sent(law, y) == pytest.approx(sent / sent.sum())


@pytest.mark.slow
def test_exchanging_the_sides_gives_the_same_frontier():
    interior = 0.3 * (1 - estimate(5, 0.3).alpha)
    c = 1 - interior
    assert c * (1 - estimate(5, c).alpha) == pytest.approx(0.7, abs=3e-4)


def test_an_unsolved_neighbour_gives_no_number(monkeypatch):
    monkeypatch.setattr(
        cavity_estimate, "tangent", lambda d, p, q: tangent(d, p, q) if p / q < 1.16 else None
    )
    found = estimate(4)
    assert found.alpha is None and "did not converge" in found.reason


def test_an_extreme_c_gets_a_reason_and_a_large_d_is_refused():
    assert "0.02 to 0.98" in estimate(4, 0.001).reason
    with pytest.raises(InputError, match="3 to 30"):
        estimate(31)

import numpy as np
import pytest

from vbw_core import pairing_process


@pytest.mark.parametrize("seed", range(40))
def test_a_small_pairing_run_uses_every_point_once(seed):
    d, n = 3 + seed % 4, 8 + 2 * seed
    run = pairing_process(d, n, seed=seed, samples=None)
    edges = np.concatenate([run.edges(), run.closing_edges()])
    assert (np.bincount(edges.ravel()) == d).all()
    assert run.bisection().red.sum() == n // 2


def test_the_printed_stopping_rule_claims_too_little():
    run = pairing_process(3, 10**6, printed_stop=True)
    assert (run.alpha, run.bisection().alpha) == pytest.approx((0.244, 0.591), abs=4e-3)

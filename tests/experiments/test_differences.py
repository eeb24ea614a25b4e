from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from vbw_core import InputError, sweep
from vbw_core.experiments.differences import differences
from vbw_core.figures.experiments.differences import differences_table
from vbw_core.parameters import NO_BALL
from vbw_core.sweeps.grid import Grid, Run, Sweep


@pytest.fixture(scope="module")
def whole():
    return sweep([4], [500], offsets=[1, 2], methods=["greedy", "look-ahead"], graphs=4, runs=3)


def test_each_is_paired_with_the_greedy_at_the_papers_offset(whole):
    alphas = np.reshape([run.alpha for run in whole.runs], (3, 4, 3)).mean(axis=2)
    first, *others = differences(whole)
    assert (first.variant, first.exceeds) == (("greedy", 2), None)
    for one, means in zip(others, alphas[[0, 2]], strict=True):
        interval = stats.ttest_rel(means, alphas[1]).confidence_interval()
        mean, margin = one.exceeds.mean, one.exceeds.margin
        assert (mean - margin, mean + margin) == pytest.approx(tuple(interval))
        assert one.alpha.mean == pytest.approx(means.mean())


def test_a_run_with_no_partner_counts_only_in_the_mean(whole):
    greedy, ahead = whole.runs[12:24], whole.runs[24:]
    table = differences_table(replace(whole, runs=greedy[1:3] + ahead))
    *_, graphs, mean, difference, margin, paired = table.rows[1]
    gaps = [ahead[k].alpha - greedy[k].alpha for k in (1, 2)]
    assert (graphs, paired, margin) == (4, 1, None)
    assert (mean, difference) == pytest.approx((np.mean([r.alpha for r in ahead]), np.mean(gaps)))
    assert "not made yet (10)" in table.note and "one graph has no interval" in table.note
    assert differences_table(replace(whole, runs=ahead)).rows[0][-3:] == (None, None, None)
    assert not differences_table(whole).note


def test_a_margin_of_0_is_explained(whole):
    runs = tuple(replace(run, alpha=0.1 * len(run.method)) for run in whole.runs)
    assert "all gave the same difference" in differences_table(replace(whole, runs=runs)).note


def test_one_method_has_no_differences():
    with pytest.raises(InputError, match="only one method"):
        differences_table(Sweep(Grid(), ()))


def test_95_of_100_intervals_hold_the_true_difference_although_runs_share_their_graph():
    trials, graphs, runs, truth = 1000, 3, 4, -0.02
    normal = np.random.default_rng(1).normal
    shared, own = normal(size=(trials, 1, graphs, 1)), normal(size=(trials, 2, graphs, 1))
    alphas = 0.5 + 0.001 * (20 * shared + 3 * own + normal(size=(trials, 2, graphs, runs)))
    alphas[:, 1] += truth
    rows = [
        Run(4, trial, NO_BALL, graph, run, 0, 0, alpha, 0, 0, 0, "ab"[method])
        for (trial, method, graph, run), alpha in np.ndenumerate(alphas)
    ]
    found = differences(Sweep(Grid(methods=("a", "b")), tuple(rows)))[1::2]
    covered = np.mean([abs(one.exceeds.mean - truth) <= one.exceeds.margin for one in found])
    assert covered == pytest.approx(0.95, abs=0.02)  # three standard errors
    gaps = (alphas[:, 1] - alphas[:, 0]).reshape(trials, -1)
    assert (stats.ttest_1samp(gaps, truth, axis=1).pvalue > 0.05).mean() < 0.8  # run by run fails

import numpy as np
import pytest
from scipy import stats

from vbw_core import sweep
from vbw_core.experiments.summary import summarise
from vbw_core.sweeps.grid import Grid, Run, Sweep


def test_the_interval_comes_from_the_graphs_means():
    result = sweep([4], [100_000], graphs=4, runs=3)
    (cell,) = summarise(result)
    alphas = np.array([run.alpha for run in result.runs])
    interval = stats.ttest_1samp(alphas.reshape(4, 3).mean(axis=1), 0).confidence_interval()
    assert (cell.mean - cell.margin, cell.mean + cell.margin) == pytest.approx(tuple(interval))
    assert (cell.least, cell.most, cell.runs) == (alphas.min(), alphas.max(), 12)
    assert (cell.predicted, cell.reported.alpha) == pytest.approx((0.46115, 0.46124), abs=1e-5)


@pytest.mark.parametrize("graph_effect", [0, 1, 5])
def test_95_of_100_intervals_hold_the_true_mean_although_runs_share_their_graph(graph_effect):
    trials, graphs, runs, truth = 600, 4, 5, 0.5
    normal = np.random.default_rng(1).normal
    noise = graph_effect * normal(size=(trials, graphs, 1)) + normal(size=(trials, graphs, runs))
    alphas = truth + 0.001 * noise
    rows = [
        Run(40, 100, trial + 1, graph + 1, run + 1, 0, 0, alpha, 1, 1, 1)
        for (trial, graph, run), alpha in np.ndenumerate(alphas)
    ]
    cells = summarise(Sweep(Grid(), tuple(rows)))
    covered = np.mean([abs(cell.mean - truth) <= cell.margin for cell in cells])
    assert covered == pytest.approx(0.95, abs=0.025)  # nearly three standard errors
    over_runs = stats.ttest_1samp(alphas.reshape(trials, -1), truth, axis=1).pvalue > 0.05
    assert (over_runs.mean() < 0.8) == (graph_effect > 0)  # so these data can tell the two apart

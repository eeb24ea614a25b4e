import numpy as np
import pytest
from scipy import stats

from vbw_core import sweep
from vbw_core.experiments.summary import summarise


def test_the_interval_comes_from_the_graphs_means():
    result = sweep([4], [100_000], graphs=4, runs=3)
    (cell,) = summarise(result)
    alphas = np.array([run.alpha for run in result.runs])
    interval = stats.ttest_1samp(alphas.reshape(4, 3).mean(axis=1), 0).confidence_interval()
    assert (cell.mean - cell.margin, cell.mean + cell.margin) == pytest.approx(tuple(interval))
    assert (cell.least, cell.most, cell.runs) == (alphas.min(), alphas.max(), 12)
    assert (cell.predicted, cell.reported.alpha) == pytest.approx((0.46115, 0.46124), abs=1e-5)

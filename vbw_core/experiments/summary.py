"""A sweep by cell, beside the prediction and the paper."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np

from vbw_core.experiments import published
from vbw_core.parameters import THEORY_DEGREE
from vbw_core.sweeps.grid import Grid, Run, Sweep
from vbw_core.theory.equations.predict import predict


@dataclass(frozen=True)
class Cell:
    """The runs for one d, n and offset. `mean ± margin` is a 95% confidence interval for α."""

    d: int
    n: int
    offset: int
    graphs: int
    runs: int
    mean: float
    least: float
    most: float
    margin: float | None
    ball_shares: tuple[float, ...]
    predicted: float | None
    reported: published.Reported | None


def summarise(sweep: Sweep) -> list[Cell]:
    cells = groupby(sweep.runs, lambda run: (run.d, run.n, run.offset))
    return [_cell(*key, list(runs), sweep.grid) for key, runs in cells]


def _cell(d: int, n: int, offset: int, runs: list[Run], grid: Grid) -> Cell:
    from scipy.special import stdtrit

    alphas = np.array([run.alpha for run in runs])
    # Runs on one graph are not independent, so the interval comes from the graphs' means.
    by_graph = groupby(runs, lambda run: run.graph)
    means = np.array([np.mean([run.alpha for run in group]) for _, group in by_graph])
    k = len(means)
    margin = float(stdtrit(k - 1, 0.975) * means.std(ddof=1) / k**0.5) if k > 1 else None
    balls = np.median([(run.inner_ball, run.middle_ball, run.outer_ball) for run in runs], axis=0)
    return Cell(
        d=d,
        n=n,
        offset=offset,
        graphs=k,
        runs=len(runs),
        mean=float(means.mean()),
        least=float(alphas.min()),
        most=float(alphas.max()),
        margin=margin,
        ball_shares=tuple((balls / n).tolist()),
        predicted=predicted_alpha(d, n, offset, grid.fraction) if d <= THEORY_DEGREE.high else None,
        reported=published.reported(grid.offsets, grid.fraction).get((d, n, offset)),
    )


@lru_cache(maxsize=4096)
def predicted_alpha(d: int, n: int, offset: int, fraction: float) -> float:
    return predict(d, n, offset=offset, fraction=fraction).alpha

"""A sweep by cell, beside the prediction and the paper."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np

from vbw_core.experiments import published
from vbw_core.parameters import THEORY_DEGREE
from vbw_core.sweeps.grid import Grid, Run, Sweep, Variant
from vbw_core.sweeps.names import GREEDY
from vbw_core.theory.equations.predict import predict


@dataclass(frozen=True)
class Cell:
    """The runs for one d, n, method and offset. `mean ± margin` is a 95% interval for α.

    The balls, the prediction and the paper's figure are the greedy's, and no other method's.
    """

    d: int
    n: int
    method: str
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

    @property
    def variant(self) -> Variant:
        return Variant(self.method, self.offset)


@dataclass(frozen=True)
class Interval:
    """`mean ± margin` is Student's 95% interval over the graphs. One graph gives no margin."""

    graphs: int
    mean: float
    margin: float | None

    @property
    def is_degenerate(self) -> bool:
        """Whether all graphs gave the same value, as a few small ones do by chance."""
        return self.margin is not None and self.margin < 1e-12


def over_graphs(runs: Sequence[Run], values: Sequence[float]) -> Interval:
    """The interval of a value that each run has. The runs of one graph must stand together.

    They are not independent, so each graph counts once, with the mean of its runs.
    """
    from scipy.special import stdtrit

    by_graph = groupby(zip(runs, values, strict=True), lambda pair: pair[0].graph)
    means = np.array([np.mean([value for _, value in group]) for _, group in by_graph])
    k = len(means)
    margin = float(stdtrit(k - 1, 0.975) * means.std(ddof=1) / k**0.5) if k > 1 else None
    return Interval(k, float(means.mean()), margin)


def by_cell(sweep: Sweep) -> dict[tuple[int, int, Variant], list[Run]]:
    """The runs of each d, n and variant that has any."""
    cells = groupby(sweep.runs, lambda run: (run.d, run.n, run.variant))
    return {key: list(runs) for key, runs in cells}


def summarise(sweep: Sweep) -> list[Cell]:
    return [_cell(*key, runs, sweep.grid) for key, runs in by_cell(sweep).items()]


def _cell(d: int, n: int, variant: Variant, runs: list[Run], grid: Grid) -> Cell:
    method, offset = variant
    alphas = [run.alpha for run in runs]
    interval = over_graphs(runs, alphas)
    is_predicted = method == GREEDY and d <= THEORY_DEGREE.high
    reported = published.reported(grid.offsets, grid.fraction) if method == GREEDY else {}
    balls = np.median([(run.inner_ball, run.middle_ball, run.outer_ball) for run in runs], axis=0)
    return Cell(
        d=d,
        n=n,
        method=method,
        offset=offset,
        graphs=interval.graphs,
        runs=len(runs),
        mean=interval.mean,
        least=min(alphas),
        most=max(alphas),
        margin=interval.margin,
        ball_shares=tuple((balls / n).tolist()),
        predicted=predicted_alpha(d, n, offset, grid.fraction) if is_predicted else None,
        reported=reported.get((d, n, offset)),
    )


@lru_cache(maxsize=4096)
def predicted_alpha(d: int, n: int, offset: int, fraction: float) -> float:
    return predict(d, n, offset=offset, fraction=fraction).alpha

"""A sweep's runs graph by graph, which is how the paper reports them."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from itertools import groupby
from statistics import fmean
from typing import Any

from vbw_core.sweeps.grid import Sweep
from vbw_core.sweeps.names import GREEDY


@dataclass(frozen=True)
class GraphRuns:
    """`alphas` has α for each run's number."""

    d: int
    n: int
    offset: int
    graph: int
    alphas: dict[int, float]

    @property
    def mean(self) -> float:
        return fmean(self.alphas.values())

    @property
    def most(self) -> float:
        return max(self.alphas.values())

    @property
    def least(self) -> float:
        return min(self.alphas.values())


def by_graph(sweep: Sweep) -> list[GraphRuns]:
    """Of the greedy's runs alone."""
    greedy = (run for run in sweep.runs if run.method == GREEDY)
    groups = groupby(greedy, lambda run: (run.d, run.n, run.offset, run.graph))
    return [GraphRuns(*place, {run.run: run.alpha for run in runs}) for place, runs in groups]


def worst(
    graphs: Iterable[GraphRuns], among: Callable[[GraphRuns], Hashable]
) -> dict[Any, GraphRuns]:
    """In each group, the graph with the highest minimum; on a tie, the higher mean."""
    return {among(one): one for one in sorted(graphs, key=lambda one: (one.least, one.mean))}

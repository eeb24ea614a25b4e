"""The least width, by an integer program on HiGHS."""

import math
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from queue import Empty

import numpy as np

from vbw_core.bisection import highs
from vbw_core.bisection.anneal import anneal
from vbw_core.bisection.result import Bisection, red_around
from vbw_core.graphs.convert import GraphLike, as_graph
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import FRACTION, OFFSET, SECONDS, red_count
from vbw_core.seeds import Seed

MAX_VERTICES, MAX_EDGES = 5_000, 50_000
WARM_UP = 2_000_000  # annealing proposals for each second of the limit, up to ten seconds
GRACE = 1.0  # seconds, for HiGHS to start


@dataclass(frozen=True, eq=False, kw_only=True)
class ExactBisection(Bisection):
    """No red set of this size has a width below `bound`."""

    bound: int

    @property
    def optimal(self) -> bool:
        return self.bound == self.width


def check_exact(graph: Graph) -> None:
    if graph.n > MAX_VERTICES or graph.edge_count > MAX_EDGES:
        raise ValueError(
            f"The exact method is limited to {MAX_VERTICES:,} vertices and {MAX_EDGES:,} edges; "
            "use annealing for this graph."
        )


def exact(
    graph: GraphLike,
    *,
    seconds: float = SECONDS.default,
    offset: int = OFFSET.default,
    fraction: float = FRACTION.default,
    seed: Seed = 0,
    progress: Callable[[float, int], None] | None = None,
    stop: threading.Event | None = None,
) -> ExactBisection:
    """The least width or, after `seconds`, the best found and a proven lower `bound`.

    A short annealing run comes first, so that the best found is good even where a proof is out
    of reach. Setting `stop`, or Ctrl-C, ends the work and keeps the bound so far. The other
    arguments are those of `anneal`.

    >>> import networkx as nx
    >>> result = exact(nx.hypercube_graph(4))
    >>> result.width, result.optimal
    (6, True)
    """
    graph = as_graph(graph)
    seconds, target = SECONDS.check(seconds), red_count(graph.n, fraction)
    check_exact(graph)
    sweeps = min(math.ceil(WARM_UP * min(seconds, 10) / graph.n), 50 * graph.n)
    warm = anneal(graph, sweeps=sweeps, offset=offset, fraction=fraction, seed=seed, stop=stop)
    best: Bisection = warm
    stop, bound, began = stop or threading.Event(), 0, time.perf_counter()
    if warm.stopped or stop.is_set() or warm.width == 0:
        return ExactBisection(graph, warm.red, fraction, bound=0)
    start = np.concatenate([warm.red & ~warm.boundary, warm.red])
    problem = {"pairs": _closed_pairs(graph), "start": start, "target": target, "seconds": seconds}
    with suppress(KeyboardInterrupt), highs.reports(**problem) as reports:
        while bound < best.width and not stop.is_set():
            try:
                report = reports.get(timeout=0.1)
            except Empty:
                report = {}
            if "most" in report:
                bound = math.ceil(target - report["most"] - 1e-4)
            if "interior" in report:
                red = red_around(graph, np.isin(np.arange(graph.n), report["interior"]), target)
                best = min(best, Bisection(graph, red, fraction), key=lambda found: found.width)
            if report.get("ended") is False:
                raise ValueError("HiGHS ended unasked; free some memory, or install highspy again.")
            elapsed = time.perf_counter() - began
            if "ended" in report or (elapsed > seconds + GRACE and reports.empty()):
                break
            if progress:
                progress(min(elapsed / seconds, 1), best.width)
    return ExactBisection(graph, best.red, fraction, bound=bound)


def _closed_pairs(graph: Graph) -> np.ndarray:
    """A row (v, u) for each u in N[v]."""
    edges, vertices = graph.edges(), np.arange(graph.n)
    return np.concatenate([edges, edges[:, ::-1], np.column_stack([vertices, vertices])])

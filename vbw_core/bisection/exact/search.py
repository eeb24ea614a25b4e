"""The least width, by an integer program on HiGHS."""

import math
import threading
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from functools import partial
from queue import Empty, SimpleQueue

import numpy as np

from vbw_core.bisection.annealing.anneal import anneal
from vbw_core.bisection.exact import highs
from vbw_core.bisection.limit import Limit
from vbw_core.bisection.result import Bisection, red_around
from vbw_core.errors import InputError
from vbw_core.graphs.convert import GraphLike, as_graph
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import FRACTION, OFFSET, SECONDS, red_count
from vbw_core.seeds import Seed

MAX_VERTICES, MAX_EDGES = 5_000, 50_000
WARM_UP = 2_000_000  # annealing proposals for each second of the limit, up to ten seconds
GRACE = 0.25  # seconds for HiGHS's last report, as its own clock starts late


@dataclass(frozen=True, eq=False, kw_only=True)
class ExactBisection(Bisection):
    """No red set of this size has a width below `bound`."""

    bound: int

    @property
    def optimal(self) -> bool:
        return self.bound == self.width

    @property
    def verdict(self) -> str:
        if self.optimal:
            return "proven optimal"
        return f"stopped without a proof; the optimum is at least {self.bound:,}"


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

    HiGHS solves an integer program for the width of [1]_. A short annealing run comes first, so
    that the best found is good even where a proof is out of reach.

    Parameters
    ----------
    graph : graph
        Any that `greedy` takes. One that is too large is refused, with the limit.
    seconds : float
        The time limit, kept as `anneal` keeps it, and including the annealing. A run that reaches
        it depends on the clock.
    offset, fraction, seed
        As for `greedy`.
    progress : callable, optional
        Called as ``progress(share of the time, best width)``, in the caller's thread.
    stop : threading.Event, optional
        Setting it returns the best width and bound so far, as does Ctrl-C.

    Returns
    -------
    Bisection
        With these attributes too:

        bound : int
            No red set of this size has a smaller width.
        optimal : bool
            Whether the width equals the bound.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", Journal of Computer and System Sciences 144, 103550, 2024.

    Examples
    --------
    >>> import networkx as nx
    >>> result = exact(nx.hypercube_graph(4))
    >>> result.width, result.optimal
    (6, True)
    """
    graph = as_graph(graph)
    seconds, target = SECONDS.check(seconds), red_count(graph.n, fraction)
    if graph.n > MAX_VERTICES or graph.edge_count > MAX_EDGES:
        raise InputError(
            f"The exact method is limited to {MAX_VERTICES:,} vertices and {MAX_EDGES:,} edges; "
            "use annealing for this graph."
        )
    sweeps = min(math.ceil(WARM_UP * min(seconds, 10) / graph.n), 50 * graph.n)
    limit = Limit(seconds, stop)
    warm = anneal(graph, sweeps=sweeps, offset=offset, fraction=fraction, seed=seed, stop=limit)
    best = ExactBisection(graph, warm.red, fraction, bound=0)
    if warm.stopped or limit.is_set() or warm.width == 0:
        return best
    start = np.concatenate([warm.red & ~warm.boundary, warm.red])
    problem = {"pairs": _closed_pairs(graph), "start": start, "target": target}
    is_over = partial(limit.is_set, GRACE)
    reports: SimpleQueue[highs.Report] = SimpleQueue()
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        solver = highs.reports(**problem, seconds=max(limit.left, 0), is_over=is_over)
        reports = stack.enter_context(solver)
        while not best.optimal and not is_over():
            try:
                report = reports.get(timeout=0.05)
            except Empty:
                report = {}
            best = _updated(best, report, target)
            if report.get("ended") is False:
                raise InputError("HiGHS ended unasked; free some memory, or install highspy again.")
            if "ended" in report:
                break
            if progress:
                progress(limit.spent, best.width)
    while not reports.empty():  # HiGHS has ended, so these run out
        best = _updated(best, reports.get(timeout=0), target)
    return best


def _updated(best: ExactBisection, report: highs.Report, target: int) -> ExactBisection:
    if "most" in report:
        return replace(best, bound=math.ceil(target - report["most"] - 1e-4))
    if "interior" in report:
        interior = np.isin(np.arange(best.graph.n), report["interior"])
        found = replace(best, red=red_around(best.graph, interior, target))
        return found if found.width < best.width else best
    return best


def _closed_pairs(graph: Graph) -> np.ndarray:
    """A row (v, u) for each u in N[v]."""
    edges, vertices = graph.edges(), np.arange(graph.n)
    return np.concatenate([edges, edges[:, ::-1], np.column_stack([vertices, vertices])])

"""The least width, by an integer program on HiGHS."""

import math
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from dataclasses import dataclass
from typing import Any

import numpy as np

from vbw_core.bisection.anneal import anneal
from vbw_core.bisection.result import Bisection, red_around
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import FRACTION, OFFSET, SECONDS, red_count

MAX_VERTICES, MAX_EDGES = 5_000, 50_000
WARM_UP = 2_000_000  # annealing proposals for each second of the limit, up to ten seconds
GRACE = 2.0  # seconds: HiGHS does not look at its clock in every stage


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
    graph: Graph,
    *,
    seconds: float = SECONDS.default,
    offset: int = OFFSET.default,
    fraction: float = FRACTION.default,
    seed: int = 0,
    progress: Callable[[float, int], None] | None = None,
    stop: threading.Event | None = None,
) -> ExactBisection:
    """The least width or, after `seconds`, the best found and a proven lower `bound`.

    A short annealing run comes first, so that the best found is good even where a proof is out
    of reach. The other arguments are those of `anneal`.

    >>> import networkx as nx
    >>> result = exact(Graph.from_networkx(nx.hypercube_graph(4)))
    >>> result.width, result.optimal
    (6, True)
    """
    seconds, target = SECONDS.check(seconds), red_count(graph.n, fraction)
    check_exact(graph)
    sweeps = min(math.ceil(WARM_UP * min(seconds, 10) / graph.n), 50 * graph.n)
    best: Bisection = anneal(
        graph, sweeps=sweeps, offset=offset, fraction=fraction, seed=seed, stop=stop
    )
    solving: Future[Any] = Future()
    # HiGHS cannot be interrupted, so it gets a thread that we can walk away from.
    threading.Thread(target=_solve, args=(graph, target, seconds, solving), daemon=True).start()
    began, bound = time.perf_counter(), 0
    try:
        while wait([solving], timeout=0.1).not_done:
            elapsed = time.perf_counter() - began
            if elapsed > seconds + GRACE or (stop is not None and stop.is_set()):
                break
            if progress:
                progress(min(elapsed / seconds, 1), best.width)
    except KeyboardInterrupt:
        pass
    if solving.done() and (solution := solving.result()).x is not None:
        red = red_around(graph, solution.x[: graph.n] > 0.5, target)
        best = min(best, Bisection(graph, red, fraction), key=lambda found: found.width)
        bound = math.ceil(max(target + solution.mip_dual_bound, 0) - 1e-4)
    return ExactBisection(graph, best.red, fraction, bound=bound)


def _solve(graph: Graph, target: int, seconds: float, solving: Future[Any]) -> None:
    """Maximise Σ x_v, where x_v ≤ y_u for u in N[v] and Σ y_u ≤ cn: x is interior, y is red."""
    from scipy.optimize import LinearConstraint, milp
    from scipy.sparse import eye_array, hstack

    try:
        identity = eye_array(graph.n, format="csr")
        v, u = (graph.to_scipy() + identity).nonzero()
        is_x = np.repeat([1, 0], graph.n)
        constraints = [
            LinearConstraint(hstack([identity[v], -identity[u]]), ub=0),
            LinearConstraint(1 - is_x, ub=target),
        ]
        options = {"time_limit": seconds, "mip_rel_gap": 0}
        solving.set_result(  # a whole x makes y whole where it matters
            milp(-is_x, constraints=constraints, integrality=is_x, bounds=(0, 1), options=options)
        )
    except Exception as error:
        solving.set_exception(error)

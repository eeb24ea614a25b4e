"""Several methods on one graph."""

import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from vbw_core.bisection.methods import bisect
from vbw_core.bisection.result import Bisection
from vbw_core.graphs.graph import Graph

EXACT_VERTICES, EXACT_EDGES = 150, 3000  # beyond these, seconds give hardly even a bound


@dataclass(frozen=True, eq=False)
class Outcome:
    method: str
    result: Bisection
    seconds: float


def methods_for(graph: Graph) -> tuple[str, ...]:
    small = graph.n <= EXACT_VERTICES and graph.edge_count <= EXACT_EDGES
    return ("greedy", "anneal", "exact") if small else ("greedy", "anneal")


def compare(
    graph: Graph,
    progress: Callable[[float, str], None] = lambda share, text: None,
    stop: threading.Event | None = None,
    **options: Any,
) -> Iterator[Outcome]:
    """Each method that suits the graph, as it ends. `options` are those of `anneal`."""
    methods = methods_for(graph)

    def report(share: float, width: int) -> None:
        done = (methods.index(method) - 1 + share) / (len(methods) - 1)  # the greedy takes no time
        progress(done, f"{method}: best width so far {width:,}")

    for method in methods:
        began = time.perf_counter()
        result = bisect(graph, method, progress=report, stop=stop, **options)
        yield Outcome(method, result, time.perf_counter() - began)
        if stop is not None and stop.is_set():
            return


def best_of(outcomes: tuple[Outcome, ...]) -> Outcome:
    """On a tie the later method, which may have a proof."""
    return min(reversed(outcomes), key=lambda outcome: outcome.result.width)

"""Several methods on one graph."""

import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from vbw_core.bisection.methods import METHODS, bisect
from vbw_core.bisection.result import Bisection
from vbw_core.compiling import PREPARING, timed_preparation
from vbw_core.graphs.graph import Graph


@dataclass(frozen=True, eq=False)
class Outcome:
    method: str
    result: Bisection
    seconds: float  # without the compiling of kernels


def compare(
    graph: Graph,
    progress: Callable[[float, str], None] = lambda share, text: None,
    stop: threading.Event | None = None,
    **options: Any,
) -> Iterator[Outcome]:
    """Each method that suits the graph, as it ends. `options` are those of `anneal`."""
    methods = [name for name, each in METHODS.items() if each.suits(graph)]
    searches = [name for name in methods if METHODS[name].searches]  # the rest take no time
    done = 0.0

    def report(share: float, width: int) -> None:
        nonlocal done
        done = (searches.index(method) + share) / len(searches)
        progress(done, f"{method}: best width so far {width:,}")

    for method in methods:
        began = time.perf_counter()
        with timed_preparation(lambda: progress(done, PREPARING)) as preparation:
            result = bisect(graph, method, progress=report, stop=stop, **options)
        yield Outcome(method, result, time.perf_counter() - began - preparation.seconds)
        if stop is not None and stop.is_set():
            return


def best_of(outcomes: tuple[Outcome, ...]) -> Outcome:
    """On a tie the later method, which may have a proof."""
    return min(reversed(outcomes), key=lambda outcome: outcome.result.width)

"""Simulated annealing for the least width, in a chain for each core."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import cache

import numpy as np

from vbw_core.bisection.chain import Chain
from vbw_core.bisection.greedy import greedy
from vbw_core.bisection.result import Bisection
from vbw_core.bisection.shaped_search import search_shaped
from vbw_core.bisection.whole_search import LARGE, search_whole
from vbw_core.graphs.convert import GraphLike, as_graph
from vbw_core.graphs.graph import Graph
from vbw_core.kernels import core_count, stream
from vbw_core.parameters import FRACTION, NO_BALL, OFFSET, SECONDS, SWEEPS, WORKERS
from vbw_core.seeds import Seed, whole_seed

REPEATABLE_CHAINS = 4  # with `sweeps`, so that the number of cores does not matter
NARROW = 0.2  # of the smaller side; the greedy's width on a random cubic graph is 0.31


@dataclass(frozen=True, eq=False, kw_only=True)
class AnnealedBisection(Bisection):
    """`sweeps` counts those of all chains; `stopped` says that the run was ended early."""

    greedy_width: int
    sweeps: int
    stopped: bool


def anneal(
    graph: GraphLike,
    *,
    seconds: float = SECONDS.default,
    sweeps: int | None = None,
    offset: int = OFFSET.default,
    fraction: float = FRACTION.default,
    seed: Seed = 0,
    workers: int | None = None,
    progress: Callable[[float, int], None] | None = None,
    stop: threading.Event | None = None,
) -> AnnealedBisection:
    """Improve on `greedy` (with the same offset and seed) for `seconds`, on every core.

    With `sweeps` instead, four chains each pass that often over the vertices, and the result
    depends on the seed alone. `progress(share done, best width)` is called in the caller's
    thread. Setting `stop`, or Ctrl-C, returns the best so far.

    >>> import networkx as nx
    >>> anneal(nx.grid_2d_graph(8, 12), sweeps=2000).width
    8
    """
    seconds, sweeps = SECONDS.check(seconds), None if sweeps is None else SWEEPS.check(sweeps)
    workers = core_count() if workers is None else WORKERS.check(workers)
    graph, seed = as_graph(graph), whole_seed(seed)
    first = greedy(graph, offset=offset, fraction=fraction, seed=seed)
    is_shaped = graph.n > LARGE and _has_narrow_cut(first, seed)
    search = search_shaped if is_shaped else search_whole
    _compile(search)
    halt, began = threading.Event(), time.perf_counter()
    order = _neighbours_together(graph) if is_shaped else np.arange(graph.n)
    start = Bisection(_renumbered(graph, order), first.red[order], fraction) if is_shaped else first
    chains = [
        Chain(start, np.random.default_rng(stream(seed, "chain", k)), halt, sweeps, seconds, began)
        for k in range(REPEATABLE_CHAINS if sweeps else workers)
    ]
    stopped = False
    with ThreadPoolExecutor(workers) as pool:
        try:
            running = [pool.submit(search, chain) for chain in chains]
            while wait(running, timeout=0.1).not_done:
                width = min(chain.best.width for chain in chains)
                stopped = stop is not None and stop.is_set()
                if stopped or (width == 0 and not sweeps):
                    break
                if progress:
                    progress(sum(chain.spent for chain in chains) / len(chains), width)
        except KeyboardInterrupt:
            stopped = True
        finally:
            halt.set()
    for chain_run in running:
        chain_run.result()
    best = min((chain.best for chain in chains), key=lambda bisection: bisection.width)
    red, swept = np.empty(graph.n, bool), round(sum(chain.swept for chain in chains))
    red[order] = best.red
    return AnnealedBisection(
        graph, red, fraction, greedy_width=first.width, sweeps=swept, stopped=stopped
    )


def _has_narrow_cut(first: Bisection, seed: int) -> bool:
    graph, red = first.graph, int(np.count_nonzero(first.red))
    grown = greedy(graph, offset=NO_BALL, fraction=first.fraction, seed=seed)
    return min(first.width, grown.width) < NARROW * min(red, graph.n - red)


def _neighbours_together(graph: Graph) -> np.ndarray:
    """An order of the vertices in which the processor's cache serves a pass well."""
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    return reverse_cuthill_mckee(graph.to_scipy(), symmetric_mode=True)


def _renumbered(graph: Graph, order: np.ndarray) -> Graph:
    number = np.empty(graph.n, np.int32)
    number[order] = np.arange(graph.n)
    return Graph.from_edges(graph.n, number[graph.edges()])


@cache
def _compile(search: Callable[[Chain], None]) -> None:
    """Have the kernels ready before the clock starts."""
    ring = Graph.from_edges(300, [(v, (v + 1) % 300) for v in range(300)])
    search(Chain(greedy(ring), np.random.default_rng(0), threading.Event(), 400, 0, 0))

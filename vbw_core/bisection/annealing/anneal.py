"""Simulated annealing for the least width, in a chain for each core."""

import math
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from vbw_core.bisection.annealing.chain import GRACE, Chain
from vbw_core.bisection.annealing.look_ahead_search import repays_look_ahead, search_from_look_ahead
from vbw_core.bisection.annealing.shaped_search import search_shaped
from vbw_core.bisection.annealing.whole_search import LARGE, search_whole
from vbw_core.bisection.greedy.paper import compile_greedy, greedy
from vbw_core.bisection.limit import Limit
from vbw_core.bisection.result import Bisection
from vbw_core.graphs.convert import GraphLike, as_graph
from vbw_core.graphs.graph import Graph
from vbw_core.kernels import core_count, stream
from vbw_core.parameters import FRACTION, NO_BALL, OFFSET, SECONDS, SWEEPS, WORKERS
from vbw_core.seeds import Seed, whole_seed

REPEATABLE_CHAINS = 4  # with `sweeps`, so that the number of cores does not matter
NARROW = 0.2  # of the smaller side; the greedy's width on a random cubic graph is 0.31
HUB = 1000  # neighbours


@dataclass(frozen=True, eq=False, kw_only=True)
class AnnealedBisection(Bisection):
    """The result of `anneal`, which describes the attributes."""

    greedy_width: int
    sweeps: int
    stopped: bool

    @property
    def verdict(self) -> str:
        return f"{'stopped after ' if self.stopped else ''}{self.sweeps:,} sweeps"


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
    """Improve on `greedy` by simulated annealing.

    Parameters
    ----------
    graph : graph
        Any that `greedy` takes.
    seconds : float
        The time to use. The result then depends on the clock. See Notes.
    sweeps : int, optional
        Instead of a time: four chains each pass this often over the vertices. The result then
        depends on the seed alone, and at most four cores are used.
    offset, fraction, seed
        As for `greedy`, whose result [1]_ is the start.
    workers : int, optional
        Threads to use; by default one for each core.
    progress : callable, optional
        Called as ``progress(share done, best width)``, in the caller's thread.
    stop : threading.Event, optional
        Setting it returns the best so far, as does Ctrl-C.

    Returns
    -------
    Bisection
        Never wider than the greedy's, and with these attributes too:

        greedy_width : int
            The width that `greedy` reached.
        sweeps : int
            Those of all chains together.
        stopped : bool
            Whether `stop` or Ctrl-C ended the run.

    Notes
    -----
    `seconds` includes the greedy, but not the compiling of kernels. Work ends within about a
    quarter of a second of the limit, or with the pass over the graph that is under way. The greedy
    always finishes, and is the result if too little time is left to improve on it.

    With `seconds`, a chain starts from `look_ahead` instead where that is narrower, if the graph
    has over 50,000 vertices, no degree above 4 and no narrow cut.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", Journal of Computer and System Sciences 144, 103550, 2024.

    Examples
    --------
    >>> import networkx as nx
    >>> anneal(nx.grid_2d_graph(8, 12), sweeps=2000).width
    8
    """
    seconds, sweeps = SECONDS.check(seconds), None if sweeps is None else SWEEPS.check(sweeps)
    workers = core_count() if workers is None else WORKERS.check(workers)
    graph, seed = as_graph(graph), whole_seed(seed)
    limit = Limit(math.inf if sweeps else seconds, stop)
    limit.off_the_clock(partial(compile_greedy, len(graph.degree_counts) - 1))
    first = greedy(graph, offset=offset, fraction=fraction, seed=seed)
    red, order, chains = first.red.copy(), np.arange(graph.n), list[Chain]()
    try:
        is_shaped = graph.n > LARGE and not limit.is_set() and _has_narrow_cut(first, seed)
        search = search_shaped if is_shaped else search_whole
        if not is_shaped and not sweeps and repays_look_ahead(graph):
            search = search_from_look_ahead
        start: Bisection = first
        if is_shaped and not limit.is_set():
            order = _neighbours_together(graph)
        if is_shaped and not limit.is_set():
            start = Bisection(_renumbered(graph, order), first.red[order], fraction)
        if not limit.is_set():
            limit.off_the_clock(partial(_compile, search))
            chains = [
                Chain(start, np.random.default_rng(stream(seed, "chain", k)), limit, sweeps)
                for k in range(REPEATABLE_CHAINS if sweeps else workers)
            ]
            _run_chains(search, chains, limit, workers, progress)
    except KeyboardInterrupt:
        limit.stopped = True
    if chains:
        red[order] = min((chain.best for chain in chains), key=lambda found: found.width).red
    swept = round(sum(chain.swept for chain in chains))
    return AnnealedBisection(
        graph, red, fraction, greedy_width=first.width, sweeps=swept, stopped=limit.stopped
    )


def _run_chains(
    search: Callable[[Chain], None],
    chains: list[Chain],
    limit: Limit,
    workers: int,
    progress: Callable[[float, int], None] | None,
) -> None:
    with ThreadPoolExecutor(workers) as pool:
        try:
            running = [pool.submit(search, chain) for chain in chains]
            while wait(running, timeout=0.1).not_done and not limit.is_set(GRACE):
                width = min(chain.best.width for chain in chains)
                if width == 0 and not chains[0].sweeps:
                    break
                if progress:
                    progress(sum(chain.spent for chain in chains) / len(chains), width)
        finally:
            limit.set()
    for chain_run in running:
        chain_run.result()


def _has_narrow_cut(first: Bisection, seed: int) -> bool:
    graph, red = first.graph, int(np.count_nonzero(first.red))
    narrow, grow = NARROW * min(red, graph.n - red), partial(greedy, graph, offset=NO_BALL)
    return first.width < narrow or grow(fraction=first.fraction, seed=seed).width < narrow


def _neighbours_together(graph: Graph) -> np.ndarray:
    """An order of the vertices in which the processor's cache serves a pass well."""
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    matrix, degrees = graph.to_scipy(), graph.degrees
    # SciPy sorts neighbours by insertion, which is quadratic unless they are in order already.
    for hub in np.flatnonzero(degrees > HUB):
        row = matrix.indices[matrix.indptr[hub] : matrix.indptr[hub + 1]]
        row[:] = row[np.argsort(degrees[row], kind="stable")]
    return reverse_cuthill_mckee(matrix, symmetric_mode=True)


def _renumbered(graph: Graph, order: np.ndarray) -> Graph:
    number = np.empty(graph.n, np.int32)
    number[order] = np.arange(graph.n)
    return Graph.from_edges(graph.n, number[graph.edges()])


@cache
def _compile(search: Callable[[Chain], None]) -> None:
    ring = Graph.from_edges(300, [(v, (v + 1) % 300) for v in range(300)])
    search(Chain(greedy(ring), np.random.default_rng(0), Limit(math.inf), 400))

"""Simulated annealing for the least width: many short runs for the shape, long ones for depth."""

import itertools
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass

import numpy as np

from vbw_core.bisection.greedy import greedy
from vbw_core.bisection.metropolis import Walk
from vbw_core.bisection.result import Bisection, red_around
from vbw_core.bisection.starts import between_poles, grown
from vbw_core.graphs.convert import GraphLike, as_graph
from vbw_core.graphs.graph import Graph
from vbw_core.kernels import core_count, stream
from vbw_core.parameters import FRACTION, OFFSET, SECONDS, SWEEPS, WORKERS, red_count
from vbw_core.seeds import Seed, whole_seed

REPEATABLE_CHAINS = 4  # with `sweeps`, so that the number of cores does not matter
SCOUTING = 0.06  # of the budget goes to short runs
SHORT_RUN = 200  # sweeps
LONGEST_RUN = 60  # sweeps for each vertex; on a large graph this is all that the budget has
HOT, COLD = 0.54, 0.055
CALL_SIZE = 1_000_000  # proposals between looks at the clock


@dataclass(frozen=True, eq=False, kw_only=True)
class AnnealedBisection(Bisection):
    """`sweeps` counts those of all chains; `stopped` says that the run was ended early."""

    greedy_width: int
    sweeps: int
    stopped: bool


@dataclass
class _Chain:
    """One thread's sequence of runs. The budget is `sweeps` if given, else `seconds`."""

    best: Bisection
    random: np.random.Generator
    halt: threading.Event
    sweeps: int | None
    seconds: float
    began: float
    swept: int = 0

    @property
    def spent(self) -> float:
        if self.halt.is_set() or self.best.width == 0:
            return 1.0
        if self.sweeps:
            return self.swept / self.sweeps
        return min((time.perf_counter() - self.began) / self.seconds, 1.0)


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
    _compile()
    halt, began = threading.Event(), time.perf_counter()
    chains = [
        _Chain(first, np.random.default_rng(stream(seed, "chain", k)), halt, sweeps, seconds, began)
        for k in range(REPEATABLE_CHAINS if sweeps else workers)
    ]
    stopped = False
    with ThreadPoolExecutor(workers) as pool:
        try:
            running = [pool.submit(_run_chain, chain) for chain in chains]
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
    swept = sum(chain.swept for chain in chains)
    return AnnealedBisection(
        graph, best.red, fraction, greedy_width=first.width, sweeps=swept, stopped=stopped
    )


def _compile() -> None:
    """Have the kernels ready before the clock starts."""
    Walk(Graph.from_edges(2, []), np.zeros(2, bool), 1).cool(1, HOT, COLD, 1.0, np.uint64(0))


def _run_chain(chain: _Chain) -> None:
    graph, fraction, random = chain.best.graph, chain.best.fraction, chain.random
    for run in itertools.count():
        if chain.spent >= 1:
            return
        longest = LONGEST_RUN * graph.n
        if chain.spent < SCOUTING:
            length = SHORT_RUN
        elif _has_no_shape(chain.best):
            length = longest
        else:
            length = int(SHORT_RUN * (longest / SHORT_RUN) ** random.random())
        hot = HOT if length == longest else HOT * 2 ** random.uniform(-1, 1)
        start = chain.best
        if run % 3 < 2:
            new_start = between_poles if run % 3 == 0 else grown
            start = Bisection(graph, new_start(graph, fraction, random), fraction)
        _run(chain, start, length, hot, SCOUTING if chain.spent < SCOUTING else 1.0)


def _has_no_shape(best: Bisection) -> bool:
    """A large graph with a wider cut than a solid is like a random one: restarts gain little."""
    return best.graph.n > 1500 and best.width > best.graph.n ** (2 / 3)


def _run(chain: _Chain, start: Bisection, length: int, hot: float, deadline: float) -> None:
    """Cool over `length` sweeps, or faster if the share `deadline` of the budget comes first."""
    graph, fraction = start.graph, start.fraction
    target = red_count(graph.n, fraction)
    walk = Walk(graph, start.red & ~start.boundary, target)
    pull = 2 ** chain.random.uniform(1, 4) / min(target, graph.n - target)
    began, done, cooled = chain.spent, 0, 0.0
    while cooled < 1 and not chain.halt.is_set():
        sweeps = max(min(CALL_SIZE // graph.n, length - done), 1)
        if chain.sweeps:
            sweeps = max(min(sweeps, int((deadline - began) * chain.sweeps) - done), 1)
        chain.swept, done = chain.swept + sweeps, done + sweeps
        before = cooled
        cooled = min(max(done / length, (chain.spent - began) / max(deadline - began, 1e-9)), 1)
        first, last = (hot + (COLD - hot) * share for share in (before, cooled))
        walk.cool(sweeps, first, last, pull, chain.random.integers(2**64, dtype=np.uint64))
    result = Bisection(graph, red_around(graph, walk.best, target), fraction)
    if result.width <= chain.best.width:
        chain.best = result

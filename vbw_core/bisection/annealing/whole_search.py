"""Annealing of the whole graph: many short runs for the shape, long ones for depth."""

import itertools

from vbw_core.bisection.annealing.chain import Chain
from vbw_core.bisection.annealing.metropolis import Walk
from vbw_core.bisection.annealing.starts import between_poles, grown
from vbw_core.bisection.result import Bisection, red_around
from vbw_core.parameters import red_count

SCOUTING = 0.06  # of the budget goes to short runs
SHORT_RUN = 200  # sweeps
LONGEST_RUN = 60  # sweeps for each vertex; on a large graph this is all that the budget has
HOT = 0.54
LARGE, HUGE = 1500, 50_000  # vertices
# A huge graph has time for one run of few sweeps, in which μ cannot hold the balance on its own.
HUGE_HOT, HUGE_PULL = 0.45, 500


def search_whole(chain: Chain) -> None:
    graph, fraction, random = chain.best.graph, chain.best.fraction, chain.random
    longest = LONGEST_RUN * graph.n
    if graph.n > HUGE and chain.spent < 1:
        _run(chain, chain.best, longest, HUGE_HOT, HUGE_PULL, 1.0)
    for run in itertools.count():
        if chain.spent >= 1:
            return
        is_scouting = chain.spent < SCOUTING
        if is_scouting:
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
        _run(chain, start, length, hot, 2 ** random.uniform(1, 4), SCOUTING if is_scouting else 1.0)


def _has_no_shape(best: Bisection) -> bool:
    """A large graph with a wider cut than a solid is like a random one: restarts gain little."""
    return best.graph.n > LARGE and best.width > best.graph.n ** (2 / 3)


def _run(
    chain: Chain, start: Bisection, length: int, hot: float, pull: float, deadline: float
) -> None:
    if chain.limit.is_set():
        chain.offer(start)
        return
    graph, fraction = start.graph, start.fraction
    target = red_count(graph.n, fraction)
    walk = Walk(graph, start.red & ~start.boundary, target, halt=chain.limit.flag)
    chain.cool(walk, length, hot, pull / min(target, graph.n - target), deadline)
    if walk.best_size or not chain.limit.is_set():
        chain.offer(Bisection(graph, red_around(graph, walk.best, target), fraction))

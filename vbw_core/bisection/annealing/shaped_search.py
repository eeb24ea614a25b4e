"""For a large graph with a narrow cut: many multilevel cuts, then annealing near the best."""

from collections.abc import Iterator

import numpy as np

from vbw_core.bisection.annealing.band import band_around
from vbw_core.bisection.annealing.chain import Chain
from vbw_core.bisection.annealing.metropolis import Walk
from vbw_core.bisection.annealing.multilevel import multilevel_cut
from vbw_core.bisection.annealing.pieces import packed_pieces
from vbw_core.bisection.annealing.starts import between_poles
from vbw_core.bisection.result import Bisection, red_around
from vbw_core.parameters import red_count

CUTTING = 0.35  # of the budget goes to new cuts, and the rest to the best of them
FINALISTS = 4
CUT_COST, STEP_COST = 50, 2  # in sweeps, of a multilevel cut and of a pass over the graph
FEW = 25  # boundary vertices, which a graph that is like a tree may do without
SHORT_RUN, LONGEST_RUN = 300, 200_000  # sweeps of the band
LONGEST_SHARE = 0.15  # of the budget, for one run
PROMISING = 1.3  # times the best width, before annealing
STEPS = 5
HOT = 0.75


def search_shaped(chain: Chain) -> None:
    cuts = [_annealed(chain, chain.best, SHORT_RUN)]
    while chain.spent < CUTTING:
        for cut in _new_cuts(chain):
            cuts = _narrowest([*cuts, _annealed(chain, cut, SHORT_RUN)], FINALISTS)
        if chain.best.width <= FEW:
            _try_pieces(chain)
    while (left := (1 - chain.spent) / (1 - CUTTING)) > 0:
        cuts = _narrowest(cuts, 1 + int(left**2 * FINALISTS))
        k = int(chain.random.integers(len(cuts)))
        length = int(SHORT_RUN * (LONGEST_RUN / SHORT_RUN) ** chain.random.random())
        cuts[k] = _annealed(chain, cuts[k], length)
        if chain.best.width <= FEW:
            _try_pieces(chain)


def _narrowest(cuts: list[Bisection], count: int) -> list[Bisection]:
    return sorted(cuts, key=lambda cut: cut.width)[:count]


def _new_cuts(chain: Chain) -> Iterator[Bisection]:
    """Few edges mostly mean few vertices. But a lattice is best cut along a diagonal."""
    graph, fraction = chain.best.graph, chain.best.fraction
    target = red_count(graph.n, fraction)
    red = multilevel_cut(graph, target, chain.random, is_over=lambda: chain.spent >= 1)
    chain.swept += CUT_COST
    if red is None:
        return
    excess = np.count_nonzero(red) - target
    red[np.flatnonzero(red == (excess > 0))[: abs(excess)]] ^= True
    sides = [red, ~red] if 2 * target == graph.n else [red]
    yield _narrowest([Bisection(graph, side, fraction) for side in sides], 1)[0]
    if chain.spent < 1:
        level = Bisection(graph, between_poles(graph, fraction, chain.random), fraction)
        if level.width < PROMISING * chain.best.width:
            yield level


def _try_pieces(chain: Chain) -> None:
    if chain.limit.is_set():
        return
    graph, fraction, most = chain.best.graph, chain.best.fraction, chain.best.width - 1
    green = graph.n - red_count(graph.n, fraction)
    found = packed_pieces(graph, green, most, chain.random, is_over=lambda: chain.spent >= 1)
    chain.swept += STEP_COST * most
    if found is not None:
        chain.offer(Bisection(graph, ~found, fraction))


def _annealed(chain: Chain, cut: Bisection, length: int) -> Bisection:
    """Only near the boundary. The result is never wider."""
    chain.offer(cut)
    if chain.spent >= 1:
        return cut
    graph, interior = cut.graph, cut.red & ~cut.boundary
    band = band_around(graph, np.flatnonzero(cut.boundary), STEPS)
    walk = Walk(band.graph, interior[band.vertices], 0, band.free, chain.limit.flag)
    if chain.limit.is_set():
        return cut
    # The walk may cover what is red in the band, but not what only the rest of the graph covers.
    covered = np.count_nonzero(red_around(graph, interior, None))
    target = red_count(graph.n, cut.fraction)
    walk.target = int(np.count_nonzero(walk.cover) + target - covered)
    hot = HOT * 2 ** chain.random.uniform(-0.5, 0.5)
    pull = 2 ** chain.random.uniform(1, 4) / band.free
    chain.cool(walk, length, hot, pull, deadline=min(chain.spent + LONGEST_SHARE, 1))
    chain.swept += STEP_COST
    if walk.best_size:
        interior[band.vertices] = walk.best
        found = Bisection(graph, red_around(graph, interior, target), cut.fraction)
        chain.offer(found)
        return found if found.width <= cut.width else cut
    return cut

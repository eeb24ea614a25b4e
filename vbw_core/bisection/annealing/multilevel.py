"""A cut with few edges, by the multilevel method: shrink the graph, cut it, and refine on the way
back. It finds the overall shape, which annealing cannot change on a large graph."""

import heapq
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from vbw_core.graphs.graph import Graph
from vbw_core.kernels import kernel

COARSEST = 100  # vertices
BLOCK = 4096
FIRST_CUTS = 8
PASSES, PATIENCE = 6, 150  # of refinement, and its moves without a gain


class Level(NamedTuple):
    """A graph whose vertices and edges stand for `sizes` and `weights` of the original's."""

    indptr: np.ndarray
    indices: np.ndarray
    weights: np.ndarray
    sizes: np.ndarray


def multilevel_cut(
    graph: Graph, target: int, random: np.random.Generator, is_over: Callable[[], bool]
) -> np.ndarray | None:
    """Marks about `target` vertices, unless the time `is_over` before there is a cut.

    A cut that has no time left to be refined comes as it is, and is less well balanced.
    """
    ones = np.ones(max(len(graph.indices), graph.n), np.int32)
    levels = [Level(graph.indptr, graph.indices, ones[: len(graph.indices)], ones[: graph.n])]
    largest, clusters = max(3 * min(target, graph.n - target) // COARSEST, 2), []
    while (n := len(levels[-1].sizes)) > COARSEST:
        if is_over():
            return None
        # At random within a block, but block by block, so that neighbours are still in the cache.
        order = (np.arange(0, n, BLOCK)[:, None] + random.permutation(min(n, BLOCK))).ravel()
        cluster, count = _cluster(*levels[-1], order[order < n], largest)
        if count > 0.95 * n or is_over():
            break
        clusters.append(cluster)
        levels.append(Level(*_contract(*levels[-1], cluster, np.argsort(cluster, kind="stable"))))
    tries = []
    for start in random.integers(n, size=FIRST_CUTS):
        if is_over():
            return None
        side = np.zeros(n, np.uint8)
        side[start] = 1
        tries.append((_refine(*levels[-1], side, target, levels[-1].sizes.max()), side))
    side = min(tries, key=lambda one: one[0])[1]
    for level, cluster in zip(levels[-2::-1], clusters[::-1], strict=True):
        side = side[cluster]
        if not is_over():
            _refine(*level, side, target, level.sizes.max() - 1)
    return side.astype(bool)


@kernel
def _cluster(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    sizes: np.ndarray,
    order: np.ndarray,
    largest: int,
) -> tuple[np.ndarray, int]:
    """Each vertex joins the neighbour that it is most tied to, for their sizes."""
    n, count = len(sizes), 0
    cluster, total = np.full(n, -1, np.int32), np.zeros(n, np.int32)
    left_out = np.full(n + 1, -1, np.int32)  # by a hub that is full, or at n if isolated
    for v in order:
        if cluster[v] >= 0:
            continue
        mate, best = -1, 0.0
        for point in range(indptr[v], indptr[v + 1]):
            u = indices[point]
            size = sizes[u] if cluster[u] < 0 else total[cluster[u]]
            if size + sizes[v] <= largest and weights[point] > best * size:
                mate, best = u, weights[point] / size
        if mate < 0:
            hub = indices[indptr[v]] if indptr[v] < indptr[v + 1] else n
            mate = left_out[hub]
            if mate < 0 or total[cluster[mate]] + sizes[v] > largest:
                mate = left_out[hub] = v
        if cluster[mate] < 0:
            cluster[mate], total[count] = count, sizes[mate]
            count += 1
        if mate != v:
            cluster[v] = cluster[mate]
            total[cluster[v]] += sizes[v]
    return cluster, count


@kernel
def _contract(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    sizes: np.ndarray,
    cluster: np.ndarray,
    by_cluster: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    count, filled = cluster[by_cluster[-1]] + 1, 0
    starts, new_sizes = np.zeros(count + 1, np.int32), np.zeros(count, np.int32)
    ends, new_weights = np.empty_like(indices), np.empty_like(indices)
    place = np.full(count, -1, np.int32)  # of the latest edge to each cluster
    for v in by_cluster:
        own = cluster[v]
        new_sizes[own] += sizes[v]
        for point in range(indptr[v], indptr[v + 1]):
            other = cluster[indices[point]]
            if other == own:
                continue
            if place[other] < starts[own]:
                place[other], ends[filled], new_weights[filled] = filled, other, 0
                filled += 1
            new_weights[place[other]] += weights[point]
        starts[own + 1] = filled
    return starts, ends[:filled].copy(), new_weights[:filled].copy(), new_sizes


@kernel
def _refine(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    sizes: np.ndarray,
    side: np.ndarray,
    target: int,
    slack: int,
) -> tuple[int, int]:
    """Fiduccia and Mattheyses: move the best vertex of the heavier side, again and again, and go
    back to the best state on the way. Returns how far that is past the `slack`, and its cut."""
    n, cut, excess = len(side), 0, -target
    cost, touches = np.zeros(n, np.int64), np.zeros(n, np.bool_)  # what a move adds to the cut
    for v in range(n):
        excess += sizes[v] * int(side[v])
        for point in range(indptr[v], indptr[v + 1]):
            crosses = side[indices[point]] != side[v]
            cost[v] += -weights[point] if crosses else weights[point]
            cut += weights[point] if crosses and side[v] else 0
            touches[v] |= crosses
    moved_in = np.full(n, -1, np.int32)
    best = max(abs(excess) - slack, 0), cut
    for turn in range(PASSES):
        heaps = [[(0, 0, 0)][:0], [(0, 0, 0)][:0]]
        for v in range(n):
            if touches[v] or n < 20 * COARSEST:
                heapq.heappush(heaps[side[v]], (cost[v], 0, v))
        moves, kept, undoing, spare = [0][:0], 0, False, 0
        while not undoing or len(moves) > kept:
            heavier = int(excess > 0)
            if undoing:
                v = moves.pop()
            elif len(moves) > kept + PATIENCE or (not heaps[heavier] and spare == n):
                undoing = True
                continue
            else:
                if not heaps[heavier]:  # the side has no edge out
                    heaps[heavier].append((cost[spare], 0, spare))
                    spare += 1
                listed, _, v = heapq.heappop(heaps[heavier])
                if listed != cost[v] or moved_in[v] == turn or side[v] != heavier:
                    continue
                moves.append(v)
                moved_in[v] = turn
            excess += -sizes[v] if side[v] else sizes[v]
            cut, cost[v], side[v] = cut + cost[v], -cost[v], 1 - side[v]
            touches[v] = True
            for point in range(indptr[v], indptr[v + 1]):
                u = np.int64(indices[point])
                cost[u] += 2 * weights[point] if side[u] == side[v] else -2 * weights[point]
                touches[u] = True
                if not undoing and moved_in[u] != turn:
                    heapq.heappush(heaps[side[u]], (cost[u], -len(moves), u))
            if not undoing and (max(abs(excess) - slack, 0), cut) < best:
                best, kept = (max(abs(excess) - slack, 0), cut), len(moves)
        if kept == 0:
            break
    return best

"""Growth by the largest gain, with a bucket queue: the kernel of the look-ahead greedy."""

import heapq
from dataclasses import dataclass

import numpy as np

from vbw_core.graphs.graph import Graph
from vbw_core.kernels import below, kernel, prefetch, stream

ODDS = 3  # 1/q. Gains are kept as whole multiples of a power of q, so that equal sums tie.
HUB_CUTOFF = 64  # a vertex is left out of all gains while its k is larger
BITS = 12  # gains that agree in these leading bits share a bucket
QUEUED = 32  # a refill queues the best 1/32 of the vertices, so the rest rise at no cost
RED = -np.inf  # a red vertex's gain, which no rise changes

_SHIFT = 53 - BITS
_ONE = 1023 << (BITS - 1)  # the leading bits of the float 1.0


@dataclass(frozen=True, eq=False)
class GainSteps:
    """`coloured[k]` turned red k-th, when its gain was `gains[k]`."""

    coloured: np.ndarray
    gains: np.ndarray


def grow_by_gain(
    graph: Graph, first: int | None, target: int, seed: int, halt: np.ndarray | None = None
) -> GainSteps:
    """Colour `first` if it is given, then the best green vertex, until `target` are red.

    Once another thread sets `halt[0]`, the steps so far are returned.
    """
    largest_degree = len(graph.degree_counts) - 1
    top = min(largest_degree + 1, HUB_CUTOFF)
    weight = np.array([0, *(ODDS ** (top - k) for k in range(1, top + 1)), 0], float)
    coloured, gains = np.empty(target, np.int32), np.empty(target)
    done = _grow(
        graph.indptr,
        graph.indices,
        largest_degree if graph.degree_counts[-1] == graph.n else 0,
        weight,
        weight[1] * (largest_degree + 2),
        -1 if first is None else first,
        coloured,
        gains,
        stream(seed, "look-ahead"),
        np.zeros(1, np.uint8) if halt is None else halt,
    )
    gains /= weight[1]
    return GainSteps(coloured[:done], gains[:done])


@kernel
def _bucket(gain: float) -> int:
    """Rises with the gain, which is 0 or at least 1."""
    bits = np.float64(gain).view(np.int64)
    return max(int(bits >> _SHIFT) - _ONE + 1, 0)


@kernel
def _refill(
    gain: np.ndarray, pool: np.ndarray, first: np.ndarray, size: np.ndarray, room: np.ndarray
) -> tuple[int, int]:
    """Queue the best green vertices afresh. Returns the lowest bucket and the pool's used part."""
    size[:] = 0
    room[:] = 0
    for v in range(len(gain)):
        if gain[v] != RED:
            room[_bucket(gain[v])] += 1
    floor, used = len(room), 0
    while floor > 0 and used <= len(gain) // QUEUED:
        floor -= 1
        first[floor] = used
        used += room[floor]
    for v in range(len(gain)):
        b = -1 if gain[v] == RED else _bucket(gain[v])
        if b >= floor:
            pool[first[b] + size[b]] = v
            size[b] += 1
    return floor, used


@kernel
def _grow(
    indptr: np.ndarray,
    indices: np.ndarray,
    d: int,
    weight: np.ndarray,
    ceiling: float,
    w: int,
    coloured: np.ndarray,
    gains: np.ndarray,
    key: np.uint64,
    halt: np.ndarray,
) -> int:
    """`weight[k]` is what a vertex adds to the gains around it, and no gain reaches `ceiling`.

    Bucket b is `pool[first[b]:first[b] + size[b]]`, and moves when it outgrows its room. `heap`
    holds −b for each that is not empty. A vertex whose gain rises leaves a stale entry; it is red
    by the time that bucket is the best, so draws stay uniform. `w` is the first vertex, or −1.
    `d` is the degree of a regular graph, which spares a look-up in `indptr`, or else 0.
    """
    n, top = len(indptr) - 1, len(weight) - 2
    green = np.empty(n, np.int32)  # k: among the vertex and its neighbours
    for v in range(n):
        green[v] = indptr[v + 1] - indptr[v] + 1
    gain = np.full(n, (d + 1) * weight[min(d + 1, top + 1)])
    for v in range(0 if d else n):
        gain[v] = weight[min(green[v], top + 1)]
        for point in range(indptr[v], indptr[v + 1]):
            gain[v] += weight[min(green[indices[point]], top + 1)]

    pool = np.empty(4 * n + 4096, np.int32)
    first = np.empty(_bucket(ceiling) + 1, np.int64)
    size, room = np.empty(len(first), np.int32), np.empty(len(first), np.int32)
    heap = [0 for _ in range(0)]  # empty, with a type that numba can see
    floor, used, draws = len(first), 0, 0
    for step in range(len(coloured)):
        if halt[0]:
            return step
        while w < 0 or gain[w] == RED:
            if not heap:
                floor, used = _refill(gain, pool, first, size, room)
                heap.extend([-b for b in range(len(first) - 1, floor - 1, -1) if size[b]])
            b = -heap[0]
            draws += 1
            place = first[b] + below(key, draws, size[b])
            w = pool[place]
            size[b] -= 1
            pool[place] = pool[first[b] + size[b]]
            if size[b] == 0:
                heapq.heappop(heap)
        coloured[step], gains[step], gain[w] = w, gain[w], RED

        start, stop = (w * d, w * d + d) if d else (indptr[w], indptr[w + 1])
        for point in range(start, stop):
            v = indices[point]
            prefetch(green, v)
            prefetch(indices, v * d if d else indptr[v])
        for point in range(start - 1, stop):
            v = w if point < start else indices[point]
            green[v] -= 1
            if not 0 < green[v] <= top:
                continue
            rise = weight[green[v]] - weight[green[v] + 1]
            begin, end = (v * d, v * d + d) if d else (indptr[v], indptr[v + 1])
            for near in range(begin - 1, end):
                u = v if near < begin else indices[near]
                before = gain[u]
                gain[u] = before + rise
                if before == RED:
                    continue
                b = _bucket(before + rise)
                if b < floor or b == _bucket(before):
                    continue
                if size[b] == room[b]:
                    room[b] = 2 * size[b] + 2
                    if used + room[b] > len(pool):  # drop the queue: the next draw refills it
                        heap.clear()
                        floor = len(first)
                        continue
                    for i in range(size[b]):
                        pool[used + i] = pool[first[b] + i]
                    first[b] = used
                    used += room[b]
                if size[b] == 0:
                    heapq.heappush(heap, -b)
                pool[first[b] + size[b]] = u
                size[b] += 1
    return len(coloured)

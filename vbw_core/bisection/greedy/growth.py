"""Greedy growth of a red set, with bucket queues: the second phase of Algorithm 1."""

from dataclasses import dataclass

import numpy as np

from vbw_core.graphs.graph import Graph
from vbw_core.kernels import below, kernel, prefetch, stream

SHORT_ROW = 32  # rows up to this length are scanned; longer ones are sampled
BYTE_DEGREE = 255  # below this degree, a vertex's state fits a byte


@dataclass(frozen=True, eq=False)
class Steps:
    """`coloured[k]` turned red k-th, as a green neighbour of the red vertex `served[k]`.

    `served[k]` is −1 in the starting ball, and where growth entered a new component.
    """

    coloured: np.ndarray
    served: np.ndarray


def grow(graph: Graph, ball: np.ndarray, target: int, seed: int) -> tuple[np.ndarray, Steps]:
    """Colour `ball`, then grow it to `target` vertices. Returns who is red, and the steps."""
    counts = graph.degree_counts
    largest_degree = len(counts) - 1
    # A vertex enters bucket j at most once, and only if it has j neighbours.
    room = np.minimum(np.cumsum(counts[::-1])[::-1], target) + 1
    room[0] = 1
    first = np.cumsum(room) - room
    state: np.ndarray = np.zeros(graph.n, np.uint8 if largest_degree < BYTE_DEGREE else np.uint32)
    steps = Steps(np.empty(target, np.int32), np.full(target, -1, np.int32))
    steps.coloured[: len(ball)] = ball
    _grow(
        graph.indptr,
        graph.indices,
        largest_degree if counts[-1] == graph.n else 0,
        len(ball),
        steps.coloured,
        steps.served,
        state,
        np.empty(room.sum(), np.int32),
        first,
        first.copy(),
        np.empty(largest_degree + 1, np.int32),
        stream(seed, "growth"),
    )
    return state > 0, steps


@kernel
def _grow(
    indptr: np.ndarray,
    indices: np.ndarray,
    d: int,
    ball_size: int,
    coloured: np.ndarray,
    served: np.ndarray,
    state: np.ndarray,
    buckets: np.ndarray,
    first: np.ndarray,
    end: np.ndarray,
    found: np.ndarray,
    key: np.uint64,
) -> None:
    """`state[v]` is 0 for a green vertex and 1 + its green neighbours for a red one.

    Bucket R_j is `buckets[first[j]:end[j]]`. A vertex that moves down leaves a stale entry, which
    is thrown away when drawn; so no table of positions is needed, and draws stay uniform.
    `d` is the degree of a regular graph, which spares a look-up in `indptr`, or else 0.
    """
    draws = 0
    lowest = lowest_long = top = len(first)
    for step in range(len(coloured)):
        if step < ball_size:
            w = int(coloured[step])
            if step + 8 < ball_size:
                prefetch(indices, coloured[step + 8] * d)
        else:
            v = -1
            while v < 0 and lowest < top:
                size = end[lowest] - first[lowest]
                if size == 0:
                    lowest += 1
                    if lowest > SHORT_ROW:  # do not walk up to a hub's bucket again and again
                        lowest = lowest_long = max(lowest, lowest_long)
                    continue
                draws += 1
                place = first[lowest] + below(key, draws, size)
                if state[buckets[place]] == lowest + 1:
                    v = buckets[place]
                end[lowest] -= 1
                buckets[place] = buckets[end[lowest]]
            served[step] = v
            start, stop = (v * d, v * d + d) if d else (indptr[v], indptr[v + 1])
            if v >= 0 and stop - start <= SHORT_ROW:
                count = 0
                for point in range(start, stop):
                    found[count] = indices[point]
                    count += state[indices[point]] == 0
                for i in range(count):
                    prefetch(indices, found[i] * d)
                draws += 1
                w = found[below(key, draws, count)]
            else:
                while True:
                    draws += 1
                    if v < 0:
                        w = below(key, draws, len(state))
                    else:
                        w = indices[start + below(key, draws, stop - start)]
                    if state[w] == 0:
                        break
            coloured[step] = w

        start, stop = (w * d, w * d + d) if d else (indptr[w], indptr[w + 1])
        count = 0
        for point in range(start, stop):
            found[count] = indices[point]
            count += state[indices[point]] != 0
        found[count] = w
        state[w] = stop - start - count + 1
        for i in range(count + 1):
            u = found[i]
            state[u] -= i < count
            j = int(state[u]) - 1
            buckets[end[j]] = u
            if j > 0:
                end[j] += 1
                if j <= lowest:
                    lowest = j
                    prefetch(indices, u * d)
                if SHORT_ROW < j < lowest_long:
                    lowest_long = j

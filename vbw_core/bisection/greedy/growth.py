"""Greedy growth of a red set, with bucket queues: the second phase of Algorithm 1."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from vbw_core.graphs.graph import Graph
from vbw_core.kernels import below, inlined, kernel, prefetch, stream

SHORT_ROW = 32  # rows up to this length are scanned; longer ones are sampled
BYTE_DEGREE = 255  # below this degree, a vertex's state fits a byte
GREEN, NOBODY = 0, -1  # a state, and a vertex


@dataclass(frozen=True, eq=False)
class Steps:
    """`coloured[k]` turned red k-th, as a green neighbour of the red vertex `served[k]`.

    `served[k]` is −1 in the starting ball, and where growth entered a new component.
    """

    coloured: np.ndarray
    served: np.ndarray


class Run(NamedTuple):
    """A run's working arrays. Bucket j holds the red vertices with j green neighbours."""

    indptr: np.ndarray
    indices: np.ndarray
    d: int  # the degree of a regular graph, which spares a look-up in `indptr`, or else 0
    state: np.ndarray  # GREEN, or for a red vertex 1 + its number of green neighbours
    buckets: np.ndarray  # bucket j is buckets[first[j]:end[j]]
    first: np.ndarray
    end: np.ndarray
    found: np.ndarray  # room for one vertex and its neighbours


def grow(graph: Graph, ball: np.ndarray, target: int, seed: int) -> tuple[np.ndarray, Steps]:
    """Colour `ball`, then grow it to `target` vertices. Returns who is red, and the steps."""
    counts, top_degree = graph.degree_counts, len(graph.degree_counts) - 1
    # A vertex enters bucket j at most once, and only if it has j neighbours.
    room = np.minimum(np.cumsum(counts[::-1])[::-1], target) + 1
    room[0] = 1
    buckets, first = np.empty(room.sum(), np.int32), np.cumsum(room) - room
    state: np.ndarray = np.zeros(graph.n, np.uint8 if top_degree < BYTE_DEGREE else np.uint32)
    d, found = top_degree if counts[-1] == graph.n else 0, np.empty(top_degree + 1, np.int32)
    run = Run(graph.indptr, graph.indices, d, state, buckets, first, first.copy(), found)
    coloured, served = np.empty(target, np.int32), np.full(target, NOBODY, np.int32)
    coloured[: len(ball)] = ball
    _grow(run, len(ball), coloured, served, stream(seed, "growth"))
    return state != GREEN, Steps(coloured, served)


@kernel
def _grow(run: Run, ball: int, coloured: np.ndarray, served: np.ndarray, key: np.uint64) -> None:
    """Colour the first `ball` vertices, then always serve a random one of the lowest bucket."""
    draws = 0  # random numbers used
    # Buckets below `lowest` are empty, and so are those between SHORT_ROW and `lowest_long`.
    lowest = lowest_long = len(run.first)
    for step in range(len(coloured)):
        if step >= ball:
            v = NOBODY
            while v == NOBODY and lowest < len(run.first):
                if run.end[lowest] > run.first[lowest]:
                    draws += 1
                    v = _take(run, lowest, key, draws)
                elif (lowest := lowest + 1) > SHORT_ROW:  # do not walk up to a hub's bucket anew
                    lowest = lowest_long = max(lowest, lowest_long)
            served[step] = v
            coloured[step], draws = _green_neighbour(run, v, key, draws)
        elif step + 8 < ball:
            prefetch(run.indices, coloured[step + 8] * run.d)
        lowest, lowest_long = _colour(run, coloured[step], lowest, lowest_long)


@inlined
def _take(run: Run, j: int, key: np.uint64, draw: int) -> int:
    """Remove a random entry of bucket j. Returns its vertex, or NOBODY if that has moved down.

    Leaving such stale entries spares a table of positions, and draws stay uniform.
    """
    place = run.first[j] + below(key, draw, run.end[j] - run.first[j])
    run.end[j] -= 1
    v, run.buckets[place] = run.buckets[place], run.buckets[run.end[j]]
    return v if run.state[v] == j + 1 else NOBODY


@inlined
def _green_neighbour(run: Run, v: int, key: np.uint64, draws: int) -> tuple[int, int]:
    """Draw a green neighbour of v, or any green vertex for NOBODY. Returns it and `draws`."""
    start, stop = (v * run.d, v * run.d + run.d) if run.d else (run.indptr[v], run.indptr[v + 1])
    if v != NOBODY and stop - start <= SHORT_ROW:
        greens = 0
        for point in range(start, stop):
            run.found[greens] = run.indices[point]  # kept only if green, without a branch
            greens += run.state[run.indices[point]] == GREEN
        for i in range(greens):
            prefetch(run.indices, run.found[i] * run.d)
        return run.found[below(key, draws + 1, greens)], draws + 1
    while True:
        draws += 1
        if v == NOBODY:
            w = below(key, draws, len(run.state))
        else:
            w = run.indices[start + below(key, draws, stop - start)]
        if run.state[w] == GREEN:
            return w, draws


@inlined
def _colour(run: Run, w: int, lowest: int, lowest_long: int) -> tuple[int, int]:
    """Put w in its bucket, and move its red neighbours one down. Returns the new lowest buckets."""
    start, stop = (w * run.d, w * run.d + run.d) if run.d else (run.indptr[w], run.indptr[w + 1])
    reds = 0
    for point in range(start, stop):
        run.found[reds] = run.indices[point]
        reds += run.state[run.indices[point]] != GREEN
    run.found[reds], run.state[w] = w, 1 + stop - start - reds
    for i in range(reds + 1):
        u = run.found[i]
        run.state[u] -= i < reds  # all but w lose a green neighbour
        j = int(run.state[u]) - 1
        run.buckets[run.end[j]] = u
        if j > 0:  # bucket 0, the interior, is never served
            run.end[j] += 1
            if j <= lowest:
                lowest = j
                prefetch(run.indices, u * run.d)
            if SHORT_ROW < j < lowest_long:
                lowest_long = j
    return lowest, lowest_long

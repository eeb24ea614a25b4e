"""Cuts of a graph that is like a tree: take out a few vertices, and pack the pieces exactly.

Annealing cannot do this, since a whole branch would have to change sides at once.
"""

from collections.abc import Callable

import numpy as np

from vbw_core.graphs.graph import Graph
from vbw_core.kernels import kernel

CHOICES = 200  # a vertex is drawn from at most so many of the best


def packed_pieces(
    graph: Graph, size: int, most: int, random: np.random.Generator, is_over: Callable[[], bool]
) -> np.ndarray | None:
    """Marks `size` vertices that at most `most` others touch, if this try finds such."""
    out = np.zeros(graph.n, bool)
    for _ in range(most + 1):
        piece, hangs_on, branch = _pieces(
            graph.indptr, graph.indices, out, int(random.integers(graph.n))
        )
        sizes = np.bincount(piece[~out])
        if (chosen := _subset(sizes, size)) is not None:
            return chosen[piece] & ~out
        largest = int(sizes.argmax())
        branches = np.flatnonzero((hangs_on >= 0) & (piece == largest))
        if not len(branches) or is_over():
            break
        # Either the branch or the rest of its piece could go with some of the other pieces.
        sums = _as_numbers(_sums(_bundles(np.delete(sizes, largest)))[-1])
        parts = branch[branches], sizes[largest] - 1 - branch[branches]
        misses = np.minimum(*(_distance(size - part, sums) for part in parts))
        rank = 0 if misses.min() == 0 or out.any() else int(CHOICES ** random.uniform(-1, 1))
        out[hangs_on[branches[np.argsort(misses)[min(rank, len(misses) - 1)]]]] = True
    return None


def _bundles(sizes: np.ndarray) -> list[tuple[int, int]]:
    """(size, count), in counts of 1, 2, 4, …, which add up to any number of equal pieces."""
    bundles = []
    for size, left in zip(
        *map(np.ndarray.tolist, np.unique(sizes, return_counts=True)), strict=True
    ):
        count = 1
        while left:
            bundles.append((size, min(count, left)))
            left, count = left - min(count, left), 2 * count
    return bundles


def _sums(bundles: list[tuple[int, int]]) -> list[int]:
    """Bit s of item k says whether some of the first k bundles have s vertices."""
    sums = [1]
    for size, count in bundles:
        sums.append(sums[-1] | sums[-1] << size * count)
    return sums


def _subset(sizes: np.ndarray, wanted: int) -> np.ndarray | None:
    bundles = _bundles(sizes)
    sums, chosen = _sums(bundles), np.zeros(len(sizes), bool)
    if not sums.pop() >> wanted & 1:
        return None
    for size, count in reversed(bundles):
        if not sums.pop() >> wanted & 1:
            chosen[np.flatnonzero((sizes == size) & ~chosen)[:count]] = True
            wanted -= size * count
    return chosen


def _as_numbers(bits: int) -> np.ndarray:
    packed = np.frombuffer(bits.to_bytes(bits.bit_length() // 8 + 1, "little"), np.uint8)
    return np.flatnonzero(np.unpackbits(packed, bitorder="little"))


def _distance(values: np.ndarray, ascending: np.ndarray) -> np.ndarray:
    above = np.searchsorted(ascending, values).clip(max=len(ascending) - 1)
    return np.minimum(abs(ascending[above] - values), abs(ascending[(above - 1).clip(0)] - values))


@kernel
def _pieces(
    indptr: np.ndarray, indices: np.ndarray, out: np.ndarray, first: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Depth-first search without the vertices that are `out`. Gives each vertex's piece, the size
    of the branch that begins there, and the one vertex that this branch hangs on, or −1."""
    n, pieces, clock = len(out), 0, 0
    piece, hangs_on, branch = np.zeros(n, np.int32), np.full(n, -1, np.int32), np.ones(n, np.int32)
    seen, lowest = np.full(n, -1, np.int32), np.empty(n, np.int32)
    parent, point = np.full(n, -1, np.int32), indptr[:-1].copy()
    for k in range(n):
        v = np.int64((first + k) % n)
        if out[v] or seen[v] >= 0:
            continue
        while v >= 0:
            if seen[v] < 0:
                seen[v], lowest[v], piece[v], clock = clock, clock, pieces, clock + 1
            if point[v] < indptr[v + 1]:
                u = np.int64(indices[point[v]])
                point[v] += 1
                if seen[u] >= 0:
                    lowest[v] = min(lowest[v], seen[u])
                elif not out[u]:
                    parent[u], v = v, u
                continue
            above = np.int64(parent[v])
            if above >= 0:
                branch[above] += branch[v]
                lowest[above] = min(lowest[above], lowest[v])
                hangs_on[v] = above if lowest[v] >= seen[above] else -1
            v = above
        pieces += 1
    return piece, hangs_on, branch

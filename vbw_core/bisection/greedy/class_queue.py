"""Growth by a rule: a bucket for each class of vertices, and a heap of the buckets in use."""

import heapq
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from vbw_core.graphs.graph import Graph
from vbw_core.kernels import below, inlined, kernel, prefetch, stream
from vbw_core.rules import Rule, class_name

NOBODY = -1
INTERIOR = 0  # the number of the class R0


@dataclass(frozen=True, eq=False)
class RuleSteps:
    """Step k served `served[k]`, of class number `classes[k]`, and `coloured[k]` turned red.

    The two are the same vertex if the class is green. The width was then `widths[k]`.
    """

    served: np.ndarray
    classes: np.ndarray
    coloured: np.ndarray
    widths: np.ndarray

    @property
    def class_names(self) -> list[str]:
        return [class_name(number) for number in self.classes.tolist()]


class Queue(NamedTuple):
    """A vertex stays in the bucket of a class that it has left, until it is drawn from there."""

    class_of: np.ndarray  # for each vertex, 2 × its green neighbours, + 1 if it is green
    order: np.ndarray  # the classes in the rule's order
    rank: np.ndarray  # each class's place in that order
    buckets: np.ndarray  # that of class j is buckets[first[j]:end[j]]
    first: np.ndarray
    end: np.ndarray


def grow_by_rule(graph: Graph, rule: Rule, x0: int | None, target: int, seed: int) -> RuleSteps:
    """Colour `target` vertices red, of which x0, if given, is the first."""
    order = np.array(rule.class_numbers(len(graph.degree_counts) - 1))
    rank = np.zeros(len(order) + 1, np.int64)
    rank[order] = np.arange(len(order))
    # A vertex enters Ri or Gi at most once, and only if it has i neighbours.
    room = np.repeat(np.cumsum(graph.degree_counts[::-1])[::-1], 2)
    room[::2] = np.minimum(room[::2], target)
    first, buckets = np.cumsum(room) - room, np.empty(room.sum(), np.int32)
    queue = Queue(2 * graph.degrees + 1, order, rank, buckets, first, first.copy())
    record = np.empty((4, target), np.int32)
    start = NOBODY if x0 is None else x0
    _grow(graph.indptr, graph.indices, queue, start, record, stream(seed, "rule"))
    return RuleSteps(*record)


@kernel
def _grow(
    indptr: np.ndarray,
    indices: np.ndarray,
    queue: Queue,
    x0: int,
    record: np.ndarray,
    key: np.uint64,
) -> None:
    """Fill the rows of `record` with the arrays of `RuleSteps`."""
    class_of = queue.class_of
    in_use = [0][:0]  # the heap: ranks of the buckets that have entries; numba needs the type
    for v in range(len(class_of)):
        _enter(queue, in_use, v)
    draws = width = 0
    for step in range(record.shape[1]):
        v = x0 if step == 0 else NOBODY
        while v == NOBODY:  # some vertex is still green, so some bucket has it
            draws += 1
            v = _take(queue, in_use, key, draws)
        w = v
        while class_of[w] % 2 == 0:  # a hub of degree k needs about k·ln k draws in all
            draws += 1
            w = indices[indptr[v] + below(key, draws, indptr[v + 1] - indptr[v])]
        record[0, step], record[1, step], record[2, step] = v, class_of[v], w
        class_of[w] -= 1
        width += class_of[w] != INTERIOR
        _enter(queue, in_use, w)
        for point in range(indptr[w], indptr[w + 1]):
            u = indices[point]
            prefetch(indptr, u)
            class_of[u] -= 2
            width -= class_of[u] == INTERIOR
            _enter(queue, in_use, u)
        record[3, step] = width


@inlined
def _enter(queue: Queue, in_use: list[int], v: int) -> None:
    j = queue.class_of[v]
    if j != INTERIOR:
        if queue.end[j] == queue.first[j]:
            heapq.heappush(in_use, queue.rank[j])
        queue.buckets[queue.end[j]] = v
        queue.end[j] += 1


@inlined
def _take(queue: Queue, in_use: list[int], key: np.uint64, draw: int) -> int:
    """Remove a random entry of the first bucket. Returns its vertex, or NOBODY if that has left."""
    j = queue.order[in_use[0]]
    place = queue.first[j] + below(key, draw, queue.end[j] - queue.first[j])
    queue.end[j] -= 1
    v, queue.buckets[place] = queue.buckets[place], queue.buckets[queue.end[j]]
    if queue.end[j] == queue.first[j]:
        heapq.heappop(in_use)
    return v if queue.class_of[v] == j else NOBODY

"""Balls around a vertex, by breadth-first search."""

import numpy as np

from vbw_core.graphs.graph import Graph
from vbw_core.kernels import kernel, prefetch


def grow_balls(graph: Graph, x0: int, limit: int) -> tuple[np.ndarray, tuple[int, ...]]:
    """Return the vertices in order of distance from x0, and |B(x0, r)| for r = 0, 1, ….

    The last ball is the first with more than `limit` vertices, or else x0's whole component.
    """
    order = np.empty(graph.n + 1, np.int32)  # one spare item for the write that does not count
    sizes = np.empty(graph.n, np.int32)
    seen = np.zeros(graph.n, np.uint8)
    radius = _search(graph.indptr, graph.indices, x0, limit, order, sizes, seen)
    return order[: sizes[radius]], tuple(sizes[: radius + 1].tolist())


def distances(graph: Graph, x0: int) -> np.ndarray:
    """Return each vertex's distance from x0, and n for those in other components."""
    order, sizes = grow_balls(graph, x0, graph.n)
    distance = np.full(graph.n, graph.n, np.int32)
    distance[order] = np.repeat(np.arange(len(sizes)), np.diff(sizes, prepend=0))
    return distance


@kernel
def _search(
    indptr: np.ndarray,
    indices: np.ndarray,
    x0: int,
    limit: int,
    order: np.ndarray,
    sizes: np.ndarray,
    seen: np.ndarray,
) -> int:
    """Fill `order` and `sizes` a layer at a time, and return the last radius."""
    order[0], seen[x0], sizes[0] = x0, 1, 1
    radius, layer_start, found = 0, 0, 1
    while found <= limit:
        layer_end = found
        for place in range(layer_start, layer_end):
            if place + 16 < found:  # load where a row starts, and eight vertices later the row
                prefetch(indptr, order[place + 16])
                prefetch(indices, indptr[order[place + 8]])
            v = order[place]
            # Unsigned indices spare numba's check for negative ones.
            for point in range(np.uint64(indptr[v]), np.uint64(indptr[v + 1])):
                w = np.uint32(indices[point])
                order[np.uint64(found)] = w  # kept only if new: a branch would be mispredicted
                found += 1 - seen[w]
                seen[w] = 1
        if found == layer_end:
            break
        radius, layer_start = radius + 1, layer_end
        sizes[radius] = found
    return radius

"""The vertices near a cut, as a graph of their own. On a large mesh only these are worth a move."""

from dataclasses import dataclass

import numpy as np

from vbw_core.graphs.graph import Graph
from vbw_core.kernels import kernel


@dataclass(frozen=True)
class Band:
    """Vertex k of `graph` is `vertices[k]`. The first `free` may move; two more layers stay."""

    graph: Graph
    vertices: np.ndarray
    free: int


def band_around(graph: Graph, middle: np.ndarray, steps: int) -> Band:
    vertices, free, indptr, indices = _band(graph.indptr, graph.indices, middle, steps)
    return Band(Graph(indptr, indices, range(len(vertices))), vertices, free)


@kernel
def _band(
    indptr: np.ndarray, indices: np.ndarray, middle: np.ndarray, steps: int
) -> tuple[np.ndarray, int, np.ndarray, np.ndarray]:
    number = np.full(len(indptr) - 1, -1, np.int32)
    vertices, count, done = np.empty_like(number), len(middle), 0
    for k, v in enumerate(middle):
        number[v], vertices[k] = k, v
    free = 0
    for layer in range(steps + 2):
        free = count if layer == steps else free
        begin, done = done, count
        for v in vertices[begin:done]:
            for u in indices[indptr[v] : indptr[v + 1]]:
                if number[u] < 0:
                    number[u], vertices[count] = count, u
                    count += 1
    room = 0
    for v in vertices[:count]:
        room += indptr[v + 1] - indptr[v]
    starts, ends, filled = np.zeros(count + 1, np.int32), np.empty(room, np.int32), 0
    for k, v in enumerate(vertices[:count]):
        for u in indices[indptr[v] : indptr[v + 1]]:
            if number[u] >= 0:
                ends[filled] = number[u]
                filled += 1
        starts[k + 1] = filled
    return vertices[:count], free, starts, ends[:filled]

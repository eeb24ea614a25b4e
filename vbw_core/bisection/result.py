"""A bisection, and the recount that every reported width comes from."""

from collections.abc import Hashable, Set
from dataclasses import dataclass, field
from itertools import compress
from typing import Any

import numpy as np

from vbw_core.errors import InputError
from vbw_core.files import csv_text
from vbw_core.graphs.convert import as_graph
from vbw_core.graphs.graph import Graph
from vbw_core.kernels import kernel
from vbw_core.parameters import red_count


@dataclass(frozen=True, eq=False)
class Bisection:
    """⌊cn⌋ red vertices of a graph. The widths are counted from the graph, never passed in.

    Parameters
    ----------
    graph : graph
        Any that `greedy` takes. It is kept as a `Graph`.
    red : array of bool, or set
        An item for each vertex, or the red nodes. It is kept as an array.
    fraction : float
        The red share c. Exactly ⌊cn⌋ vertices must be red.

    Attributes
    ----------
    width : int
        The number of red vertices with a green neighbour.
    green_width : int
        The number of green vertices with a red neighbour.
    alpha : float
        width / (cn).
    boundary : array of bool
        Marks the vertices that `width` counts.
    red_nodes, green_nodes, boundary_nodes, interior_nodes : set
        The caller's own nodes: NetworkX's, a file's names, or a matrix's row numbers. An igraph
        vertex goes by its `name`, which must be unique, or by its index if it has none.
    verdict : str
        How the method ended, and so how far the width can be trusted.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", Journal of Computer and System Sciences 144, 103550, 2024.

    Examples
    --------
    >>> import networkx as nx
    >>> bisection = Bisection(nx.path_graph("abcd"), {"a", "b"})
    >>> bisection.width, bisection.alpha, bisection.boundary_nodes
    (1, 0.5, {'b'})
    >>> bisection.sides()
    ['interior', 'boundary', 'green', 'green']
    """

    graph: Graph
    red: np.ndarray = field(repr=False)
    fraction: float = 0.5
    boundary: np.ndarray = field(init=False, repr=False)
    width: int = field(init=False)
    green_width: int = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "graph", as_graph(self.graph))
        marks: Any = self.red
        if isinstance(marks, Set):
            marks = [name in marks for name in self.graph.names]
        n, red = self.graph.n, np.array(marks, bool)
        wanted = red_count(n, self.fraction)
        if red.shape != (n,) or np.count_nonzero(red) != wanted:
            raise InputError(f"This is no bisection; mark exactly {wanted} of {n} vertices red.")
        touches = np.empty(n, bool)
        _mark_touching(self.graph.indptr, self.graph.indices, red.view(np.uint8), touches)
        boundary = touches & red
        red.flags.writeable = boundary.flags.writeable = False
        width = int(np.count_nonzero(boundary))
        object.__setattr__(self, "red", red)
        object.__setattr__(self, "boundary", boundary)
        object.__setattr__(self, "width", width)
        object.__setattr__(self, "green_width", int(np.count_nonzero(touches)) - width)

    @property
    def alpha(self) -> float:
        return self.width / (self.fraction * self.graph.n)

    @property
    def verdict(self) -> str:
        return "counted from the graph"

    @property
    def red_nodes(self) -> set[Hashable]:
        return self._nodes(self.red)

    @property
    def green_nodes(self) -> set[Hashable]:
        return self._nodes(~self.red)

    @property
    def boundary_nodes(self) -> set[Hashable]:
        return self._nodes(self.boundary)

    @property
    def interior_nodes(self) -> set[Hashable]:
        return self._nodes(self.red & ~self.boundary)

    def _nodes(self, marked: np.ndarray) -> set[Hashable]:
        return set(compress(self.graph.names, marked.tolist()))

    def sides(self) -> list[str]:
        """`interior`, `boundary` or `green` for each vertex."""
        names = np.array(["green", "interior", "boundary"], object)
        return names[self.red.astype(np.uint8) + self.boundary].tolist()

    def to_csv(self) -> str:
        """The columns `vertex,side`, with vertices named as in the input."""
        rows = zip(self.graph.names, self.sides(), strict=True)
        return csv_text([("vertex", "side")]) + csv_text(rows)


def red_around(graph: Graph, interior: np.ndarray, target: int | None) -> np.ndarray:
    """The interior and its neighbours, padded to `target` vertices if that is given."""
    red = interior.astype(bool)
    red[graph.indices[np.repeat(red, graph.degrees)]] = True
    if target is not None:
        red[np.flatnonzero(~red)[: target - np.count_nonzero(red)]] = True
    return red


@kernel
def _mark_touching(
    indptr: np.ndarray, indices: np.ndarray, red: np.ndarray, touches: np.ndarray
) -> None:
    for v in range(len(red)):
        differs = 0
        for point in range(np.uint64(indptr[v]), np.uint64(indptr[v + 1])):
            differs |= red[np.uint32(indices[point])] ^ red[v]
        touches[v] = differs != 0

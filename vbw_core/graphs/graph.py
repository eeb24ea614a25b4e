"""The graph type."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from vbw_core.errors import InputError
from vbw_core.parameters import MAX_EDGES, MAX_VERTICES

if TYPE_CHECKING:
    import networkx as nx
    from scipy.sparse import csr_array


def check_size(vertices: int, edges: int) -> None:
    if vertices > MAX_VERTICES or edges > MAX_EDGES:
        raise InputError(
            f"A graph of {vertices:,} vertices and {edges:,} edges is past the limit of "
            f"{MAX_VERTICES:,} vertices and {MAX_EDGES:,} edges; use a smaller one."
        )


@dataclass(frozen=True, eq=False, repr=False)
class Graph:
    """A simple undirected graph on the vertices 0, …, n − 1, in compressed sparse rows.

    Build one with `from_edges` or `from_networkx`: the kernels trust the arrays. `to_networkx` and
    `to_scipy` convert it back.

    Attributes
    ----------
    indptr, indices : ndarray of int32
        The neighbours of v are ``indices[indptr[v]:indptr[v + 1]]``, in no particular order.
    names : sequence
        ``names[v]`` is what v was called in the input.

    References
    ----------
    .. [1] `scipy.sparse.csr_array`, which has the same layout.

    Examples
    --------
    >>> graph = Graph.from_edges(4, [(0, 1), (1, 2), (2, 1), (3, 3)])
    >>> graph
    Graph(4 vertices, 2 edges)
    >>> graph.neighbours(1).tolist()
    [0, 2]
    """

    indptr: np.ndarray
    indices: np.ndarray
    names: Sequence[Hashable]

    @classmethod
    def from_edges(cls, n: int, edges: ArrayLike, names: Sequence[Hashable] | None = None) -> Graph:
        """Build from pairs of vertex numbers, dropping directions, loops and repeats."""
        from scipy.sparse import coo_array

        not_pairs = InputError("The edges are not pairs of whole numbers; pass [(u, v), ...].")
        try:
            pairs = np.asarray(edges)
        except ValueError:  # rows of unequal length
            raise not_pairs from None
        if pairs.size == 0:
            pairs = np.empty((0, 2), np.int32)
        if pairs.ndim != 2 or pairs.shape[1] != 2 or pairs.dtype.kind not in "iu":
            raise not_pairs
        check_size(n, len(pairs))
        if n < 0 or (pairs.size and not 0 <= pairs.min() <= pairs.max() < n):
            raise InputError(f"An edge leaves the {n} vertices; number them from 0 to n − 1.")
        if names is not None and len(names) != n:
            raise InputError(f"There are {len(names)} names for {n} vertices; give one each.")
        u, v = pairs.compress(pairs[:, 0] != pairs[:, 1], axis=0).astype(np.int32, copy=False).T
        both_ways = np.concatenate([u, v]), np.concatenate([v, u])
        matrix = coo_array((np.ones(2 * len(u), bool), both_ways), shape=(n, n)).tocsr()
        return cls(
            matrix.indptr.astype(np.int32, copy=False),
            matrix.indices.astype(np.int32, copy=False),
            range(n) if names is None else names,
        )

    @classmethod
    def from_networkx(cls, graph: nx.Graph) -> Graph:
        """Convert any NetworkX graph, keeping its nodes as names."""
        number = {name: v for v, name in enumerate(graph)}
        edges = [(number[u], number[v]) for u, v in graph.edges()]
        return cls.from_edges(len(number), edges, tuple(number))

    def to_networkx(self) -> nx.Graph:
        import networkx as nx

        graph = nx.Graph()
        graph.add_nodes_from(self.names)
        graph.add_edges_from((self.names[u], self.names[v]) for u, v in self.edges().tolist())
        return graph

    def to_scipy(self) -> csr_array:
        """The adjacency matrix."""
        from scipy.sparse import csr_array

        entries = np.ones(len(self.indices)), self.indices, self.indptr
        return csr_array(entries, shape=(self.n, self.n), copy=True)

    @property
    def n(self) -> int:
        return len(self.indptr) - 1

    @property
    def edge_count(self) -> int:
        return len(self.indices) // 2

    @property
    def degrees(self) -> np.ndarray:
        return np.diff(self.indptr)

    @cached_property
    def degree_counts(self) -> np.ndarray:
        """How many vertices have degree 0, 1, …, up to the largest."""
        return np.bincount(self.degrees, minlength=1)

    def neighbours(self, v: int) -> np.ndarray:
        return self.indices[self.indptr[v] : self.indptr[v + 1]]

    def edges(self) -> np.ndarray:
        """Each edge once, as a row (u, v) with u < v."""
        tails = np.repeat(np.arange(self.n, dtype=np.int32), self.degrees)
        forward = tails < self.indices
        return np.column_stack([tails[forward], self.indices[forward]])

    def __repr__(self) -> str:
        return f"Graph({self.n} vertices, {self.edge_count} edges)"

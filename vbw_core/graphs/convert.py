"""The graphs that callers have, as a `Graph`."""

import sys
from collections.abc import Hashable
from typing import Any

import numpy as np

from vbw_core.errors import InputError
from vbw_core.graphs.graph import Graph, check_size

GraphLike = Any  # a Graph, a NetworkX or igraph graph, a sparse array, or read_graph's result


def as_graph(graph: GraphLike) -> Graph:
    """Directions, weights and loops are dropped. In a matrix, an entry 0 is no edge."""
    if isinstance(graph, Graph):
        return graph
    if isinstance(getattr(graph, "graph", None), Graph) and hasattr(graph, "format"):
        return graph.graph
    # Whoever holds an igraph graph has imported igraph, so we need not.
    if isinstance(graph, getattr(sys.modules.get("igraph"), "Graph", ())):
        return _from_igraph(graph)
    import networkx as nx
    from scipy.sparse import issparse

    if isinstance(graph, nx.Graph):
        return Graph.from_networkx(graph)
    if not issparse(graph):
        kind = f"{type(graph).__module__}.{type(graph).__name__}".removeprefix("builtins.")
        raise InputError(
            f"Cannot take {kind} as a graph; pass a NetworkX or igraph graph, a SciPy sparse "
            "array, a vbw Graph, or what read_graph returns for a file."
        )
    if graph.ndim != 2 or graph.shape[0] != graph.shape[1]:
        raise InputError(f"The matrix has the shape {graph.shape}; pass a square one.")
    check_size(graph.shape[0], graph.nnz // 2)
    entries = graph.tocoo(copy=True)
    entries.sum_duplicates()
    return Graph.from_edges(graph.shape[0], np.column_stack(entries.nonzero()))


def _from_igraph(graph: Any) -> Graph:
    """A vertex goes by its attribute `name`, or else by its index."""
    n, names = graph.vcount(), None
    check_size(n, graph.ecount())
    if "name" in graph.vertex_attributes():
        names = tuple(v if name is None else name for v, name in enumerate(graph.vs["name"]))
        if not all(isinstance(name, Hashable) for name in names) or len(set(names)) < n:
            raise InputError(
                "The igraph graph's names do not tell its vertices apart; give each its own "
                'string, or use the indices after del graph.vs["name"].'
            )
    return Graph.from_edges(n, graph.get_edgelist(), names)


def number_of(graph: Graph, node: Hashable) -> int:
    try:
        return graph.names.index(node)
    except ValueError:
        raise InputError(
            f"The graph has no node {node!r}; name one of its own, such as {graph.names[0]!r}."
        ) from None

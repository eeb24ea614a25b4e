"""The graphs that callers have, as a `Graph`."""

from collections.abc import Hashable
from typing import Any

import numpy as np

from vbw_core.graphs.graph import Graph, check_size

GraphLike = Any  # a Graph, a NetworkX graph, a SciPy sparse array, or what read_graph returns


def as_graph(graph: GraphLike) -> Graph:
    """Directions, weights and loops are dropped. In a matrix, an entry 0 is no edge."""
    if isinstance(graph, Graph):
        return graph
    if isinstance(getattr(graph, "graph", None), Graph) and hasattr(graph, "format"):
        return graph.graph
    import networkx as nx
    from scipy.sparse import issparse

    if isinstance(graph, nx.Graph):
        return Graph.from_networkx(graph)
    if not issparse(graph):
        raise ValueError(
            f"Cannot take {type(graph).__name__} as a graph; pass a NetworkX graph, a SciPy sparse "
            "array, a vbw Graph, or what read_graph returns for a file."
        )
    if graph.ndim != 2 or graph.shape[0] != graph.shape[1]:
        raise ValueError(f"The matrix has the shape {graph.shape}; pass a square one.")
    check_size(graph.shape[0], graph.nnz // 2)
    entries = graph.tocoo(copy=True)
    entries.sum_duplicates()
    return Graph.from_edges(graph.shape[0], np.column_stack(entries.nonzero()))


def number_of(graph: Graph, node: Hashable) -> int:
    try:
        return graph.names.index(node)
    except ValueError:
        raise ValueError(
            f"The graph has no node {node!r}; name one of its own, such as {graph.names[0]!r}."
        ) from None

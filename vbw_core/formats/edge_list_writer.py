"""A graph as an edge list that `read_graph` reads back."""

import re
from collections.abc import Hashable, Iterator

import numpy as np

from vbw_core.graphs.graph import Graph

CHUNK = 1 << 16  # edges turned into text at a time


def edge_lines(graph: Graph) -> Iterator[str]:
    """One `u v` line an edge. Only if some vertex has none, a SNAP comment gives the counts."""
    edges = graph.edges()
    names = np.array([_as_word(name) for name in graph.names], object)
    if graph.degree_counts[0]:
        yield f"# Nodes: {graph.n} Edges: {graph.edge_count}\n"
    for start in range(0, len(edges), CHUNK):
        yield from (f"{u} {v}\n" for u, v in names[edges[start : start + CHUNK]].tolist())


def _as_word(name: Hashable) -> str:
    if isinstance(name, int) or re.fullmatch(r"\w[\w.+-]*", str(name)):
        return str(name)
    return '"' + str(name).replace('"', '""').replace("\n", " ") + '"'

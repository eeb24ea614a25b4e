"""Write a graph as an edge list that `read_graph` reads back."""

import re
from collections.abc import Hashable
from pathlib import Path

import numpy as np

from vbw_core.graphs.graph import Graph

CHUNK = 1 << 16  # edges turned into text at a time


def write_edge_list(graph: Graph, path: Path) -> None:
    """One `u v` line an edge. Only if some vertex has none, a SNAP comment gives the counts."""
    edges = graph.edges()
    names = np.array([_as_word(name) for name in graph.names], object)
    with path.open("w", encoding="utf-8", newline="\n") as file:
        if graph.degree_counts[0]:
            file.write(f"# Nodes: {graph.n} Edges: {graph.edge_count}\n")
        for start in range(0, len(edges), CHUNK):
            file.writelines(f"{u} {v}\n" for u, v in names[edges[start : start + CHUNK]].tolist())


def _as_word(name: Hashable) -> str:
    if isinstance(name, int) or re.fullmatch(r"\w[\w.+-]*", str(name)):
        return str(name)
    return '"' + str(name).replace('"', '""').replace("\n", " ") + '"'

"""A graph as an edge list that `read_graph` reads back."""

import re
from collections.abc import Hashable, Iterator
from itertools import groupby

import numpy as np

from vbw_core.graphs.graph import Graph

CHUNK = 1 << 16  # edges turned into text at a time
WORD = r"\w[\w.+-]*+"  # a name that needs no quotes


def edge_lines(graph: Graph) -> Iterator[str]:
    """One `u v` line an edge. Only if some vertex has none, a SNAP comment gives the counts."""
    edges = graph.edges()
    names = np.array([_as_word(name) for name in graph.names], object)
    if graph.degree_counts[0]:
        yield f"# Nodes: {graph.n} Edges: {graph.edge_count}\n"
    for start in range(0, len(edges), CHUNK):
        yield from (f"{u} {v}\n" for u, v in names[edges[start : start + CHUNK]].tolist())


def is_as_written(text: str) -> bool:
    """Whether `edge_lines` could have given it: each vertex in turn, with those that follow it."""
    if not re.fullmatch(rf"(?:{WORD} {WORD}\n)++", text):
        return False
    passed = set[str]()
    for u, edges in groupby(map(str.split, text.splitlines()), key=lambda edge: edge[0]):
        if u in passed or any(v in passed or v == u for _, v in edges):
            return False
        passed.add(u)
    return True


def _as_word(name: Hashable) -> str:
    if isinstance(name, int) or re.fullmatch(WORD, str(name)):
        return str(name)
    return '"' + str(name).replace('"', '""').replace("\n", " ") + '"'

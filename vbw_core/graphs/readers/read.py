"""Read a graph file of any supported format."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from vbw_core.files import read_bytes
from vbw_core.graphs.graph import Graph
from vbw_core.graphs.readers.counted import read_dimacs, read_gset, read_metis, read_rnd
from vbw_core.graphs.readers.decode import decode
from vbw_core.graphs.readers.detect import detect_format
from vbw_core.graphs.readers.edge_list import read_edge_list
from vbw_core.graphs.readers.graph6 import read_graph6
from vbw_core.graphs.readers.listing import Listing
from vbw_core.graphs.readers.markup import read_gml, read_graphml
from vbw_core.graphs.readers.matrix import read_matrix, read_matrix_market
from vbw_core.graphs.readers.pajek import read_pajek
from vbw_core.parameters import FORMAT

MAX_BYTES = 256_000_000
READERS: dict[str, Callable[[str], Listing]] = {
    "edgelist": read_edge_list,
    "matrix": read_matrix,
    "mtx": read_matrix_market,
    "metis": read_metis,
    "dimacs": read_dimacs,
    "graphml": read_graphml,
    "gml": read_gml,
    "pajek": read_pajek,
    "graph6": read_graph6,
    "rnd": read_rnd,
    "gset": read_gset,
}


@dataclass(frozen=True)
class GraphFile:
    """A graph, the format it was read in, and a sentence on each thing dropped or assumed."""

    graph: Graph
    format: str
    notes: tuple[str, ...]


def read_graph(
    source: str | os.PathLike[str] | bytes,
    *,
    format: str = FORMAT.default,
    name: str = "",
    max_bytes: int = MAX_BYTES,
) -> GraphFile:
    """Read a path, or a file's bytes with its `name`, as a simple undirected graph.

    >>> read = read_graph(b"source,target\\nAnn Lee,Bo\\nBo,Cy\\nCy,Bo\\n")
    >>> read.format, read.graph.names, read.notes[-1]
    ('edgelist', ('Ann Lee', 'Bo', 'Cy'), 'Dropped 1 repeated edge.')
    """
    format = FORMAT.check(format)
    if not isinstance(source, bytes):
        name, source = name or Path(source).name, read_bytes(source, max_bytes)
    text, notes = decode(source, max_bytes)
    if format == "auto":
        format = detect_format(text, name)
    listing = READERS[format](text)
    if listing.n == 0:
        raise ValueError("The file has no vertices; choose one with a graph in it.")
    edges = np.asarray(listing.ends).reshape(-1, 2)
    graph = Graph.from_edges(listing.n, edges, listing.names or range(1, listing.n + 1))
    loops = int(np.count_nonzero(edges[:, 0] == edges[:, 1]))
    dropped = {
        "direction": listing.directed,
        "weight": listing.weighted,
        "loop": loops,
        "repeated edge": len(edges) - loops - graph.edge_count,
    }
    counts = [f"{k:,} {thing}{'s' * (k > 1)}" for thing, k in dropped.items() if k]
    notes += listing.notes + ([f"Dropped {', '.join(counts)}."] if counts else [])
    return GraphFile(graph, format, tuple(notes))

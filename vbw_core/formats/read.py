"""Read a graph file of any supported format."""

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from vbw_core.files import read_bytes
from vbw_core.formats.decode import decode
from vbw_core.formats.detect import detect_format
from vbw_core.formats.known import FORMAT, FORMATS
from vbw_core.graphs.graph import Graph

MAX_BYTES = 256_000_000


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
    parsed = FORMATS[format].read(text)
    if parsed.n == 0:
        raise ValueError("The file has no vertices; choose one with a graph in it.")
    edges = np.asarray(parsed.ends).reshape(-1, 2)
    graph = Graph.from_edges(parsed.n, edges, parsed.names or range(1, parsed.n + 1))
    loops = int(np.count_nonzero(edges[:, 0] == edges[:, 1]))
    dropped = {
        "direction": parsed.directed,
        "weight": parsed.weighted,
        "loop": loops,
        "repeated edge": len(edges) - loops - graph.edge_count,
    }
    counts = [f"1 {thing}" if k == 1 else f"{k:,} {thing}s" for thing, k in dropped.items() if k]
    notes += parsed.notes + ([f"Dropped {', '.join(counts)}."] if counts else [])
    return GraphFile(graph, format, tuple(notes))

"""A graph as an edge list, and such a list read back with no guess at what its names mean."""

import re
from collections.abc import Hashable, Iterator

import numpy as np

from vbw_core.formats.fields import is_number
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.tables.headers import named_ends
from vbw_core.graphs.graph import Graph

CHUNK = 1 << 16  # edges turned into text at a time
WORD = r"\w[\w.+-]*+"  # a name that needs no quotes
NAME = rf'({WORD}|-\d++|"(?!{WORD}"\s)(?:[^"]|"")*+")'
EDGE = re.compile(rf"{NAME} {NAME}\r?\n")
COUNTS = re.compile(r"# Nodes: \d+ Edges: \d+\r?\n")


def edge_lines(graph: Graph) -> Iterator[str]:
    """Yield a `u v` line for each edge, beneath a SNAP comment if the lines alone would mislead."""
    edges = graph.edges()
    names = np.array([_as_word(name) for name in graph.names], object)
    if graph.degree_counts[0] or _begins_with_a_head(edges, names):
        yield f"# Nodes: {graph.n} Edges: {graph.edge_count}\n"
    for start in range(0, len(edges), CHUNK):
        yield from (f"{u} {v}\n" for u, v in names[edges[start : start + CHUNK]].tolist())


def read_saved(text: str) -> ParsedGraph | None:
    """Read a text that `edge_lines` could have given: each vertex in turn, with those after it."""
    counts = COUNTS.match(text)
    parsed, number, passed, last = ParsedGraph(), dict[str, int](), set[str](), ""
    at, line = (counts.end(), 2) if counts else (0, 1)
    while edge := EDGE.match(text, at):
        u, v = edge.groups()
        if v == u or v in passed or (u != last and u in passed):
            return None
        passed.add(last := u)
        parsed.add(number.setdefault(u, len(number)), number.setdefault(v, len(number)))
        parsed.mark(line)
        at, line = edge.end(), line + 1
    edges, names = np.asarray(parsed.ends).reshape(-1, 2), np.array([*number], object)
    if not 0 < at == len(text) or (not counts and _begins_with_a_head(edges, names)):
        return None
    turn = np.full(len(names), -1)
    turn[edges[:, 0]] = np.arange(len(edges))
    if (np.diff(turn[edges[turn[edges[:, 1]] >= 0]] @ [len(edges), 1]) <= 0).any():
        return None  # a vertex's neighbours do not come in their turn
    parsed.n = len(names)
    parsed.names = tuple(v[1:-1].replace('""', '"') if v[0] == '"' else v for v in number)
    return parsed


def _begins_with_a_head(edges: np.ndarray, names: np.ndarray) -> bool:
    """Say whether the first edge is just what a header or a line of counts would be."""
    if len(edges) < 2 or edges[1, 0] in edges[0]:
        return False
    first, rest = list(names[edges[0]]), (names[v] for v in edges[1:].flat)
    if first[0].isdigit() and first[1] == str(len(edges) - 1):
        return True
    is_pandas = first == ["0", "1"]
    if edges[0, 1] in edges[1:] or (any(map(is_number, first)) and not is_pandas):
        return False
    return bool(named_ends(first)) or all(is_number(name) != is_pandas for name in rest)


def _as_word(name: Hashable) -> str:
    if isinstance(name, int) or re.fullmatch(WORD, str(name)):
        return str(name)
    return '"' + str(name).replace('"', '""') + '"'

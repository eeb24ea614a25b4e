"""graph6, through NetworkX, and what sparse6 shares with it."""

import re
from array import array

import networkx as nx

from vbw_core.formats.fields import check_count, fault, words
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.parts.coded import is_code

MAX_VERTICES = 4000  # the format is a bit matrix, which NetworkX reads one bit at a time


def read(text: str) -> ParsedGraph:
    line, code = only_line(text.replace(">>graph6<<", ""))
    if not re.fullmatch("[?-}][?-~]*|~[?-~]{3,}", code):
        raise fault(line, "this is not graph6", "name another format")
    size, bits = (code[1:4], code[4:]) if code[0] == "~" else (code[0], code[1:])
    n = vertex_count(size, "graph6", MAX_VERTICES, line)
    check_count(len(bits), (n * (n - 1) // 2 + 5) // 6, "characters", line)
    return from_networkx(nx.from_graph6_bytes(code.encode()))


def only_line(text: str) -> tuple[int, str]:
    """A file of several sound codes has been taken apart before."""
    rows = [(line, " ".join(fields)) for line, fields in words(text)] or [(1, "")]
    if len(rows) > 1:
        line = next((line for line, code in rows if not is_code(code)), rows[1][0])
        raise fault(line, "this is no whole graph6 or sparse6 code", "correct or delete it")
    return rows[0]


def vertex_count(digits: str, format: str, most: int, line: int) -> int:
    n = sum((ord(digit) - 63) << 6 * k for k, digit in enumerate(reversed(digits)))
    if n > most:
        cause = f"the graph is past {format}'s limit here of {most:,} vertices"
        raise fault(line, cause, "save it as an edge list")
    return n


def from_networkx(graph: nx.Graph) -> ParsedGraph:
    ends = array("i", (end for edge in graph.edges() for end in edge))
    return ParsedGraph(len(graph), tuple(map(str, graph)), ends)

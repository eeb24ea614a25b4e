"""graph6, through NetworkX, and what sparse6 shares with it."""

import re
from array import array

import networkx as nx

from vbw_core.formats.fields import check_count, fault, words
from vbw_core.formats.parsed_graph import ParsedGraph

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
    (line, fields), *others = list(words(text)) or [(1, [""])]
    if others:
        raise fault(others[0][0], "a second graph begins", "keep one graph in the file")
    return line, " ".join(fields)


def vertex_count(digits: str, format: str, most: int, line: int) -> int:
    n = sum((ord(digit) - 63) << 6 * k for k, digit in enumerate(reversed(digits)))
    if n > most:
        cause = f"the graph is past {format}'s limit here of {most:,} vertices"
        raise fault(line, cause, "save it as an edge list")
    return n


def from_networkx(graph: nx.Graph) -> ParsedGraph:
    ends = array("i", (end for edge in graph.edges() for end in edge))
    return ParsedGraph(len(graph), tuple(map(str, graph)), ends)

"""graph6 and sparse6, through NetworkX."""

import re
from array import array

import networkx as nx

from vbw_core.formats.fields import check_count, fault, words
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.parts.coded import is_code, vertex_count

CODE = re.compile(r"(?P<colon>:?)(?P<size>[?-}]|~[?-}][?-~]{2}|~~[?-~]{6})(?P<bits>[?-~]*)")
# NetworkX reads graph6 one bit at a time, and makes every vertex of sparse6 before any edge.
MAX_VERTICES = {"graph6": 4000, "sparse6": 1_000_000}


def read(text: str) -> ParsedGraph:
    """Read one code. A file of several sound ones has been taken apart before."""
    text = re.sub(">>(graph|sparse)6<<", "", text)
    rows = [(line, " ".join(fields)) for line, fields in words(text)] or [(1, "")]
    line = next((line for line, code in rows if not is_code(code)), rows[-1][0])
    if rows[1:] or not (code := CODE.fullmatch(rows[0][1])):
        raise fault(line, "this is no whole graph6 or sparse6 code", "correct or delete it")
    format, n = "sparse6" if code["colon"] else "graph6", vertex_count(code["size"])
    if n > MAX_VERTICES[format]:
        cause = f"the graph is past {format}'s limit here of {MAX_VERTICES[format]:,} vertices"
        raise fault(line, cause, "save it as an edge list")
    if format == "graph6":
        check_count(len(code["bits"]), (n * (n - 1) // 2 + 5) // 6, "characters", line)
    graph = (nx.from_sparse6_bytes if code["colon"] else nx.from_graph6_bytes)(code[0].encode())
    ends = array("i", (end for edge in graph.edges() for end in edge))
    return ParsedGraph(n, tuple(map(str, graph)), ends)

"""sparse6, through NetworkX."""

import re

import networkx as nx

from vbw_core.formats.declared.graph6 import from_networkx, only_line, vertex_count
from vbw_core.formats.fields import fault
from vbw_core.formats.parsed_graph import ParsedGraph

MAX_VERTICES = 1_000_000  # NetworkX makes every vertex before it reads an edge


def read(text: str) -> ParsedGraph:
    line, code = only_line(text.replace(">>sparse6<<", ""))
    size = re.fullmatch(r":(?:([?-}])|~([?-}][?-~]{2})|~~([?-~]{6}))[?-~]*", code)
    if not size:
        raise fault(line, "this is not sparse6", "name another format")
    vertex_count(size[1] or size[2] or size[3], "sparse6", MAX_VERTICES, line)
    return from_networkx(nx.from_sparse6_bytes(code.encode()))

"""sparse6, through NetworkX."""

import re

from vbw_core.formats.fields import fault, words
from vbw_core.formats.parsed_graph import ParsedGraph, declared

MAX_VERTICES = 1_000_000  # NetworkX makes every vertex before it reads an edge


def read(text: str) -> ParsedGraph:
    import networkx as nx

    (line, fields), *others = list(words(text.replace(">>sparse6<<", ""))) or [(1, [""])]
    if others:
        raise fault(others[0][0], "a second graph begins", "keep one graph in the file")
    code = " ".join(fields)
    size = re.fullmatch(r":(?:([?-}])|~([?-}][?-~]{2})|~~([?-~]{6}))[?-~]*", code)
    if not size:
        raise fault(line, "this is not sparse6", "name another format")
    digits = size[1] or size[2] or size[3]
    n = sum((ord(digit) - 63) << 6 * k for k, digit in enumerate(reversed(digits)))
    if n > MAX_VERTICES:
        cause = f"the graph is past sparse6's limit here of {MAX_VERTICES:,} vertices"
        raise fault(line, cause, "save it as an edge list")
    parsed = declared(n, 0, line)
    parsed.names = tuple(map(str, range(n)))
    for u, v in nx.from_sparse6_bytes(code.encode()).edges():
        parsed.add(u, v)
    return parsed

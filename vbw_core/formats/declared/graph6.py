"""graph6, through NetworkX."""

import re

from vbw_core.formats.fields import check_count, fault, words
from vbw_core.formats.parsed_graph import ParsedGraph

HEADER = ">>graph6<<"
MAX_VERTICES = 4000  # the format is a bit matrix, which NetworkX reads one bit at a time


def read(text: str) -> ParsedGraph:
    import networkx as nx

    (line, fields), *others = list(words(text.replace(HEADER, ""))) or [(1, [""])]
    if others:
        raise fault(others[0][0], "a second graph begins", "keep one graph in the file")
    code = " ".join(fields)
    if not re.fullmatch("[?-}][?-~]*|~[?-~]{3,}", code):
        raise fault(line, "this is not graph6", "name another format")
    digits = [ord(character) - 63 for character in code[:4]]
    n, size_length = (digits[0], 1)
    if code[0] == "~":
        n, size_length = digits[1] << 12 | digits[2] << 6 | digits[3], 4
    if n > MAX_VERTICES:
        cause = f"the graph is past graph6's limit here of {MAX_VERTICES:,} vertices"
        raise fault(line, cause, "save it as an edge list")
    check_count(len(code) - size_length, (n * (n - 1) // 2 + 5) // 6, "characters", line)
    parsed = ParsedGraph(n, tuple(map(str, range(n))))
    for u, v in nx.from_graph6_bytes(code.encode()).edges():
        parsed.add(u, v)
    return parsed

"""The Steiner tree files of PACE and SteinLib. Only the section Graph is used."""

from itertools import dropwhile, takewhile

from vbw_core.formats.declared.counted_edges import add_edge
from vbw_core.formats.fields import check_count, fault, quoted, whole, words
from vbw_core.formats.parsed_graph import ParsedGraph, declared


def read(text: str) -> ParsedGraph:
    """`Nodes n`, `Edges m`, then `E u v weight` for an edge or `A u v weight` for an arc."""
    rows = dropwhile(lambda row: row[1][0] != "nodes", words(text.lower()))
    (line, nodes), (_, edges) = next(rows, (1, [""])), next(rows, (1, [""]))
    if edges[0] not in ("edges", "arcs"):
        raise fault(line, "“Nodes n” and “Edges m” are missing", "add them, or name another format")
    promised = whole(edges[-1], line + 1)
    parsed = declared(whole(nodes[-1], line), promised, line)
    for line, (kind, *fields) in takewhile(lambda row: row[1][0] != "end", rows):
        if kind not in ("e", "a"):
            raise fault(line, f"{quoted(kind)} begins no edge", "correct or delete it")
        add_edge(parsed, (line, fields), directed=kind == "a")
    check_count(parsed.edge_count, promised, "edges", line)
    for line, _ in (row for row in rows if row[1][0] == "nodes"):
        raise fault(line, "a second graph begins", "keep one graph in the file")
    parsed.notes.append("Only the section Graph was read.")
    return parsed

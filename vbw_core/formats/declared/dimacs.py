"""DIMACS and PACE."""

from itertools import dropwhile

from vbw_core.formats.declared.counted_edges import add_edge
from vbw_core.formats.fields import check_count, fault, is_whole, quoted, whole, words
from vbw_core.formats.parsed_graph import ParsedGraph, declared

GRAPH_PROBLEMS = {"edge", "edges", "col", "clq", "sp", "max", "min", "asn", "mat", "tw", "td"}
GRAPH_PROBLEMS |= {"cep", "ds", "vc", "tww", "graph"}


def read(text: str) -> ParsedGraph:
    """`p edge n m`, then `e u v` for an edge or `a u v` for an arc; PACE leaves out the `e`."""
    table = dropwhile(lambda row: row[1][0].lower() != "p", words(text, "cC%#"))
    line, header = next(table, (1, []))
    if len(header) < 3:
        raise fault(line, "there is no header “p edge n m”", "add it, or name another format")
    if header[1].lower() not in GRAPH_PROBLEMS and not is_whole(header[1]):
        cause = f"the DIMACS problem {quoted(header[1])} is not a graph"
        raise fault(line, cause, "choose a file that begins “p edge”")
    n, edges = whole(header[-2], line), whole(header[-1], line)
    parsed = declared(n, edges, line)
    for line, fields in table:
        kind = fields[0].lower()
        if kind in ("e", "a"):
            add_edge(parsed, (line, fields[1:]), directed=kind == "a")
        elif is_whole(kind):
            add_edge(parsed, (line, fields))
        elif kind not in ("n", "v", "d", "x"):  # data about vertices
            raise fault(line, f"{quoted(fields[0])} begins no DIMACS line", "correct or delete it")
    if 2 * parsed.edge_count == edges > 0:
        parsed.notes.append("The header counts each edge twice, unless half of the file is lost.")
    elif parsed.edge_count != 2 * edges:  # some files list each edge both ways
        check_count(parsed.edge_count, edges, "edges", line)
    return parsed

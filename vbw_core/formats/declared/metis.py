"""METIS."""

from vbw_core.formats.fields import check_count, fault, lines, need_fields, whole
from vbw_core.formats.parsed_graph import ParsedGraph, declared


def read(text: str) -> ParsedGraph:
    """`n m [fmt [ncon]]`, then each vertex's neighbours on its own line."""
    table = ((k, row.split()) for k, row in lines(text) if not row.lstrip().startswith(("%", "#")))
    line, header = next((row for row in table if row[1]), (1, []))
    need_fields((line, header), 2, "the header “n m”")
    n, edges, code, weights = [*(whole(field, line) for field in header), 0, 0][:4]
    if len(header) > 4 or set(str(code)) - {"0", "1"} or code > 111:
        raise fault(line, "this is not a METIS header", "correct it, or name another format")
    parsed = declared(n, edges, line)
    skipped, stride = code // 100 + code // 10 % 10 * max(weights, 1), 1 + code % 10
    vertices = list(table)
    if sum(bool(fields) for _, fields in vertices) == n:  # no empty line can be a vertex
        vertices = [row for row in vertices if row[1]]
    listed: dict[tuple[int, int], int] = {}
    for u, (line, fields) in enumerate(vertices):
        if fields and u >= n:
            raise fault(line, f"there are more than the header's {n} vertices", "correct it")
        if (len(fields) - skipped) % stride:
            raise fault(line, "an edge has no weight", "complete the line")
        for field in fields[skipped::stride]:
            v = parsed.vertex(field, line)
            listed[u, v] = line
            if u <= v:
                parsed.add(u, v, weighted=stride > 1)
        parsed.mark(line)
    one_sided = next((edge for edge in listed if edge[::-1] not in listed), None)
    if one_sided or parsed.edge_count != edges:  # else only isolated vertices are left out
        check_count(min(len(vertices), n), n, "vertices", line)
    if one_sided:
        u, v = (end + 1 for end in one_sided)
        cause = f"vertex {u} lists {v}, but {v} does not list {u}"
        raise fault(listed[one_sided], cause, "list each edge at both ends")
    check_count(parsed.edge_count, edges, "edges", line)
    return parsed

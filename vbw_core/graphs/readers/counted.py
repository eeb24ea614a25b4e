"""Formats whose header counts the vertices and edges: G-set, .rnd, DIMACS and METIS."""

from collections.abc import Iterator
from itertools import dropwhile, islice

from vbw_core.graphs.readers.listing import (
    Listing,
    Row,
    check_count,
    declared,
    fault,
    is_whole,
    lines,
    need_fields,
    number,
    quoted,
    whole,
    words,
)


def after_title(text: str) -> Iterator[Row]:
    return dropwhile(lambda row: not all(map(is_whole, row[1])), words(text))


def read_gset(text: str) -> Listing:
    """`n m`, then `u v` or `u v weight` for each edge."""
    return _read_counted_edges(text, header_length=2)


def read_rnd(text: str) -> Listing:
    """A title, `n n m`, then `u v` for each edge. Some files put a bound for the second n."""
    return _read_counted_edges(text, header_length=3)


def _read_counted_edges(text: str, header_length: int) -> Listing:
    table = after_title(text)
    line, header = next(table, (text.count("\n") + 1, []))
    if len(header) != header_length:
        form = "n m" if header_length == 2 else "n n m"
        raise fault(line, f"there is no header “{form}”", "add it, or name another format")
    n, edges = int(header[0]), int(header[-1])
    listing = declared(n, edges, line)
    first = 0 if any("0" in fields[:2] for _, fields in islice(after_title(text), 1, None)) else 1
    for line, fields in table:
        _add_edge(listing, (line, fields), first)
    check_count(listing.edge_count, edges, "edges", line)
    if first == 0:
        listing.names = tuple(map(str, range(n)))
    return listing


def _add_edge(listing: Listing, row: Row, first: int = 1, directed: bool = False) -> None:
    need_fields(row, 2, "an edge")
    line, (u, v, *weight) = row
    weighted = bool(weight) and number(weight[0], line) != 1
    ends = listing.vertex(u, line, first), listing.vertex(v, line, first)
    listing.add(*ends, directed=directed, weighted=weighted)


def read_dimacs(text: str) -> Listing:
    """`p edge n m`, then `e u v` for an edge or `a u v` for an arc; PACE leaves out the `e`."""
    table = dropwhile(lambda row: row[1][0].lower() != "p", words(text, "cC%#"))
    line, header = next(table, (1, []))
    if len(header) < 3:
        raise fault(line, "there is no header “p edge n m”", "add it, or name another format")
    n, edges = whole(header[-2], line), whole(header[-1], line)
    listing = declared(n, edges, line)
    for line, fields in table:
        kind = fields[0].lower()
        if kind in ("e", "a"):
            _add_edge(listing, (line, fields[1:]), directed=kind == "a")
        elif is_whole(kind):
            _add_edge(listing, (line, fields))
        elif kind not in ("n", "v", "d", "x"):  # data about vertices
            raise fault(line, f"{quoted(fields[0])} begins no DIMACS line", "correct or delete it")
    if listing.edge_count != 2 * edges:  # some files list each edge both ways
        check_count(listing.edge_count, edges, "edges", line)
    return listing


def read_metis(text: str) -> Listing:
    """`n m [fmt [ncon]]`, then each vertex's neighbours on its own line."""
    table = ((k, row.split()) for k, row in lines(text) if not row.lstrip().startswith(("%", "#")))
    line, header = next((row for row in table if row[1]), (1, []))
    need_fields((line, header), 2, "the header “n m”")
    n, edges, code, weights = [*(whole(field, line) for field in header), 0, 0][:4]
    if len(header) > 4 or set(str(code)) - {"0", "1"} or code > 111:
        raise fault(line, "this is not a METIS header", "correct it, or name another format")
    listing = declared(n, edges, line)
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
            v = listing.vertex(field, line)
            listed[u, v] = line
            if u <= v:
                listing.add(u, v, weighted=stride > 1)
    one_sided = next((edge for edge in listed if edge[::-1] not in listed), None)
    if one_sided or listing.edge_count != edges:  # else only isolated vertices are left out
        check_count(min(len(vertices), n), n, "vertices", line)
    if one_sided:
        u, v = (end + 1 for end in one_sided)
        cause = f"vertex {u} lists {v}, but {v} does not list {u}"
        raise fault(listed[one_sided], cause, "list each edge at both ends")
    check_count(listing.edge_count, edges, "edges", line)
    return listing

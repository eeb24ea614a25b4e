"""Numbered edges beneath a header that counts them, as in G-set, .rnd and DIMACS files."""

from collections.abc import Iterator
from itertools import dropwhile, islice

from vbw_core.formats.fields import Row, check_count, fault, is_whole, need_fields, number, words
from vbw_core.formats.parsed_graph import ParsedGraph, declared


def after_title(text: str) -> Iterator[Row]:
    return dropwhile(lambda row: not all(map(is_whole, row[1])), words(text))


def read_counted_edges(text: str, header_length: int) -> ParsedGraph:
    table = after_title(text)
    line, header = next(table, (text.count("\n") + 1, []))
    if len(header) != header_length:
        form = "n m" if header_length == 2 else "n n m"
        raise fault(line, f"there is no header “{form}”", "add it, or name another format")
    n, edges = int(header[0]), int(header[-1])
    parsed = declared(n, edges, line)
    first = 0 if any("0" in fields[:2] for _, fields in islice(after_title(text), 1, None)) else 1
    for line, fields in table:
        if len(fields) > 2 and number(fields[2], line) == 0:
            parsed.zeros += 1
        else:
            add_edge(parsed, (line, fields), first)
    check_count(parsed.edge_count + parsed.zeros, edges, "edges", line)
    if first == 0:
        parsed.names = tuple(map(str, range(n)))
    return parsed


def add_edge(parsed: ParsedGraph, row: Row, first: int = 1, directed: bool = False) -> None:
    need_fields(row, 2, "an edge")
    line, (u, v, *weight) = row
    weighted = bool(weight) and number(weight[0], line) != 1
    ends = parsed.vertex(u, line, first), parsed.vertex(v, line, first)
    parsed.add(*ends, directed=directed, weighted=weighted)
    parsed.mark(line)

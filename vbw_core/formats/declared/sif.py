"""Cytoscape's SIF: a vertex, a relation, and one or more vertices."""

from vbw_core.formats.fields import fault, lines
from vbw_core.formats.parsed_graph import ParsedGraph


def read(text: str) -> ParsedGraph:
    parsed, number = ParsedGraph(), dict[str, int]()
    separator = "\t" if "\t" in text else None  # with tabs, names may hold spaces
    for line, content in lines(text):
        fields = [field.strip() for field in content.split(separator) if field.strip()]
        if len(fields) == 2:
            raise fault(line, "a relation has no second vertex", "complete the line")
        ends = [number.setdefault(name, len(number)) for name in fields[:1] + fields[2:]]
        for v in ends[1:]:
            parsed.add(ends[0], v)
        parsed.mark(line)
    parsed.n, parsed.names = len(number), tuple(number)
    return parsed

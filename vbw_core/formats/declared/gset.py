"""G-set, the max-cut benchmarks' format."""

from vbw_core.formats.declared.counted_edges import read_counted_edges
from vbw_core.formats.parsed_graph import ParsedGraph


def read(text: str) -> ParsedGraph:
    """`n m`, then `u v` or `u v weight` for each edge."""
    return read_counted_edges(text, header_length=2)

"""The .rnd files of the bisection benchmarks."""

from vbw_core.formats.declared.counted_edges import read_counted_edges
from vbw_core.formats.parsed_graph import ParsedGraph


def read(text: str) -> ParsedGraph:
    """A title, `n n m`, then `u v` for each edge. Some files put a bound for the second n."""
    return read_counted_edges(text, header_length=3)

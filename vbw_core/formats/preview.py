"""A file's first lines beside the edges taken from them, so that a person can check the reading."""

from dataclasses import dataclass
from itertools import islice

from vbw_core.formats.fields import lines
from vbw_core.formats.parsed_graph import ParsedGraph

ROWS, LINES_ABOVE, LONGEST, MOST_EDGES = 6, 2, 80, 8


@dataclass(frozen=True)
class PreviewRow:
    """`edges` are the first few of the line's `edge_count`."""

    line: int
    text: str
    edges: tuple[tuple[str, str], ...]
    edge_count: int


def preview(text: str, parsed: ParsedGraph) -> tuple[PreviewRow, ...]:
    """From just above the first line that was used."""
    first = max(min(parsed.marks, default=1) - LINES_ABOVE, 1)
    rows, before = [], 0
    filled = ((line, content) for line, content in lines(text) if content and line >= first)
    for line, content in islice(filled, ROWS):
        after = parsed.marks.get(line, before)
        edges = tuple(map(parsed.named_edge, range(before, min(after, before + MOST_EDGES))))
        shown = content if len(content) <= LONGEST else content[: LONGEST - 1] + "…"
        rows.append(PreviewRow(line, shown, edges, after - before))
        before = after
    return tuple(rows)

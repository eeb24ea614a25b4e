"""Read a graph file of any supported format."""

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from vbw_core.errors import InputError
from vbw_core.files import read_bytes
from vbw_core.formats.containers.decode import decode
from vbw_core.formats.containers.unpack import unpack
from vbw_core.formats.detect import marked_format, punctuated_reading, table_reading
from vbw_core.formats.edge_list_writer import read_saved
from vbw_core.formats.fields import check_count
from vbw_core.formats.known import COLUMNS, FORMAT, FORMATS, INDEX
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.parts.coded import coded_parts
from vbw_core.formats.parts.numbered import numbered_parts
from vbw_core.formats.parts.part import Part
from vbw_core.formats.parts.titled import titled_parts
from vbw_core.formats.preview import PreviewRow, preview
from vbw_core.formats.tables.declared_counts import apply_comment_counts
from vbw_core.formats.tables.delimited import plain_quotes
from vbw_core.formats.tables.edge_notes import saved_notes
from vbw_core.formats.tables.table import Table
from vbw_core.formats.unread import refuse_unread
from vbw_core.graphs.graph import Graph

MAX_BYTES = 256_000_000
LONG = 1_000_000  # bytes, above which a list of plain numbers is left to the quick reader
CODES = "graph6", "sparse6"


@dataclass(frozen=True)
class GraphFile:
    """A graph, the format it was read in, and a sentence on each thing dropped or assumed."""

    graph: Graph
    format: str
    notes: tuple[str, ...]
    preview: tuple[PreviewRow, ...] = field(default=(), repr=False)
    count: int = 1  # of the graphs in the file

    def verdict_on(self, verdict: str) -> str:
        """A method's verdict, which does not stand alone if the reading has notes."""
        return f"{verdict}, for the graph as read" if self.notes else verdict


def read_graph(
    source: str | os.PathLike[str] | bytes,
    *,
    format: str = FORMAT.default,
    name: str = "",
    max_bytes: int = MAX_BYTES,
    columns: Sequence[int | str] | None = None,
    header: bool | None = None,
    index: int = INDEX.default,
    progress: Callable[[float], None] | None = None,
) -> GraphFile:
    """Read a graph file as a simple undirected graph.

    Directions, weights, loops and repeated edges are dropped. A table that can be read in several
    ways is refused, with the counts that each gives: then choose `format`, `columns` or `header`.

    Parameters
    ----------
    source : path or bytes
        The file, or its content. It may be compressed, or the one graph in an archive.
    format : str, default "auto"
        One of the formats in [1]_, such as "edgelist", "matrix", "adjlist" or "graphml".
    name : str, optional
        The file's name, whose suffix helps to tell the format. By default, the path's.
    max_bytes : int, default 256,000,000
        The most to read, uncompressed.
    columns : pair of int or str, optional
        An edge list's two columns, counted from 1 or by name.
    header : bool, optional
        Whether a table's first row names its columns. By default, detected.
    index : int, default 1
        Which graph to read from a file that holds several, counted from 1.
    progress : callable, optional
        Called with the share done, during a long read.

    Returns
    -------
    GraphFile
        The `graph`, its `format`, `notes` on what was dropped or assumed, a `preview` of the
        first lines, and the `count` of graphs in the file.
        Every method takes it as a graph, and its sets of nodes hold the file's names.

    Raises
    ------
    InputError
        If the file is missing, broken, ambiguous, too large, or in a format that is not read.

    References
    ----------
    .. [1] "Graph files" in docs/formats.md.

    Examples
    --------
    >>> from vbw_core import read_graph
    >>> read = read_graph(b"source,target\\nAnn Lee,Bo\\nBo,Cy\\nCy,Bo\\n")
    >>> read.format, read.graph.names, read.notes[-1]
    ('edgelist', ('Ann Lee', 'Bo', 'Cy'), 'Dropped 1 repeated edge.')
    """
    chosen = None if FORMAT.check(format) == "auto" else format
    ends = COLUMNS.check(columns)
    if header not in (None, True, False):
        raise InputError(f"header cannot be {header!r}; use True, False or None.")
    if not isinstance(source, bytes):
        name, source = name or Path(source).name, read_bytes(source, max_bytes)
    data, name, notes = unpack(source, name, max_bytes)
    may_be_saved = chosen in (None, "edgelist") and ends in (None, (1, 2)) and not header
    if may_be_saved and (saved := _saved(data)):
        _chosen_part([], INDEX.check(index), notes)
        return _graph_file(saved, "edgelist", notes, preview(data.decode(), saved), 1)
    if chosen is None:
        refuse_unread(data, name)
    text, assumed = decode(data, max_bytes)
    notes += assumed
    del source, data
    chosen = chosen or (None if ends else marked_format(text, name))
    if ends and chosen not in (None, "edgelist"):
        raise InputError("Only an edge list has two columns to choose; leave them out.")
    if chosen == "adjlist" and re.match(r"\s*\{[^{}\[\]]*:", text):
        chosen = "json"
    parts = coded_parts(text, chosen in CODES) if format in ("auto", *CODES) and not ends else []
    is_coded = bool(parts)
    if not parts and (chosen is None or FORMATS[chosen].is_table):
        text = plain_quotes(text, notes)
        parts = numbered_parts(text) if not ends and header is None else []
        parts = parts if len(parts) > 1 else titled_parts(text, header) or parts
    part = _chosen_part(parts, INDEX.check(index), notes)
    text = part.text if part else text
    if is_coded:
        chosen = "sparse6" if text.lstrip().startswith(":") else "graph6"
    elif part and chosen is None and not ends:
        chosen = marked_format(text, "")
    if chosen is None or FORMATS[chosen].is_table:
        reading = None if ends or header else punctuated_reading(text, chosen, part)
        if reading is None:
            reading, text = table_reading(Table(text, ends, header, progress), chosen, name)
        chosen, parsed = reading.format, reading.parsed
    else:
        parsed = FORMATS[chosen].read(text)
    if part and part.order is not None:
        check_count(parsed.n, part.order, "vertices", part.data[-1][0])
    shown = preview(text, parsed)
    del text
    return _graph_file(parsed, chosen, notes, shown, max(len(parts), 1))


def _saved(data: bytes) -> ParsedGraph | None:
    """Return the graph if vbw could have saved it so. That comes before any other reading."""
    if len(data) > LONG and data.translate(None, b"0123456789 \n") in (b"", b"#Nodes:Edges:"):
        return None
    try:
        parsed = read_saved(text := data.decode())
    except UnicodeError:
        return None
    if parsed:
        apply_comment_counts(parsed, text, text.count("\n"))
        parsed.notes += saved_notes(parsed)
    return parsed


def _graph_file(
    parsed: ParsedGraph, format: str, notes: list[str], shown: tuple[PreviewRow, ...], count: int
) -> GraphFile:
    if parsed.n == 0:
        raise InputError("The file has no vertices; choose one with a graph in it.")
    edges = np.asarray(parsed.ends).reshape(-1, 2)
    graph = Graph.from_edges(parsed.n, edges, parsed.names or range(1, parsed.n + 1))
    if parsed.zeros:
        parsed.notes.append(f"Rows of weight 0 are not edges: {parsed.zeros:,}.")
    notes += [*parsed.notes, *_dropped(parsed, edges, graph)]
    return GraphFile(graph, format, tuple(notes), shown, count)


def _chosen_part(parts: list[Part], index: int, notes: list[str]) -> Part | None:
    """None if the text is one graph and nothing else. It adds to `notes`."""
    if index > max(len(parts), 1):
        holds = f"{len(parts):,} graphs" if len(parts) > 1 else "one graph"
        raise InputError(f"The file holds {holds}, so there is no graph {index:,}; lower --index.")
    if len(parts) > 1:
        notes.append(
            f"The file holds {len(parts):,} graphs, and this is graph {index:,}; "
            "--index chooses another."
        )
    notes += parts[index - 1].notes if parts else []
    return parts[index - 1] if parts else None


def first_lines(data: bytes, name: str, max_bytes: int) -> tuple[PreviewRow, ...]:
    """Of a file that was refused, so that a person can choose how to read it."""
    try:
        data, name, _ = unpack(data, name, max_bytes)
        refuse_unread(data, name)
        return preview(decode(data, max_bytes)[0], ParsedGraph())
    except InputError:
        return ()


def _dropped(parsed: ParsedGraph, edges: np.ndarray, graph: Graph) -> list[str]:
    loops = int(np.count_nonzero(edges[:, 0] == edges[:, 1]))
    dropped = {
        "direction": parsed.directed,
        "weight": parsed.weighted,
        "loop": loops,
        "repeated edge": len(edges) - loops - graph.edge_count,
    }
    counts = [f"1 {thing}" if k == 1 else f"{k:,} {thing}s" for thing, k in dropped.items() if k]
    return [f"Dropped {', '.join(counts)}."] if counts else []

"""What was read from a visitor's file, so that they can check it."""

import re
from collections.abc import Sequence

import streamlit as st

from vbw_core.formats.known import FORMAT
from vbw_core.formats.preview import PreviewRow
from vbw_core.graphs.graph import Graph


def about_graph(graph: Graph) -> str:
    least, most = int(graph.degrees.min()), int(graph.degrees.max())
    degrees = f"{least:,}" if least == most else f"{least:,} to {most:,}"
    isolated = f" ({graph.degree_counts[0]:,} have none)" if least == 0 else ""
    return (
        f"{graph.n:,} vertices and {graph.edge_count:,} edges, "
        f"with {degrees} neighbours a vertex{isolated}."
    )


def in_controls_words(message: str) -> str:
    """The readers name the command line's flags."""
    message = re.sub(r"(--columns \S+|--format \w+) (?=--header)", r"\1, ", message)
    message = re.sub(
        r"--format (\w+)", lambda m: f"Format {FORMAT.options.get(m[1], m[1])}", message
    )
    message = message.replace("--index", "“Which graph”")
    return message.replace("--columns", "Columns").replace("--header", "Header row")


def show_rows(rows: Sequence[PreviewRow], with_edges: bool) -> None:
    """A data frame shows its cells as plain text, whatever is in them."""
    table = [{"Line": row.line, "In the file": row.text.replace("\t", " ⇥ ")} for row in rows]
    if with_edges:
        for cells, row in zip(table, rows, strict=True):
            more = ", …" if row.edge_count > len(row.edges) else ""
            cells["Edges taken from it"] = ", ".join(f"{u} – {v}" for u, v in row.edges) + more
    if table:
        st.dataframe(table, "content", hide_index=True, row_height=24, alt="The first lines")

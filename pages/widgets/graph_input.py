"""The controls that bring a graph in: a family, a file or pasted text."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass, replace

import streamlit as st

from pages.widgets.controls import control
from vbw_core.formats.known import FORMAT
from vbw_core.formats.read import read_graph
from vbw_core.graphs.families import FAMILY, family_graph
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import SIZE, THEORY_DEGREE, Choice

MEGABYTES, MOST_VERTICES = 20, 2_000_000
SOURCE = Choice(
    "source",
    "Graph",
    "Where the graph comes from. A link holds a family, but not a file or pasted text.",
    "family",
    options={"family": "Built in", "upload": "Upload", "paste": "Paste"},
)
FAMILY_SIZE = replace(SIZE, label="Vertices, about", low=10, high=20_000, default=60)
EXAMPLE = "Ada Bo\nBo Cy\nCy Ada\nCy Di\nDi Ed\nEd Flo\nFlo Di\nFlo Gus\nGus Hal\nHal Ed\n"


@dataclass(frozen=True)
class Chosen:
    """`identity` differs for different graphs. `account` says what was read."""

    identity: str
    graph: Graph
    account: str


def graph_input(seed: int) -> Chosen | None:
    """None while there is no file yet. A file or text is kept when the visitor leaves the page."""
    source = control(SOURCE)
    if source == "family":
        family = control(FAMILY)
        n = control(FAMILY_SIZE, shown=family not in ("petersen", "karate"))
        d = control(THEORY_DEGREE, shown=family in ("regular", "geometric", "gnm", "attachment"))
        name = FAMILY.options[family]
        return _kept((family, n, d, seed), lambda: (family_graph(family, n, d, seed), name, ()))
    if source == "upload":
        if file := st.file_uploader("A graph file, also gzipped", max_upload_size=MEGABYTES):
            st.session_state["uploaded"] = file.name, file.getvalue()
        name, data = st.session_state.get("uploaded", ("", None))
    else:
        st.session_state["pasted"] = st.session_state.get("pasted text", EXAMPLE)
        text = st.text_area("One edge a line", key="pasted", height=170, on_change=_keep_pasted)
        name, data = "Pasted text", text.encode()
    format = control(FORMAT)
    if data is None:
        return None

    def read() -> tuple[Graph, str, tuple[str, ...]]:
        file = read_graph(data, format=format, name=name, max_bytes=MEGABYTES * 10**6)
        return file.graph, f"{name}, read as {FORMAT.options[file.format]}", file.notes

    return _kept((hashlib.sha256(data).hexdigest(), name, format), read)


def _keep_pasted() -> None:
    st.session_state["pasted text"] = st.session_state["pasted"]


def _kept(settings: object, make: Callable[[], tuple[Graph, str, tuple[str, ...]]]) -> Chosen:
    chosen = st.session_state.get("chosen graph")
    if chosen is None or chosen.identity != repr(settings):
        with st.spinner("Reading the graph…"):
            graph, name, notes = make()
        if graph.n > MOST_VERTICES:
            raise ValueError(
                f"{graph.n:,} vertices are past this page's {MOST_VERTICES:,}; use vbw bisect FILE."
            )
        counts = f"{name}: {graph.n:,} vertices and {graph.edge_count:,} edges"
        isolated = f", with {graph.degree_counts[0]:,} isolated" if graph.degree_counts[0] else ""
        chosen = Chosen(repr(settings), graph, " ".join([f"{counts}{isolated}.", *notes]))
        st.session_state["chosen graph"] = chosen
    return chosen

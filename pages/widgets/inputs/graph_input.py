"""The controls that bring a graph in: a family, a file or pasted text."""

import hashlib
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.inputs.controls import control, set_links
from pages.widgets.inputs.link import linked
from pages.widgets.inputs.reading import about_graph, in_controls_words, show_rows
from pages.widgets.jobs.running import queued
from pages.widgets.text import literal
from pages.widgets.visitor import ChosenGraph, visitor
from vbw_core.errors import InputError
from vbw_core.formats.known import COLUMNS, FORMAT, HAS_HEADER, HEADER, INDEX
from vbw_core.formats.read import GraphFile, first_lines, read_graph
from vbw_core.graphs.families import FAMILY, family_graph
from vbw_core.parameters import SIZE, THEORY_DEGREE, Choice

MEGABYTES, MOST_VERTICES = 20, 2_000_000
MAX_BYTES = MEGABYTES * 10**6
SOURCE = Choice(
    "source",
    "Graph",
    "Where the graph comes from. A link holds a family, but not a file or pasted text.",
    "family",
    options={"family": "Built in", "upload": "Upload", "paste": "Paste"},
)
FAMILY_SIZE = replace(SIZE, label="Vertices, about", low=10, high=20_000, default=60)
EXAMPLE = "Ada Bo\nBo Cy\nCy Ada\nCy Di\nDi Ed\nEd Flo\nFlo Di\nFlo Gus\nGus Hal\nHal Ed\n"


def graph_input(seed: int, account: DeltaGenerator, more: DeltaGenerator) -> ChosenGraph | None:
    """None while there is no graph. What was read, or why not, is shown in `account`.

    The controls for reading stand beside a file, and in `more` for pasted text.
    """
    source = control(SOURCE)
    if source == "family":
        return _family(seed, account)
    name, data = _uploaded() if source == "upload" else _pasted()
    choosing = st.container()
    with st.container() if source == "upload" else more:
        format, columns, header = control(FORMAT), control(COLUMNS), HAS_HEADER[control(HEADER)]
    if data is None:
        visitor().graph = None
        account.info("Choose a graph file to upload. The formats are listed below.")
        return None

    index = linked(INDEX)
    choices = {"name": name, "format": format, "columns": columns, "header": header, "index": index}
    with account:
        chosen = _read(data, choices)
    with choosing:
        control(INDEX, shown=index > 1 or (chosen is not None and chosen.file.count > 1))
    return chosen


def _read(data: bytes, choices: dict[str, Any]) -> ChosenGraph | None:
    """Says what was read, or why not. `choices` are `read_graph`'s."""
    read, name = partial(read_graph, data, max_bytes=MAX_BYTES, **choices), choices["name"]
    try:
        chosen = _kept((hashlib.sha256(data).hexdigest(), choices), read)
    except InputError as error:
        st.error(literal(in_controls_words(str(error))))
        show_rows(first_lines(data, name, MAX_BYTES), with_edges=False)
        return None
    file = chosen.file
    words = f"{name}, read as {FORMAT.options[file.format]}: {about_graph(file.graph)}"
    st.markdown(literal(in_controls_words(" ".join([words, *file.notes]))))
    return chosen


def _family(seed: int, account: DeltaGenerator) -> ChosenGraph:
    family = control(FAMILY)
    n = control(FAMILY_SIZE, shown=family not in ("petersen", "karate"))
    d = control(THEORY_DEGREE, shown=family in ("regular", "geometric", "gnm", "attachment"))
    chosen = _kept(
        (family, n, d, seed), lambda: GraphFile(family_graph(family, n, d, seed), "", ())
    )
    account.markdown(f"{FAMILY.options[family]}: {about_graph(chosen.file.graph)}")
    return chosen


def _uploaded() -> tuple[str, bytes | None]:
    """The file is kept when the visitor leaves the page, though the uploader forgets it."""
    file = st.file_uploader(
        "A graph file", key="upload", on_change=_keep, max_upload_size=MEGABYTES
    )
    name, data = visitor().upload or ("", None)
    if data is not None and file is None:
        st.button(f"Remove {literal(name)}", on_click=_keep, width="stretch")
    return name, data


def _keep() -> None:
    if visitor().upload:  # the choices were made for that file
        set_links({each: each.default for each in (FORMAT, COLUMNS, HEADER, INDEX)})
    file = st.session_state.get("upload")
    visitor().upload = (file.name, file.getvalue()) if file else None


def _pasted() -> tuple[str, bytes]:
    """The box decides, as the browser still has its text after the server has forgotten it."""
    earlier = visitor().pasted_text
    text = visitor().pasted_text = st.text_area(
        "One edge a line", EXAMPLE if earlier is None else earlier, key="pasted", height=170
    )
    return "Pasted text", text.encode()


def _kept(settings: object, make: Callable[[], GraphFile]) -> ChosenGraph:
    chosen = visitor().graph
    if chosen is None or chosen.identity != repr(settings):
        with queued("Reading the graph…"):
            chosen = ChosenGraph(repr(settings), make())
        if (n := chosen.file.graph.n) > MOST_VERTICES:
            raise InputError(
                f"{n:,} vertices are past this page's {MOST_VERTICES:,}; use vbw bisect FILE."
            )
        visitor().graph = chosen
    return chosen

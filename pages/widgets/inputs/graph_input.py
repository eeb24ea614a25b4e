"""The controls that bring a graph in: a family, a file or pasted text."""

import hashlib
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator
from streamlit.typing import UploadedFile

from pages.widgets.inputs.binding import on_change
from pages.widgets.inputs.controls import control
from pages.widgets.inputs.link import change_link, linked
from pages.widgets.inputs.reading import about_graph, in_controls_words, show_rows
from pages.widgets.jobs.running import queued
from pages.widgets.outputs.player import FRESH_START
from pages.widgets.text import literal
from pages.widgets.visitor import ChosenGraph, ReadUpload, visitor
from vbw_core.errors import InputError
from vbw_core.figures.options import FAMILY_SIZE
from vbw_core.formats.known import COLUMNS, FORMAT, HAS_HEADER, HEADER, INDEX
from vbw_core.formats.read import GraphFile, first_lines, read_graph
from vbw_core.graphs.families import FAMILY, family_graph
from vbw_core.parameters import DEGREE, SIZE, THEORY_DEGREE, Choice, Parameter

MEGABYTES, MOST_VERTICES = 20, 2_000_000
MAX_BYTES = MEGABYTES * 10**6
SOURCE = Choice(
    "source",
    "Graph",
    "Where the graph comes from. A link holds a family, but not a file or pasted text.",
    "family",
    options={"family": "Built in", "upload": "Upload", "paste": "Paste"},
)
UNCHOSEN: dict[Parameter, Any] = {each: each.default for each in (FORMAT, COLUMNS, HEADER, INDEX)}
EXAMPLE = "Ada Bo\nBo Cy\nCy Ada\nCy Di\nDi Ed\nEd Flo\nFlo Di\nFlo Gus\nGus Hal\nHal Ed\n"


def graph_input(
    seed: int, account: DeltaGenerator, more: DeltaGenerator | None
) -> ChosenGraph | None:
    """Give the chosen graph, if there is one. What was read, or why not, is shown in `account`.

    The controls for reading stand beside a file, and for pasted text in `more`, if it is open.
    """
    source = control(SOURCE, followers=lambda new: _choices_for(new) | FRESH_START)
    if source == "family":
        return _family(seed, account)
    name, data = _uploaded() if source == "upload" else _pasted()
    choosing = st.container()
    is_example = source == "paste" and data == EXAMPLE.encode()
    place = st.container() if source == "upload" else more
    with place or nullcontext():
        is_open = place is not None
        choices: dict[Parameter, Any] = {FORMAT: _graph_control(FORMAT, is_open)}
        for each in (COLUMNS, HEADER):
            choices[each] = _graph_control(each, is_open and not is_example)
    choices[INDEX] = linked(INDEX)
    if data is None or is_example:
        # After a reload, the link still has the choices for a file or text that is gone.
        visitor().reading_choices.setdefault(source, choices | {FORMAT: FORMAT.default})
        choices = UNCHOSEN | {FORMAT: choices[FORMAT]}
    else:
        visitor().reading_choices[source] = choices
    if data is None:
        visitor().graph = None
        account.info("Choose a graph file to upload. The formats are listed below.")
        return None

    with account:
        chosen = _read(name, data, choices)
    with choosing:
        _graph_control(INDEX, choices[INDEX] > 1 or (chosen is not None and chosen.file.count > 1))
    if source == "upload" and chosen:
        visitor().read_upload = ReadUpload((name, data), choices, chosen)
    elif source == "upload" and (earlier := _earlier_upload()):
        with account:
            _describe(f"Shown instead is {earlier.upload[0]}", earlier.graph.file)
        return earlier.graph
    return chosen


def _graph_control(parameter: Parameter, shown: bool = True) -> Any:
    """A control that changes the graph, and so drops the start vertex and the step."""
    return control(parameter, shown, followers=lambda _: FRESH_START)


def _choices_for(source: str) -> dict[Parameter, Any]:
    """The choices for reading. The file and the pasted text each keep their own."""
    return visitor().reading_choices.get(source, UNCHOSEN)


def _drop_choices(source: str) -> None:
    """Start afresh for a new file or text. Only what was chosen for it, before it came, stays."""
    earlier = visitor().reading_choices.pop(source, UNCHOSEN)
    stale = {each: each.default for each, value in earlier.items() if linked(each) == value}
    change_link(stale | FRESH_START)


def _read(name: str, data: bytes, choices: dict[Parameter, Any]) -> ChosenGraph | None:
    """Read the graph, and say what was read or why not."""
    options = {each.name: value for each, value in choices.items()}
    options |= {"name": name, "header": HAS_HEADER[choices[HEADER]]}
    read = partial(read_graph, data, max_bytes=MAX_BYTES, **options)
    try:
        chosen = _kept((hashlib.sha256(data).hexdigest(), options), read)
    except InputError as error:
        st.error(literal(in_controls_words(str(error))))
        show_rows(first_lines(data, name, MAX_BYTES), with_edges=False)
        return None
    _describe(name, chosen.file)
    return chosen


def _describe(name: str, file: GraphFile) -> None:
    words = f"{name}, read as {FORMAT.options[file.format]}: {about_graph(file.graph)}"
    st.markdown(literal(in_controls_words(" ".join([words, *file.notes]))))


def _family(seed: int, account: DeltaGenerator) -> ChosenGraph:
    family = _graph_control(FAMILY)
    n = _graph_control(FAMILY_SIZE, shown=family not in ("petersen", "karate"))
    d = _graph_control(THEORY_DEGREE, shown=family in ("regular", "geometric", "gnm", "attachment"))
    chosen = _kept(
        (family, n, d, seed), lambda: GraphFile(family_graph(family, n, d, seed), "", ())
    )
    if family == "regular":
        chosen = replace(chosen, flags={DEGREE: d, SIZE: n})
    account.markdown(f"{FAMILY.options[family]}: {about_graph(chosen.file.graph)}")
    return chosen


def _uploaded() -> tuple[str, bytes | None]:
    """The file is kept when the visitor leaves the page, though the uploader forgets it."""
    file = st.file_uploader(
        "A graph file",
        key="upload",
        on_change=on_change("upload", _keep),
        max_upload_size=MEGABYTES,
    )
    name, data = visitor().upload or ("", None)
    if data is not None and file is None:
        st.button(f"Remove {literal(name)}", on_click=_remove, width="stretch")
    return name, data


def _keep(file: UploadedFile | None) -> None:
    """Take the uploader's file. Removing one that was refused brings back the one before."""
    state = visitor()
    if file:
        state.upload = file.name, file.getvalue()
        _drop_choices("upload")
    elif earlier := _earlier_upload():
        state.upload = earlier.upload
        state.reading_choices["upload"] = earlier.choices
        change_link(earlier.choices | FRESH_START)
    else:  # `read_upload` stays: the uploader is also empty while one file replaces another
        state.upload = None
        _drop_choices("upload")


def _remove() -> None:
    if not _earlier_upload():
        visitor().read_upload = None
    _keep(None)


def _earlier_upload() -> ReadUpload | None:
    """The last file that gave a graph, if another has been uploaded since."""
    earlier = visitor().read_upload
    return earlier if earlier and earlier.upload != visitor().upload else None


def _pasted() -> tuple[str, bytes]:
    """The box decides, as the browser still has its text after the server has forgotten it."""
    earlier = visitor().pasted_text
    text = visitor().pasted_text = st.text_area(
        "One edge a line",
        EXAMPLE if earlier is None else earlier,
        key="pasted",
        height=170,
        on_change=partial(_drop_choices, "paste"),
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

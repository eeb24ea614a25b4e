"""The animation on a page. The player stays loaded, and each new recording is handed to it."""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.link import linked, write_link
from pages.widgets.outputs.films import EXPORT, export_steps
from pages.widgets.routes import address
from pages.widgets.visitor import visitor
from vbw_core.figures.growth.player_page import Recording
from vbw_core.figures.options import PLAYER, START, STEP


def show_animation(
    recording: Recording,
    settings: object,
    height: int = 590,
    flags: Mapping[str, Any] | None = None,
    **opening: object,
) -> None:
    """The player keeps its own controls in the link. Other `settings` start it afresh.

    With the `flags` of `vbw figure growth` that make the recording, it offers a GIF and a PDF.
    """
    n = len(recording["nodes"])
    earlier, visitor().animated = visitor().animated, (settings, n)
    if earlier and earlier != (settings, n):
        st.query_params.pop(STEP.key, None)
        if earlier[1] > n:
            st.query_params.pop(START.key, None)
    in_link = [replace(START, high=n - 1) if each is START else each for each in PLAYER]
    data = {
        "address": address("player.html"),
        "height": height,
        "recording": json.dumps(recording),
        "opening": opening,
        "exportsSteps": flags is not None,
        "view": repr(visitor().tour_view),  # a new one opens at the link's step
        "linked": {each.name: linked(each) for each in in_link},
    }
    component("player")(data=data, key="player", on_link_change=_write_link)
    if flags is not None and linked(EXPORT):
        export_steps(recording, flags)


def _write_link() -> None:
    values = st.session_state["player"].link or {}
    if values.get(EXPORT.name):
        write_link(EXPORT, True)
    for each in PLAYER:
        if values.get(each.name) is None:
            st.query_params.pop(each.key, None)
        else:
            st.query_params[each.key] = values[each.name]

"""The animation on a page. The player stays loaded, and each new recording is handed to it."""

import json
from dataclasses import replace

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.link import linked
from pages.widgets.routes import address
from pages.widgets.visitor import visitor
from vbw_core.figures.growth.player_page import Recording
from vbw_core.figures.options import PLAYER, START, STEP


def show_animation(
    recording: Recording, settings: object, height: int = 590, **opening: object
) -> None:
    """The player keeps its own controls in the link. Other `settings` start it afresh."""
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
        "view": repr(visitor().tour_view),  # a new one opens at the link's step
        "linked": {each.name: linked(each) for each in in_link},
    }
    component("player")(data=data, key="player", on_link_change=_write_link)


def _write_link() -> None:
    values = st.session_state["player"].link or {}
    for each in PLAYER:
        if values.get(each.name) is None:
            st.query_params.pop(each.key, None)
        else:
            st.query_params[each.key] = values[each.name]

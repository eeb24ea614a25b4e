"""The animation on a page. The player stays loaded, and each new recording is handed to it."""

import json
from dataclasses import replace
from functools import cache

import streamlit as st

from pages.widgets.inputs.link import linked
from vbw_core.figures.growth.player_page import Recording, player_page
from vbw_core.figures.options import PLAYER, START

# The other end is in assets/animation/host.js.
HAND_OVER = """export default ({ data }) => {
  window.vbwRecording = data.json;
  dispatchEvent(new Event("recording"));
  return () => delete window.vbwRecording;
}"""


@cache
def _empty_player(**opening: object) -> str:
    return player_page(None, opening)


def show_animation(
    recording: Recording, settings: object, height: int = 590, **opening: object
) -> None:
    """The player keeps its own controls in the link. Other `settings` start it afresh."""
    n = len(recording["nodes"])
    earlier, st.session_state["animated"] = st.session_state.get("animated"), (settings, n)
    if earlier not in (None, (settings, n)):
        st.query_params.pop("step", None)
        if earlier[1] > n:
            st.query_params.pop("x0", None)
    for parameter in (replace(START, high=n - 1), *PLAYER):
        linked(parameter)
    with st.container(gap=None):
        st.components.v2.component("recording", js=HAND_OVER)(
            data={"json": json.dumps(recording)}, key="recording"
        )
        st.iframe(_empty_player(**opening), height=height, alt="The animation")

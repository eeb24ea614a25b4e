"""After a control has moved, the rest of the page waits until the figure is on its way."""

import time
from collections.abc import Callable

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

HEAD_START = 0.05  # seconds; the browser lays out all that has arrived before it draws any of it


def after_the_figure(place: DeltaGenerator, draw: Callable[[], object]) -> None:
    if st.session_state["controls decide"]:
        st.session_state["after the figure"].append((place, draw))
    else:
        with place:
            draw()


def figure_is_sent() -> None:
    if st.session_state["after the figure"]:
        time.sleep(HEAD_START)
        catch_up()


def catch_up() -> None:
    while waiting := st.session_state["after the figure"]:
        place, draw = waiting.pop(0)
        with place:
            draw()

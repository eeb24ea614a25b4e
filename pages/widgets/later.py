"""After a control has moved, what hardly changes waits until the figure is on its way."""

from collections.abc import Callable

import streamlit as st


def after_the_figure(draw: Callable[[], None]) -> None:
    st.session_state["after the figure"] = draw
    if not st.session_state["controls decide"]:
        catch_up()


def catch_up() -> None:
    if draw := st.session_state.pop("after the figure", None):
        draw()

"""Warnings about bad input, at the top of the page."""

from typing import NoReturn

import streamlit as st

from pages.widgets.text import literal


def make_room_for_notices() -> None:
    # Always there, or a notice would move what is beneath it and so reload the animation.
    st.session_state["notices"] = st.container()
    st.session_state["noticed"] = []
    for text in st.session_state.pop("notices to repeat", []):
        notice(text)


def notice(text: str) -> None:
    st.session_state["noticed"].append(text)
    st.session_state["notices"].warning(literal(text))


def rerun_with_notices() -> NoReturn:
    """The bad input has been replaced by now, so a plain rerun would say nothing of it."""
    st.session_state["notices to repeat"] = st.session_state["noticed"]
    st.rerun()

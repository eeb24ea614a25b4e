"""What every page stands in."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st

from pages.widgets.controls import control
from pages.widgets.link import carried
from pages.widgets.text import literal
from vbw_core.figures.options import WIDTH
from vbw_core.files import ASSETS

PAGES = {
    "Overview": "app.py",
    "Growth": "pages/Growth.py",
    "Trajectories": "pages/Trajectories.py",
    "Bounds": "pages/Bounds.py",
    "Starting radius": "pages/Starting_radius.py",
    "Experiments": "pages/Experiments.py",
    "Your graph": "pages/Your_graph.py",
}
STYLES = (ASSETS / "page.css").read_text(encoding="utf-8")


@contextmanager
def page(title: str, what_to_watch: str, charts: bool = True) -> Iterator[None]:
    """The navigation and the heading. Bad input ends the page with one sentence."""
    st.set_page_config(
        f"{title} · vbw", str(ASSETS / "icon.svg"), "wide", initial_sidebar_state=280
    )
    hidden = st.container(key="hidden")
    # Not st.html, which the browser loads late: the page would show without its styles.
    hidden.markdown(f"<style>{STYLES}</style>", unsafe_allow_html=True)
    preload = hidden.empty()
    if charts and "notices" not in st.session_state:
        preload.plotly_chart({"data": [{}]})  # the browser loads Plotly while we compute
    navigation = st.container(horizontal=True, key="navigation", gap="xxsmall")
    with st.container(key="heading", horizontal=True, vertical_alignment="center"):
        st.title(title, anchor=False, width="content")
        st.markdown(what_to_watch)
    # Always there, or a notice would move what is beneath it and so reload the animation.
    st.session_state["notices"] = st.container()
    st.session_state["controls decide"] = st.session_state.pop("moved", False)
    with navigation:
        for name in PAGES:
            page_link(name)
    with refusals():
        yield
    preload.empty()
    if charts:
        with st.sidebar:
            control(WIDTH)


@contextmanager
def refusals() -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        st.error(literal(error))


def page_link(name: str, label: str = "") -> None:
    st.page_link(PAGES[name], label=label or name, query_params=carried())

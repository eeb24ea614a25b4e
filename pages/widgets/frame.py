"""What every page stands in."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.chart_component import load_plotly
from pages.widgets.inputs.link import carried, linked, remember_size
from pages.widgets.later import after_the_figure, catch_up
from pages.widgets.notices import make_room_for_notices
from pages.widgets.outputs.downloads import expect_downloads, send_downloads
from pages.widgets.text import literal, show_text
from vbw_core.figures.options import WIDTH
from vbw_core.files import ASSETS

PAGES = {
    "Overview": "app.py",
    "Growth": "pages/Growth.py",
    "Trajectories": "pages/Trajectories.py",
    "Starting radius": "pages/Starting_radius.py",
    "Bounds": "pages/Bounds.py",
    "Experiments": "pages/Experiments.py",
    "Your graph": "pages/Your_graph.py",
}
QUESTIONS = {
    "Overview": "Vertex bisection: how few red vertices must touch a green one?",
    "Growth": "How does the greedy colour a graph?",
    "Trajectories": "How does a random process become a differential equation?",
    "Starting radius": "How large should the greedy's starting ball be?",
    "Bounds": "How small can α be, and what is proved?",
    "Experiments": "Do real runs of the greedy land on the prediction?",
    "Your graph": "How good is the greedy on your own graph?",
}
STYLES = (ASSETS / "page.css").read_text(encoding="utf-8")


@contextmanager
def page(name: str, lead: str, charts: bool = True) -> Iterator[None]:
    """The navigation, the question and the `lead` text. Bad input gets one sentence."""
    st.set_page_config(f"{name} · vbw", str(ASSETS / "icon.svg"), "wide")
    hidden = st.container()
    # Not st.html, which the browser loads late: the page would show without its styles.
    hidden.markdown(f"<style>{STYLES}</style>", unsafe_allow_html=True)
    if charts:
        with hidden:
            load_plotly()
    navigation = st.container(horizontal=True, key="navigation", gap="xxsmall")
    st.title(QUESTIONS[name], anchor=False)
    words = st.container(key="lead")
    make_room_for_notices()
    st.session_state["controls decide"] = st.session_state.pop("moved", False)
    st.session_state["page"] = name
    remember_size()
    linked(WIDTH)
    st.session_state["after the figure"] = []
    expect_downloads()
    after_the_figure(navigation, _links_to_pages)
    after_the_figure(words, lambda: show_text(lead))
    with refusals(st.session_state["notices"]):
        yield
    catch_up()
    if later := list(PAGES)[list(PAGES).index(name) + 1 :]:
        with st.container(key="next"):
            page_link(later[0], f"**Next:** {QUESTIONS[later[0]]} →")
    with refusals(st.session_state["notices"]):
        send_downloads(hidden)


def figure_and_controls(name: str = "main") -> tuple[DeltaGenerator, DeltaGenerator]:
    """The controls stand to the left of the figure or, on a phone, beneath it."""
    row = st.container(key=f"row {name}", horizontal=True)
    return row.container(), row.container()


@contextmanager
def refusals(place: DeltaGenerator | None = None) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        (place or st).error(literal(error))


def _links_to_pages() -> None:
    for name in PAGES:
        page_link(name)


def page_link(name: str, label: str = "") -> None:
    st.page_link(PAGES[name], label=label or name, query_params=carried(name))

"""What every page stands in."""

from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.inputs.link import carried, linked, remember_size
from pages.widgets.outputs.downloads import send_downloads
from pages.widgets.text import refusals, show_text, warn
from pages.widgets.visitor import PageRun, mark_connected, visitor
from vbw_core.drawing.notation import red_part
from vbw_core.figures.options import WIDTH
from vbw_core.files import ASSETS
from vbw_core.parameters import FRACTION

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
STYLES = "".join((ASSETS / name).read_text("utf-8") for name in ("page.css", "streamlit.css"))


@contextmanager
def page(name: str, lead: str) -> Iterator[None]:
    """The navigation, the question and the `lead` text. Bad input gets one sentence."""
    st.set_page_config(f"{name} · vbw", str(ASSETS / "icon.svg"), "wide")
    hidden = st.container(key="hidden")
    # Not st.html, which the browser loads late: the page would show without its styles.
    hidden.markdown(f"<style>{STYLES}</style>", unsafe_allow_html=True)
    navigation = st.container(horizontal=True, key="navigation", gap="xxsmall")
    st.title(QUESTIONS[name], anchor=False)
    words = st.container(key="lead")
    notices = st.container()  # always there, or a notice would move what is beneath, and reload it
    _begin_run(notices)
    remember_size(name)
    with navigation:
        for other in PAGES:
            page_link(other)
    with words:
        show_text(lead, red_part=red_part(linked(FRACTION)))
    linked(WIDTH)
    with refusals(notices):
        yield
    if later := list(PAGES)[list(PAGES).index(name) + 1 :]:
        with st.container(key="next", horizontal_alignment="right"):
            page_link(later[0], f"**Next:** {QUESTIONS[later[0]]} →")
    with refusals(notices):
        send_downloads(hidden)


def _begin_run(notices: DeltaGenerator) -> None:
    state = visitor()
    mark_connected()
    state.run = PageRun(notices, controls_decide=state.moved_a_control)
    state.moved_a_control = False
    while state.next_warnings:
        warn(state.next_warnings.pop(0))


def figure_and_controls(name: str = "main") -> tuple[DeltaGenerator, DeltaGenerator]:
    """The controls stand to the left of the figure or, on a phone, beneath it."""
    row = st.container(key=f"row {name}")
    side = row.container()
    return row.container(), side


def page_link(name: str, label: str = "") -> None:
    st.page_link(PAGES[name], label=label or name, query_params=carried(name))

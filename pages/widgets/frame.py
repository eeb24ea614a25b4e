"""What every page stands in.

The pages are classic `pages/` scripts, because `st.navigation` breaks deep links on a cold server.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.clicker import lead_clicker, listen_to_clicker
from pages.widgets.components import component
from pages.widgets.inputs.link import (
    PAGES,
    carried,
    linked,
    presenting,
    receive_link,
    remember_size,
)
from pages.widgets.jobs.experiments import way_back
from pages.widgets.jobs.sweeps import keep_sweeps
from pages.widgets.outputs.downloads import send_downloads
from pages.widgets.present import leaving_out, present_button
from pages.widgets.text import refusals, rerun_with_warnings, show_lead, warn
from pages.widgets.tour import ANSWER, enter_step, show_card, tour_link
from pages.widgets.visitor import PageRun, mark_connected, visitor
from vbw_core.drawing.notation import red_part
from vbw_core.figures.options import PLAYER
from vbw_core.files import ASSETS
from vbw_core.lesson.tour import lighting
from vbw_core.parameters import FRACTION

PRODUCT = "vbw"
HEARTBEAT = 2  # seconds, fewer than a job waits for its visitor
PLAYERS_KEYS = {each.key for each in PLAYER}  # the player writes these into the link itself
QUESTIONS = {
    "Overview": "How few red vertices must touch a green one?",
    "Growth": "How does the greedy colour a graph?",
    "Trajectories": "How does a random process become a differential equation?",
    "Starting radius": "How much does the starting radius r₀ matter?",
    "Bounds": "How small can α be, and what is proved?",
    "Your rule": "Can you beat the paper's greedy?",
    "Experiments": "Do real runs of the greedy land on the prediction?",
    "Your graph": "How good is the greedy on your own graph?",
    "Paper and glossary": "Where is each part of the paper?",
}
OTHER_QUESTIONS = {"methods_lead": "Which method leaves the smallest boundary?"}  # by their leads


@contextmanager
def page(name: str, lead: str | Callable[[], str]) -> Iterator[None]:
    """The navigation, and the question with its `lead` or else the tour's card.

    The lead is the name of a text, or a function that chooses one by the link.
    Bad input gets one sentence.
    """
    st.set_page_config(f"{name} · {PRODUCT}", str(ASSETS / "icon.svg"), "wide")
    hidden = st.container(key="hidden")
    navigation = st.container(horizontal=True, key="navigation", gap="xsmall")
    heading = st.container(key="heading")
    notices = st.container()  # always there, or a notice would move what is beneath, and reload it
    _begin_run(name, notices)
    step = enter_step(name)
    styles = _styles("page", "terms", "streamlit")
    if step:
        styles += _styles("tour") + lighting(step, answered=linked(ANSWER) is not None)
    if presenting():
        styles += _styles("present") + leaving_out(name)
    # Not st.html, which the browser loads late: the page would show without its styles.
    hidden.markdown(f"<style>{styles}</style>", unsafe_allow_html=True)
    with hidden:
        listen_to_clicker(in_tour=step is not None)
    with hidden.container():
        _attend_jobs()
    with heading:
        if step:
            show_card(step, name)
        else:
            text = lead() if callable(lead) else lead
            st.title(OTHER_QUESTIONS.get(text, QUESTIONS[name]), anchor=False)
            show_lead(text, red_part=red_part(linked(FRACTION)))
    remember_size(name)
    with navigation:
        _show_navigation(in_tour=step is not None)
    with refusals(notices):
        yield
    if presenting() and not step:
        with hidden:
            lead_clicker()
    visitor().pressed_job = ""  # if its button is gone, it must not start later by itself
    with refusals(notices):
        send_downloads(hidden)


def _show_navigation(in_tour: bool) -> None:
    links = st.container(horizontal=True, gap="xxsmall", key="links")
    if not presenting():
        links.container(key="product", width="content").markdown(f"**{PRODUCT}**")
    present_button()
    if presenting() and in_tour:
        return
    with links.popover("Pages", type="tertiary") if presenting() else links:
        for other, script in PAGES.items():
            st.page_link(script, label=other, query_params=carried(other) | way_back(other))
        if not presenting():
            st.space("stretch")
        tour_link()


def _begin_run(name: str, notices: DeltaGenerator) -> None:
    state = visitor()
    mark_connected()
    new_keys = receive_link()
    keep_sweeps()
    is_arrival, state.page = state.page != name, name
    moved_the_player = not is_arrival and bool(new_keys) and new_keys <= PLAYERS_KEYS
    state.run = PageRun(name, notices, state.moved_a_control or moved_the_player, is_arrival)
    state.moved_a_control = False
    while state.next_warnings:
        warn(state.next_warnings.pop(0))


def _attend_jobs() -> None:
    """A browser that has reconnected says nothing by itself, and its jobs would be given up."""
    jobs = [job for job in visitor().jobs.values() if job.running]

    @st.fragment(run_every=HEARTBEAT)
    def beat() -> None:
        mark_connected()
        keep_sweeps()
        if not any(job.running for job in jobs):
            rerun_with_warnings()

    if jobs:
        beat()


@cache
def _styles(*names: str) -> str:
    return "".join((ASSETS / f"{name}.css").read_text(encoding="utf-8") for name in names)


def figure_and_controls() -> tuple[DeltaGenerator, DeltaGenerator]:
    """The controls stand to the left of the figure or, on a phone, beneath it."""
    row = st.container(key="row")
    side = visitor().run.controls = row.container(key="controls")
    return row.container(key="figure"), side


def details() -> DeltaGenerator:
    """Beneath the figure: the sections that authors and referees open."""
    return st.container(key="details")


def bring_into_sight(key: str) -> None:
    """Scroll to the part with this key, if the visitor has just come to the page."""
    if visitor().run.is_arrival:
        component("sight")(data={"key": key}, key="sight")

"""The overview page. Start the dashboard with `streamlit run app.py`."""

from contextlib import nullcontext

import streamlit as st

from pages.widgets.components import component
from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import (
    is_opened,
    more_settings,
    section,
    setting_controls,
    tab_strip,
)
from pages.widgets.inputs.link import linked_settings, presenting, shown_link
from pages.widgets.jobs.running import queued
from pages.widgets.outputs.figures import show_view
from pages.widgets.outputs.lesson import lesson_menu
from pages.widgets.routes import ROUTES
from pages.widgets.text import show_text
from pages.widgets.tour import tour_link
from pages.widgets.visitor import visitor
from vbw_core.experiments.bounds import is_shipped
from vbw_core.figures.bounds.captions import about_missing, dem_worse_than_random
from vbw_core.figures.catalog import view_of
from vbw_core.figures.links import tab_for
from vbw_core.figures.overview.bisection import BisectionSettings
from vbw_core.figures.overview.headline import headline_numbers
from vbw_core.figures.overview.puzzle import PuzzleSettings


def main() -> None:
    if not visitor().tour_view:
        show_start()
    graph = linked_settings(BisectionSettings)
    if presenting() and is_opened("table"):
        with st.container(key="figure"), st.container(key="sheet"):
            show_numbers(graph.d, graph.fraction)
        return
    if is_puzzle():
        with st.container(key="figure"):
            component("puzzle")(data=view_of(PuzzleSettings()).parts["puzzle"], key="puzzle")
    else:
        show_graph(graph)
    with details(), section("How small can α be on large graphs?", "table") as is_open:
        if is_open:
            show_numbers(graph.d, graph.fraction)


def is_puzzle() -> bool:
    return tab_for("Overview", shown_link()).settings is PuzzleSettings


def lead() -> str:
    """The puzzle takes half of the vertices, whatever c is."""
    return "overview_puzzle_lead" if is_puzzle() else "overview_lead"


def show_start() -> None:
    """The main button, the lesson to take home, and the choice of view."""
    with st.container(horizontal=True, vertical_alignment="center", key="start"):
        with st.container(key="main-button", width="content"):
            tour_link("Start the tour")
        lesson_menu()
        st.space("stretch")
        with st.container(width=272):
            tab_strip("Overview")


def show_graph(settings: BisectionSettings) -> None:
    shown, side = figure_and_controls()
    with side:
        setting_controls(settings)
        more_settings(settings)
    with shown:
        show_view(settings, 510)


def show_numbers(d: int, fraction: float) -> None:
    with nullcontext() if is_shipped(d, fraction) else queued("Computing the bounds…"):
        table = headline_numbers(d, fraction)
    st.markdown(table)
    if holes := about_missing([(d, fraction)]):
        st.markdown(holes)
    if dem_worse_than_random([(d, fraction)]):
        show_text("dem_overcounts")


# `streamlit run` imports this file once to serve `app`, and then runs it as the page.
app = st.App(__file__, routes=ROUTES)

if __name__ == "__main__":
    with page("Overview", lead):
        main()

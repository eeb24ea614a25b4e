"""The overview page. Start the dashboard with `streamlit run app.py`."""

from contextlib import nullcontext
from dataclasses import asdict, dataclass, replace

import streamlit as st

from pages.widgets.components import component
from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import controls, section, strip_control
from pages.widgets.inputs.link import linked, write_link
from pages.widgets.jobs.running import queued
from pages.widgets.outputs.figures import show_figure
from pages.widgets.outputs.lesson import lesson_menu
from pages.widgets.routes import ROUTES
from pages.widgets.text import show_text
from pages.widgets.tour import tour_link
from pages.widgets.visitor import visitor
from vbw_core.experiments.bounds import is_shipped
from vbw_core.figures.bounds.charts import about_missing, dem_worse_than_random
from vbw_core.figures.options import SMALL_SIZE
from vbw_core.figures.overview.bisection import about_bisection
from vbw_core.figures.overview.headline import headline_numbers
from vbw_core.figures.overview.puzzle import puzzle_data
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE, Choice

VIEW = Choice(
    "view",
    "View",
    "What to show.",
    "puzzle",
    options={"puzzle": "Puzzle", "graph": "A larger graph"},
)
GRAPH_SETTINGS = THEORY_DEGREE, SMALL_SIZE, FRACTION, SEED


@dataclass(frozen=True)
class Settings:
    d: int
    n: int
    fraction: float
    seed: int


def main() -> None:
    view = view_parameter()
    if (linked(view) if visitor().tour_view else show_start(view)) == "puzzle":
        with st.container(key="figure"):
            component("puzzle")(data=puzzle_data(), key="puzzle")
        settings = Settings(**controls(*GRAPH_SETTINGS, shown=False))
    else:
        settings = show_graph()
    with details(), section("How small can α be on large graphs?", "table") as is_open:
        if is_open:
            show_numbers(settings.d, settings.fraction)


def view_parameter() -> Choice:
    """A link that sets the graph opens on it, so beside such settings either view is spelt out."""
    if not any(each.key in st.query_params for each in GRAPH_SETTINGS):
        return VIEW
    view = replace(VIEW, default=None)
    write_link(view, linked(view) or "graph")
    return view


def show_start(view: Choice) -> str:
    """The main button, the lesson to take home, and the choice of view."""
    with st.container(horizontal=True, vertical_alignment="center", key="start"):
        with st.container(key="main-button", width="content"):
            tour_link("Start the tour")
        lesson_menu()
        st.space("stretch")
        with st.container(width=272):
            return strip_control(view)


def show_graph() -> Settings:
    shown, side = figure_and_controls()
    with side:
        values = controls(THEORY_DEGREE, SMALL_SIZE, SEED)
        with section("More settings", "more") as is_open:
            settings = Settings(**values, **controls(FRACTION, shown=is_open))
    with shown:
        show_figure("bisection", asdict(settings), about_bisection(**asdict(settings)), height=510)
    return settings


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
    is_puzzle = st.query_params.get(VIEW.key) == "puzzle"  # which takes half, whatever c is
    with page("Overview", "overview_puzzle_lead" if is_puzzle else "overview_lead"):
        main()

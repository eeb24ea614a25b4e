"""The overview page. Start the dashboard with `streamlit run app.py`."""

from contextlib import nullcontext
from dataclasses import asdict, dataclass

import streamlit as st

from pages.widgets.frame import figure_and_controls, page
from pages.widgets.inputs.controls import controls
from pages.widgets.jobs.running import queued
from pages.widgets.outputs.figures import show_figure
from pages.widgets.routes import ROUTES
from pages.widgets.text import show_text
from vbw_core.experiments.bounds import is_shipped
from vbw_core.figures.bounds.charts import about_missing, dem_worse_than_random
from vbw_core.figures.options import SMALL_SIZE
from vbw_core.figures.overview.bisection import about_bisection
from vbw_core.figures.overview.headline import headline_numbers
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE


@dataclass(frozen=True)
class Settings:
    d: int
    n: int
    fraction: float
    seed: int


def main() -> None:
    shown, side = figure_and_controls()
    with side:
        settings = Settings(**controls(THEORY_DEGREE, SMALL_SIZE, FRACTION, SEED))
    picture, numbers = shown.columns([3, 2], gap="medium")
    with picture:
        show_figure("bisection", asdict(settings), about_bisection(**asdict(settings)), height=420)
    with numbers:
        show_numbers(settings.d, settings.fraction)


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
    with page("Overview", "overview_lead"):
        main()

"""The overview page. Start the dashboard with `streamlit run app.py`."""

from contextlib import nullcontext

import streamlit as st

from pages.widgets.cold_start import slow_imports
from pages.widgets.frame import QUESTIONS, figure_and_controls, page, page_link
from pages.widgets.inputs.controls import controls
from pages.widgets.text import show_text
from vbw_core.figures.options import SMALL_SIZE
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE

with page("Overview", "overview_lead"):
    with slow_imports():
        from pages.widgets.jobs.running import queued
        from pages.widgets.outputs.figures import show_figure
        from vbw_core.experiments.bounds import is_shipped
        from vbw_core.figures.bounds.charts import about_missing, dem_worse_than_random
        from vbw_core.figures.overview.bisection import about_bisection
        from vbw_core.figures.overview.headline import headline_numbers

    shown, side = figure_and_controls()
    with side:
        values = controls(THEORY_DEGREE, SMALL_SIZE, FRACTION, SEED)
    picture, numbers = shown.columns([3, 2], gap="medium")
    with picture:
        show_figure("bisection", values, about_bisection(**values), height=420)
    with numbers:
        table = st.container()
        with st.container(key="tour", gap=None):
            st.markdown("**The pages, in order**")
            for k, (name, question) in enumerate(list(QUESTIONS.items())[1:], 1):
                page_link(name, f"{k}\\. {question}")
    with table:
        place = [(values["d"], values["fraction"])]
        with nullcontext() if is_shipped(*place[0]) else queued("Computing the bounds…"):
            numbers_text = headline_numbers(*place[0])
        st.markdown(numbers_text)
        if holes := about_missing(place):
            st.markdown(holes)
        if dem_worse_than_random(place):
            show_text("dem_overcounts")

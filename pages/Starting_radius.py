import streamlit as st

from pages.widgets.controls import control, controls, section
from pages.widgets.frame import page
from pages.widgets.jobs import current_job, follow
from pages.widgets.output import draw, show_chart, show_figure
from pages.widgets.sweeps import sweep_button, sweep_of
from pages.widgets.text import show_text
from vbw_core.experiments.presets import starting_radius_grid
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.options import CHOSEN_SIZE
from vbw_core.figures.starting_radius import cost_of_papers_choice
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE


def show_curves() -> None:
    fits = job and (job.settings.degrees, job.settings.fraction) == (grid.degrees, grid.fraction)
    data = sweep_of(job) if job and fits else None
    with st.container(), st.spinner("Predicting…"):
        chart = draw("starting-radius", values, data=data)
    command = figure_command("starting-radius", values)
    if data:
        command = command.reading(data.grid.as_command())
    show_chart(chart, "starting-radius", command, height=600)


with page("Starting radius", "α jumps wherever a ball, drawn beneath, crosses the line c."):
    with st.sidebar:
        values = controls(THEORY_DEGREE, FRACTION, SEED)
        grid = starting_radius_grid(**values)
        sweep_button("starting radius", grid)
    job = current_job("starting radius")
    follow(job, show_curves)

    st.subheader("Every starting radius, at one n", anchor=False)
    values["n"] = control(CHOSEN_SIZE)
    st.markdown(cost_of_papers_choice(values["d"], values["n"], values["fraction"]))
    show_figure("radii", values, height=340)
    with section("Why α jumps", "about"):
        show_text("starting_radius")

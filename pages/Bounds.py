from dataclasses import replace

import streamlit as st

from pages.widgets.controls import control, controls, range_control, section
from pages.widgets.frame import page
from pages.widgets.jobs import Job, current_job, follow, job_buttons
from pages.widgets.output import draw, show_chart, show_figure, show_table
from pages.widgets.text import show_text
from vbw_core import parameters as p
from vbw_core.command import Command
from vbw_core.experiments.annealed import anneal_degrees
from vbw_core.figures.bounds import bounds_table, profile_table
from vbw_core.figures.catalog import figure_command

VIEW = p.Choice(
    "view",
    "View",
    "α against the degree, or the isoperimetric profile: α against c for one degree.",
    "degree",
    options={"degree": "Against d", "profile": "Against c"},
)
LIVE_SIZE, LIVE_SWEEPS = 2000, 15_000


def anneal_live(job: Job) -> None:
    settings = {each.name: value for each, value in job.settings.items()}
    for row in anneal_degrees(**settings, progress=job.report, stop=job.stop):
        job.results.append(row)


def show_degrees() -> None:
    rows = tuple(row for row in (job.results[:] if job else ()) if row.fraction == fraction)
    with st.container(), st.spinner("Computing…"):
        chart = draw("bounds", values, data=rows)
    command = figure_command("bounds", values)
    if job and rows:
        command = command.reading(Command("annealed", job.settings, output="annealed.csv"))
    show_chart(chart, "bounds", command, height=560)
    table = bounds_table(degrees, fraction, rows)
    show_table(table, "bounds", {p.DEGREES: degrees, p.FRACTION: fraction})


with page("Bounds", "The least α lies in the shaded gap, if the greedy's prediction holds."):
    with st.sidebar:
        view = control(VIEW)
    if view == "profile":
        with st.sidebar:
            values = controls(p.THEORY_DEGREE)
        show_figure("profile", values, height=560)
        show_table(profile_table(values["d"]), "profile", {p.THEORY_DEGREE: values["d"]})
    else:
        with st.sidebar:
            degrees, fraction = range_control(p.DEGREES), control(p.FRACTION)
            values = {"degrees": degrees, "fraction": fraction}
            seed = control(replace(p.SEED, label="Seed of the live run"))
            if small := tuple(d for d in degrees if d <= p.THEORY_DEGREE.high):
                live = {p.DEGREES: small, p.SIZE: LIVE_SIZE, p.FRACTION: fraction, p.SEED: seed}
                label = f"Anneal now, at n = {LIVE_SIZE:,}"
                job_buttons("annealing", label, live | {p.SWEEPS: LIVE_SWEEPS}, anneal_live)
        job = current_job("annealing")
        follow(job, show_degrees)
    show_text("dem_note")
    with section("What each line is", "about"):
        show_text("bounds")

from dataclasses import replace

import streamlit as st

from pages.widgets.controls import control, range_control, section
from pages.widgets.frame import figure_and_controls, page
from pages.widgets.jobs import Job, current_job, follow, job_buttons
from pages.widgets.link import linked
from pages.widgets.output import draw, show_chart, show_figure, show_table
from pages.widgets.text import show_text
from vbw_core import parameters as p
from vbw_core.command import Command
from vbw_core.experiments.annealed import Annealed, anneal_degrees
from vbw_core.figures import bounds
from vbw_core.figures.bound_lines import OPENING_LINES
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


def live_rows() -> tuple[Annealed, ...]:
    found = job.results[:] if job else []
    return tuple(row for row in found if row.fraction == fraction and row.d in degrees)


def show_degrees() -> None:
    rows, command = live_rows(), figure_command("bounds", values)
    words = bounds.about_gap(d if d in degrees else degrees[0], fraction)
    if job and rows:
        command = command.reading(Command("annealed", job.settings, output="annealed.csv"))
        words = bounds.about_live_run(rows)
    show_chart(draw("bounds", values, data=rows), "bounds", command, words, height=500)


with page("Bounds", "bounds_lead"):
    shown, side = figure_and_controls()
    job = current_job("annealing")
    with side:
        by_degree = control(VIEW) == "degree"
        d = control(p.THEORY_DEGREE, shown=not by_degree)
        degrees = range_control(p.DEGREES) if by_degree else linked(p.DEGREES)
        fraction = control(p.FRACTION, shown=by_degree)
        lines = control(OPENING_LINES)
        small = tuple(each for each in degrees if each <= p.THEORY_DEGREE.high)
        if by_degree and small:
            button = st.container()
            seed = control(replace(p.SEED, label="Seed: picks its random graphs"))
            live = {p.DEGREES: small, p.SIZE: LIVE_SIZE, p.FRACTION: fraction, p.SEED: seed}
            with button:
                job_buttons("annealing", "Anneal now", live | {p.SWEEPS: LIVE_SWEEPS}, anneal_live)
    values = {"d": d, "degrees": degrees, "fraction": fraction, "lines": lines}
    places = [(each, fraction) for each in degrees]
    with shown:
        if by_degree:
            follow(job, show_degrees)
        else:
            places = [(d, each) for each in bounds.PROFILE_FRACTIONS]
            show_figure("profile", values, bounds.about_gap(d, p.FRACTION.default), 500)
        if "dem" in lines and bounds.dem_worse_than_random(places):
            show_text("dem_overcounts")
    with section("Every line, as a table", "table") as is_open:
        if is_open and by_degree:
            table = bounds.bounds_table(degrees, fraction, live_rows())
            show_table(table, "bounds", {p.DEGREES: degrees, p.FRACTION: fraction})
        elif is_open:
            show_table(bounds.profile_table(d), "profile", {p.THEORY_DEGREE: d})
        if is_open and bounds.dem_worse_than_random(places):
            show_text("dem_overcounts")
    with section("What each line is, and where it comes from", "about") as is_open:
        if is_open:
            show_text("bounds")

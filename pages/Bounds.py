from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.frame import figure_and_controls, page
from pages.widgets.inputs.controls import control, range_control, section, strip_control
from pages.widgets.inputs.link import linked
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, job_buttons, queued, start_job
from pages.widgets.notices import rerun_with_notices
from pages.widgets.outputs.figures import draw, follow_chart, show_table
from pages.widgets.text import show_text
from vbw_core import parameters as p
from vbw_core.command import Command
from vbw_core.drawing.chart import Chart
from vbw_core.experiments.annealed import Annealed, anneal_degrees
from vbw_core.experiments.bounds import is_shipped
from vbw_core.experiments.small_graphs import anneal_sizes
from vbw_core.figures.bounds import charts as bounds
from vbw_core.figures.bounds import convergence
from vbw_core.figures.bounds.lines import OPENING_LINES
from vbw_core.figures.catalog import figure_command

VIEW = p.Choice(
    "view",
    "View",
    "Which chart to show.",
    "degree",
    options={
        "degree": "Against d",
        "distance": "Distance from the estimate",
        "profile": "Against the red share c",
        "convergence": "Test the estimate",
    },
)
LIVE_SEED = replace(p.SEED, label="Seed: picks its random graphs")
LIVE_SIZE, LIVE_SWEEPS, HEIGHT = 2000, 15_000, 470


def annealing(run: Callable[..., Iterator[Annealed]], job: Job) -> None:
    settings = {each.name: value for each, value in job.settings.items()}
    for row in run(**settings, progress=job.report, stop=job.stop):
        job.results.append(row)


def annealing_button(
    name: str, label: str, run: Callable[..., Iterator[Annealed]], settings: Any, seconds: float
) -> Job | None:
    job_buttons(
        name, label, partial(start_job, name, Job(settings), partial(annealing, run), seconds)
    )
    return current_job(name)


def live_rows() -> tuple[Annealed, ...]:
    found = job.results[:] if job else []
    return tuple(row for row in found if (row.d, row.fraction) in places)


def solve_slow_lines() -> None:
    """The sharper bound and the estimate take a moment, so the other lines are drawn meanwhile."""
    if view in ("degree", "profile"):
        follow_chart(None, lambda: (draw(name, values, waiting=True), ""), name, command, HEIGHT)
    status = st.empty()
    for k, (key, place) in enumerate(slow):
        status.progress(k / len(slow), "Solving for the slower lines…")
        with queued():
            bounds.alphas_at(*place, [key])
    st.session_state["solved places"] = slow
    rerun_with_notices()


def chart_and_words() -> tuple[Chart, str]:
    rows = live_rows()
    more: dict[str, Any] = {} if view == "profile" else {"data": rows}
    if view == "convergence":
        words = convergence.about_convergence(d, fraction, rows)
    else:
        words = bounds.about_chart(name, d, degrees, fraction, lines, rows)
    return draw(name, values, **more), words


with page("Bounds", "bounds_lead"):
    view = strip_control(VIEW)
    name = "bounds" if view == "degree" else view
    by_degree = view in ("degree", "distance")
    shown, side = figure_and_controls()
    with side:
        d = control(p.THEORY_DEGREE, shown=not by_degree)
        degrees = range_control(p.DEGREES) if by_degree else linked(p.DEGREES)
        fraction = control(p.FRACTION, shown=view != "profile")
        lines = control(OPENING_LINES, shown=view != "convergence")
        small = tuple(each for each in degrees if each <= p.THEORY_DEGREE.high)
        button, job = st.container(), None
        seed = control(LIVE_SEED, shown=view != "profile")
    values: dict[str, Any] = {"degrees": degrees, "fraction": fraction, "lines": lines}
    if not by_degree:
        values = {"d": d} | ({"lines": lines} if view == "profile" else {"fraction": fraction})
    places = [(each, fraction) for each in degrees]
    live: dict[p.Parameter, Any] = {p.FRACTION: fraction, p.SEED: seed}
    with button:
        if view == "profile":
            places = [(d, each) for each in bounds.PROFILE_FRACTIONS]
        elif view == "convergence":
            places, lines = [(d, fraction)], convergence.DRAWN
            live |= {each: each.default for each in (p.SMALL_SIZES, p.SMALL_GRAPHS, p.SMALL_SWEEPS)}
            live = {p.THEORY_DEGREE: d} | live
            job = annealing_button("small graphs", "Anneal small graphs", anneal_sizes, live, 60)
        elif small:
            live |= {p.DEGREES: small, p.SIZE: LIVE_SIZE, p.SWEEPS: LIVE_SWEEPS}
            job = annealing_button("annealing", "Anneal now", anneal_degrees, live, len(small))
    command = figure_command(name, values)
    if job and (job.running or live_rows()):
        writer = "small-graphs" if view == "convergence" else "annealed"
        command = command.reading(Command(writer, job.settings, output="annealed.csv"))
    unsolved = [at for at in places if at[0] <= p.THEORY_DEGREE.high and not is_shipped(*at)]
    slow = [(key, at) for at in unsolved for key in bounds.slow_lines(name, lines)]
    with shown:
        if slow and st.session_state.get("solved places") != slow:
            solve_slow_lines()
        follow_chart(job, chart_and_words, name, command, HEIGHT)
        if "dem" in lines and bounds.dem_worse_than_random(places):
            show_text("dem_overcounts")
    with section("The numbers, as a table", "table") as is_open:
        if is_open and view == "convergence":
            table = convergence.convergence_table(live_rows())
            show_table(table, "convergence", live)
        elif is_open:
            if by_degree:
                table = bounds.bounds_table(degrees, fraction, live_rows())
                show_table(table, "bounds", {p.DEGREES: degrees, p.FRACTION: fraction})
            else:
                show_table(bounds.profile_table(d), "profile", {p.THEORY_DEGREE: d})
            if bounds.dem_worse_than_random(places):
                show_text("dem_overcounts")
    with section("What each line is, and where it comes from", "about") as is_open:
        if is_open:
            show_text("bounds")

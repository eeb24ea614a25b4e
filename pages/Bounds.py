from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import (
    control,
    controls,
    range_control,
    section,
    set_links,
    strip_control,
)
from pages.widgets.inputs.link import linked
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, job_buttons, queued, start_job
from pages.widgets.outputs.figures import draw, follow_chart, show_figure
from pages.widgets.outputs.tables import show_table
from pages.widgets.text import rerun_with_warnings, show_text, show_with_terms
from pages.widgets.visitor import visitor
from vbw_core import parameters as p
from vbw_core.command import Command
from vbw_core.drawing.chart import Chart
from vbw_core.experiments import published
from vbw_core.experiments.annealed import Annealed, anneal_degrees
from vbw_core.experiments.bounds import is_shipped
from vbw_core.experiments.small_graphs import anneal_sizes
from vbw_core.figures.bounds import captions, charts, convergence, counting
from vbw_core.figures.bounds.results_table import ABOUT_RESULTS, results_table
from vbw_core.figures.bounds.sets import LINES, SET, SETS
from vbw_core.figures.catalog import FIGURES, figure_command

VIEW = p.Choice(
    "view",
    "View",
    "Which chart to show.",
    "degree",
    options={
        "degree": "Against d",
        "distance": "Less the estimate",
        "profile": "Against c",
        "counting": "Why the lower bound holds",
        "convergence": "Test the estimate",
    },
)
OPENING_SET = replace(SET, default="best")
READ_DEGREE = replace(p.THEORY_DEGREE, label="Read off the values for d")
LIVE_SEED = replace(p.SEED, label="Seed: picks its random graphs")
TABLE = p.Switch("table", "The numbers, as a table", "Above the chart.", False)
LIVE_SIZE, LIVE_SWEEPS, HEIGHT = 2000, 15_000, 510


@dataclass(frozen=True)
class Settings:
    figure: str
    d: int
    degrees: tuple[int, ...]
    fraction: float
    lines: tuple[str, ...]
    seed: int
    table: bool

    @property
    def values(self) -> dict[str, Any]:
        name = set_of(self.lines)
        given = vars(self) | {"set": name, "lines": None if name else self.lines}
        return {each.name: given[each.name] for each in FIGURES[self.figure].parameters}

    @property
    def places(self) -> list[charts.Place]:
        if self.figure == "profile":
            return [(self.d, fraction) for fraction in charts.PROFILE_FRACTIONS]
        degrees = [self.d] if self.figure == "convergence" else self.degrees
        return [(d, self.fraction) for d in degrees]


def set_of(lines: tuple[str, ...]) -> str | None:
    return next((name for name in SETS if SETS[name] == lines), None)


def main() -> None:
    view = strip_control(VIEW)
    if view == "counting":
        show_counting()
    else:
        show_lines(view)
    with details(), section("What each line is, and where it comes from", "about") as is_open:
        if is_open:
            show_text("bounds", live_size=LIVE_SIZE, most_d=p.THEORY_DEGREE.high)


def show_counting() -> None:
    shown, side = figure_and_controls()
    with side:
        values = controls(p.THEORY_DEGREE, p.FRACTION)
    with shown:
        show_figure("counting", values, counting.about_counting(**values), HEIGHT)


def show_lines(view: str) -> None:
    shown, side = figure_and_controls()
    with side:
        settings, job = read_controls(view)
    table = shown.container()
    with shown:
        solve_slow_lines(settings)
        show_bounds(settings, job)
    if settings.table:
        with table:
            show_numbers(settings, job)


def read_controls(view: str) -> tuple[Settings, Job | None]:
    by_degree = view in ("degree", "distance")
    sets = st.container()
    degrees = range_control(p.DEGREES) if by_degree else linked(p.DEGREES)
    d = control(p.THEORY_DEGREE, shown=not by_degree)
    fraction = control(p.FRACTION, shown=view != "profile")
    table = control(TABLE)
    button = st.container()
    with section("More settings", "more"):
        lines = lines_control(sets, shown=view != "convergence")
        if by_degree:
            d = control(READ_DEGREE)
        seed = control(LIVE_SEED, shown=view != "profile")
        if view != "convergence":  # where annealing is not what the view is about
            button = st.container()
    drawn = convergence.DRAWN if view == "convergence" else lines
    figure = "bounds" if view == "degree" else view
    settings = Settings(figure, d, degrees, fraction, drawn, seed, table)
    with button:
        return settings, annealing_button(settings)


def lines_control(sets: DeltaGenerator, shown: bool) -> tuple[str, ...]:
    """The single lines, and in `sets` their set. The link holds them only if they differ."""
    single = replace(LINES, label="Single lines", default=SETS[linked(OPENING_SET)])
    if not shown:
        return linked(single)

    def choose_set() -> None:
        set_links({OPENING_SET: st.session_state[SET.key], single: single.default})

    lines = control(single)
    st.session_state[SET.key] = set_of(lines)
    sets.segmented_control(
        SET.label,
        list(SETS),
        format_func=SET.options.__getitem__,
        required=True,
        key=SET.key,
        on_change=choose_set,
        width="stretch",
    )
    return lines


def annealing_button(settings: Settings) -> Job | None:
    """A job is named after the command that does the same."""
    small = tuple(d for d in settings.degrees if d <= p.THEORY_DEGREE.high)
    run: Callable[..., Iterator[Annealed]]
    if settings.figure == "convergence":
        name, label, run, seconds = "small-graphs", "Anneal small graphs", anneal_sizes, 60
        values = small_graph_values(settings)
    elif settings.figure != "profile" and small:
        name, label, run, seconds = "annealed", "Anneal now", anneal_degrees, len(small)
        values = {p.FRACTION: settings.fraction, p.SEED: settings.seed}
        values |= {p.DEGREES: small, p.SIZE: LIVE_SIZE, p.SWEEPS: LIVE_SWEEPS}
    else:
        return None

    def work(job: Job) -> None:
        arguments = {each.name: value for each, value in values.items()}
        for row in run(**arguments, progress=job.report, stop=job.stop):
            job.results.append(row)

    command = Command(name, values, output="annealed.csv")
    job_buttons(name, label, partial(start_job, name, Job(command), work, seconds))
    return current_job(name)


def small_graph_values(settings: Settings) -> dict[p.Parameter, Any]:
    values: dict[p.Parameter, Any] = {p.THEORY_DEGREE: settings.d, p.FRACTION: settings.fraction}
    values[p.SEED] = settings.seed
    return values | {each: each.default for each in (p.SMALL_SIZES, p.SMALL_GRAPHS, p.SMALL_SWEEPS)}


def live_rows(settings: Settings, job: Job | None) -> tuple[Annealed, ...]:
    found = job.results[:] if job else []
    return tuple(row for row in found if (row.d, row.fraction) in settings.places)


def solve_slow_lines(settings: Settings) -> None:
    """These take a moment, so the other lines are drawn meanwhile."""
    name, values = settings.figure, settings.values
    slow = [
        (key, at)
        for at in settings.places
        for key in charts.slow_lines(name, settings.lines)
        if at[0] <= p.THEORY_DEGREE.high and (key == "look-ahead" or not is_shipped(*at))
    ]
    if not slow or visitor().solved_lines == slow:
        return
    if name in ("bounds", "profile"):
        quick = draw(name, values, waiting=True)
        follow_chart(None, lambda: (quick, ""), name, figure_command(name, values), HEIGHT)
    status = st.empty()
    for k, (key, place) in enumerate(slow):
        status.progress(k / len(slow), "Solving for the slower lines…")
        with queued():
            charts.alphas_at(*place, [key])
    visitor().solved_lines = slow
    rerun_with_warnings()


def show_bounds(settings: Settings, job: Job | None) -> None:
    name, d, fraction = settings.figure, settings.d, settings.fraction

    def make() -> tuple[Chart, str]:
        rows = live_rows(settings, job)
        if name == "convergence":
            words = convergence.about_convergence(d, fraction, rows)
        else:
            words = captions.about_chart(name, d, settings.degrees, fraction, settings.lines, rows)
        return draw(name, settings.values | ({"data": rows} if rows else {})), words

    command = figure_command(name, settings.values)
    if job and (job.running or live_rows(settings, job)):
        command = command.reading(job.settings)
    follow_chart(job, make, name, command, HEIGHT)
    if "dem" in settings.lines and charts.dem_worse_than_random(settings.places):
        show_text("dem_overcounts")


def show_numbers(settings: Settings, job: Job | None) -> None:
    rows = live_rows(settings, job)
    if settings.figure == "convergence":
        show_table(convergence.convergence_table(rows), "convergence", small_graph_values(settings))
        return
    if settings.figure == "profile":
        table = charts.profile_table(settings.d, settings.lines)
        show_table(table, "profile", {p.THEORY_DEGREE: settings.d})
    elif set_of(settings.lines) == "paper" and settings.fraction == published.FRACTION:
        show_with_terms(ABOUT_RESULTS)
        show_table(results_table(), "results", {})
    else:
        table = charts.bounds_table(settings.degrees, settings.fraction, rows, settings.lines)
        show_table(table, "bounds", {p.DEGREES: settings.degrees, p.FRACTION: settings.fraction})
    if charts.dem_worse_than_random(settings.places):
        show_text("dem_overcounts")


with page("Bounds", "bounds_lead"):
    main()

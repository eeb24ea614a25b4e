from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.binding import bound
from pages.widgets.inputs.controls import (
    control,
    section,
    setting_controls,
    show_control,
    tab_strip,
)
from pages.widgets.inputs.link import change_settings, linked, linked_settings, presenting
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, job_buttons, queued, start_job
from pages.widgets.outputs.figures import follow_view, show_view
from pages.widgets.outputs.sheets import Sheets, show_sheet, table_sheets, text_sheets
from pages.widgets.outputs.tables import show_table
from pages.widgets.text import refusals, rerun_with_warnings, show_text, show_with_terms, text_of
from pages.widgets.visitor import visitor
from vbw_core import parameters as p
from vbw_core.command import Command
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments.annealed import Annealed, anneal_degrees
from vbw_core.experiments.small_graphs import anneal_sizes
from vbw_core.figures.bounds.captions import dem_worse_than_random
from vbw_core.figures.bounds.charts import quick_view, tables_of
from vbw_core.figures.bounds.convergence import ConvergenceSettings
from vbw_core.figures.bounds.rows import DEM, SETS, lines_of
from vbw_core.figures.bounds.settings import (
    LINES,
    OPENING_SET,
    SET,
    BoundsSettings,
    DistanceSettings,
    LineSettings,
    ProfileSettings,
    set_of,
)
from vbw_core.figures.bounds.tables import ABOUT_RESULTS
from vbw_core.figures.catalog import view_of
from vbw_core.figures.kept import kept_settings
from vbw_core.figures.settings import Settings
from vbw_core.figures.view import View
from vbw_core.theory.equations.predict_rule import FULL_DEGREE

LIVE_SEED = replace(p.SEED, label="Seed: picks its random graphs")
TESTED_DEGREE = replace(p.THEORY_DEGREE, symbol="tested d")  # another slider may have the key d
TABLE = p.Switch("table", "The numbers, as a table", "Above the chart.", False)
LIVE_SIZE, LIVE_SWEEPS, HEIGHT = 2000, 15_000, 510


def main() -> None:
    settings = linked_settings(tab_strip("Bounds").settings)
    shown, side = figure_and_controls()
    if isinstance(settings, LineSettings):
        with side:
            with_table, job = line_controls(settings)
        with shown:
            show_lines(settings, with_table, job)
    else:
        with side:
            setting_controls(settings)
        with shown:
            show_view(settings, HEIGHT)
    if not presenting():
        with details():
            show_details(settings)


def show_details(above: Settings) -> None:
    with section("What each line is, and where it comes from", "about") as is_open:
        if is_open:
            most_d = p.THEORY_DEGREE.high
            show_text("bounds", live_size=LIVE_SIZE, most_d=most_d, full_d=FULL_DEGREE)
    if not isinstance(above, DistanceSettings):
        with section("How far each line is from the estimate", "distance") as is_open, refusals():
            if is_open:
                show_lines(linked_settings(DistanceSettings), False, current_job("annealed"))
    if not isinstance(above, ConvergenceSettings):
        with section("Test the estimate on small graphs", "convergence") as is_open, refusals():
            if is_open:
                show_test(linked_settings(ConvergenceSettings))


def show_test(settings: ConvergenceSettings) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium", width=480):
        show_control(TESTED_DEGREE, settings.d, lambda d: change_settings(ConvergenceSettings, d=d))
        job = small_graphs_button(settings)
    show_lines(settings, bool(job and job.results), job)


def line_controls(settings: LineSettings) -> tuple[bool, Job | None]:
    """Draw the controls. Give whether the table is wanted, and the view's annealing job."""
    is_test = isinstance(settings, ConvergenceSettings)
    choose = partial(choose_lines, type(settings))
    if not is_test:
        common = bound(SET.key, set_of(settings.keys), lambda name: choose(SETS[name]))
        labels = SET.options.__getitem__
        st.segmented_control(
            SET.label, list(SETS), format_func=labels, required=True, width="stretch", **common
        )
    setting_controls(settings)
    with_table = control(TABLE)
    job = small_graphs_button(settings) if is_test else None
    with section("More settings", "more") as is_open:
        if is_open:
            if not is_test:
                show_control(replace(LINES, default=SETS[OPENING_SET]), settings.keys, choose)
            setting_controls(settings, "more")
            control(LIVE_SEED, shown=not isinstance(settings, ProfileSettings))
        if isinstance(settings, BoundsSettings):
            job = annealing_button(settings)
    return with_table, job


def choose_lines(kind: type[LineSettings], keys: tuple[str, ...]) -> None:
    """The link names a set if the lines make one, and otherwise the lines."""
    name = set_of(keys)
    change_settings(kind, set=None if name == OPENING_SET else name, lines=None if name else keys)


def small_graphs_button(settings: LineSettings) -> Job | None:
    ((d, fraction),) = settings.places
    values: dict[p.Parameter, Any] = {p.THEORY_DEGREE: d, p.FRACTION: fraction}
    values[p.SEED] = linked(LIVE_SEED)
    values |= {each: each.default for each in (p.SMALL_SIZES, p.SMALL_GRAPHS, p.SMALL_SWEEPS)}
    return job_button("Anneal small graphs", Command("small-graphs", values), anneal_sizes, 60)


def annealing_button(settings: BoundsSettings) -> Job | None:
    degrees = tuple(d for d in settings.degrees if d <= p.THEORY_DEGREE.high)
    if not degrees:
        return None
    values: dict[p.Parameter, Any] = {p.FRACTION: settings.fraction, p.SEED: linked(LIVE_SEED)}
    values |= {p.DEGREES: degrees, p.SIZE: LIVE_SIZE, p.SWEEPS: LIVE_SWEEPS}
    return job_button("Anneal now", Command("annealed", values), anneal_degrees, len(degrees))


def job_button(
    label: str, command: Command, run: Callable[..., Iterator[Annealed]], seconds: float
) -> Job | None:
    """Draw the button of a job that does what the command does, and give the latest such job."""

    def work(job: Job) -> None:
        arguments = {each.name: value for each, value in command.values.items()}
        for result in run(**arguments, progress=job.report, stop=job.stop):
            job.results.append(result)

    job = Job(command.writing("annealed.csv"))
    job_buttons(command.name, label, partial(start_job, command.name, job, work, seconds))
    return current_job(command.name)


def show_lines(settings: LineSettings, with_table: bool, job: Job | None) -> None:
    def live_runs() -> tuple[Annealed, ...]:
        found = job.results[:] if job else []
        places = {at for one in (settings, *kept_settings(settings)) for at in one.places}
        return tuple(run for run in found if (run.d, run.fraction) in places)

    def make(settings: LineSettings) -> View:
        return view_of(settings, live_runs() or None)

    def named_table() -> tuple[str, Table]:
        try:
            tables = make(settings).tables
        except InputError:
            if not isinstance(settings, BoundsSettings | ProfileSettings):
                raise
            tables = tables_of(settings, live_runs())
        (name,) = tables
        return name, tables[name]()

    def sheets() -> Sheets:
        name, numbers = named_table()
        rows = table_sheets(lambda: numbers, ABOUT_RESULTS if name == "results" else "")
        is_overcounted = dem_worse_than_random(settings.places)
        return {**rows, **text_sheets(text_of("dem_overcounts") if is_overcounted else "")}

    table = st.container()
    solve_slow_lines(settings)
    if with_table and show_sheet(sheets):
        return
    with_table &= not presenting()
    source = job.settings if job and (job.running or live_runs()) else None
    follow_view(settings, make, HEIGHT, job, source)
    if with_table:
        with table, suppress(InputError):  # the chart's place says why there is no view
            name, numbers = named_table()
            if name == "results":
                show_with_terms(ABOUT_RESULTS)
            seed = {p.SEED: source.values[p.SEED]} if source else {}
            show_table(numbers, name, settings.table_flags() | seed)
    is_tabled = with_table and not isinstance(settings, ConvergenceSettings)
    if (is_tabled or DEM in lines_of(settings.rows, None)) and dem_worse_than_random(
        settings.places
    ):
        with table if is_tabled else st.container():
            show_text("dem_overcounts")


def solve_slow_lines(settings: LineSettings) -> None:
    """These take a moment, so the other lines are drawn meanwhile."""
    slow = [work for one in (settings, *kept_settings(settings)) for work in one.slow_work()]
    if not slow or visitor().solved_lines.get(type(settings)) == slow:
        return
    if type(settings) is BoundsSettings or type(settings) is ProfileSettings:
        follow_view(settings, quick_view, HEIGHT)
    status = st.empty()
    for k, (row, place) in enumerate(slow):
        status.progress(k / len(slow), "Solving for the slower lines…")
        with queued():
            row.alpha(*place)
    visitor().solved_lines[type(settings)] = slow
    rerun_with_warnings()


with page("Bounds", "bounds_lead"):
    main()

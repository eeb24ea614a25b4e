from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import control, controls, is_opened, section, strip_control
from pages.widgets.inputs.link import chart_values, linked, linked_settings, presenting
from pages.widgets.inputs.methods import method_controls
from pages.widgets.jobs.experiments import TABLE, experiments, offer_other_runs, runs_uploader
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import follow
from pages.widgets.jobs.sweeps import (
    EXPERIMENT,
    LIMITS,
    LOADED,
    opening_sweep,
    refuse,
    sweep_button,
    sweep_of,
    within_limits,
)
from pages.widgets.outputs.downloads import download
from pages.widgets.outputs.figures import follow_view
from pages.widgets.outputs.sheets import Sheets, show_sheet, table_sheets
from pages.widgets.outputs.tables import follow_table
from pages.widgets.text import refusals, show_text, show_with_terms
from pages.widgets.visitor import visitor
from vbw_core import parameters as p
from vbw_core.command import Command
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments.presets import PRESET, PRESETS, opening_grid
from vbw_core.figures.catalog import view_of
from vbw_core.figures.experiments import differences
from vbw_core.figures.experiments.ball_sizes import BallSizesSettings
from vbw_core.figures.experiments.paper_tables import TABLES, table_of, tables_for
from vbw_core.figures.experiments.runs import ExperimentsSettings
from vbw_core.figures.view import View
from vbw_core.sweeps.file_format import sweep_text
from vbw_core.sweeps.grid import Grid, Sweep
from vbw_core.sweeps.names import GREEDY, METHOD_NAMES, RULES, run_names

HEIGHT = 500
BALLS = p.Switch("balls", "Ball sizes (Appendix A)", "How the last three balls grow with n.", False)
latest_view = lru_cache(maxsize=1)(view_of)  # the chart and the table share it


@dataclass(frozen=True)
class Results:
    """`sweep` gives the runs so far, which grow while the `job` runs."""

    origin: str
    grid: Grid
    sweep: Callable[[], Sweep]
    job: Job | None = None
    file: str = ""

    @property
    def source(self) -> Command | str:
        """The command that makes the runs or, as none can run a user's function, their file."""
        return self.file if self.grid.function_names else self.grid.as_command()

    @property
    def has_runs(self) -> bool:
        return bool(self.job or self.sweep().runs)


def main() -> None:
    settings = linked_settings(ExperimentsSettings)
    shown, side = figure_and_controls()
    with side:
        buttons = st.container()
        grid = grid_controls()
        with section("More settings", "more") as is_open:
            with_balls = control(BALLS, shown=is_open)
            if is_open:
                runs_uploader()
    allowed = grid if grid and within_limits(grid) and not grid.function_names else None
    opening = None
    with shown, st.container():
        if allowed and (small := opening_grid(linked(PRESET), allowed)):
            opening = opening_sweep(small)
    with buttons:
        follow(sweep_button(EXPERIMENT, allowed, opening.runs if opening else ()))
        offer_other_runs(grid)
    results = results_of(grid, opening) if grid else None
    table_first = results and table_of(results.grid) and not with_balls
    if results:
        with shown:
            if with_balls:
                show_balls(BallSizesSettings(**chart_values(BallSizesSettings)), results)
            if table_first and not presenting():
                show_table(settings, results)
            is_tabled = table_first or linked(TABLE) or is_opened("tables")
            is_taken = presenting() and with_balls  # Present has room for one thing
            if is_tabled and not is_taken:
                is_taken = show_sheet(partial(sheets_of, settings, results))
            if not is_taken:
                show_chart(settings, results)
        if results.has_runs and not presenting():
            with side:
                name = f"{results.grid.as_command().stem}.csv"
                download("Save every run", lambda: sweep_text(results.sweep()), name, "text/csv")
    with details():
        if results and not table_first and not presenting():
            opened = bool(linked(TABLE)) or len(results.grid.names) > 1
            with section("Tables of these runs", "tables", opened) as is_open:
                if not results.has_runs:
                    st.caption("Press Run to fill them.")
                elif is_open:
                    show_table(settings, results)
        with section("Method and limits", "about"):
            show_text("experiments", limits=LIMITS)


def grid_controls() -> Grid | None:
    """Draw the controls, and give the grid that they describe, unless there can be none."""
    preset = control(PRESET, followers=lambda _: {TABLE: None})
    start, own = PRESETS.get(preset, Grid()), {}
    if preset == "own" or start.methods:
        own = method_controls(start.methods)
    if preset == "own":
        own |= controls(p.DEGREES, p.SIZES, p.OFFSETS, p.GRAPHS, p.RUNS)
    values = own | controls(p.FRACTION, p.SEED)
    with visitor().run.notices, refusals():
        grid = replace(start, **values)
        loaded = experiments().get(grid)
        if grid.function_names and not loaded:
            raise InputError(
                f"The method {grid.function_names[0]} is none that this page can run; "
                "load a file with its runs under More settings, or switch it off."
            )
        is_whole = loaded and len(loaded.results) == grid.count
        if grid.function_names and not is_whole:
            st.info("This sweep has a function of your own, so only Python can finish it.")
        elif not within_limits(grid) and not is_whole:
            refuse(grid)
        return grid
    return None


def results_of(grid: Grid, opening: Sweep | None) -> Results | None:
    if loaded := visitor().sweeps.get((LOADED, grid)):
        return Results("From your file", grid, partial(sweep_of, loaded), file=loaded.file)
    if job := experiments().get(grid):
        origin = "From your file, and carried on here" if job.file else "Simulated here"
        return Results(origin, grid, partial(sweep_of, job), job)
    if opening:
        return Results("Simulated here", opening.grid, lambda: opening)
    aim = "test the prediction" if grid.is_greedy_alone else "compare the methods"
    invitation = f"Press Run to {aim} on new random graphs"
    return Results(invitation, grid, partial(Sweep, grid, ())) if within_limits(grid) else None


def show_chart(settings: ExperimentsSettings, results: Results) -> None:
    grid = results.grid

    def with_origin(settings: ExperimentsSettings) -> View:
        view = latest_view(settings, sweep := results.sweep())
        planned = f" of {grid.count:,}" if grid in experiments() else ""
        count = f": {len(sweep.runs):,}{planned} runs" if sweep.runs else ""
        origin = f"{results.origin}{count}, with c = {grid.fraction:g} and seed {grid.seed}."
        return replace(view, finding=f"{origin} {view.finding}")

    follow_view(settings, with_origin, HEIGHT, results.job, results.source, bar=False)


def show_balls(settings: BallSizesSettings, results: Results) -> None:
    def make(settings: BallSizesSettings) -> View:
        return view_of(settings, results.sweep())

    follow_view(settings, make, HEIGHT, results.job, results.source, bar=False)


def own_tables(grid: Grid) -> list[str]:
    return ["differences", "means"] if len(grid.names) > 1 else ["means"]


def table_name(grid: Grid) -> str:
    return linked(TABLE) or table_of(grid) or own_tables(grid)[0]


def about_table(name: str) -> str:
    if paper := TABLES.get(name):
        return f"**{paper.label} of the paper.** {paper.meaning}"
    return differences.MEANING


def make_table(settings: ExperimentsSettings, results: Results, name: str) -> Table:
    return latest_view(settings, results.sweep()).tables[name]()


def sheets_of(settings: ExperimentsSettings, results: Results) -> Sheets:
    name = table_name(results.grid)
    about = "" if name == "means" else about_table(name)
    return table_sheets(partial(make_table, settings, results, name), about, results.job)


def show_table(settings: ExperimentsSettings, results: Results) -> None:
    """Only the paper's grids offer the paper's tables. A link may still name any of them."""
    grid = results.grid
    # With the shown table as the default, every new choice is written into the link.
    name = table_name(grid)
    offered = {name, *own_tables(grid), *tables_for(grid)}
    if len(offered) > 1:
        options = {key: label for key, label in TABLE.options.items() if key in offered}
        strip_control(replace(TABLE, default=name, options=options))
    make = partial(make_table, settings, results, name)
    if name == "means":
        follow_table(results.job, make, "experiments", grid.values)
        return
    with refusals():
        make()  # so that a refusal comes with no Export menu
        show_with_terms(about_table(name))
        command = Command(f"table {name}", output=f"{name}.tex").reading(results.source)
        follow_table(results.job, make, name, grid.values, command)


def lead() -> str:
    if (preset := linked(PRESET)) in ("own", "methods"):
        methods = linked(METHOD_NAMES) or PRESETS.get(preset, Grid()).methods
        if run_names(methods, linked(RULES)) != (GREEDY,):
            return "methods_lead"
    return "experiments_lead"


with page("Experiments", lead):
    main()

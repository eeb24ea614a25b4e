from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import control, controls, section, strip_control
from pages.widgets.inputs.link import presenting
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, follow
from pages.widgets.jobs.sweeps import (
    LIMITS,
    opening_sweep,
    refuse,
    sweep_button,
    sweep_of,
    within_limits,
)
from pages.widgets.outputs.downloads import download
from pages.widgets.outputs.figures import draw, follow_chart
from pages.widgets.outputs.tables import follow_table
from pages.widgets.text import literal, refusals, show_text, show_with_terms
from pages.widgets.visitor import LoadedSweep, visitor
from vbw_core import parameters as p
from vbw_core.command import Command
from vbw_core.drawing.chart import Chart
from vbw_core.errors import InputError
from vbw_core.experiments.presets import OPENING, PRESET, PRESETS
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.experiments.ball_sizes import ball_sizes_chart
from vbw_core.figures.experiments.paper_tables import TABLES, table_of
from vbw_core.figures.experiments.runs import agreement, experiments_table
from vbw_core.sweeps.file_format import read_sweep, sweep_text
from vbw_core.sweeps.grid import Grid, Sweep

MEGABYTES, HEIGHT = 20, 500
BALLS = p.Switch("balls", "Ball sizes (Appendix A)", "How the last three balls grow with n.", False)
TABLE = p.Choice(
    "table",
    "Table",
    "Our summary, or one of the paper's tables made from these runs.",
    "means",
    options={"means": "Means"} | {name: table.label for name, table in TABLES.items()},
)


@dataclass(frozen=True)
class Settings:
    """`grid` is what Run starts, or None if it is refused. `opening` is the part run unasked."""

    grid: Grid | None
    opening: Grid | None
    balls: bool


@dataclass(frozen=True)
class Results:
    """`sweep` gives the runs so far, which grow while the `job` runs."""

    origin: str
    sweep: Callable[[], Sweep]
    job: Job | None = None


def main() -> None:
    shown, side = figure_and_controls()
    with side:
        button = st.container()
        settings = read_controls()
    with shown, st.container():
        opening = opening_sweep(settings.opening) if settings.opening else None
    with button:
        job = sweep_button("sweep", settings.grid, opening.runs if opening else ())
        follow(job)
    if visitor().load_error:
        visitor().run.notices.error(literal(visitor().load_error))
        visitor().load_error = ""
    results = latest_results(settings.grid, opening, job)
    table_first = results and table_of(results.sweep().grid) and not settings.balls
    if results and presenting():  # there is room for one chart
        with shown:
            if settings.balls:
                show_balls(results)
            else:
                show_chart(results, settings)
    elif results:
        with shown:
            if settings.balls:
                show_balls(results)
            if table_first:
                show_table(results)
            show_chart(results, settings)
        if results.job or results.sweep().runs:
            with side:
                offer_runs(results)
    with details():
        if results and not table_first and not presenting():
            with section("Tables of these runs", "tables", opened=TABLE.key in st.query_params):
                if results.job or results.sweep().runs:
                    show_table(results)
                else:
                    st.caption("Press Run to fill them.")
        with section("Method and limits", "about"):
            show_text("experiments", limits=LIMITS)


def read_controls() -> Settings:
    preset = control(PRESET)
    own = controls(p.DEGREES, p.SIZES, p.OFFSETS, p.GRAPHS, p.RUNS) if preset == "own" else {}
    values = own | controls(p.FRACTION, p.SEED)
    with section("More settings", "more"):
        balls = control(BALLS)
        st.file_uploader("Load saved runs", key="file", on_change=load, max_upload_size=MEGABYTES)
    with visitor().run.notices, refusals():
        grid = replace(PRESETS.get(preset, Grid()), **values)
        if within_limits(grid):
            return Settings(grid, replace(OPENING, **values) if preset == "first" else None, balls)
        refuse(grid)
    return Settings(None, None, balls)


def load() -> None:
    visitor().loaded_sweep = None
    if file := st.session_state["file"]:
        try:
            sweep = read_sweep(file.getvalue(), max_bytes=MEGABYTES * 10**6)
            visitor().loaded_sweep = LoadedSweep(sweep, after=current_job("sweep"))
        except InputError as error:
            visitor().load_error = f"{file.name}: {error}"


def latest_results(grid: Grid | None, opening: Sweep | None, job: Job | None) -> Results | None:
    loaded = visitor().loaded_sweep
    if loaded and loaded.after is job:
        return Results("From your file", lambda: loaded.sweep)
    if job:
        return Results("Simulated here", partial(sweep_of, job), job)
    if opening:
        return Results("Simulated here", lambda: opening)
    invitation = "Press Run to test the prediction on new random graphs"
    return Results(invitation, partial(Sweep, grid, ())) if grid else None


def show_chart(results: Results, settings: Settings) -> None:
    grid, chosen = results.sweep().grid, (settings.grid, settings.opening)
    other = " The controls now describe another experiment." if grid not in chosen else ""

    def make() -> tuple[Chart, str]:
        sweep = results.sweep()
        whole = "" if grid == settings.opening else f" of {grid.count:,}"
        count = f": {len(sweep.runs):,}{whole} runs" if sweep.runs else ""
        words = f"{results.origin}{count}, with c = {grid.fraction:g} and seed {grid.seed}.{other}"
        return draw("experiments", {}, data=sweep), f"{words} {agreement(sweep)}"

    command = figure_command("experiments", {}).reading(grid.as_command())
    follow_chart(results.job, make, "experiments", command, HEIGHT, bar=False)


def offer_runs(results: Results) -> None:
    stem = results.sweep().grid.as_command().stem
    download("Save every run", lambda: sweep_text(results.sweep()), f"{stem}.csv", "text/csv")


def show_table(results: Results) -> None:
    """The paper's grids open with the paper's table."""
    sweep, grid = results.sweep, results.sweep().grid
    opening = table_of(grid) or TABLE.default
    if visitor().opening_table != opening:
        visitor().opening_table = opening
        st.session_state.pop(TABLE.key, None)
    name = strip_control(replace(TABLE, default=opening))
    if name == "means":
        follow_table(results.job, lambda: experiments_table(sweep()), "experiments", grid.values)
        return
    with refusals():
        TABLES[name].make(Sweep(grid, ()))  # so that a refusal comes with no Export menu
        show_with_terms(f"**{TABLES[name].label} of the paper.** {TABLES[name].meaning}")
        command = Command(f"table {name}", output=f"{name}.tex").reading(grid.as_command())
        follow_table(results.job, lambda: TABLES[name].make(sweep()), name, grid.values, command)


def show_balls(results: Results) -> None:
    grid = results.sweep().grid

    def make() -> tuple[Chart, str]:
        words = (
            "**Appendix A of the paper:** the sizes of the last three balls. "
            "The critical radius $r_c$ is that of the first ball with more than cn vertices."
        )
        return ball_sizes_chart((), grid.fraction, (), results.sweep()), words

    command = figure_command("balls", {}).reading(grid.as_command())
    follow_chart(results.job, make, "balls", command, HEIGHT, bar=False)


with page("Experiments", "experiments_lead"):
    main()

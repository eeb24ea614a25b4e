from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import streamlit as st

from pages.widgets.frame import figure_and_controls, page
from pages.widgets.inputs.controls import control, controls, section, strip_control
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job
from pages.widgets.jobs.sweeps import LIMITS, refuse, sweep_button, sweep_of, within_limits
from pages.widgets.outputs.downloads import download
from pages.widgets.outputs.figures import draw, follow_chart
from pages.widgets.outputs.tables import follow_table
from pages.widgets.text import literal, refusals, show_text
from pages.widgets.visitor import LoadedSweep, visitor
from vbw_core import parameters as p
from vbw_core.command import Command
from vbw_core.drawing.chart import Chart
from vbw_core.errors import InputError
from vbw_core.experiments.presets import PRESET, PRESETS
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.experiments.ball_sizes import ball_sizes_chart
from vbw_core.figures.experiments.paper_tables import TABLES
from vbw_core.figures.experiments.runs import agreement, experiments_table
from vbw_core.sweeps.file_format import read_sweep, sweep_text
from vbw_core.sweeps.grid import Grid, Sweep

MEGABYTES, HEIGHT = 20, 490
TABLE = p.Choice(
    "table",
    "Table",
    "Our summary, or one of the paper's tables made from these runs.",
    "means",
    options={"means": "Means"} | {name: table.label for name, table in TABLES.items()},
)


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
        grid = read_controls()
        with button:
            job = sweep_button("sweep", grid)
        st.file_uploader("Load saved runs", key="file", on_change=load, max_upload_size=MEGABYTES)
    if visitor().load_error:
        visitor().run.notices.error(literal(visitor().load_error))
        visitor().load_error = ""
    if results := latest_results(grid, job):
        with shown:
            show_chart(results, grid, job)
            if results.job or results.sweep().runs:
                show_runs(results)
            with section("How the balls grow with n", "balls") as is_open:
                if is_open:
                    show_balls(results)
    with section("Method and limits", "about"):
        show_text("experiments", limits=LIMITS)


def read_controls() -> Grid | None:
    """None if the grid is refused."""
    preset = control(PRESET)
    own = controls(p.DEGREES, p.SIZES, p.OFFSETS, p.GRAPHS, p.RUNS) if preset == "own" else {}
    values = own | controls(p.FRACTION, p.SEED)
    with visitor().run.notices, refusals():
        grid = replace(PRESETS.get(preset, Grid()), **values)
        if within_limits(grid):
            return grid
        refuse(grid)
    return None


def load() -> None:
    visitor().loaded_sweep = None
    if file := st.session_state["file"]:
        try:
            sweep = read_sweep(file.getvalue(), max_bytes=MEGABYTES * 10**6)
            visitor().loaded_sweep = LoadedSweep(sweep, after=current_job("sweep"))
        except InputError as error:
            visitor().load_error = f"{file.name}: {error}"


def latest_results(grid: Grid | None, job: Job | None) -> Results | None:
    loaded = visitor().loaded_sweep
    if loaded and loaded.after is job:
        return Results("From your file", lambda: loaded.sweep)
    if job:
        return Results("Simulated here", partial(sweep_of, job), job)
    invitation = "Press Run to test the prediction on new random graphs"
    return Results(invitation, partial(Sweep, grid, ())) if grid else None


def show_chart(results: Results, chosen: Grid | None, job: Job | None) -> None:
    grid = results.sweep().grid
    other = " The controls now describe another experiment." if grid != chosen else ""

    def make() -> tuple[Chart, str]:
        sweep = results.sweep()
        count = f": {len(sweep.runs):,} of {grid.count:,} runs" if sweep.runs else ""
        words = f"{results.origin}{count}, with c = {grid.fraction:g} and seed {grid.seed}.{other}"
        return draw("experiments", {}, data=sweep), f"{words} {agreement(sweep)}"

    command = figure_command("experiments", {}).reading(grid.as_command())
    follow_chart(job, make, "experiments", command, HEIGHT)


def show_runs(results: Results) -> None:
    """The paper's grids open with the paper's table."""
    sweep, grid = results.sweep, results.sweep().grid
    stem = grid.as_command().stem
    download("Save every run", lambda: sweep_text(sweep()), f"{stem}.csv", "text/csv")
    same = (name for name, table in TABLES.items() if replace(grid, seed=0) == table.grid)
    opening = next(same, TABLE.default)
    if visitor().opening_table != opening:
        visitor().opening_table = opening
        st.session_state.pop(TABLE.key, None)
    name = strip_control(replace(TABLE, default=opening))
    if name == "means":
        follow_table(results.job, lambda: experiments_table(sweep()), "experiments", grid.values)
        return
    with refusals():
        TABLES[name].make(Sweep(grid, ()))  # so that a refusal comes with no Export menu
        st.caption(TABLES[name].meaning)
        command = Command(f"table {name}", output=f"{name}.tex").reading(grid.as_command())
        follow_table(results.job, lambda: TABLES[name].make(sweep()), name, grid.values, command)


def show_balls(results: Results) -> None:
    grid = results.sweep().grid

    def make() -> tuple[Chart, str]:
        words = "$r_c$ is the radius of the first ball with more than cn vertices."
        return ball_sizes_chart((), grid.fraction, (), results.sweep()), words

    command = figure_command("balls", {}).reading(grid.as_command())
    follow_chart(results.job, make, "balls", command, HEIGHT, bar=False)


with page("Experiments", "experiments_lead"):
    main()

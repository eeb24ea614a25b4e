from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import control, controls, section, set_links, strip_control
from pages.widgets.inputs.link import presenting
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import follow
from pages.widgets.jobs.sweeps import (
    EXPERIMENT,
    LIMITS,
    LOADED,
    controls_of,
    experiments,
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
from pages.widgets.visitor import SweepJob, visitor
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
    """`grid` is what the controls describe, if anything. `opening` is the part run unasked."""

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
        allowed = settings.grid if settings.grid and within_limits(settings.grid) else None
        follow(sweep_button(EXPERIMENT, allowed, opening.runs if opening else ()))
        offer_others(settings.grid)
    if visitor().load_error:
        visitor().run.notices.error(literal(visitor().load_error))
        visitor().load_error = ""
    results = results_of(settings.grid, opening)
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
        key = f"file {visitor().closed_files}"
        st.file_uploader(
            "Load saved runs", key=key, on_change=partial(load, key), max_upload_size=MEGABYTES
        )
    with visitor().run.notices, refusals():
        grid = replace(PRESETS.get(preset, Grid()), **values)
        loaded = experiments().get(grid)
        if not within_limits(grid) and not (loaded and len(loaded.results) == grid.count):
            refuse(grid)
        return Settings(grid, replace(OPENING, **values) if preset == "first" else None, balls)
    return Settings(None, None, balls)


def load(key: str) -> None:
    """A file's runs are an experiment like any other, and the controls move to its grid."""
    state, file = visitor(), st.session_state[key]
    if file is None:  # as it also is for a moment, while one file replaces another
        return
    try:
        sweep = read_sweep(file.getvalue(), max_bytes=MEGABYTES * 10**6)
    except InputError as error:
        state.load_error = f"{file.name}: {error}"
        return
    forget_file()
    loaded = SweepJob(sweep.grid, list(sweep.runs), running=False, file=file.name)
    state.sweeps[LOADED, sweep.grid] = loaded
    set_links(controls_of(sweep.grid))


def close_file() -> None:
    forget_file()
    visitor().closed_files += 1


def forget_file() -> None:
    visitor().sweeps = {key: job for key, job in visitor().sweeps.items() if key[0] != LOADED}


def offer_others(shown: Grid | None) -> None:
    """The way out of a loaded file, and back to the runs of other settings."""
    if shown and (loaded := visitor().sweeps.get((LOADED, shown))):
        st.button(f"Close {literal(loaded.file)}", "close", on_click=close_file, width="stretch")
    others = [job for grid, job in reversed(experiments().items()) if grid != shown]
    if others:
        with st.popover("Your other runs", width="stretch", key=f"others of {hash(shown)}"):
            for job in others:
                show = partial(set_links, controls_of(job.settings))
                st.button(described(job), f"show {job.settings.flags}", on_click=show)


def described(job: SweepJob) -> str:
    grid = job.settings
    preset = controls_of(grid)[PRESET]
    own = f"d = {p.DEGREES.text(grid.degrees)}, n up to {grid.sizes[-1]:,}"
    name = literal(job.file) or (own if preset == "own" else PRESET.options[preset])
    count = f"{len(job.results):,} of {grid.count:,} runs"
    return f"{name}: {count}, c = {grid.fraction:g}, seed {grid.seed}"


def results_of(grid: Grid | None, opening: Sweep | None) -> Results | None:
    if grid is None:
        return None
    if (LOADED, grid) in visitor().sweeps:
        return Results("From your file", partial(sweep_of, experiments()[grid]))
    if job := experiments().get(grid):
        origin = "From your file, and carried on here" if job.file else "Simulated here"
        return Results(origin, partial(sweep_of, job), job)
    if opening:
        return Results("Simulated here", lambda: opening)
    invitation = "Press Run to test the prediction on new random graphs"
    return Results(invitation, partial(Sweep, grid, ())) if within_limits(grid) else None


def show_chart(results: Results, settings: Settings) -> None:
    grid = results.sweep().grid

    def make() -> tuple[Chart, str]:
        sweep = results.sweep()
        whole = "" if grid == settings.opening else f" of {grid.count:,}"
        count = f": {len(sweep.runs):,}{whole} runs" if sweep.runs else ""
        words = f"{results.origin}{count}, with c = {grid.fraction:g} and seed {grid.seed}."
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

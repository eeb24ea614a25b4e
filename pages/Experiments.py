from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.frame import figure_and_controls, page, refusals
from pages.widgets.inputs.controls import control, controls, section, strip_control
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job
from pages.widgets.jobs.sweeps import LIMITS, refuse, sweep_button, sweep_of, within_limits
from pages.widgets.outputs.downloads import download
from pages.widgets.outputs.figures import draw, follow_chart, follow_table
from pages.widgets.text import literal, show_text
from vbw_core import parameters as p
from vbw_core.command import Command
from vbw_core.drawing.chart import Chart
from vbw_core.experiments.presets import PRESET, PRESETS
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.experiments.ball_sizes import ball_sizes_chart
from vbw_core.figures.experiments.paper_tables import TABLES
from vbw_core.figures.experiments.runs import agreement, experiments_table
from vbw_core.sweeps.file_format import read_sweep, sweep_text
from vbw_core.sweeps.grid import Grid, Sweep

MEGABYTES = 20
TABLE = p.Choice(
    "table",
    "Table",
    "Our summary, or one of the paper's tables made from these runs.",
    "means",
    options={"means": "Means"} | {name: table.label for name, table in TABLES.items()},
)


def load() -> None:
    st.session_state["loaded"], st.session_state["load error"] = None, ""
    if file := st.session_state["sweep file"]:
        try:
            st.session_state["loaded"] = read_sweep(file.getvalue(), max_bytes=MEGABYTES * 10**6)
        except ValueError as error:
            st.session_state["load error"] = f"{file.name}: {error}"
    st.session_state["job at loading"] = current_job("sweep")


def show_results(data: Callable[[], Sweep], origin: str, live: Job | None) -> None:
    its_grid = data().grid
    other = " The controls now describe another experiment." if its_grid != grid else ""

    def make() -> tuple[Chart, str]:
        sweep = data()
        count = f": {len(sweep.runs):,} of {its_grid.count:,} runs" if sweep.runs else ""
        words = f"{origin}{count}, with c = {its_grid.fraction:g} and seed {its_grid.seed}.{other}"
        return draw("experiments", {}, data=sweep), f"{words} {agreement(sweep)}"

    sweeping = its_grid.as_command()
    follow_chart(job, make, "experiments", figure_command("experiments", {}).reading(sweeping), 490)
    if live or data().runs:
        download("Save every run", lambda: sweep_text(data()), f"{sweeping.stem}.csv", "text/csv")
        show_tables(data, live)
    with section("How the balls grow with n", "balls") as is_open:
        if is_open:
            words = "$r_c$ is the radius of the first ball with more than cn vertices."
            follow_chart(
                live,
                lambda: (ball_sizes_chart((), its_grid.fraction, (), data()), words),
                "balls",
                figure_command("balls", {}).reading(sweeping),
                490,
                bar=False,
            )


def show_tables(data: Callable[[], Sweep], live: Job | None) -> None:
    """The paper's grids open with the paper's table."""
    its_grid = data().grid
    same = [name for name, table in TABLES.items() if replace(its_grid, seed=0) == table.grid]
    if st.session_state.get("tabled") != same:
        st.session_state["tabled"] = same
        st.session_state.pop(TABLE.key, None)
    name = strip_control(replace(TABLE, default=same[0] if same else "means"))
    if name == "means":
        follow_table(live, lambda: experiments_table(data()), "experiments", its_grid.values)
        return
    with refusals():
        TABLES[name].make(Sweep(its_grid, ()))  # so that a refusal comes with no Export menu
        st.caption(TABLES[name].meaning)
        command = Command(f"table {name}", output=f"{name}.tex").reading(its_grid.as_command())
        follow_table(live, lambda: TABLES[name].make(data()), name, its_grid.values, command)


with page("Experiments", "experiments_lead"):
    shown, side = figure_and_controls()
    grid, button = None, side.container()
    with refusals(st.session_state["notices"]):
        with side:
            preset = control(PRESET)
            own = (
                controls(p.DEGREES, p.SIZES, p.OFFSETS, p.GRAPHS, p.RUNS) if preset == "own" else {}
            )
            chosen = replace(PRESETS.get(preset, Grid()), **own, **controls(p.FRACTION, p.SEED))
        if within_limits(chosen):
            grid = chosen
        else:
            with st.session_state["notices"]:
                refuse(chosen)
    with button:
        job = sweep_button("sweep", grid)
    with side:
        st.file_uploader(
            "Load saved runs", key="sweep file", on_change=load, max_upload_size=MEGABYTES
        )
    if problem := st.session_state.pop("load error", ""):
        st.session_state["notices"].error(literal(problem))
    loaded: Any = st.session_state.get("loaded")
    with shown:
        if loaded and st.session_state["job at loading"] is job:  # whichever came last
            show_results(lambda: loaded, "From your file", None)
        elif job:
            show_results(partial(sweep_of, job), "Simulated here", job)
        elif grid:
            invitation = "Press Run to test the prediction on new random graphs"
            show_results(partial(Sweep, grid, ()), invitation, None)
    with section("Method and limits", "about"):
        show_text("experiments")
        st.markdown(
            f"So that a class can share the server, an experiment here is limited to {LIMITS}."
        )

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.controls import control, controls, section
from pages.widgets.frame import figure_and_controls, page, refusals
from pages.widgets.job_runner import Job
from pages.widgets.jobs import current_job
from pages.widgets.output import download, draw, follow_chart, follow_table
from pages.widgets.sweeps import LIMITS, refuse, sweep_button, sweep_of, within_limits
from pages.widgets.text import literal, show_text
from vbw_core import parameters as p
from vbw_core.drawing.chart import Chart
from vbw_core.experiments.presets import PRESET, PRESETS
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.experiments import agreement, experiments_table
from vbw_core.sweeps.file_format import read_sweep, sweep_text
from vbw_core.sweeps.grid import Grid, Sweep

MEGABYTES = 20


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
        follow_table(live, lambda: experiments_table(data()), "experiments", its_grid.values)
        download("Save every run", lambda: sweep_text(data()), f"{sweeping.stem}.csv", "text/csv")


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

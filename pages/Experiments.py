from dataclasses import replace

import streamlit as st

from pages.widgets.controls import control, controls, section
from pages.widgets.frame import figure_and_controls, page, refusals
from pages.widgets.jobs import current_job, follow
from pages.widgets.output import download, draw, show_chart, show_table
from pages.widgets.sweeps import LIMITS, refuse, sweep_button, sweep_of, within_limits
from pages.widgets.text import literal, show_text
from vbw_core import parameters as p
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


def show_results() -> None:
    loaded = st.session_state.get("loaded")
    if loaded and st.session_state["job at loading"] is job:  # whichever came last
        data, origin = loaded, "From your file"
    elif job:
        data, origin = sweep_of(job), "Simulated here"
    elif grid:
        data, origin = Sweep(grid, ()), "Press Run to test the prediction on new random graphs"
    else:
        return
    count = f": {len(data.runs):,} of {data.grid.count:,} runs" if data.runs else ""
    other = " The controls now describe another experiment." if data.grid != grid else ""
    words = f"{origin}{count}, with c = {data.grid.fraction:g} and seed {data.grid.seed}.{other}"
    sweeping = data.grid.as_command()
    command = figure_command("experiments", {}).reading(sweeping)
    chart = draw("experiments", {}, data=data)
    show_chart(chart, "experiments", command, f"{words} {agreement(data)}", height=490)
    if data.runs:
        show_table(experiments_table(data), "experiments", data.grid.values)
        name = f"{sweeping.stem}.csv"
        download("Save every run", lambda: sweep_text(data), name, "text/csv")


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
        sweep_button("sweep", grid)
    with side:
        st.file_uploader(
            "Load saved runs", key="sweep file", on_change=load, max_upload_size=MEGABYTES
        )
    if problem := st.session_state.pop("load error", ""):
        st.session_state["notices"].error(literal(problem))
    job = current_job("sweep")
    with shown:
        follow(job, show_results)
    with section("Method and limits", "about"):
        show_text("experiments")
        st.markdown(
            f"So that a class can share the server, an experiment here is limited to {LIMITS}."
        )

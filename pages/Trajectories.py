from contextlib import nullcontext
from typing import Any

import streamlit as st

from pages.widgets.frame import figure_and_controls, page, refusals
from pages.widgets.inputs.controls import controls, late_controls, section
from pages.widgets.inputs.phases import curve_control, phase_strip, show_one_step
from pages.widgets.jobs.running import queued
from pages.widgets.outputs.figures import draw, show_caption, show_figure, show_table
from pages.widgets.outputs.plotting import plot
from pages.widgets.text import show_text
from vbw_core.experiments.trajectories import simulated, solved
from vbw_core.figures import options
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.trajectories.as_printed import stopping_table
from vbw_core.figures.trajectories.stages import followed_class, stage_number
from vbw_core.figures.trajectories.words import about_trajectories, phase_table
from vbw_core.parameters import EPSILON, FRACTION, SEED, THEORY_DEGREE, Parameter

MORE = options.FINISH, options.SCALE, options.COUNTED, options.SIMULATE, SEED
QUICK_RUN = 1_000_000  # n·d

with page("Trajectories", "trajectories_lead"):
    strip = st.container(key="phase-strip")
    shown, side = figure_and_controls()
    with side:
        values = late_controls(options.SIMULATED_SIZE, THEORY_DEGREE, EPSILON, FRACTION)
        following, more_phases = st.container(), st.container()
        with section("More settings", "more") as is_open:
            values |= controls(*MORE, shown=is_open)
            is_greedy = values["finish"] == "greedy"
            values |= controls(options.SHOWN_OFFSET, shown=is_open and is_greedy)
    d, epsilon, fraction, seed = (values[name] for name in ("d", "epsilon", "fraction", "seed"))
    settings = d, epsilon, fraction, values["offset"] if is_greedy else None
    equations = solved(*settings)
    values["view"], values["phase"] = phase_strip(strip, equations)
    one_stage, number = values["view"] == "phase", stage_number(equations, values["phase"])
    values["curve"] = curve_control(following, equations, number)
    with more_phases:
        values |= controls(options.PHASES, shown=values["view"] == "phases")

    run = None
    if values["simulate"]:
        values["simulate"] = False  # unless it works: the curves do not need it
        is_long = d * values["n"] > QUICK_RUN
        with st.session_state["notices"], refusals(), queued() if is_long else nullcontext():
            run = simulated(*settings, values["n"], seed)
            values["simulate"] = True
    words = about_trajectories(equations, run, values)
    with shown.container(key="chart and step", horizontal=True):
        chart = draw("trajectories", values)
        plot(chart, "trajectories", 460, 720 if one_stage else 1080)
        if one_stage:
            show_one_step(equations, number, followed_class(equations, number, values["curve"]))
    with shown:
        show_caption(chart, "trajectories", figure_command("trajectories", values), words)

    solved_for = {"d": d, "epsilon": epsilon, "fraction": fraction}
    named: dict[Parameter, Any] = {THEORY_DEGREE: d, EPSILON: epsilon, FRACTION: fraction}
    with section("The equations", "equations") as is_open:
        if is_open:
            show_text("equations")
    with section("The phases, as a table", "table") as is_open:
        if is_open:
            if is_greedy:
                named[options.SHOWN_OFFSET] = values["offset"]
            show_table(phase_table(equations), "phases", named)
    with section("How α depends on the first layer ε", "against_epsilon") as is_open, refusals():
        if is_open:
            show_text("epsilon")
            show_figure("epsilon", solved_for, height=380)
    with section("What we correct in the paper", "printed") as is_open, refusals():
        if is_open:
            show_text("printed_system")
            show_figure("printed", solved_for, height=340)
            show_text("printed_rule")
            with queued("Simulating…"):
                table = stopping_table(d, epsilon, fraction, seed)
            show_table(table, "stopping", named | {SEED: seed})

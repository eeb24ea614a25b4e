from contextlib import nullcontext
from dataclasses import asdict, dataclass
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import control, controls, section
from pages.widgets.inputs.phases import curve_control, phase_strip, show_one_step
from pages.widgets.jobs.running import queued
from pages.widgets.outputs.figures import draw, plot, show_caption, show_figure
from pages.widgets.outputs.tables import show_table
from pages.widgets.text import refusals, show_text, show_with_terms
from pages.widgets.visitor import visitor
from vbw_core.experiments.trajectories import Simulated, Solved, simulated, solved
from vbw_core.figures import options
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.trajectories.as_printed import stopping_table
from vbw_core.figures.trajectories.figure_1 import about_figure_1
from vbw_core.figures.trajectories.panel import panel_beside
from vbw_core.figures.trajectories.stages import stage_number
from vbw_core.figures.trajectories.words import about_finish, about_trajectories, phase_table
from vbw_core.parameters import EPSILON, FRACTION, SEED, THEORY_DEGREE, Parameter

MORE = FRACTION, options.FINISH, options.SCALE, options.COUNTED
SWITCHES = options.ONLY, options.SOLUTION, options.SIMULATE
QUICK_RUN = 1_000_000  # n·d


@dataclass(frozen=True)
class Settings:
    n: int
    d: int
    epsilon: float
    fraction: float
    finish: str
    scale: str
    lines: tuple[str, ...]
    only: bool
    solution: bool
    one_step: bool
    simulate: bool
    seed: int
    offset: int
    view: str
    phase: int | None
    curve: str | None
    phases: tuple[int, ...]


def main() -> None:
    strip = st.container(key="strip of phases")
    shown, side = figure_and_controls()
    with side:
        settings, equations = read_controls(strip)
    with shown:
        if settings.view == "figure-1":
            show_figure_1(settings)
        else:
            show_curves(settings, equations)
    with details():
        show_details(settings, equations)


def read_controls(strip: DeltaGenerator) -> tuple[Settings, Solved]:
    """The equations are solved on the way, as they decide which phases there are to choose."""
    values = controls(THEORY_DEGREE, EPSILON, options.SIMULATED_SIZE, options.ONE_STEP)
    choosing = st.container()
    with section("More settings", "more") as is_open:
        following = st.container()
        values |= controls(*MORE, *SWITCHES, SEED, shown=is_open)
        is_greedy = values["finish"] == "greedy"
        offset = control(options.SHOWN_OFFSET, shown=is_open and is_greedy)
    start = values["d"], values["epsilon"], values["fraction"]
    equations = solved(*start, offset if is_greedy else None)
    with strip:
        view, phase = phase_strip(equations)
    with following:
        curve = curve_control(equations, stage_number(equations, phase), is_open)
    with choosing:
        phases = control(options.PHASES, shown=view == "phases")
    settings = Settings(**values, offset=offset, view=view, phase=phase, curve=curve, phases=phases)
    return settings, equations


def show_curves(settings: Settings, equations: Solved) -> None:
    run = random_run(settings) if settings.simulate else None
    values = asdict(settings) | {"simulate": run is not None}
    has_panel = values.pop("one_step") and settings.view == "phase"
    chart = draw("trajectories", values)
    with st.container(key="chart and step"):
        plot(chart, "trajectories", 510, 720 if has_panel else 1080)
        if has_panel:
            show_one_step(panel_beside(equations, run, values))
    words = about_trajectories(equations, run, values)
    show_caption(chart, "trajectories", figure_command("trajectories", values), words)


def show_figure_1(settings: Settings) -> None:
    """It has the paper's finish and no random run, whatever the other controls say."""
    d, epsilon, fraction = settings.d, settings.epsilon, settings.fraction
    words = about_figure_1(solved(d, epsilon, fraction, None))
    show_figure("figure-1", {"d": d, "epsilon": epsilon, "fraction": fraction}, words, 510)


def random_run(settings: Settings) -> Simulated | None:
    """None if it is refused: the curves do not need it."""
    start = settings.d, settings.epsilon, settings.fraction
    offset = settings.offset if settings.finish == "greedy" else None
    is_long = settings.d * settings.n > QUICK_RUN
    with visitor().run.notices, refusals(), queued() if is_long else nullcontext():
        return simulated(*start, offset, settings.n, settings.seed)
    return None


def show_details(settings: Settings, equations: Solved) -> None:
    d, epsilon, fraction, seed = settings.d, settings.epsilon, settings.fraction, settings.seed
    start: dict[Parameter, Any] = {THEORY_DEGREE: d, EPSILON: epsilon, FRACTION: fraction}
    values = {each.name: value for each, value in start.items()}
    with section("The equations", "equations") as is_open:
        if is_open:
            show_text("equations")
    with section("How the finish gives α", "alpha") as is_open:
        if is_open:
            show_with_terms(about_finish(equations))
    with section("The phases, as a table", "table") as is_open:
        if is_open:
            offset = {options.SHOWN_OFFSET: settings.offset} if settings.finish == "greedy" else {}
            show_table(phase_table(equations), "phases", start | offset)
    with section("How α depends on the first layer ε", "against_epsilon") as is_open, refusals():
        if is_open:
            show_text("epsilon")
            show_figure("epsilon", values, height=380)
    with section("What we correct in the paper", "printed") as is_open, refusals():
        if is_open:
            show_text("printed_system")
            show_figure("printed", values, height=340)
            show_text("printed_rule")
            with queued("Simulating…"):
                table = stopping_table(d, epsilon, fraction, seed)
            show_table(table, "stopping", start | {SEED: seed})


with page("Trajectories", "trajectories_lead"):
    main()

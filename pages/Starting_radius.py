from typing import Any

import streamlit as st

from pages.widgets.frame import figure_and_controls, page
from pages.widgets.inputs.controls import controls, range_control, section
from pages.widgets.jobs.sweeps import sweep_button, sweep_of
from pages.widgets.outputs.figures import draw, follow_chart, show_figure
from pages.widgets.text import show_text
from vbw_core.drawing.chart import Chart
from vbw_core.experiments.presets import starting_radius_grid
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.options import CHOSEN_SIZE, SHOWN_OFFSETS, SIZE_RANGE
from vbw_core.figures.starting_radius.against_size import about_period
from vbw_core.figures.starting_radius.ball_share import which_radius
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE


def show_with_runs(name: str, values: dict[str, Any], words: str, height: int, bar: bool) -> None:
    command, mine = figure_command(name, values), job if job and job.settings == grid else None

    def make() -> tuple[Chart, str]:
        return draw(name, values, data=sweep_of(mine) if mine else None), words

    command = command.reading(grid.as_command()) if mine else command
    follow_chart(job, make, name, command, height, bar)


with page("Starting radius", "starting_radius_lead"):
    first, side = figure_and_controls()
    st.subheader("Why does α jump as the graph grows?", anchor=False)
    with st.container(key="lead sawtooth"):
        show_text("sawtooth_lead")
    second, second_side = figure_and_controls("sawtooth")
    with side:
        values = controls(CHOSEN_SIZE, THEORY_DEGREE, FRACTION, SEED)
    with second_side:
        values |= controls(SHOWN_OFFSETS) | {"sizes": range_control(SIZE_RANGE)}
    d, n, fraction = values["d"], values["n"], values["fraction"]
    grid = starting_radius_grid(d, fraction, values["seed"], values["offsets"], values["sizes"])
    with side:
        job = sweep_button("starting radius", grid)
    at_n = {"d": d, "n": n, "fraction": fraction}
    against_n = {name: values[name] for name in ("d", "fraction", "offsets", "sizes")}
    with first:
        show_with_runs("ball-share", at_n, which_radius(d, n, fraction), 490, bar=True)
    with second:
        show_with_runs("starting-radius", against_n, about_period(d), 540, bar=False)
    with section("Every radius at this n, why the curve bends, and the method", "about") as is_open:
        if is_open:
            show_figure("radii", at_n, height=340)
            show_text("starting_radius")

from dataclasses import dataclass
from typing import Any

import streamlit as st

from pages.widgets.frame import figure_and_controls, page
from pages.widgets.inputs.controls import control, controls, range_control, section
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.sweeps import sweep_button, sweep_of
from pages.widgets.outputs.figures import draw, follow_chart, show_figure
from pages.widgets.text import show_text
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import red_part
from vbw_core.experiments.presets import MOST_POINTS, starting_radius_grid
from vbw_core.figures.catalog import figure_command
from vbw_core.figures.options import CHOSEN_SIZE, SHOWN_OFFSETS, SIZE_RANGE
from vbw_core.figures.starting_radius.against_size import about_period
from vbw_core.figures.starting_radius.ball_share import which_radius
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE
from vbw_core.sweeps.grid import Grid


@dataclass(frozen=True)
class Settings:
    n: int
    d: int
    fraction: float
    seed: int
    offsets: tuple[int, ...]
    sizes: tuple[int, ...]

    @property
    def at_n(self) -> dict[str, Any]:
        return {"d": self.d, "n": self.n, "fraction": self.fraction}

    @property
    def against_n(self) -> dict[str, Any]:
        return {
            "d": self.d,
            "fraction": self.fraction,
            "offsets": self.offsets,
            "sizes": self.sizes,
        }

    @property
    def grid(self) -> Grid:
        return starting_radius_grid(self.d, self.fraction, self.seed, self.offsets, self.sizes)


def main() -> None:
    first, side = figure_and_controls()
    with side:
        values = controls(CHOSEN_SIZE, THEORY_DEGREE, FRACTION, SEED)
    st.subheader("Why does α jump as the graph grows?", anchor=False)
    with st.container(key="lead sawtooth"):
        show_text("sawtooth_lead", red_part=red_part(values["fraction"]))
    second, second_side = figure_and_controls("sawtooth")
    with second_side:
        offsets, sizes = control(SHOWN_OFFSETS), range_control(SIZE_RANGE)
    settings = Settings(**values, offsets=offsets, sizes=sizes)
    with side:
        job = sweep_button("starting radius", settings.grid)
    with first:
        words = which_radius(**settings.at_n)
        show_with_runs("ball-share", settings.at_n, words, settings.grid, job)
    with second:
        words = about_period(settings.d)
        show_with_runs("starting-radius", settings.against_n, words, settings.grid, job)
    with section("Every radius at this n, why the curve bends, and the method", "about") as is_open:
        if is_open:
            show_figure("radii", settings.at_n, height=340)
            show_text("starting_radius", most_points=MOST_POINTS)


def show_with_runs(
    name: str, values: dict[str, Any], words: str, grid: Grid, job: Job | None
) -> None:
    """A job's runs are drawn only if they are of this grid."""
    runs = job if job and job.settings == grid else None
    command, is_first = figure_command(name, values), name == "ball-share"

    def make() -> tuple[Chart, str]:
        return draw(name, values, data=sweep_of(runs) if runs else None), words

    command = command.reading(grid.as_command()) if runs else command
    follow_chart(job, make, name, command, 490 if is_first else 540, bar=is_first)


with page("Starting radius", "starting_radius_lead"):
    main()

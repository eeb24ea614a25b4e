from dataclasses import replace
from typing import Any

import streamlit as st

from pages.widgets.frame import figure_and_controls, page
from pages.widgets.inputs.controls import control, range_control, section, strip_control
from pages.widgets.inputs.link import linked
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.sweeps import sweep_button, sweep_of
from pages.widgets.outputs.figures import draw, follow_chart, show_figure
from pages.widgets.outputs.tables import show_table
from pages.widgets.text import show_text
from vbw_core.drawing.chart import Chart
from vbw_core.experiments.presets import MOST_POINTS, starting_radius_grid
from vbw_core.figures.catalog import FIGURES, figure_command
from vbw_core.figures.options import (
    BALL_DEGREES,
    CHOSEN_SIZE,
    SHOWN_OFFSET,
    SHOWN_OFFSETS,
    SIZE_RANGE,
)
from vbw_core.figures.starting_radius.against_size import about_period
from vbw_core.figures.starting_radius.backlog import about_backlog
from vbw_core.figures.starting_radius.ball_share import which_radius
from vbw_core.figures.starting_radius.cost import cost_table, where_safe
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE, Choice
from vbw_core.sweeps.grid import Grid

VIEW = Choice(
    "view",
    "View",
    "Which chart to show.",
    "share",
    options={
        "share": "α against the ball",
        "cost": "Its cost against d",
        "backlog": "Why the curve bends",
        "sawtooth": "The sawtooth against n",
    },
)
FIGURE_OF = {
    "share": "ball-share",
    "cost": "ball-cost",
    "backlog": "backlog",
    "sawtooth": "starting-radius",
}
HEIGHT, HEIGHT_ABOVE_TABLE = 520, 380
Values = dict[str, Any]


def main() -> None:
    # A link that sets the sawtooth's controls and names no view means the sawtooth.
    sets_sawtooth = any(each.key in st.query_params for each in (SHOWN_OFFSETS, SIZE_RANGE))
    view = strip_control(replace(VIEW, default="sawtooth") if sets_sawtooth else VIEW)
    shown, side = figure_and_controls()
    with side:
        values = read_controls(view)
        grid = grid_of(values) if FIGURES[FIGURE_OF[view]].input else None
        job = sweep_button("starting radius", grid) if grid else None
        if view == "backlog":
            show_text("starting_radius_classes")
    with shown:
        show_view(view, values, grid, job)
        if view == "share":
            settings = {each: values[each.name] for each in FIGURES["radii"].parameters}
            show_table(cost_table(**taken_by("radii", values)), "radii", settings)
    with section("Every radius at this n, and the method", "about") as is_open:
        if is_open:
            show_figure("radii", taken_by("radii", values), height=340)
            show_text("starting_radius", most_points=MOST_POINTS)


def read_controls(view: str) -> Values:
    """A control that the view is not about keeps its value."""
    return {
        "n": control(CHOSEN_SIZE, shown=view in ("share", "backlog")),
        "d": control(THEORY_DEGREE, shown=view != "cost"),
        "degrees": (range_control if view == "cost" else linked)(BALL_DEGREES),
        "offset": control(SHOWN_OFFSET, shown=view == "backlog"),
        "offsets": control(SHOWN_OFFSETS, shown=view == "sawtooth"),
        "sizes": (range_control if view == "sawtooth" else linked)(SIZE_RANGE),
        "fraction": control(FRACTION),
        "seed": control(SEED, shown=view in ("share", "sawtooth")),
    }


def taken_by(figure: str, values: Values) -> Values:
    return {each.name: values[each.name] for each in FIGURES[figure].parameters}


def grid_of(values: Values) -> Grid:
    return starting_radius_grid(seed=values["seed"], **taken_by("starting-radius", values))


def finding(view: str, values: Values) -> str:
    match view:
        case "share":
            return which_radius(**values)
        case "cost":
            return where_safe(**values)
        case "backlog":
            return about_backlog(**values)
    return about_period(values["d"])


def show_view(view: str, values: Values, grid: Grid | None, job: Job | None) -> None:
    """A job's runs are drawn only if they are of this grid."""
    name = FIGURE_OF[view]
    taken = taken_by(name, values)
    runs = job if job and job.settings == grid else None
    command, words = figure_command(name, taken), finding(view, taken)

    def make() -> tuple[Chart, str]:
        return draw(name, taken | ({"data": sweep_of(runs)} if runs else {})), words

    command = command.reading(runs.settings.as_command()) if runs else command
    follow_chart(job, make, name, command, HEIGHT_ABOVE_TABLE if view == "share" else HEIGHT)


with page("Starting radius", "starting_radius_lead"):
    main()

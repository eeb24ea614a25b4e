from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import control, range_control, section, strip_control
from pages.widgets.inputs.link import linked
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.sweeps import sweep_button, sweep_of
from pages.widgets.outputs.figures import draw, follow_chart, show_figure
from pages.widgets.outputs.tables import show_table
from pages.widgets.text import show_text
from pages.widgets.visitor import visitor
from vbw_core.drawing.chart import Chart
from vbw_core.experiments.presets import MOST_POINTS, starting_radius_grid
from vbw_core.figures.catalog import FIGURES, figure_command
from vbw_core.figures.options import (
    BALL_DEGREES,
    CHOSEN_SIZE,
    CLASSES,
    MARKS,
    SHOWN_OFFSET,
    SHOWN_OFFSETS,
    SIZE_RANGE,
)
from vbw_core.figures.starting_radius.cost import cost_table
from vbw_core.figures.starting_radius.views import FIGURE_OF, finding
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
HEIGHT, SWEEP = 510, "starting radius"


@dataclass(frozen=True)
class Settings:
    view: str
    n: int
    d: int
    degrees: tuple[int, ...]
    offset: int
    offsets: tuple[int, ...]
    sizes: tuple[int, ...]
    fraction: float
    marks: bool
    classes: bool
    seed: int

    def taken_by(self, figure: str) -> dict[str, Any]:
        return {each.name: getattr(self, each.name) for each in FIGURES[figure].parameters}

    @property
    def shows_radii(self) -> bool:
        return self.view == "share" and self.marks

    @property
    def grid(self) -> Grid | None:
        """Of the runs that the view can draw."""
        if self.shows_radii or self.view == "sawtooth":
            return starting_radius_grid(seed=self.seed, **self.taken_by("starting-radius"))
        return None


def main() -> None:
    # A link that sets the sawtooth's controls and names no view means the sawtooth.
    sets_sawtooth = any(each.key in st.query_params for each in (SHOWN_OFFSETS, SIZE_RANGE))
    view = strip_control(replace(VIEW, default="sawtooth") if sets_sawtooth else VIEW)
    shown, side = figure_and_controls()
    with side:
        settings, job = read_controls(view)
    radii = settings.taken_by("radii")
    with shown:
        show_view(settings, job)
        if settings.shows_radii:
            named = {each: radii[each.name] for each in FIGURES["radii"].parameters}
            show_table(cost_table(**radii), "radii", named)
    with details(), section("Every radius at this n, and the method", "about") as is_open:
        if is_open:
            show_figure("radii", radii, height=340)
            show_text("starting_radius", most_points=MOST_POINTS)


def read_controls(view: str) -> tuple[Settings, Job | None]:
    """A control that the view is not about keeps its value."""
    first, button = st.container(), st.container()
    with section("More settings", "more"):
        fraction = control(FRACTION)
        marks = control(MARKS, shown=view == "share")
        seed = control(SEED, shown=view in ("share", "sawtooth"))
    with first:
        settings = Settings(
            view,
            n=control(CHOSEN_SIZE, shown=view == "backlog" or (view == "share" and marks)),
            d=control(THEORY_DEGREE, shown=view != "cost"),
            degrees=(range_control if view == "cost" else linked)(BALL_DEGREES),
            offset=control(SHOWN_OFFSET, shown=view == "backlog"),
            offsets=control(SHOWN_OFFSETS, shown=view == "sawtooth"),
            sizes=(range_control if view == "sawtooth" else linked)(SIZE_RANGE),
            fraction=fraction,
            marks=marks,
            classes=control(CLASSES, shown=view == "backlog"),
            seed=seed,
        )
    with button:
        return settings, sweep_button(SWEEP, grid) if (grid := settings.grid) else None


def show_view(settings: Settings, job: Job | None) -> None:
    """The runs that are drawn are those of this grid, whichever `job` is the latest."""
    name = FIGURE_OF[settings.view]
    taken = settings.taken_by(name)
    runs = visitor().sweeps.get((SWEEP, settings.grid)) if settings.grid else None
    command, words = figure_command(name, taken), finding(name, taken)

    def make() -> tuple[Chart, str]:
        return draw(name, taken | ({"data": sweep_of(runs)} if runs else {})), words

    command = command.reading(runs.settings.as_command()) if runs else command
    follow_chart(job, make, name, command, HEIGHT)


with page("Starting radius", "starting_radius_lead"):
    main()

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import (
    control,
    more_settings,
    section,
    setting_controls,
    tab_strip,
)
from pages.widgets.inputs.link import linked, linked_settings
from pages.widgets.jobs.sweeps import sweep_button, sweep_of
from pages.widgets.outputs.figures import follow_view, show_view
from pages.widgets.outputs.tables import show_view_table
from pages.widgets.text import show_text
from pages.widgets.visitor import visitor
from vbw_core.experiments.presets import MOST_POINTS, starting_radius_grid
from vbw_core.figures.catalog import view_of
from vbw_core.figures.settings import Settings
from vbw_core.figures.starting_radius.against_size import SawtoothSettings
from vbw_core.figures.starting_radius.ball_share import BallShareSettings
from vbw_core.figures.starting_radius.radii import RadiiSettings
from vbw_core.figures.view import View
from vbw_core.parameters import SEED
from vbw_core.sweeps.grid import Grid

HEIGHT, SWEEP = 510, "starting radius"


def main() -> None:
    settings = linked_settings(tab_strip("Starting radius").settings)
    grid = grid_of(settings)
    shown, side = figure_and_controls()
    with side:
        setting_controls(settings)
        job = sweep_button(SWEEP, grid) if grid else None
        if more := more_settings(settings):
            with more:
                control(SEED, shown=grid is not None)
    runs = visitor().sweeps.get((SWEEP, grid)) if grid else None  # `job` may be another grid's

    def make() -> View:
        return view_of(settings, sweep_of(runs) if runs else None)

    with shown:
        follow_view(settings, make, HEIGHT, job, runs.settings.as_command() if runs else None)
        if isinstance(settings, BallShareSettings) and settings.marks:
            show_view_table(settings, view_of(settings), "radii")
    with details(), section("Every radius at this n, and the method", "about") as is_open:
        if is_open:
            show_view(linked_settings(RadiiSettings), 340)
            show_text("starting_radius", most_points=MOST_POINTS)


def grid_of(settings: Settings) -> Grid | None:
    """The grid of the runs that this view can draw, if it draws any."""
    match settings:
        case SawtoothSettings() | BallShareSettings(marks=True):
            teeth = linked_settings(SawtoothSettings)
            seed = linked(SEED)
            return starting_radius_grid(teeth.d, teeth.fraction, seed, teeth.offsets, teeth.sizes)
    return None


with page("Starting radius", "starting_radius_lead"):
    main()

from functools import partial

import streamlit as st

from pages.widgets.frame import details, figure_and_controls, page
from pages.widgets.inputs.controls import (
    control,
    is_opened,
    more_settings,
    section,
    setting_controls,
    tab_strip,
)
from pages.widgets.inputs.link import linked, linked_settings, presenting
from pages.widgets.jobs.experiments import runs_uploader
from pages.widgets.jobs.radii import Runs, controls_of, make_quick_runs, run_controls
from pages.widgets.jobs.sweeps import sweep_button, sweep_of
from pages.widgets.outputs.figures import follow_view
from pages.widgets.outputs.sheets import show_sheet, table_sheets
from pages.widgets.outputs.tables import follow_table, show_view_table
from pages.widgets.text import show_text
from pages.widgets.visitor import visitor
from vbw_core.command import Command
from vbw_core.drawing.table import Table
from vbw_core.experiments.presets import MOST_POINTS, starting_radius_grid
from vbw_core.experiments.quick_runs import QUICK_POINTS
from vbw_core.figures.catalog import view_of
from vbw_core.figures.experiments.means import MEANING
from vbw_core.figures.settings import Settings
from vbw_core.figures.starting_radius.against_size import SawtoothSettings
from vbw_core.figures.starting_radius.ball_share import BallShareSettings
from vbw_core.figures.starting_radius.radii import radii_view
from vbw_core.figures.starting_radius.radii_settings import RadiiSettings
from vbw_core.figures.view import View
from vbw_core.parameters import DEGREES, FRACTION, SEED, SIZES
from vbw_core.sweeps.grid import Grid

HEIGHT, SWEEP = 510, "starting radius"


def main() -> None:
    settings = linked_settings(tab_strip("Starting radius").settings)
    if isinstance(settings, RadiiSettings):
        show_radii(settings)
    else:
        show_other(settings)
    with details(), section("The method", "about") as is_open:
        if is_open:
            show_text("starting_radius", most_points=MOST_POINTS, quick_points=QUICK_POINTS)


def show_radii(settings: RadiiSettings) -> None:
    shown, side = figure_and_controls()
    with side:
        setting_controls(settings)
    with shown, st.container():
        quick = make_quick_runs(settings)
    with side:
        runs = run_controls(settings, quick)
        if more := more_settings(settings, opened=bool(settings.degrees or settings.sizes)):
            with more:
                runs_uploader(controls_of)

    def make(settings: Settings) -> View:
        return view_of(settings, runs.sweep())

    with shown:
        sheets = partial(table_sheets, partial(means_table, settings, runs), job=runs.job)
        if runs.source and is_opened("table") and show_sheet(sheets):
            return
        follow_view(settings, make, HEIGHT, runs.job, runs.source if runs.held else None)
        if runs.source and not presenting():
            with section("The numbers, as a table", "table") as is_open:
                if is_open:
                    show_means(settings, runs, runs.source)


def means_table(settings: RadiiSettings, runs: Runs) -> Table:
    return radii_view(settings, runs.sweep()).tables["means"]()


def show_means(settings: RadiiSettings, runs: Runs, source: Command | str) -> None:
    command = Command("table means", output="means.tex").reading(source)
    degrees, sizes = settings.shown()
    values = {DEGREES: degrees, SIZES: sizes, FRACTION: settings.fraction, SEED: settings.seed}
    follow_table(runs.job, partial(means_table, settings, runs), "means", values, command)
    st.caption(MEANING.replace("r_c", "$r_c$"))


def show_other(settings: Settings) -> None:
    grid = grid_of(settings)
    shown, side = figure_and_controls()
    with side:
        setting_controls(settings)
        job = sweep_button(SWEEP, grid) if grid else None
        if more := more_settings(settings):
            with more:
                control(SEED, shown=grid is not None)
    runs = visitor().sweeps.get((SWEEP, grid)) if grid else None  # `job` may be another grid's

    def make(settings: Settings) -> View:
        return view_of(settings, sweep_of(runs) if runs else None)

    with shown:
        follow_view(settings, make, HEIGHT, job, runs.settings.as_command() if runs else None)
        if isinstance(settings, BallShareSettings) and settings.marks:
            show_view_table(settings, view_of(settings), "radii")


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

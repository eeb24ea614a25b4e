"""The runs in the chart of α against r₀: a few quick ones, more on request, or a file's."""

from dataclasses import dataclass
from typing import Any

import streamlit as st

from pages.widgets.jobs.experiments import close_button
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import queued
from pages.widgets.jobs.sweeps import LOADED, sweep_button, sweep_of, within_limits
from pages.widgets.outputs.downloads import show_command
from pages.widgets.visitor import SweepJob, visitor
from vbw_core.command import Command
from vbw_core.experiments.presets import radii_grid
from vbw_core.experiments.quick_runs import are_made, quick_grid, quick_runs
from vbw_core.figures.starting_radius.radii_settings import RadiiSettings
from vbw_core.parameters import Parameter
from vbw_core.sweeps.grid import Grid, Sweep

NAME, GRAPHS = "radii", 30
FROM_FILE = "d", "degrees", "n", "sizes", "c", "seed"  # keys of the link


@dataclass(frozen=True)
class Runs:
    """`held` has the visitor's own runs, if they have any for these settings.

    The `source` is the name of their file or the command that makes them, or else the quick ones.
    `job` is the latest sweep, which may be one of other settings.
    """

    held: SweepJob | None
    source: Command | str | None
    job: Job | None = None

    def sweep(self) -> Sweep | None:
        return sweep_of(self.held) if self.held else None


def make_quick_runs(settings: RadiiSettings) -> Sweep | None:
    """The first visitor to ask for them waits in the queue. A file makes them needless."""
    grid = quick_grid(*settings.shown(), settings.fraction, settings.seed)
    if grid is None or _file_for(settings):
        return None
    if are_made(grid):
        return quick_runs(grid)
    with queued("Running the greedy"):
        return quick_runs(grid)


def run_controls(settings: RadiiSettings, quick: Sweep | None) -> Runs:
    """Draw the button that runs more, or that closes the file, and give the runs to show."""
    if loaded := _file_for(settings):
        close_button(loaded)
        return Runs(loaded, loaded.file)
    grid = radii_grid(*settings.shown(), settings.fraction, settings.seed, GRAPHS)
    if grid and not within_limits(grid):
        st.caption("These runs are too large for a shared server. Make them, and load the file:")
        show_command(grid.as_command())
        grid = None
    job = sweep_button(NAME, grid, quick.runs if quick else ())
    if grid and (held := visitor().sweeps.get((NAME, grid))):
        return Runs(held, grid.as_command(), job)
    return Runs(None, quick.grid.as_command() if quick else None, job)


def controls_of(grid: Grid) -> dict[Parameter, Any]:
    """The values with which the page shows a file of this grid."""
    fitted = RadiiSettings(fraction=grid.fraction, seed=grid.seed).fitted_to(Sweep(grid, ()))
    return {each: value for each, value in fitted.values().items() if each.key in FROM_FILE}


def _file_for(settings: RadiiSettings) -> SweepJob | None:
    """The loaded file, while it has runs for some of what is shown."""
    degrees, sizes = settings.shown()
    for (name, grid), job in visitor().sweeps.items():
        overlaps = set(degrees) & set(grid.degrees) and set(sizes) & set(grid.sizes)
        is_alike = (grid.fraction, grid.seed) == (settings.fraction, settings.seed)
        # The command under Export must draw the same, and it lets the file replace defaults.
        if name == LOADED and overlaps and is_alike:
            return job if settings.fitted_to(Sweep(grid, ())) == settings else None
    return None

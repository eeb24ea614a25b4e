"""A sweep as a background job, within what a shared server can bear."""

import streamlit as st

from pages.widgets.jobs import Job, job_buttons
from pages.widgets.output import show_command
from vbw_core.sweeps.grid import SETTINGS, Grid, Run, Sweep
from vbw_core.sweeps.running import sweep

MOST_RUNS, LARGEST_GRAPH, MOST_POINTS = 5000, 20_000_000, 3_000_000_000
MEMORY = 0.5
LIMITS = (
    f"{MOST_RUNS:,} runs, n·d up to {LARGEST_GRAPH:,} in a graph, "
    f"and {MOST_POINTS:,} for n·d summed over the runs"
)


def within_limits(grid: Grid) -> bool:
    largest = grid.degrees[-1] * grid.sizes[-1]
    return grid.count <= MOST_RUNS and largest <= LARGEST_GRAPH and grid.points <= MOST_POINTS


def refuse(grid: Grid) -> None:
    st.error(f"This grid is past the shared server's limits ({LIMITS}); run this command instead.")
    show_command(grid.as_command())


def sweep_button(name: str, grid: Grid | None) -> None:
    """With no grid to start, a sweep that runs can still be stopped."""
    job_buttons(name, f"Run the greedy {grid.count:,} times" if grid else "Run", grid, _work)


def sweep_of(job: Job) -> Sweep:
    return Sweep(job.settings, tuple(sorted(job.results[:])))


def _work(job: Job) -> None:
    def progress(share: float, new: tuple[Run, ...]) -> None:
        job.results.extend(new)
        job.report(share, f"{len(job.results):,} of {job.settings.count:,} runs")

    settings = {each.name: getattr(job.settings, each.name) for each in SETTINGS}
    sweep(**settings, memory=MEMORY, progress=progress, stop=job.stop)

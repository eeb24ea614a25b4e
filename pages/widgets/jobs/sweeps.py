"""A sweep as a background job, within what a shared server can bear. It outlives a reload."""

import threading
from functools import partial
from typing import Any

import streamlit as st
from cachetools import LRUCache, TTLCache

from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, job_buttons, queued, start_job
from pages.widgets.outputs.figures import show_command
from pages.widgets.visitor import visitor
from vbw_core.sweeps.grid import SETTINGS, Grid, Run, Sweep
from vbw_core.sweeps.running import sweep

MOST_RUNS, LARGEST_GRAPH, MOST_POINTS = 5000, 20_000_000, 3_000_000_000
MEMORY = 0.5
POINTS_A_SECOND, RUNS_A_SECOND = 3e7, 500  # roughly; they only tell short sweeps from long
LIMITS = (
    f"{MOST_RUNS:,} runs, n·d up to {LARGEST_GRAPH:,} in a graph, "
    f"and {MOST_POINTS:,} for n·d summed over the runs"
)
MOST_KEPT, KEPT_SECONDS = 100, 3600
TICKET = "ticket"  # in the link, which is all that a reloaded tab remembers
_kept: TTLCache[tuple[str, str], Job] = TTLCache(MOST_KEPT, KEPT_SECONDS)
_openings: LRUCache[Grid, Sweep] = LRUCache(MOST_KEPT)
_keeping = threading.Lock()


def within_limits(grid: Grid) -> bool:
    largest = grid.degrees[-1] * grid.sizes[-1]
    return grid.count <= MOST_RUNS and largest <= LARGEST_GRAPH and grid.points <= MOST_POINTS


def refuse(grid: Grid) -> None:
    st.error(f"This grid is past the shared server's limits ({LIMITS}); run this command instead.")
    show_command(grid.as_command())


def opening_sweep(grid: Grid) -> Sweep:
    """The runs of a small grid, at once. They are remembered for all visitors."""
    with _keeping:
        runs = _openings.get(grid)
    if runs is None:
        with queued("Running the greedy"):
            runs = sweep(**_settings(grid), memory=MEMORY)
            with _keeping:
                _openings[grid] = runs
    return runs


def sweep_button(name: str, grid: Grid | None, head_start: tuple[Run, ...] = ()) -> Job | None:
    """Gives the visitor's sweep. With no grid to start, one that runs can still be stopped.

    `head_start` are runs of the grid that need not be made again.
    """
    job = _restored(name)
    done = job.results if job and grid and job.settings == grid else []
    if grid is None:
        job_buttons(name, "Run", None)
    elif 0 < len(done) < grid.count:
        label = f"Carry on: {grid.count - len(done):,} runs left"
        job_buttons(name, label, partial(_start, name, grid, done))
    elif head_start:
        label = "Run more and larger graphs"
        job_buttons(name, label, partial(_start, name, grid, list(head_start)))
    else:
        job_buttons(name, f"Run the greedy {grid.count:,} times", partial(_start, name, grid, []))
    return job


def sweep_of(job: Job) -> Sweep:
    return Sweep(job.settings, tuple(sorted(job.results[:])))


def _restored(name: str) -> Job | None:
    """After a reload, a copy of the link's sweep: a link that is passed on gives no control."""
    own = current_job(name)
    with _keeping:
        earlier = own or _kept.get((name, st.query_params.get(TICKET, "")))
    if earlier is None:
        st.query_params.pop(TICKET, None)
        return None
    goes_on = earlier.abandoned or (not own and earlier.running and not earlier.stop.is_set())
    if goes_on:
        _start(name, earlier.settings, earlier.results)
    elif not own:
        visitor().jobs[name] = Job(earlier.settings, earlier.results[:], running=False)
    job, ticket = visitor().jobs[name], visitor().ticket
    with _keeping:
        _kept[name, ticket] = job
    if st.query_params.get(TICKET) != ticket:
        st.query_params[TICKET] = ticket
    return job


def _start(name: str, grid: Grid, done: list[Run]) -> None:
    job = Job(grid, done[:])
    seconds = grid.points / POINTS_A_SECOND + grid.count / RUNS_A_SECOND
    start_job(name, job, _work, seconds * (1 - len(job.results) / grid.count))


def _work(job: Job) -> None:
    def progress(share: float, new: tuple[Run, ...]) -> None:
        job.results.extend(new)
        job.report(share, f"{len(job.results):,} of {job.settings.count:,} runs")

    settings = _settings(job.settings)
    sweep(**settings, memory=MEMORY, progress=progress, stop=job.stop, resume=sweep_of(job))


def _settings(grid: Grid) -> dict[str, Any]:
    return {each.name: getattr(grid, each.name) for each in SETTINGS}

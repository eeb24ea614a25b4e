"""A visitor's sweeps, one for each grid, within what a shared server can bear.

They are background jobs, and outlive a reload on any page.
"""

import secrets
import threading
from dataclasses import replace
from itertools import chain

import streamlit as st
from cachetools import LRUCache, TTLCache

from pages.widgets.inputs.link import TICKET, change_link
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import current_job, job_buttons, queued, start_job
from pages.widgets.outputs.downloads import show_command
from pages.widgets.visitor import SweepJob, visitor
from vbw_core.bisection.greedy.look_ahead import HUB_CUTOFF
from vbw_core.sweeps.grid import Grid, Run, Sweep
from vbw_core.sweeps.kept_graphs import sweep_on_kept_graphs
from vbw_core.sweeps.names import GREEDY
from vbw_core.sweeps.running import sweep

MOST_RUNS, LARGEST_GRAPH, MOST_POINTS = 5000, 20_000_000, 3_000_000_000
MEMORY = 0.5
SLOWER = 4  # another method's run takes about this many times as long as the greedy's
POINTS_A_SECOND, RUNS_A_SECOND = 3e7, 500  # roughly; they only tell short sweeps from long
LIMITS = (
    f"{MOST_RUNS:,} runs, n·d up to {LARGEST_GRAPH:,} in a graph, "
    f"and {MOST_POINTS:,} for n·d summed over the runs, where a slower method counts "
    f"{SLOWER} to {HUB_CUTOFF // SLOWER} times"
)
MOST_KEPT, KEPT_SECONDS = 100, 3600
EXPERIMENT, LOADED = "sweep", "file"  # the names of the page Experiments' own runs, and of a file's
_kept: TTLCache[str, dict[tuple[str, Grid], SweepJob]] = TTLCache(MOST_KEPT, KEPT_SECONDS)
_openings: LRUCache[Grid, Sweep] = LRUCache(MOST_KEPT)
_keeping = threading.Lock()


def within_limits(grid: Grid) -> bool:
    largest = grid.degrees[-1] * grid.sizes[-1]
    return grid.count <= MOST_RUNS and largest <= LARGEST_GRAPH and work_of(grid) <= MOST_POINTS


def work_of(grid: Grid) -> float:
    """Σ n·d over the runs, each weighted by how slow its method is."""

    def weight(method: str, d: int) -> float:
        if method == "look-ahead":  # its time for each edge grows with d
            return max(SLOWER, min(d, HUB_CUTOFF) / SLOWER)
        return 1 if method == GREEDY else SLOWER

    degrees = sum(d * weight(one.method, d) for d in grid.degrees for one in grid.variants)
    return degrees * sum(grid.sizes) * grid.graphs * grid.runs


def refuse(grid: Grid) -> None:
    st.error(f"This grid is past the shared server's limits ({LIMITS}); run this command instead.")
    show_command(grid.as_command())


def opening_sweep(grid: Grid) -> Sweep:
    """The runs of a small grid, at once. They are remembered for all visitors."""
    with _keeping:
        runs = _openings.get(grid)
    if runs is None:
        with queued("Running the greedy" if grid.is_greedy_alone else "Running the methods"):
            runs = sweep_on_kept_graphs(grid)
            with _keeping:
                _openings[grid] = runs
    return runs


def sweep_button(name: str, grid: Grid | None, head_start: tuple[Run, ...] = ()) -> Job | None:
    """Gives the latest sweep of any grid. With no grid to start, one that runs can be stopped.

    `head_start` are runs of the grid that need not be made again.
    """
    if grid is None:
        job_buttons(name, "Run", None)
        return current_job(name)
    earlier = [job for each in _names(name) if (job := visitor().sweeps.get((each, grid)))]
    shown = earlier[-1] if earlier else SweepJob(grid)
    left = grid.count - len(shown.results)

    def run() -> None:
        done = {run.place: run for run in chain(head_start, *(job.results for job in earlier))}
        for each in _names(name):  # the new job has their runs
            visitor().sweeps.pop((each, grid), None)
        _start(name, SweepJob(grid, list(done.values()), file=shown.file))

    if not left:
        label = f"All {grid.count:,} runs are done"
    elif shown.results:
        label = f"Carry on: {left:,} runs left"
    elif head_start and head_start[-1].n == grid.sizes[-1]:
        label = f"Run {grid.graphs} graphs"
    elif head_start:
        label = "Run more and larger graphs"
    else:
        label = f"Run the greedy {left:,} times" if grid.is_greedy_alone else f"Run {left:,} times"
    job_buttons(name, label, run if left else None, _write_ticket)
    return current_job(name)


def sweep_of(job: Job) -> Sweep:
    return Sweep.of(job.settings, job.results[:])


def keep_sweeps() -> None:
    """Take up the link's sweeps after a reload, go on with those cut off, and keep them all."""
    state = visitor()
    if state.ticket is None:
        _restore(state.link.get(TICKET.key, ""))
    for name, job in list(state.jobs.items()):
        if isinstance(job, SweepJob) and job.abandoned:
            _start(name, _copy(job))
    if not state.ticket:
        return
    with _keeping:
        kept = _kept[state.ticket] = _kept.get(state.ticket, {})
        for (name, grid), job in state.sweeps.items():
            # Others may have the same link: the copy that is furthest on is kept.
            if name != LOADED and len(job.results) >= len(kept.get((name, grid), job).results):
                kept.pop((name, grid), None)  # so that the latest stays last
                kept[name, grid] = job


def _restore(ticket: str) -> None:
    """Only copies, so that a link that is passed on gives no control."""
    with _keeping:
        kept = dict(_kept.get(ticket, {}))
    visitor().ticket = ticket if kept else ""
    if ticket and not kept:
        visitor().next_warnings.append(
            "This server no longer has this link's runs; Run makes the same ones again."
        )
    for (name, grid), job in kept.items():
        cut_off = job.abandoned or (job.running and not job.stop.is_set())
        copy = replace(_copy(job), running=False, abandoned=cut_off)
        visitor().sweeps[name, grid] = visitor().jobs[name] = copy


def _names(name: str) -> tuple[str, ...]:
    """Those under which a sweep of this name finds runs to carry on from."""
    return (name, LOADED) if name == EXPERIMENT else (name,)


def _copy(job: SweepJob) -> SweepJob:
    return SweepJob(job.settings, job.results[:], file=job.file)


def _write_ticket() -> None:
    """For the button's callback, which alone writes the ticket into the link."""
    state = visitor()
    if not (state.ticket and state.owns_ticket):
        state.ticket, state.owns_ticket = secrets.token_hex(8), True
    change_link({TICKET: state.ticket})


def _start(name: str, job: SweepJob) -> None:
    grid = job.settings
    visitor().sweeps[name, grid] = job
    seconds = work_of(grid) / POINTS_A_SECOND + grid.count / RUNS_A_SECOND
    start_job(name, job, _work, seconds * (1 - len(job.results) / grid.count))


def _work(job: Job) -> None:
    def progress(share: float, new: tuple[Run, ...]) -> None:
        job.results.extend(new)
        job.report(share, f"{len(job.results):,} of {job.settings.count:,} runs")

    settings = {each.name: value for each, value in job.settings.values.items()}
    sweep(**settings, memory=MEMORY, progress=progress, stop=job.stop, resume=sweep_of(job))

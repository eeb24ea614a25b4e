"""The sweeps of the page Experiments: those loaded from a file, and the way back to each."""

from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from pages.widgets.inputs.binding import on_change
from pages.widgets.inputs.link import as_link, change_link
from pages.widgets.jobs.sweeps import EXPERIMENT, LOADED
from pages.widgets.text import literal
from pages.widgets.visitor import SweepJob, visitor
from vbw_core.errors import InputError
from vbw_core.experiments.presets import PRESET, PRESETS
from vbw_core.figures.experiments.paper_tables import TABLES
from vbw_core.parameters import DEGREES, FRACTION, SEED, Choice, Parameter
from vbw_core.sweeps.file_format import read_sweep
from vbw_core.sweeps.grid import COMPARING, Grid
from vbw_core.sweeps.names import METHOD_NAMES

MEGABYTES = 20
TABLE = Choice(
    "table",
    "Table",
    "Our summary, or one of the paper's tables made from these runs.",
    None,
    options={"differences": "Differences", "means": "Means"}
    | {name: table.label for name, table in TABLES.items()},
)


def experiments() -> dict[Grid, SweepJob]:
    """The sweeps that the page can show, the latest last. A file hides the runs of its grid."""
    sweeps = visitor().sweeps
    return {
        grid: sweeps.get((LOADED, grid), job)
        for (name, grid), job in sweeps.items()
        if name in (EXPERIMENT, LOADED)
    }


def runs_uploader(controls_of: Callable[[Grid], dict[Parameter, Any]] | None = None) -> None:
    """`controls_of` gives the values that show a file's grid, on another page than Experiments."""
    key = f"file {visitor().closed_files}"
    load = on_change(key, partial(_load, controls_of or _controls_of))
    st.file_uploader("Load saved runs", key=key, on_change=load, max_upload_size=MEGABYTES)


def offer_other_runs(shown: Grid | None) -> None:
    """Draw the way out of a loaded file, and back to the runs of other settings."""
    if shown and (loaded := visitor().sweeps.get((LOADED, shown))):
        close_button(loaded)
    if others := [job for grid, job in reversed(experiments().items()) if grid != shown]:
        with st.popover("Your other runs", width="stretch", key=f"others of {hash(shown)}"):
            for job in others:
                show = partial(change_link, _controls_of(job.settings))
                st.button(_described(job), f"show {job.settings.flags}", on_click=show)


def close_button(loaded: SweepJob) -> None:
    close = partial(_close_file, loaded.settings)
    st.button(f"Close {literal(loaded.file)}", "close", on_click=close, width="stretch")


def way_back(page: str) -> dict[str, str]:
    """The link to Experiments opens the latest one, unless c or the seed has been moved since."""
    if page != "Experiments" or not experiments():
        return {}
    values = _controls_of(next(reversed(experiments())))
    return as_link({each: value for each, value in values.items() if each not in (SEED, FRACTION)})


def _controls_of(grid: Grid) -> dict[Parameter, Any]:
    """The values with which the page shows this grid, and the table that suits it."""
    common: dict[Parameter, Any] = {SEED: grid.seed, FRACTION: grid.fraction}
    chosen: dict[Parameter, Any] = {
        each: value for each, value in grid.values.items() if each in COMPARING
    }
    reset = {TABLE: None, **Grid().values, **dict.fromkeys(COMPARING, ())}
    for name, preset in PRESETS.items():
        # A preset that names methods has their controls.
        own = chosen if preset.methods else {}
        if preset.values | common | own == grid.values:
            return {PRESET: name, **reset, **common, **own}
    return {PRESET: "own", **reset, **grid.values}


def _described(job: SweepJob) -> str:
    grid = job.settings
    preset = _controls_of(grid)[PRESET]
    own = f"d = {DEGREES.text(grid.degrees)}, n up to {grid.sizes[-1]:,}"
    name = literal(job.file) or (own if preset == "own" else PRESET.options[preset])
    if not grid.is_greedy_alone:
        name += f" ({literal(', '.join(grid.names))})"
    count = f"{len(job.results):,} of {grid.count:,} runs"
    return f"{name}: {count}, c = {grid.fraction:g}, seed {grid.seed}"


def _load(controls_of: Callable[[Grid], dict[Parameter, Any]], file: UploadedFile | None) -> None:
    """A file's runs are an experiment like any other, and the controls move to its grid."""
    if file is None:  # as it also is for a moment, while one file replaces another
        return
    try:
        sweep = read_sweep(file.getvalue(), max_bytes=MEGABYTES * 10**6)
    except InputError as error:
        raise InputError(f"{file.name}: {error}") from None
    _forget_file()
    loaded = SweepJob(sweep.grid, list(sweep.runs), running=False, file=file.name)
    visitor().sweeps[LOADED, sweep.grid] = loaded
    change_link(controls_of(sweep.grid))


def _close_file(grid: Grid) -> None:
    _forget_file()
    visitor().closed_files += 1
    if grid.function_names and METHOD_NAMES.key in visitor().link:  # only the file had their runs
        left = tuple(name for name in grid.methods if name not in grid.function_names)
        change_link({METHOD_NAMES: left})


def _forget_file() -> None:
    visitor().sweeps = {key: job for key, job in visitor().sweeps.items() if key[0] != LOADED}

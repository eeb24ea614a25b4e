"""A visitor's long work: its buttons and its progress. It outlives reruns and page changes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import streamlit as st

from pages.widgets.inputs.link import change_link
from pages.widgets.jobs.queue import SHORT, WAITING, Job, launch, place_in_queue
from pages.widgets.text import literal, refusals, rerun_with_warnings
from pages.widgets.visitor import mark_connected, visitor

REFRESH = 0.7


def start_job(name: str, job: Job, work: Callable[[Job], None], seconds: float) -> None:
    visitor().jobs[name] = job
    launch(job, work, seconds, mark_connected().is_set)


@contextmanager
def queued(text: str = "") -> Iterator[None]:
    """For seconds of work that the page cannot do without. Moving a control ends the wait."""
    status = st.empty()
    with place_in_queue(SHORT, lambda: status.info(WAITING)), status.spinner(text):
        yield


def job_buttons(
    name: str,
    label: str,
    start: Callable[[], None] | None,
    write_link: Callable[[], None] = lambda: change_link({}),
) -> None:
    """A button that calls `start` or, while the visitor's job of this name runs, stops that.

    The job starts in the run after the click, which knows of a value typed just before it.
    """
    job = current_job(name)

    def press() -> None:
        visitor().pressed_job = name
        write_link()

    if visitor().pressed_job == name:
        visitor().pressed_job = ""
        if start and not (job and job.running):
            start()
            rerun_with_warnings()
    if job and job.running:
        st.button("Stop", f"stop {name}", on_click=job.stop.set, width="stretch")
    else:
        look: dict[str, Any] = {"type": "primary", "width": "stretch", "disabled": start is None}
        st.button(label, f"start {name}", on_click=press, **look)


def current_job(name: str) -> Job | None:
    return visitor().jobs.get(name)


def follow(job: Job | None, show: Callable[[], None] = lambda: None, bar: bool = True) -> None:
    """Call `show` now and, while the job runs, again and again beneath its progress bar."""
    was_running = job is not None and job.running

    @st.fragment(run_every=REFRESH if was_running else None)
    def refreshed() -> None:
        mark_connected()
        status = st.empty()
        if job and job.running:
            if bar:
                status.progress(job.share, "Stopping…" if job.stop.is_set() else job.text)
        elif was_running:
            rerun_with_warnings()
        elif job and job.error and bar:
            status.error(literal(job.error))
        with refusals():
            show()

    refreshed()

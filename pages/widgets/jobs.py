"""Long work in the background. A job is one visitor's, and outlives reruns and page changes."""

import os
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import streamlit as st

from pages.widgets.frame import refusals
from pages.widgets.text import literal

MOST_JOBS = 3  # on the whole server; the others wait
REFRESH = 0.7
_places = threading.Semaphore(MOST_JOBS)


@dataclass
class Job:
    """The work adds to `results` and calls `report`; pages only read."""

    settings: Any
    results: list[Any] = field(default_factory=list)
    stop: threading.Event = field(default_factory=threading.Event)
    share: float = 0.0
    text: str = "Waiting for other visitors' work to end…"
    began: float = 0.0
    running: bool = True
    error: str = ""

    def report(self, share: float, text: str = "") -> None:
        left = time_left(time.monotonic() - self.began, share, 1 - share)
        self.share, self.text = min(share, 1.0), ", ".join(filter(None, [text, left]))


def time_left(elapsed: float, done: float, left: float) -> str:
    """From the pace so far: the share `done` took `elapsed` seconds."""
    if done <= 0:
        return "starting"
    seconds = round(elapsed * left / done)
    if seconds < 100:
        return f"{seconds} s left"
    return f"{seconds / 60:.0f} min left" if seconds < 6000 else f"{seconds / 3600:.1f} h left"


def job_buttons(name: str, label: str, settings: Any, work: Callable[[Job], None]) -> None:
    """A button that starts the visitor's job of this name or, while that runs, stops it."""
    job = current_job(name)

    def start() -> None:
        if (earlier := current_job(name)) is None or not earlier.running:
            st.session_state[f"job {name}"] = new = Job(settings)
            threading.Thread(target=_run, args=(new, work), daemon=True).start()

    if job and job.running:
        st.button("Stop", f"stop {name}", on_click=job.stop.set, width="stretch")
    else:
        look: dict[str, Any] = {"type": "primary", "width": "stretch", "disabled": settings is None}
        st.button(label, f"start {name}", on_click=start, **look)


def current_job(name: str) -> Job | None:
    return st.session_state.get(f"job {name}")


def follow(job: Job | None, show: Callable[[], None] = lambda: None, bar: bool = True) -> None:
    """Call `show` now and, while the job runs, again and again beneath its progress bar."""
    was_running = job is not None and job.running

    @st.fragment(run_every=REFRESH if was_running else None)
    def refreshed() -> None:
        status = st.empty()
        if job and job.running:
            if bar:
                status.progress(job.share, "Stopping…" if job.stop.is_set() else job.text)
        elif was_running:
            st.rerun()
        elif job and job.error and bar:
            status.error(literal(job.error))
        with refusals():
            show()

    refreshed()


def _run(job: Job, work: Callable[[Job], None]) -> None:
    try:
        while not _places.acquire(timeout=0.2):
            if job.stop.is_set():
                return
        try:
            _yield_to_pages()
            job.began = time.monotonic()
            job.report(0.0)
            work(job)
        finally:
            _places.release()
    except (ValueError, MemoryError) as error:
        job.error = str(error) or "The server is out of memory; ask for less."
    finally:
        job.running = False


def _yield_to_pages() -> None:
    """On Linux a thread has its own priority, and the threads that it starts inherit it."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), 10)

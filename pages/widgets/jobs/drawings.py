"""A file that takes long to draw. All who ask for it share one job, which ends when they leave."""

import threading
import time
from collections.abc import Callable, Hashable
from concurrent.futures import CancelledError
from dataclasses import dataclass, field
from weakref import WeakValueDictionary

import streamlit as st

from pages.widgets.jobs.queue import Job, launch
from vbw_core.errors import InputError

Draw = Callable[[Callable[[float], None]], bytes]  # its argument hears the share that is done
REFRESH = 0.2


@dataclass
class Drawing(Job):
    is_drawing: bool = True
    waiting: set[threading.Thread] = field(default_factory=set)  # the visitors' page runs


_drawings: WeakValueDictionary[Hashable, Drawing] = WeakValueDictionary()
_joining = threading.Lock()


def drawn_file(identity: Hashable, draw: Draw, seconds: float, text: str) -> bytes:
    """Wait for the file beneath a progress bar. Files of one `identity` must be the same."""
    bar = st.empty()
    while True:
        job = _joined(identity, draw, seconds, text)
        try:
            while job.running:
                bar.progress(job.share, job.text)  # Streamlit ends the run here if the visitor left
                time.sleep(REFRESH)
        finally:
            job.waiting.discard(threading.current_thread())
        bar.empty()
        if job.error:
            raise InputError(job.error)
        if job.results:  # there are none if it was given up just as this visitor came
            return job.results[0]


def _joined(identity: Hashable, draw: Draw, seconds: float, text: str) -> Drawing:
    def work(job: Job) -> None:
        def progress(share: float) -> None:
            if job.stop.is_set():
                raise CancelledError
            job.report(share, text)

        job.results.append(draw(progress))

    with _joining:
        job = _drawings.get(identity)
        if job is None or not (job.running or job.results):
            job = _drawings[identity] = Drawing(identity)
            waiting = job.waiting
            launch(job, work, seconds, lambda: bool(waiting))
        job.waiting.add(threading.current_thread())
        return job

"""The server's places for long work. No Streamlit here: `is_watched` says if anyone still waits."""

import logging
import os
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

PLACES, SHORT_PLACES = 3, 2  # on the whole server; the latter only for short jobs
SHORT = 10  # seconds
PATIENCE = 3.0  # seconds without a visitor, so that a hiccup of the network ends nothing
_places, _short_places = threading.Semaphore(PLACES), threading.Semaphore(SHORT_PLACES)


@dataclass
class Job:
    """The work adds to `results` and calls `report`; pages only read."""

    settings: Any
    results: list[Any] = field(default_factory=list)
    stop: threading.Event = field(default_factory=threading.Event)
    share: float = 0.0
    text: str = "Waiting for other visitors' work to end…"
    running: bool = True
    abandoned: bool = False
    error: str = ""
    began: tuple[float, float] | None = None  # the time and the share at the first report

    def report(self, share: float, text: str = "") -> None:
        now = time.monotonic()
        then, before = self.began = self.began or (now, share)
        left = time_left(now - then, share - before, 1 - share)
        self.share, self.text = min(share, 1.0), ", ".join(filter(None, [text, left]))


def time_left(elapsed: float, done: float, left: float) -> str:
    """From the pace so far: the share `done` took `elapsed` seconds."""
    if done <= 0:
        return "starting"
    seconds = round(elapsed * left / done)
    if seconds < 100:
        return f"{seconds} s left"
    return f"{seconds / 60:.0f} min left" if seconds < 6000 else f"{seconds / 3600:.1f} h left"


def launch(
    job: Job, work: Callable[[Job], None], seconds: float, is_watched: Callable[[], bool]
) -> None:
    """`seconds` is about how long the work takes."""
    places = [_short_places, _places] if seconds <= SHORT else [_places]
    threading.Thread(target=_run, args=(job, work, places), daemon=True).start()
    threading.Thread(target=_end_if_abandoned, args=(job, is_watched), daemon=True).start()


def _run(job: Job, work: Callable[[Job], None], places: list[threading.Semaphore]) -> None:
    place = None
    try:
        while not (place := next((one for one in places if one.acquire(blocking=False)), None)):
            if job.stop.wait(0.1):
                return
        _yield_to_pages()
        job.text = "starting"
        work(job)
    except ValueError as error:
        job.error = str(error)
    except MemoryError:
        job.error = "The server is out of memory; ask for less."
    except Exception as error:
        logging.getLogger(__name__).exception("A job failed")
        job.error = f"The work failed ({type(error).__name__}); try again, or see the server's log."
    finally:
        if place:
            place.release()
        job.running = False


def _end_if_abandoned(job: Job, is_watched: Callable[[], bool]) -> None:
    seen = time.monotonic()
    while job.running and not job.stop.wait(0.2):
        if is_watched():
            seen = time.monotonic()
        elif time.monotonic() > seen + PATIENCE:
            job.abandoned = True
            job.stop.set()


def _yield_to_pages() -> None:
    """On Linux a thread has its own priority, and the threads that it starts inherit it."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), 10)

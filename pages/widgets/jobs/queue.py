"""The server's places for long work. No Streamlit here: `is_watched` says if anyone still waits."""

import logging
import os
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

from vbw_core.errors import InputError

PLACES, SHORT_PLACES = 3, 2  # on the whole server; the latter only for short jobs
SHORT = 10  # seconds
PATIENCE = 3.0  # seconds without a visitor, so that a hiccup of the network ends nothing
_places, _short_places = threading.Semaphore(PLACES), threading.Semaphore(SHORT_PLACES)
_long_line, _short_line = deque[object](), deque[object]()
_long_drawings = deque[object](), threading.Semaphore()  # a line, and its one place
_short_drawings = deque[object](), threading.Semaphore()
WAITING = "Waiting for other visitors' work to end…"


@dataclass
class Job:
    """The work adds to `results` and calls `report`; pages only read."""

    settings: Any
    results: list[Any] = field(default_factory=list)
    stop: threading.Event = field(default_factory=threading.Event)
    share: float = 0.0
    text: str = WAITING
    running: bool = True
    abandoned: bool = False
    error: str = ""
    is_drawing: bool = False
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


def place_in_queue(
    seconds: float, while_waiting: Callable[[], object]
) -> AbstractContextManager[None]:
    """For work of about `seconds`, first come first served. `while_waiting` raises to give up."""
    if seconds <= SHORT:
        return _turn(_short_line, [_short_places, _places], while_waiting)
    return _turn(_long_line, [_places], while_waiting)


def place_to_draw(
    seconds: float, while_waiting: Callable[[], object]
) -> AbstractContextManager[None]:
    """Films and lessons have two places of their own, one for short ones and one for long ones.

    Drawing holds the interpreter's lock, so more at once would end no sooner, and slow the pages.
    """
    line, place = _short_drawings if seconds <= SHORT else _long_drawings
    return _turn(line, [place], while_waiting)


@contextmanager
def _turn(
    line: deque[object], places: list[threading.Semaphore], while_waiting: Callable[[], object]
) -> Iterator[None]:
    turn = object()
    line.append(turn)
    try:
        while not (line[0] is turn and (place := _take_one(places))):
            while_waiting()
            time.sleep(0.1)
    finally:
        line.remove(turn)
    try:
        yield
    finally:
        place.release()


def _take_one(places: list[threading.Semaphore]) -> threading.Semaphore | None:
    return next((place for place in places if place.acquire(blocking=False)), None)


def launch(
    job: Job, work: Callable[[Job], None], seconds: float, is_watched: Callable[[], bool]
) -> None:
    """`seconds` is about how long the work takes."""
    threading.Thread(target=_run, args=(job, work, seconds), daemon=True).start()
    threading.Thread(target=_end_if_abandoned, args=(job, is_watched), daemon=True).start()


def _run(job: Job, work: Callable[[Job], None], seconds: float) -> None:
    def leave_if_stopped() -> None:
        if job.stop.is_set():
            raise CancelledError

    place = place_to_draw if job.is_drawing else place_in_queue
    try:
        with suppress(CancelledError), place(seconds, leave_if_stopped):
            if not job.is_drawing:  # at low priority it would keep pages from the interpreter
                _yield_to_pages()
            job.text = "starting"
            work(job)
    except InputError as error:
        job.error = str(error)
    except MemoryError:
        job.error = "The server is out of memory; ask for less."
    except Exception as error:
        logging.getLogger(__name__).exception("A job failed")
        job.error = f"The work failed ({type(error).__name__}); try again, or see the server's log."
    finally:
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

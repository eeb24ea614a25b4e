"""When a search must end: after its seconds, or at the caller's stop."""

import threading
import time
from collections.abc import Callable

import numpy as np


class Limit(threading.Event):
    """An event that counts as set once the time is up, and so can be another search's `stop`."""

    def __init__(self, seconds: float, stop: threading.Event | None = None) -> None:
        super().__init__()
        self.seconds, self.stop, self.began = seconds, stop, time.perf_counter()
        self.stopped = False
        self.flag = np.zeros(1, np.uint8)  # for running kernels, which see no clock or event

    @property
    def left(self) -> float:
        """In seconds, and negative past the limit."""
        return self.seconds - (time.perf_counter() - self.began)

    @property
    def spent(self) -> float:
        return min((time.perf_counter() - self.began) / self.seconds, 1.0)

    def set(self) -> None:
        super().set()
        self.flag[0] = 1

    def is_set(self, grace: float = 0) -> bool:
        """`grace` seconds are added to the time, but a stop counts at once."""
        if self.stop is not None and self.stop.is_set():
            self.stopped = True
        return self.stopped or super().is_set() or self.left <= -grace

    def off_the_clock(self, work: Callable[[], None]) -> None:
        """For compiling, which would take all the time of a first run."""
        before, limit = time.perf_counter(), self
        work()
        took = time.perf_counter() - before
        limit.began += took
        while isinstance(limit.stop, Limit):
            limit = limit.stop
            limit.began += took

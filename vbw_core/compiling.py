"""When kernels compile, and for how long, from the events that numba sends."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass

from numba.core import event

PREPARING = "Preparing…"


@dataclass
class Preparation:
    """One thread's time spent on compiling kernels, loading them, or waiting for the compiler."""

    announce: Callable[[], None]
    seconds: float = 0.0
    depth: int = 0  # compiling a kernel compiles those that it calls
    began: float = 0.0


@contextmanager
def timed_preparation(announce: Callable[[], None]) -> Iterator[Preparation]:
    """Time this thread's preparation, and `announce` each stretch of it."""
    _THREAD.preparation = Preparation(announce)
    try:
        yield _THREAD.preparation
    finally:
        _THREAD.preparation = None


def on_first_compile(announce: Callable[[], None]) -> AbstractContextManager[object]:
    """Call `announce` once, if any thread compiles a kernel that the cache does not have."""
    return event.install_listener("numba:compile", _FirstCompile(announce))


class _FirstCompile(event.Listener):
    def __init__(self, announce: Callable[[], None]) -> None:
        self.announce, self.announced = announce, False

    def on_start(self, _event: event.Event) -> None:
        if not self.announced:
            self.announced = True
            self.announce()

    def on_end(self, _event: event.Event) -> None:
        pass


class _Stopwatch(event.Listener):
    def on_start(self, _event: event.Event) -> None:
        if preparation := getattr(_THREAD, "preparation", None):
            preparation.depth += 1
            if preparation.depth == 1:
                preparation.began = time.perf_counter()
                preparation.announce()

    def on_end(self, _event: event.Event) -> None:
        if preparation := getattr(_THREAD, "preparation", None):
            preparation.depth -= 1
            if preparation.depth == 0:
                preparation.seconds += time.perf_counter() - preparation.began


_THREAD = threading.local()
# One for all threads, since numba's list of listeners must not change while another reads it.
event.register("numba:compiler_lock", _Stopwatch())

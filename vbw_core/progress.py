"""A progress bar for the terminal, and the time left for it and for the pages."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

QUIET = 0.5  # seconds before a bar appears
LOG_INTERVAL = 5.0  # seconds between lines where standard error is not a terminal


def time_left(elapsed: float, done: float, left: float) -> str:
    """From the pace so far: the share `done` took `elapsed` seconds."""
    if done <= 0:
        return "starting"
    seconds = round(elapsed * left / done)
    if seconds < 100:
        return f"{seconds} s left"
    return f"{seconds / 60:.0f} min left" if seconds < 6000 else f"{seconds / 3600:.1f} h left"


@contextmanager
def progress_bar() -> Iterator[Callable[..., None]]:
    """Gives `show(share done, text="")`. The first share may be above 0, as on resuming."""
    began, in_place = time.monotonic(), sys.stderr.isatty()
    first, due, shown = None, began + QUIET, False

    def show(share: float, text: str = "") -> None:
        nonlocal first, due, shown
        now, first = time.monotonic(), share if first is None else first
        if now >= due:
            due, shown = now + (0.1 if in_place else LOG_INTERVAL), True
            left = time_left(now - began, share - first, 1 - share)
            line = f"[{'#' * int(24 * share):.<24}] {share:4.0%}  {left}  {text}"
            print(f"\r{line:<72}" if in_place else line, end="\n" * (not in_place), file=sys.stderr)

    try:
        yield show
    finally:
        if shown and in_place:
            print(f"\r{'':<72}\r", end="", file=sys.stderr)

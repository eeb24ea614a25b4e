"""The first page of a new server, whose time goes on importing libraries."""

import gc
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

SERVING = 0.3  # seconds to send the browser its scripts, before the imports take the GIL


@contextmanager
def slow_imports() -> Iterator[None]:
    """While these run, the browser shows the page's text and starts Plotly."""
    if "numba" in sys.modules:
        yield
        return
    time.sleep(SERVING)
    gc.disable()  # collections would take a fifth of the time
    try:
        yield
    finally:
        gc.freeze()  # modules stay for good, so no later collection need look at them
        gc.enable()

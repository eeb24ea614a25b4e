"""The integer program of the least width, on HiGHS.

HiGHS can go seconds without a look at its clock or its callbacks. So it runs in a process of its
own, which reports as it goes and can be ended at once. This file is that process's script too.
"""

import json
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np

# {"most": no interior is larger}, {"interior": its vertices}, or {"ended": whether HiGHS said so}
Report = dict[str, Any]
TINY = 16  # vertices, which are solved sooner than a process starts


@contextmanager
def reports(is_over: Callable[[], bool], **problem: Any) -> Iterator["queue.SimpleQueue[Report]"]:
    """Those of `solve`, as they come. Leaving ends the work.

    A tiny problem is solved on entering, as far as it gets before the time `is_over`.
    """
    heard: queue.SimpleQueue[Report] = queue.SimpleQueue()
    if len(problem["start"]) <= 2 * TINY:
        solve(heard.put, **problem, is_over=is_over)
        yield heard
        return
    pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    process = subprocess.Popen([sys.executable, "-P", __file__], stderr=subprocess.DEVNULL, **pipes)

    def talk() -> None:
        assert process.stdin and process.stdout
        # Ending the process can break a pipe, or cut its last line short.
        with suppress(OSError, json.JSONDecodeError), process.stdin, process.stdout:
            pickle.dump(problem, process.stdin)
            process.stdin.flush()
            for line in process.stdout:
                heard.put(json.loads(line))
        heard.put({"ended": False})

    threading.Thread(target=talk, daemon=True).start()
    try:
        yield heard
    finally:
        process.kill()
        process.wait()


def solve(
    report: Callable[[Report], None],
    pairs: np.ndarray,
    start: np.ndarray,
    target: int,
    seconds: float,
    is_over: Callable[[], bool] = lambda: False,
) -> None:
    """Maximise Σ x_v, where x_v ≤ y_u for the `pairs` u in N[v], and Σ y_u ≤ `target`.

    x is interior and y is red. `start` has the best x and y so far.
    """
    from highspy import Highs, HighsSolution

    n, rows, highs = len(start) // 2, len(pairs), Highs()
    xs, most = np.arange(n), float(target)
    highs.silent()
    highs.setOptionValue("time_limit", float(seconds))
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.addVars(2 * n, np.zeros(2 * n), np.ones(2 * n))
    highs.changeColsCost(n, xs, -np.ones(n))
    highs.changeColsIntegrality(n, xs, np.ones(n, np.uint8))  # y is then whole where it matters
    columns, signs = (pairs + np.array([0, n])).ravel(), np.tile([1.0, -1.0], rows)
    no_floor = np.full(rows, -np.inf)
    highs.addRows(rows, no_floor, np.zeros(rows), 2 * rows, 2 * np.arange(rows), columns, signs)
    highs.addRow(-np.inf, target, n, n + xs, np.ones(n))
    solution = HighsSolution()
    solution.col_value = start.astype(float).tolist()
    highs.setSolution(solution)

    def report_bound(dual_bound: float) -> None:
        nonlocal most
        if 0 <= -dual_bound < most:
            report({"most": (most := -dual_bound)})

    def report_interior(values: Any) -> None:
        report({"interior": np.flatnonzero(np.array(values)[:n] > 0.5).tolist()})

    highs.cbMipInterrupt.subscribe(lambda event: report_bound(event.data_out.mip_dual_bound))
    highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(is_over()))
    highs.cbMipImprovingSolution.subscribe(
        lambda event: report_interior(event.data_out.mip_solution)
    )
    highs.run()
    if (
        highs.getModelStatus().name in ("kOptimal", "kTimeLimit")
        and highs.getSolution().value_valid
    ):
        report_interior(highs.getSolution().col_value)
        report_bound(highs.getInfo().mip_dual_bound)
    report({"ended": True})


def _end_with_the_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


if __name__ == "__main__":
    import highspy  # noqa: F401  # on Windows, loading it can block while a thread reads stdin

    given = pickle.load(sys.stdin.buffer)
    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    solve(lambda report: print(json.dumps(report), flush=True), **given)

"""The look-ahead greedy against the paper's, at the largest size, and as annealing's start.

python -m benchmarks.look_ahead [speed] [memory] [starts]

Times are CPU times, which other work on the machine disturbs less.
"""

import json
import math
import os
import subprocess
import sys
import time
from collections.abc import Callable
from statistics import median
from unittest.mock import patch

import numpy as np

from benchmarks.running import run_parts
from vbw_core import Bisection, greedy, random_regular
from vbw_core.bisection.annealing.chain import Chain
from vbw_core.bisection.annealing.look_ahead_search import search_from_look_ahead
from vbw_core.bisection.annealing.whole_search import search_whole
from vbw_core.bisection.limit import Limit
from vbw_core.drawing.table import Table

METHODS = "greedy", "look-ahead"


def bisect_process(method: str, d: int, n: int) -> tuple[float, float, float]:
    """The CPU seconds, peak gigabytes and α of a whole `vbw bisect`."""
    flags = f"bisect -d {d} -n {n} --method {method} --json".split()
    with subprocess.Popen(
        [sys.executable, "-m", "vbw_core", *flags], stdout=subprocess.PIPE
    ) as run:
        assert run.stdout
        alpha = json.load(run.stdout)["alpha"]
        usage = os.wait4(run.pid, 0)[2]
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e9, alpha


def speed() -> None:
    for method in METHODS:
        bisect_process(method, 4, 1000)  # compiles
    rows = []
    for d in (4, 10):
        paper, ours = ([bisect_process(method, d, 10**6) for _ in range(3)] for method in METHODS)
        before, after = median(run[0] for run in paper), median(run[0] for run in ours)
        rows.append((d, before, after, after / before, ours[0][2]))
    columns = {"d": "d", "greedy, s": ".2f", "look-ahead, s": ".2f", "ratio": ".1f", "α": ".4f"}
    print(Table(columns, rows).to_text())


def memory() -> None:
    took, gigabytes, alpha = bisect_process("look-ahead", 4, 10**7)
    print(f"n = 10⁷, d = 4: {took:.1f} s, {gigabytes:.2f} GB, α = {alpha:.4f}")


def annealed_alpha(search: Callable[[Chain], None], first: Bisection, seconds: float) -> float:
    with patch("time.perf_counter", time.process_time):
        chain = Chain(first, np.random.default_rng(0), Limit(seconds), None)
        search(chain)
    return chain.best.alpha


def starts() -> None:
    small = greedy(random_regular(3, 1000))
    search_from_look_ahead(Chain(small, np.random.default_rng(0), Limit(math.inf), 10))  # compiles
    searches, rows = (search_whole, search_from_look_ahead), []
    for d in (3, 4, 5, 10):
        first = greedy(random_regular(d, 200_000))
        for seconds in (0.2, 2):
            rows.append((d, seconds, *(annealed_alpha(each, first, seconds) for each in searches)))
    columns = {"d": "d", "seconds": "g", "from the greedy": ".4f", "from the look-ahead": ".4f"}
    print(Table(columns, rows).to_text())


if __name__ == "__main__":
    run_parts(__doc__, speed, memory, starts)

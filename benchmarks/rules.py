"""A rule's run against the paper's greedy, its memory at the largest size, and the solver's time.

python -m benchmarks.rules [speed] [memory] [hubs] [solver]

Times are CPU times, which other work on the machine disturbs less.
"""

import time
from collections.abc import Callable
from functools import partial
from statistics import median

import numpy as np

from benchmarks.look_ahead import bisect_process
from benchmarks.running import run_parts
from vbw_core import Graph, by_rule, predict_rule
from vbw_core.drawing.table import Table
from vbw_core.theory.equations.predict_rule import default_rounds

METHODS = "greedy", "rule"


def seconds(work: Callable[[], object]) -> float:
    began = time.process_time()
    work()
    return time.process_time() - began


def speed() -> None:
    for method in METHODS:
        bisect_process(method, 4, 1000)  # compiles
    rows = []
    for d in (4, 10):
        paper, ours = ([bisect_process(method, d, 10**6) for _ in range(3)] for method in METHODS)
        before, after = median(run[0] for run in paper), median(run[0] for run in ours)
        rows.append((d, before, after, after / before, ours[0][2]))
    columns = {"d": "d", "greedy, s": ".2f", "either, s": ".2f", "ratio": ".1f", "α": ".4f"}
    print(Table(columns, rows).to_text())


def memory() -> None:
    took, gigabytes, alpha = bisect_process("rule", 4, 10**7)
    print(f"n = 10⁷, d = 4: {took:.1f} s, {gigabytes:.2f} GB, α = {alpha:.4f}")


def hubs() -> None:
    """The centre of a star passes through a new class at every step."""
    stars = [
        Graph.from_edges(n, np.column_stack([np.zeros(n - 1, int), np.arange(1, n)]))
        for n in (10, 10**5, 10**6)
    ]
    _, small, large = (seconds(partial(by_rule, star, "most", fraction=0.99)) for star in stars)
    print(f"A star of 10⁶ vertices: {large:.2f} s, {large / small:.0f} times one of 10⁵")


def solver() -> None:
    predict_rule(3, "either", rounds=1)  # compiles
    rows = [
        (d, default_rounds(d), seconds(partial(predict_rule, d, "either"))) for d in (4, 10, 20, 30)
    ]
    print(Table({"d": "d", "rounds": ",", "seconds": ".2f"}, rows).to_text())


if __name__ == "__main__":
    run_parts(__doc__, speed, memory, hubs, solver)

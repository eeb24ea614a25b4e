"""One thread's share of annealing: its budget, its best bisection, and one cooling."""

import threading
import time
from dataclasses import dataclass

import numpy as np

from vbw_core.bisection.metropolis import Walk
from vbw_core.bisection.result import Bisection

COLD = 0.055
CALL_SIZE = 1_000_000  # proposals between looks at the clock


@dataclass
class Chain:
    """The budget is `sweeps` if given, else `seconds`. Work on part of the graph counts in part."""

    best: Bisection
    random: np.random.Generator
    halt: threading.Event
    sweeps: int | None
    seconds: float
    began: float
    swept: float = 0

    @property
    def spent(self) -> float:
        if self.halt.is_set() or self.best.width == 0:
            return 1.0
        if self.sweeps:
            return self.swept / self.sweeps
        return min((time.perf_counter() - self.began) / self.seconds, 1.0)

    def offer(self, found: Bisection) -> None:
        if found.width <= self.best.width:
            self.best = found

    def cool(self, walk: Walk, length: int, hot: float, pull: float, deadline: float = 1.0) -> None:
        """Over `length` sweeps, or faster if the share `deadline` of the budget comes first."""
        began, done, cooled, part = self.spent, 0, 0.0, walk.free / self.best.graph.n
        while cooled < 1 and not self.halt.is_set():
            sweeps = max(min(CALL_SIZE // walk.free, length - done), 1)
            if self.sweeps:
                sweeps = max(min(sweeps, int((deadline - began) * self.sweeps / part) - done), 1)
            self.swept, done = self.swept + sweeps * part, done + sweeps
            before = cooled
            cooled = min(max(done / length, (self.spent - began) / max(deadline - began, 1e-9)), 1)
            first, last = (hot + (COLD - hot) * share for share in (before, cooled))
            walk.cool(sweeps, first, last, pull, self.random.integers(2**64, dtype=np.uint64))

"""One thread's share of annealing: its budget, its best bisection, and one cooling."""

from dataclasses import dataclass

import numpy as np

from vbw_core.bisection.annealing.metropolis import Walk
from vbw_core.bisection.limit import Limit
from vbw_core.bisection.result import Bisection

COLD = 0.055
CALL_SIZE = 1_000_000  # proposals between looks at the clock
GRACE = 0.1  # seconds past the limit, in which a cooling may reach its cold end


@dataclass
class Chain:
    """The budget is `sweeps` if given, else the time. Work on part of the graph counts in part."""

    best: Bisection
    random: np.random.Generator
    limit: Limit
    sweeps: int | None
    swept: float = 0

    @property
    def spent(self) -> float:
        if self.limit.is_set() or self.best.width == 0:
            return 1.0
        return self.swept / self.sweeps if self.sweeps else self.limit.spent

    def offer(self, found: Bisection) -> None:
        if found.width <= self.best.width:
            self.best = found

    def cool(self, walk: Walk, length: int, hot: float, pull: float, deadline: float = 1.0) -> None:
        """Over `length` sweeps, or faster if the share `deadline` of the budget comes first."""
        began, done, cooled, part = self.spent, 0, 0.0, walk.free / self.best.graph.n
        while began < deadline and cooled < 1 and not self.limit.is_set(GRACE):
            sweeps = max(min(CALL_SIZE // walk.free, length - done), 1)
            if self.sweeps:
                sweeps = max(min(sweeps, int((deadline - began) * self.sweeps / part) - done), 1)
            self.swept, done = self.swept + sweeps * part, done + sweeps
            before = cooled
            cooled = min(max(done / length, (self.spent - began) / (deadline - began)), 1)
            first, last = (hot + (COLD - hot) * share for share in (before, cooled))
            walk.cool(sweeps, first, last, pull, self.random.integers(2**64, dtype=np.uint64))

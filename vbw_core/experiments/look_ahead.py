"""The look-ahead greedy's α on random regular graphs: an experiment, one run for each degree."""

from functools import lru_cache

from vbw_core.bisection.greedy.look_ahead import look_ahead
from vbw_core.graphs.random_regular import random_regular

SIZE, SEED = 100_000, 0
LARGEST_DEGREE = 30  # a run's time grows as d²


@lru_cache(maxsize=4096)
def look_ahead_alpha(d: int, fraction: float) -> float | None:
    """What `vbw bisect --method look-ahead` gives at SIZE and SEED; None past LARGEST_DEGREE."""
    if d > LARGEST_DEGREE:
        return None
    return look_ahead(random_regular(d, SIZE, SEED), fraction=fraction, seed=SEED).alpha

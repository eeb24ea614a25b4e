"""Our bounds and predictions for one d and c."""

from dataclasses import dataclass
from functools import lru_cache

from vbw_core.parameters import EPSILON, THEORY_DEGREE
from vbw_core.theory.balls import tree_start
from vbw_core.theory.dem import dem
from vbw_core.theory.lower_bound import lower_bound, random_set_alpha
from vbw_core.theory.predict import predict


@dataclass(frozen=True)
class Bounds:
    """`dem` is at the paper's ε. It and `greedy_limit` are None where they are not solved."""

    d: int
    lower: float
    dem: float | None
    greedy_limit: float | None
    random: float


@lru_cache(maxsize=8192)
def bounds(d: int, fraction: float) -> Bounds:
    lower, by_dem, greedy_limit = lower_bound(d, fraction), None, None
    if d <= THEORY_DEGREE.high:
        greedy_limit = predict(d, fraction=fraction).alpha
        if tree_start(d, EPSILON.default).size <= fraction:
            by_dem = dem(d, fraction=fraction, ball_trajectories=False).alpha
    return Bounds(d, lower, by_dem, greedy_limit, random_set_alpha(d, fraction))

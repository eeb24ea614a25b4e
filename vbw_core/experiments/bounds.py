"""Our bounds and predictions for one d and c. Each is None where it is not solved."""

from dataclasses import dataclass
from functools import lru_cache

from vbw_core.parameters import EPSILON, THEORY_DEGREE
from vbw_core.theory.balls import tree_start
from vbw_core.theory.dem import dem
from vbw_core.theory.lower_bound import lower_bound, random_set_alpha
from vbw_core.theory.predict import predict

remembered = lru_cache(maxsize=8192)


@dataclass(frozen=True)
class Bounds:
    """`dem` is at the paper's ε."""

    d: int
    lower: float
    dem: float | None
    greedy_limit: float | None
    random: float


def bounds(d: int, fraction: float) -> Bounds:
    return Bounds(
        d,
        lower=lower(d, fraction),
        dem=dem_alpha(d, fraction),
        greedy_limit=greedy_limit(d, fraction),
        random=random_set_alpha(d, fraction),
    )


lower = remembered(lower_bound)


@remembered
def greedy_limit(d: int, fraction: float) -> float | None:
    return predict(d, fraction=fraction).alpha if d <= THEORY_DEGREE.high else None


@remembered
def dem_alpha(d: int, fraction: float) -> float | None:
    if d > THEORY_DEGREE.high or tree_start(d, EPSILON.default).size > fraction:
        return None
    return dem(d, fraction=fraction, ball_trajectories=False).alpha

"""The bounds, the estimate and the limits for one d and c. Each is None where it is not solved."""

import json
from dataclasses import dataclass
from functools import cache, lru_cache

from vbw_core.files import ASSETS
from vbw_core.parameters import EPSILON, FRACTION, THEORY_DEGREE
from vbw_core.theory.bounds.lower_bound import lower_bound, random_set_alpha
from vbw_core.theory.bounds.sharper_bound import SharperBound, sharper_bound
from vbw_core.theory.bounds.upper_bound import upper_bound
from vbw_core.theory.cavity.estimate import Estimate, estimate
from vbw_core.theory.equations.balls import tree_start
from vbw_core.theory.equations.dem import dem
from vbw_core.theory.equations.predict import predict

SHIPPED = ASSETS / "data" / "bounds.json"
TOO_LARGE = f"it is solved only up to d = {THEORY_DEGREE.high}"
remembered = lru_cache(maxsize=8192)


@dataclass(frozen=True)
class Bounds:
    """`dem` is at the paper's ε. `missing` says why `sharper` or `estimate` is None."""

    d: int
    lower: float
    sharper: float | None
    estimate: float | None
    upper: float
    dem: float | None
    greedy_limit: float | None
    random: float
    sharper_case: str | None
    estimate_ratio: float | None
    estimate_y: float | None
    upper_source: str
    upper_standing: str
    upper_rule: str | None
    missing: dict[str, str]


def bounds(d: int, fraction: float) -> Bounds:
    """All computed, and none read from the shipped file, which this writes."""
    bound, guess, above = _sharper(d, fraction), _estimate(d, fraction), upper(d, fraction)
    return Bounds(
        d,
        lower=lower(d, fraction),
        sharper=bound.alpha,
        estimate=guess.alpha,
        upper=above.alpha,
        dem=dem_alpha(d, fraction),
        greedy_limit=greedy_limit(d, fraction),
        random=random_set_alpha(d, fraction),
        sharper_case=bound.case or None,
        estimate_ratio=guess.p / guess.q if guess.p and guess.q else None,
        estimate_y=guess.y,
        upper_source=above.source,
        upper_standing=above.standing,
        upper_rule=above.rule,
        missing=missing(d, fraction),
    )


def sharper(d: int, fraction: float) -> float | None:
    return _shipped()[d]["sharper"] if is_shipped(d, fraction) else _sharper(d, fraction).alpha


def estimated(d: int, fraction: float) -> float | None:
    return _shipped()[d]["estimate"] if is_shipped(d, fraction) else _estimate(d, fraction).alpha


def missing(d: int, fraction: float) -> dict[str, str]:
    if is_shipped(d, fraction):
        return {}
    reasons = {"sharper": _sharper(d, fraction).reason, "estimate": _estimate(d, fraction).reason}
    return {name: reason for name, reason in reasons.items() if reason}


def is_shipped(d: int, fraction: float) -> bool:
    """The pages' opening views wait neither for these two solvers nor for their compiling."""
    return fraction == FRACTION.default and d in _shipped()


@cache
def _shipped() -> dict[int, dict[str, float]]:
    return {row["d"]: row for row in json.loads(SHIPPED.read_text(encoding="utf-8") or "[]")}


@remembered
def _sharper(d: int, fraction: float) -> SharperBound:
    if d > THEORY_DEGREE.high:
        return SharperBound(None, reason=TOO_LARGE)
    return sharper_bound(d, fraction)


@remembered
def _estimate(d: int, fraction: float) -> Estimate:
    if d > THEORY_DEGREE.high:
        return Estimate(None, None, None, None, TOO_LARGE)
    return estimate(d, fraction)


lower = remembered(lower_bound)
upper = remembered(upper_bound)


@remembered
def greedy_limit(d: int, fraction: float) -> float | None:
    return predict(d, fraction=fraction).alpha if d <= THEORY_DEGREE.high else None


def rule_alpha(d: int, fraction: float) -> float | None:
    """The upper bound where a rule gives it. The paper's greedy is a rule too."""
    best = upper(d, fraction)
    return None if best.standing == "theorem" else best.alpha


@remembered
def dem_alpha(d: int, fraction: float) -> float | None:
    if d > THEORY_DEGREE.high or tree_start(d, EPSILON.default).size > fraction:
        return None
    return dem(d, fraction=fraction, ball_trajectories=False).alpha

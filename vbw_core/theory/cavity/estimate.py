"""Where the least α lies, by the cavity method: an estimate, neither bound nor theorem."""

from bisect import bisect
from contextlib import suppress
from dataclasses import dataclass

from vbw_core.parameters import FRACTION, THEORY_DEGREE
from vbw_core.theory.bounds.counting import NotConverged
from vbw_core.theory.bounds.lower_bound import lower_bound
from vbw_core.theory.cavity.messages import Tangent, tangent

LEAST_C, MOST_C = 0.02, 0.98
# The p ≥ q that are tried, by growing ratio: as fine as tables of about 100 × q allow. A whole
# ratio is left out, since solutions degenerate there.
RATIOS = sorted(
    (
        (p, q)
        for q, least, most in ((47, 1, 2), (23, 2, 4), (11, 4, 9), (5, 9, 20), (3, 20, 40))
        for p in range(least * q, most * q)
        if p % q
    ),
    key=lambda pair: pair[0] / pair[1],
)
MOST_SKIPPED = 2  # ratios in a row that have no solution
FIRST_SKIPPED = 12  # the same, back from a first guess that lies too far out
BUMP = 0.05  # relative distance from a whole ratio


@dataclass(frozen=True)
class Estimate:
    """From the tangent with these `p`, `q` and `y`. If `alpha` is None, `reason` says why."""

    alpha: float | None
    p: int | None = None
    q: int | None = None
    y: float | None = None
    reason: str = ""


def estimate(d: int, fraction: float = FRACTION.default) -> Estimate:
    """The least α of a large random d-regular graph, as the cavity method [1]_ estimates it.

    This is a heuristic, neither bound nor theorem. See docs/estimate.md.

    Parameters
    ----------
    d : int
        The degree, at least 3.
    fraction : float
        The red share c.

    Returns
    -------
    Estimate
        `alpha`, and the `p`, `q` and `y` of the tangent that gives it. If c is too near 0 or 1, or
        the solver fails, `alpha` is None and `reason` says why.

    References
    ----------
    .. [1] Reported to be set out by Mézard and Parisi, J. Stat. Phys. 111, 2003.

    Examples
    --------
    >>> round(estimate(4).alpha, 3)
    0.365
    """
    d, c = THEORY_DEGREE.check(d), FRACTION.check(fraction)
    if not LEAST_C <= c <= MOST_C:
        return Estimate(None, reason=f"it is solved only for c from {LEAST_C} to {MOST_C}")

    def alpha(k: int) -> float:
        _, line = _next_tangent(d, k, 1)
        return 1 - (line.value - (1 - c)) * line.q / (line.p * c)

    def descend(guess: int) -> int:
        k, _ = _next_tangent(d, guess, -1 if guess > 0 else 1, skipped=FIRST_SKIPPED)
        for direction in (1, -1):
            while alpha(further := _next_tangent(d, k + direction, direction)[0]) < alpha(k):
                k = further
        return k

    # The frontier is convex, so each tangent gives too large an α but the one that touches at c.
    try:
        k = descend(_first_guess(d, c))
        # α has a small bump at a whole ratio, so the least may lie on its other side.
        ratio = _ratio(k)
        if abs(ratio / round(ratio) - 1) < BUMP and round(ratio) > 1:
            with suppress(NotConverged):
                beyond = descend(_place(2 * round(ratio) - ratio, inverse=k < 0))
                k = min(k, beyond, key=alpha)
    except NotConverged:
        return Estimate(None, reason="its equations did not converge near the deciding p/q")
    _, best = _next_tangent(d, k, 1)
    return Estimate(alpha(k), best.p, best.q, best.y)


def _first_guess(d: int, c: float) -> int:
    """q/p is the slope of the interior's share against c, which the lower bound gives roughly."""
    below, above = (x * (1 - lower_bound(d, x)) for x in (c - 0.01, c + 0.01))
    ratio = 0.02 / (above - below)
    return _place(max(ratio, 1 / ratio), inverse=ratio < 1)


def _place(ratio: float, inverse: bool) -> int:
    k = min(bisect(RATIOS, ratio, key=lambda pair: pair[0] / pair[1]), len(RATIOS) - 1)
    return -k - 1 if inverse else k


def _ratio(k: int) -> float:
    larger, smaller = RATIOS[k if k >= 0 else -k - 1]
    return larger / smaller


def _next_tangent(
    d: int, k: int, direction: int, skipped: int = MOST_SKIPPED
) -> tuple[int, Tangent]:
    for at in range(k, k + direction * (skipped + 1), direction):
        if line := _tangent_at(d, at):
            return at, line
    raise NotConverged


def _tangent_at(d: int, k: int) -> Tangent | None:
    """For the k-th of `RATIOS` or, from k = −1 downwards, their inverses."""
    if not -len(RATIOS) <= k < len(RATIOS):
        return None
    larger, smaller = RATIOS[k if k >= 0 else -k - 1]
    line = tangent(d, larger, smaller)
    if line is None or k >= 0:
        return line
    scale = larger / smaller  # the problem is symmetric in I and G
    return Tangent(smaller, larger, line.y * scale, line.value / scale)

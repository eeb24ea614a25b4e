"""A sharper lower bound: count only the sets that no local change improves.

I is a largest interior, S its boundary and G the green rest, and m is the least number of green
neighbours that many boundary vertices have.
"""

import itertools
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from vbw_core.parameters import FRACTION, THEORY_DEGREE
from vbw_core.theory.bounds.counting import Kind, NotConverged, Rules, exponent, rules
from vbw_core.theory.bounds.lower_bound import lower_bound

LEAST_C, MOST_C = 0.01, 0.99
SCAN_STEP = 0.02  # times the first bound's distance from 0 or 1
MARGIN = 1e-7  # taken off α, for the errors of the root and of the maxima
NEARLY = 1e-9  # stands for 0 at the ends of the range of e, where the exponent is continuous
ZOOMS = 12


@dataclass(frozen=True)
class SharperBound:
    """`case` is the first that cannot be ruled out. If `alpha` is None, `reason` says why."""

    alpha: float | None
    m: int | None = None
    case: str = ""
    reason: str = ""


@dataclass(frozen=True)
class Case:
    """`exponent(s, c)` is (1/n)·ln of its expected number of sets with sn boundary vertices."""

    m: int
    name: str
    exponent: Callable[[float, float], float]


def sharper_bound(d: int, fraction: float = FRACTION.default) -> SharperBound:
    """A lower bound on α that sharpens the count of [1]_.

    This is our derivation: unpublished, with maxima found numerically. See docs/sharper-bound.md.

    Parameters
    ----------
    d : int
        The degree, at least 3.
    fraction : float
        The red share c.

    Returns
    -------
    SharperBound
        With probability tending to 1, no set of cn vertices has an α below `alpha`. The deciding
        `case` and its `m` come with it. If c is too near 0 or 1, or the solver fails, `alpha` is
        None and `reason` says why.

    References
    ----------
    .. [1] Kolesnik and Wormald, SIAM J. Discrete Math. 28, 2014.

    Examples
    --------
    >>> bound = sharper_bound(4)
    >>> f"{bound.alpha:.6f}"[:6], bound.m
    ('0.3260', 1)
    """
    d, c = THEORY_DEGREE.check(d), FRACTION.check(fraction)
    if not LEAST_C <= c <= MOST_C:
        return SharperBound(None, reason=f"it is solved only for c from {LEAST_C} to {MOST_C}")
    try:
        return _least_possible(d, c)
    except NotConverged:
        return SharperBound(None, reason="the count of one case did not converge")


def cases(d: int) -> list[Case]:
    return [
        Case(1, "m = 1, no vertex has two cut edges", _one_green(d, both_sides=True)),
        Case(1, "m = 1, no vertex of A has two cut edges", _one_green(d, both_sides=False)),
        *(Case(m, f"m = {m}", _several_green(d, m)) for m in range(2, d)),
    ]


@lru_cache(maxsize=512)
def several_green_rules(d: int, m: int) -> Rules:
    """A boundary vertex has at least m green neighbours, and an interior one frees at most m."""
    interior = Kind(("II", "sole", "shared"), lambda II, sole, shared: sole + (II == 0) <= m)
    boundary = Kind(
        ("sole", "shared", "SS", "SG"),
        lambda sole, shared, SS, SG: (
            m <= SG and ((sole, shared) == (1, 0) or (sole == 0 and shared >= 2))
        ),
    )
    return rules(d, [interior, boundary, Kind(("SG", "GG"))])


@lru_cache(maxsize=64)
def one_green_rules(d: int, both_sides: bool) -> Rules:
    """A vertex of S has two neighbours on each side, and the others have at most one cut edge."""
    A = Kind(("AA", "AS", "cut"), lambda AA, AS, cut: cut <= 1)
    S = Kind(("AS", "SS", "SB"), lambda AS, SS, SB: AS >= 2 and SB >= 2)
    B = Kind(("cut", "SB", "BB"), lambda cut, SB, BB: cut <= 1 or not both_sides)
    return rules(d, [A, S, B], held="cut")


def _several_green(d: int, m: int) -> Callable[[float, float], float]:
    allowed = several_green_rules(d, m)
    start = np.zeros(len(allowed.partner))
    return lambda s, c: exponent(allowed, (c - s, s, 1 - c), start=start)


def _one_green(d: int, both_sides: bool) -> Callable[[float, float], float]:
    """The maximum over 0 ≤ k ≤ e ≤ s. Unless `both_sides`, k = e; for d = 3, e = s."""
    allowed = one_green_rules(d, both_sides)
    start = np.zeros(len(allowed.partner))

    def largest(s: float, c: float) -> float:
        def at(x: float, k_share: float) -> float:
            e_share = math.sin(x * math.pi / 2) ** 2  # finer near the ends, where it is steep
            e = s if d == 3 else s * min(max(e_share, NEARLY), 1 - NEARLY)
            k = e * k_share
            return exponent(allowed, (c - s + k, s - e, 1 - c + e - k), held=e, start=start)

        xs = np.linspace(0, 1, 11).tolist() if d > 3 else [1.0]
        return _maximum(at, xs, np.linspace(0, 1, 4).tolist() if both_sides else [1.0])

    return largest


def _maximum(at: Callable[[float, float], float], xs: list[float], ys: list[float]) -> float:
    """On a grid within the unit square, ends included, and then on finer ones around the best."""

    def near(centre: float, grid: list[float], zoom: int) -> Iterator[float]:
        yield centre
        if len(grid) > 1:
            step = grid[1] / 2**zoom
            yield from (x for x in (centre - step, centre + step) if 0 <= x <= 1)

    values = {point: at(*point) for point in itertools.product(xs, ys)}
    for zoom in range(1, ZOOMS + 1):
        x, y = max(values, key=values.__getitem__)
        for point in itertools.product(near(x, xs, zoom), near(y, ys, zoom)):
            if point not in values:
                values[point] = at(*point)
    return max(values.values())


def _least_possible(d: int, c: float) -> SharperBound:
    """Scan upwards from the first bound, since the exponents are not monotone in α."""
    from scipy.optimize import brentq

    def clipped(alpha: float, case: Case) -> float:
        return max(case.exponent(alpha * c, c), -1.0)

    first, every = lower_bound(d, c), cases(d)
    step = SCAN_STEP * min(first, 1 - first)
    for k in range(math.ceil((1 - first) / step)):
        alpha = first + k * step
        possible = [case for case in every if clipped(alpha, case) >= 0]
        if possible and k == 0:
            return SharperBound(first, possible[0].m, possible[0].name)
        if possible:
            roots = {
                case: brentq(clipped, alpha - step, alpha, args=(case,), xtol=MARGIN / 10)
                for case in possible
            }
            case = min(roots, key=roots.__getitem__)
            return SharperBound(max(roots[case] - MARGIN, first), case.m, case.name)
    return SharperBound(None, reason="the scan found no case that is possible")

"""The least of the proved upper bounds on α. See docs/upper-bound.md."""

import csv
from dataclasses import dataclass
from functools import cache

from vbw_core.files import ASSETS
from vbw_core.parameters import BOUND_DEGREE, FRACTION, THEORY_DEGREE, solvable_fraction
from vbw_core.rules import Rule
from vbw_core.theory.bounds.best_rule import best_rule
from vbw_core.theory.bounds.lower_bound import random_set_alpha
from vbw_core.theory.equations.predict import predict


@dataclass(frozen=True)
class UpperBound:
    """`source` says whose bound `alpha` is. `standing` is "our derivation" or "theorem"."""

    alpha: float
    source: str
    standing: str
    rule: Rule | None = None  # if the source is the best rule


def upper_bound(d: int, fraction: float = FRACTION.default) -> UpperBound:
    """An upper bound on the least α of a random d-regular graph: the least of four.

    The best known rule of `by_rule`, and the limit of the greedy of [1]_, are solved up to d = 30.
    That they are bounds is our derivation, unpublished, unrefereed and computed in floating point;
    see docs/upper-bound.md. Theorems on edge bisection, as [1]_ quotes them, give bounds for d = 3
    and 4 at c = 1/2. A random colouring gives 1 − c^d for every d.

    Parameters
    ----------
    d : int
        The degree, at least 3.
    fraction : float
        The red share c. Except at 1/2, the search for the best rule takes about a second.

    Returns
    -------
    UpperBound
        With probability tending to 1, some set of cn vertices has an α of at most `alpha` + o(1).
        It is not rounded. `source` is "the best rule", which `rule` then spells, or "the greedy",
        "a random colouring" or a theorem's authors. `standing` is "our derivation" or "theorem".

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", J. Comput. Syst. Sci. 144, 103550, 2024.

    Examples
    --------
    >>> bound = upper_bound(3)
    >>> round(bound.alpha, 3), bound.source, bound.standing, bound.rule
    (0.26, 'the best rule', 'our derivation', 'either')
    >>> upper_bound(40).source
    'a random colouring'
    """
    d, c = BOUND_DEGREE.check(d), solvable_fraction(fraction)
    proved = [UpperBound(random_set_alpha(d, c), "a random colouring", "theorem")]
    if c == 0.5 and d in _from_edge_bisection():
        proved.append(_from_edge_bisection()[d])
    if d <= THEORY_DEGREE.high:
        proved.append(UpperBound(predict(d, fraction=c).alpha, "the greedy", "our derivation"))
    if best := best_rule(d, c):
        proved.append(UpperBound(best.alpha, "the best rule", "our derivation", best.rule))
    return min(proved, key=lambda bound: bound.alpha)


@cache
def _from_edge_bisection() -> dict[int, UpperBound]:
    """A bisection has no more red boundary vertices than cut edges."""
    with (ASSETS / "data" / "edge_bisection.csv").open(encoding="utf-8") as file:
        return {
            int(row["d"]): UpperBound(float(row["alpha"]), row["authors"], "theorem")
            for row in csv.DictReader(file)
        }

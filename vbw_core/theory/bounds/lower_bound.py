"""The lower bound on α by the first moment, and the α of a random set."""

from math import exp, expm1, log, log1p

from vbw_core.parameters import BOUND_DEGREE, FRACTION, solvable_fraction


def lower_bound(d: int, fraction: float = FRACTION.default) -> float:
    """A lower bound on α for a random d-regular graph, by the first moment.

    At c = 1/2 this is the theorem of Kolesnik and Wormald [1]_. For other c it is our derivation
    by the same count; see docs/mathematics.md.

    Parameters
    ----------
    d : int
        The degree, at least 3.
    fraction : float
        The red share c.

    Returns
    -------
    float
        With probability tending to 1, no set of cn vertices has a smaller α.

    References
    ----------
    .. [1] Kolesnik and Wormald, SIAM J. Discrete Math. 28, 2014.

    Examples
    --------
    >>> round(lower_bound(3), 6)
    0.144209
    """
    from scipy.optimize import brentq

    d, c = BOUND_DEGREE.check(d), solvable_fraction(fraction)
    typical = random_set_alpha(d, c) * (1 - 1e-12)
    return brentq(log_expected_sets, 1e-9 * typical, typical, args=(d, c), xtol=1e-13 * typical)


def random_set_alpha(d: int, fraction: float) -> float:
    """1 − c^d."""
    return -expm1(d * log(fraction))


def log_expected_sets(alpha: float, d: int, c: float) -> float:
    """(1/n)·ln of the expected number of sets of cn vertices of which s = αcn are boundary."""
    from scipy.optimize import brentq

    s, u = alpha * c, 1 - c

    def log_choices(log_x: float) -> float:  # ln((1 + x)^d − 1)
        power = d * log1p(exp(log_x))
        return power + log(-expm1(-power))

    def crossing(log_x: float) -> float:  # y/d
        return s / (1 + exp(-log_x)) / -expm1(-d * log1p(exp(log_x)))

    def balance(log_x: float) -> float:
        return u - crossing(log_x) - exp(2 * log_x) * (c - crossing(log_x))

    log_x = brentq(balance, -60, 1 if c >= 0.5 else log(u / (c - s)), xtol=1e-14)
    y = crossing(log_x)
    # The λ(d) terms of the formula cancel once d is divided out.
    lambda_u = u * log1p(-c)
    pairings = d * (lambda_u - _lambda(u - y, c + y) / 2 + _lambda(c - y, u + y) / 2)
    vertices = -lambda_u - _lambda(s, 1 - s) - _lambda(c - s, u + s)
    return s * log_choices(log_x) - d * y * log_x + pairings + vertices


def _lambda(z: float, rest: float) -> float:
    """z·ln z. Near z = 1 the digits are in the `rest`, which is 1 − z."""
    if rest < 0.25:
        return z * log1p(-rest)
    return z * log(z) if z > 0 else 0.0

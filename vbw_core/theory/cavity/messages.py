"""The cavity method's equations for the largest p·|I| + q·|G| with no edge between I and G.

A message is a whole number u from −q to p, and `law[u + q]` is its chance. See docs/estimate.md.
"""

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from vbw_core.theory.bounds.counting import NotConverged

TOLERANCE = 1e-11
NEWTON_STEPS = 12
HELD_STEPS = 40, 150, 600  # before each try of Newton's method
MOST_STEERING = 0.1  # in the logarithm of the odds, for one step
LOPSIDED = 1e-9  # a law with less than this on one side is all interior or all green
LEAST_Y, MOST_Y, Y_FACTOR = 0.02, 30.0, 1.25
# A first y, and how lopsided the first law is. Far from p = q, a small y has no balanced solution.
STARTS = (1.3, 3.5), (1.3, 2.5), (2.2, 3.5), (3.5, 2.5)


@dataclass(frozen=True)
class Tangent:
    """At best, (p·|I| + q·|G|)/(qn) is `value`."""

    p: int
    q: int
    y: float
    value: float


@dataclass(frozen=True)
class Messages:
    d: int
    p: int
    q: int

    @cached_property
    def u(self) -> np.ndarray:
        return np.arange(-self.q, self.p + 1)

    @cached_property
    def gains(self) -> tuple[np.ndarray, np.ndarray]:
        """g_I and g_G, for each pair of sums heard against interior and against green."""
        return np.meshgrid(np.arange(self.p, -1, -1), np.arange(self.q, -1, -1), indexing="ij")

    @cached_property
    def after_one_more(self) -> tuple[np.ndarray, np.ndarray]:
        """For each further message and pair of sums: the cell (sent, heard), and the gain."""
        heard = self.u[:, None, None]
        interior = np.maximum(self.gains[0] - np.maximum(-heard, 0), 0)
        green = np.maximum(self.gains[1] - np.maximum(heard, 0), 0)
        cells = (interior - green + self.q) * len(self.u) + heard + self.q
        return cells.ravel(), np.maximum(interior, green)

    def heard(self, law: np.ndarray, count: int) -> np.ndarray:
        """The joint law of the two capped sums, which are independent given how many are < 0."""
        negative = _sums(np.append(0, law[self.q - 1 :: -1]), self.p, count)
        others = _sums(law[self.q :], self.q, count)
        ways = np.array([math.comb(count, k) for k in range(count + 1)], float)
        return (negative.T * ways) @ others[::-1]

    def sent(self, law: np.ndarray, y: float) -> np.ndarray:
        interior, green = self.gains
        weights = self.heard(law, self.d - 1) * np.exp(y / self.q * np.maximum(interior, green))
        sent = np.bincount((interior - green + self.q).ravel(), weights.ravel())
        return sent / sent.sum()

    def newton(self, law: np.ndarray, y: float) -> np.ndarray | None:
        """The fixed point near `law`, if there is a balanced one."""
        cells, gain = self.after_one_more
        boost, size = np.exp(y / self.q * np.arange(max(self.p, self.q) + 1))[gain], len(law)
        for _ in range(NEWTON_STEPS):
            weights = (self.heard(law, self.d - 2) * boost).ravel()
            given_one = np.bincount(cells, weights, size * size).reshape(size, size)
            given_one = given_one / (given_one @ law).sum()
            sent = given_one @ law
            if abs(sent - law).max() < TOLERANCE:
                balanced = min(law[self.u < 0].sum(), law[self.u > 0].sum()) > LOPSIDED
                return law.clip(0) if balanced and law.min() > -TOLERANCE else None
            slopes = (self.d - 1) * (given_one - np.outer(sent, given_one.sum(axis=0)))
            law = law - np.linalg.solve(slopes - np.eye(size), sent - law)
            if not abs(law).max() < 2:
                break
        return None

    def balanced(self, law: np.ndarray, y: float) -> np.ndarray:
        """The fixed point is unstable, so plain iteration would end all interior or all green.

        Tilt each step to hold the odds of positive to negative messages, and steer the odds
        against their drift. Newton's method takes over from there.
        """

        def log_odds(law: np.ndarray) -> float:
            return np.log(law[self.u > 0].sum() / law[self.u < 0].sum())

        for steps in (0, *HELD_STEPS):
            for _ in range(steps):
                sent = self.sent(law, y)
                drift = log_odds(sent) - log_odds(law)
                steering = min(max(drift / self.d, -MOST_STEERING), MOST_STEERING)
                tilted = sent * np.exp(-(drift + steering) / 2 * np.sign(self.u))
                law = law + min(0.5, 6 / self.d) * (tilted / tilted.sum() - law)  # or it swings
            if (found := self.newton(law, y)) is not None:
                return found
        raise NotConverged

    def potential(self, law: np.ndarray, y: float) -> tuple[float, float]:
        """ψ, and ∂ψ/∂y at a fixed law."""
        gain = np.maximum(*self.gains) / self.q
        vertex = self.heard(law, self.d) * np.exp(y * gain)
        opposed = np.outer(self.u, self.u) < 0
        clash = np.minimum.outer(abs(self.u), abs(self.u)) * opposed / self.q
        edge = np.outer(law, law) * np.exp(-y * clash)
        psi = math.log(vertex.sum()) - self.d / 2 * math.log(edge.sum())
        return psi, np.average(gain, weights=vertex) + self.d / 2 * np.average(clash, weights=edge)


@lru_cache(maxsize=4096)
def tangent(d: int, p: int, q: int) -> Tangent | None:
    """Solve ψ = y·∂ψ/∂y for y > 0, where p ≥ q. None if no balanced solution is found."""
    messages = Messages(d, p, q)
    for y, lean in STARTS:
        with np.errstate(all="ignore"), suppress(NotConverged, np.linalg.LinAlgError):
            return _tangent_from(messages, y, lean)
    return None


def _tangent_from(messages: Messages, y: float, lean: float) -> Tangent:
    from scipy.optimize import brentq

    p, q = messages.p, messages.q
    # Start from the extreme messages, at about the right odds, or one sign can die out.
    odds = math.exp(-lean * math.sqrt((p / q - 1) / (messages.d - 2)))
    law = np.zeros(p + q + 1)
    law[0], law[-1] = 1 / (1 + odds), odds / (1 + odds)

    def complexity(y: float) -> float:
        nonlocal law
        law = messages.balanced(law, y)
        psi, slope = messages.potential(law, y)
        return psi - y * slope

    above = complexity(y) > 0
    factor = Y_FACTOR if above else 1 / Y_FACTOR
    while (complexity(y * factor) > 0) == above:
        y *= factor
        if not LEAST_Y < y < MOST_Y:
            raise NotConverged
    try:
        y = brentq(complexity, y, y * factor, xtol=1e-4)  # ψ/y is stationary there
    except ValueError:  # the law has moved since, and the ends no longer differ in sign
        raise NotConverged from None
    return Tangent(p, q, y, messages.potential(messages.balanced(law, y), y)[0] / y)


def _sums(chances: np.ndarray, cap: int, most: int) -> np.ndarray:
    """Row k is the weight of each sum of k terms, with those above `cap` counted as `cap`."""
    rows = np.zeros((most + 1, cap + 1))
    rows[0, 0] = 1
    for k in range(most):
        longer = np.convolve(rows[k], chances)
        rows[k + 1], rows[k + 1, cap] = longer[: cap + 1], longer[cap:].sum()
    return rows

"""Algorithm 2: the ball grows by one layer a phase.

r_i and z_i are the shares of red and non-red vertices with i unpaired points, P = Σ i·r_i and
W = P + Σ i·z_i. Between phases only z_d is not zero. See docs/mathematics.md.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from vbw_core.kernels import kernel
from vbw_core.theory.equations.phase import SAMPLES, Drift, Phase, integrate

LAST_POINTS = 1e-6  # of a phase's points; the error of the straight last step is its square


@dataclass(frozen=True, eq=False)
class Ball:
    """The state between phases: the red shares r_0, …, r_d, and z_d."""

    r: np.ndarray
    untouched: float

    @property
    def d(self) -> int:
        return len(self.r) - 1

    @property
    def size(self) -> float:
        return math.fsum(self.r.tolist())

    @property
    def red_points(self) -> float:
        return float(np.arange(self.d + 1) @ self.r)

    def closed(self) -> np.ndarray:
        """Shares of red vertices by green neighbours, once all points are paired at random."""
        return _thinned(self.r, *_ends(self.r, self.untouched))


def tree_start(d: int, epsilon: float) -> Ball:
    """The paper's start: a tree with εn leaves."""
    r = np.zeros(d + 1)
    r[0], r[d - 1] = epsilon / (d - 1), epsilon
    return Ball(r, 1 - r.sum())


def vertex_start(d: int, n: float) -> Ball:
    """A lone x₀ among n vertices."""
    r = np.zeros(d + 1)
    r[d] = 1 / n
    return Ball(r, 1 - 1 / n)


@kernel
def binomial(trials: int, p: float, not_p: float) -> np.ndarray:
    """Binom(i; trials, p) for each i. `not_p` is given, since 1 − p would lose its digits."""
    chances, ways = np.empty(trials + 1), 1.0
    for i in range(trials + 1):
        chances[i] = ways * p**i * not_p ** (trials - i)
        ways = ways * (trials - i) / (i + 1)
    return chances


@kernel
def _ends(r: np.ndarray, untouched: float) -> tuple[float, float]:
    """The chances that a random unpaired point is untouched, and that it is red."""
    d, P = len(r) - 1, 0.0
    for i in range(d + 1):
        P += i * r[i]
    W = P + d * untouched
    return d * untouched / W, P / W


@kernel
def _thinned(r: np.ndarray, p: float, not_p: float) -> np.ndarray:
    """The classes when each point is kept with probability p."""
    kept = np.zeros(len(r))
    for i in range(len(r)):
        for j, chance in enumerate(binomial(i, p, not_p)):
            kept[j] += r[i] * chance
    return kept


@kernel
def ball_drift(state: np.ndarray) -> np.ndarray:
    """The derivatives of (r, z, t) on the clock dτ = dt/P, which has no singularity at P = 0."""
    d = len(state) // 2 - 1
    r, z = state[: d + 1], state[d + 1 : -1]
    P = W = 0.0
    for i in range(d + 1):
        P += i * r[i]
        W += i * (r[i] + z[i])
    drift = np.empty(len(state))
    for i in range(d + 1):
        r_above, z_above = (r[i + 1], z[i + 1]) if i < d else (0.0, 0.0)
        drift[i] = ((i + 1) * r_above - i * r[i]) * (1 + P / W)
        drift[d + 1 + i] = ((i + 1) * z_above - i * z[i]) * P / W
    drift[-1] = P
    return drift


def integrate_phase(ball: Ball, drift: Drift = ball_drift) -> Phase:
    """Follow one phase until the red points are used up."""
    d, P0 = ball.d, ball.red_points
    start = np.concatenate([ball.r, np.zeros(d), [ball.untouched, 0]])
    i = np.arange(d + 1.0)

    def P(state: np.ndarray) -> float:
        return i @ state[: d + 1]

    events = [lambda state: P(state) - LAST_POINTS * P0]
    states, _ = integrate(drift, start, events, 1e-10 * min(P0, ball.untouched))
    # P reaches 0 only as τ → ∞, but it is smooth in t: finish along the tangent.
    slope = drift(states[-1])
    states[-1] -= slope * P(states[-1]) / P(slope)
    states[-1, 1 : d + 1] = 0
    return Phase(states[:, -1], states[:, : d + 1], states[:, d + 1 : -1])


def closed_form_phase(ball: Ball) -> Phase:
    """What `integrate_phase` approximates, a hundred times as fast.

    A point that is not red is still unpaired with probability q = 1 − u, and a red one with P/P₀.
    """
    last = _ends(ball.r, ball.untouched)[1]
    u = np.linspace(0, last, SAMPLES)
    t = (ball.red_points + ball.d * ball.untouched) * u * (1 - u / 2)
    return Phase(t, *_classes(ball.r, ball.untouched, u, (1 - u) * (1 - u / last)))


@kernel
def _classes(
    start: np.ndarray, untouched: float, paired: np.ndarray, red_kept: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    r, z = np.empty((2, len(paired), len(start)))
    for k in range(len(paired)):
        thinned = _thinned(start, red_kept[k], 1 - red_kept[k])
        reached = binomial(len(start) - 1, 1 - paired[k], paired[k])
        for i in range(len(start)):
            r[k, i], z[k, i] = thinned[i], untouched * reached[i]
    return r, z


def ball_after(phase: Phase) -> Ball:
    return Ball(*_colour_layer(phase.r[-1, 0], phase.z[-1]))


def next_ball(ball: Ball) -> Ball:
    """The closed form of a phase: it ends with z_i = z_d·Binom(i; d, q), where q = d·z_d/W."""
    return Ball(*_next_layer(ball.r, ball.untouched))


@kernel
def _next_layer(r: np.ndarray, untouched: float) -> tuple[np.ndarray, float]:
    q, not_q = _ends(r, untouched)
    return _colour_layer(r.sum(), untouched * binomial(len(r) - 1, q, not_q))


@kernel
def _colour_layer(interior: float, z: np.ndarray) -> tuple[np.ndarray, float]:
    r = z.copy()
    r[-1] = 0
    r[0] += interior
    return r, z[-1]


def balls_up_to(
    ball: Ball, fraction: float, step: Callable[[Ball], Ball] = next_ball
) -> Iterator[Ball]:
    """The start and the ball after each phase, up to the first that is larger than c."""
    yield ball
    while ball.size <= fraction and ball.untouched >= (1 - fraction) / 2:  # twice, for rounding
        ball = step(ball)
        yield ball

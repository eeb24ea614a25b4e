"""Algorithm 3: from the last ball of size at most c to a red share of c.

r_d is now the share of untouched vertices. With a_i = i·r_i, the first point is drawn from the
L = a_1 + … + a_h low points and the second from all W. The paper has h = ⌈d/2⌉. While L is empty,
where it has no move, we draw from the lowest non-empty class. See docs/mathematics.md.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np

from vbw_core.kernels import kernel
from vbw_core.theory.equations.balls import Ball
from vbw_core.theory.equations.phase import Phase, integrate
from vbw_core.theory.equations.service import serve, spare_service

EMPTY = 1e-8  # L counts as empty below this, relative to the smaller side
REFILL = 1e-6  # L starts again from this relative size, since 0 is a fixed point in τ


@dataclass(frozen=True, eq=False)
class Completion(Phase):
    """`empty_time` and `empty_share` are t and the red share when L first runs empty, if ever."""

    empty_time: float | None
    empty_share: float | None


@kernel
def second_point_drift(state: np.ndarray) -> np.ndarray:
    """f_i = (a_{i+1} − a_i)/W, followed by t' = 1."""
    d = len(state) - 2
    W = 0.0
    for i in range(d + 1):
        W += i * state[i]
    f = np.empty(d + 2)
    for i in range(d + 1):
        f[i] = (((i + 1) * state[i + 1] if i < d else 0.0) - i * state[i]) / W
    f[-1] = 1.0
    return f


@kernel
def drift_from_low_points(h: int, state: np.ndarray) -> np.ndarray:
    """r_i' = (ℓ_{i+1} − ℓ_i)/L + f_i, on the clock dτ = dt/L."""
    L = 0.0
    for i in range(1, h + 1):
        L += i * state[i]
    drift = second_point_drift(state)
    for i in range(len(state)):
        drift[i] *= L
    for i in range(1, h + 1):
        drift[i] -= i * state[i]
        drift[i - 1] += i * state[i]
    return drift


def drift_from_class(m: int, state: np.ndarray) -> np.ndarray:
    drift = second_point_drift(state)
    serve(drift, m)
    return drift


def complete(ball: Ball, fraction: float, h: int) -> Completion:
    d = ball.d
    scale = min(fraction, 1 - fraction)
    error = 1e-11 * scale
    low = np.arange(h + 1.0)
    state = np.concatenate([ball.r[:d], [ball.untouched, 0]])
    pieces = [state[None].copy()]
    empty_time = empty_share = None

    def unfinished(state: np.ndarray) -> float:
        return fraction - state[:d].sum() if fraction < 0.5 else state[d] - (1 - fraction)

    def low_points_left(state: np.ndarray) -> float:
        return low @ state[: h + 1] - EMPTY * scale

    def class_left(state: np.ndarray) -> float:
        return state[m] + error

    def service_left(state: np.ndarray) -> float:
        return spare_service(second_point_drift(state), m)

    m = h  # the class being served; h stands for L as a whole
    while unfinished(state) > 0:
        if m > h:
            drift, events = partial(drift_from_class, m), [unfinished, class_left, service_left]
            states, fired = integrate(drift, state, events, error)
        elif low_points_left(state) > 0:
            drift, events = partial(drift_from_low_points, h), [unfinished, low_points_left]
            states, fired = integrate(drift, state, events, error)
        else:
            states, fired = state[None], 1
        pieces.append(states[1:])
        state = states[-1].copy()
        if fired == 0:
            break
        if fired == 1:
            if empty_time is None:
                empty_time, empty_share = float(state[-1]), float(state[:d].sum())
            state[0] += state[1 : m + 1].sum()
            state[1 : m + 1] = 0
            m += 1
        else:
            m -= 1
            if m == h:
                # The clock τ takes about √(W/L) to get going, and near c = 1 W dwarfs the scale.
                state[h : h + 2] += REFILL * max(scale, state[h + 1]) * np.array([1, -1])
    states = np.concatenate(pieces)
    r = np.maximum(states[:, :-1], 0)
    return Completion(states[:, -1], r, np.zeros_like(r), empty_time, empty_share)

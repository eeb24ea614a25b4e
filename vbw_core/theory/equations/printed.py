"""Algorithm 2's system as the preprint prints it, to show what its extra term does."""

import numpy as np

from vbw_core.theory.equations.balls import ball_after, ball_drift, integrate_phase, tree_start
from vbw_core.theory.equations.phase import Phase


def printed_drift(state: np.ndarray) -> np.ndarray:
    """The corrected drift plus 2·(i·r_i)·((i + 1)·r_{i+1}) / (P·W), on the clock dτ = dt/P."""
    d = len(state) // 2 - 1
    i = np.arange(d + 1)
    a = i * state[: d + 1]
    W = a.sum() + i @ state[d + 1 : -1]
    drift = ball_drift(state)
    drift[:d] += 2 * a[:-1] * a[1:] / W
    return drift


def printed_phases(d: int, epsilon: float, fraction: float) -> list[Phase]:
    """The phases up to the first ball past c."""
    ball, phases = tree_start(d, epsilon), []
    while ball.size <= fraction:
        phases.append(integrate_phase(ball, printed_drift))
        ball = ball_after(phases[-1])
    return phases

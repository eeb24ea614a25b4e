"""Where α jumps: at each n, or each ε, for which some ball has exactly cn vertices."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from vbw_core.parameters import solvable_fraction
from vbw_core.theory.equations.balls import Ball, balls_up_to

MARGIN = 1e-7  # relative: far enough from a jump to be on its own side


def between_jumps(
    start: Callable[[float], Ball], fraction: float, low: float, high: float, samples: int
) -> list[np.ndarray]:
    """About `samples` values of x, even in log x, in one array for each stretch without a jump.

    `start(x)` is the first ball.
    """
    from scipy.optimize import brentq

    def excess(log_x: float, radius: int) -> float:
        balls = list(balls_up_to(start(np.exp(log_x)), fraction))
        return balls[radius].size - fraction if radius < len(balls) else 1.0

    fraction = solvable_fraction(fraction)
    radii = sorted(len(list(balls_up_to(start(x), fraction))) - 1 for x in (low, high))
    ends = np.log(low), np.log(high)
    jumps = sorted(brentq(excess, *ends, args=(radius,)) for radius in range(*radii))
    density = samples / (ends[1] - ends[0])
    return [
        np.exp(np.linspace(left + MARGIN, right - MARGIN, int((right - left) * density) + 2))
        for left, right in pairwise([ends[0], *jumps, ends[1]])
    ]

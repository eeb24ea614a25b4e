"""What Algorithm 1 gives on a large random regular graph: its limit, or a prediction for one n."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from vbw_core.errors import InputError
from vbw_core.parameters import (
    FRACTION,
    OFFSET,
    THEORY_DEGREE,
    THEORY_SIZE,
    red_count,
    solvable_fraction,
)
from vbw_core.theory.equations.balls import Ball, balls_up_to, vertex_start
from vbw_core.theory.equations.fluid import Growth, solve_growth

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class Prediction:
    """`ball_sizes[r]` is the share of B(x₀, r), up to the first past c; empty with no ball."""

    alpha: float
    start_radius: int | None
    ball_sizes: tuple[float, ...] = field(repr=False)
    growth: Growth = field(repr=False)

    def to_pandas(self) -> "pd.DataFrame":
        """The growth, in the columns `rho`, `served`, `r0`, …."""
        return self.growth.to_pandas()


def predict(
    d: int,
    n: int | None = None,
    *,
    offset: int = OFFSET.default,
    fraction: float = FRACTION.default,
) -> Prediction:
    """Predict Algorithm 1 of [1]_ on a random d-regular graph, by its fluid limit.

    That the greedy follows these equations is our derivation, unpublished and unrefereed, and
    makes the limit with no ball an upper bound; see docs/upper-bound.md. The value for a given n
    also rests on the sizes of the balls, and is a prediction checked by simulation.

    Parameters
    ----------
    d : int
        The degree, at least 3.
    n : int, optional
        The number of vertices. Without it, the result is the limit with no starting ball.
    offset : int
        The starting radius is this much less than that of the first ball past cn vertices.
    fraction : float
        The red share c.

    Returns
    -------
    Prediction
        `alpha`, `start_radius`, `ball_sizes` as shares of n, and `growth`: the classes `r` at the
        red shares `rho`, and the `switches` of the served class. `to_pandas()` gives the growth.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", J. Comput. Syst. Sci. 144, 103550, 2024.

    Examples
    --------
    >>> round(predict(4).alpha, 4), round(predict(4, 200_000, offset=1).alpha, 4)
    (0.4588, 0.5134)
    """
    d, offset, fraction = THEORY_DEGREE.check(d), OFFSET.check(offset), solvable_fraction(fraction)
    if n is None:
        growth = solve_growth(np.zeros(d + 1), fraction)
        return Prediction(growth.alpha, None, (), growth)
    n = THEORY_SIZE.check(n)
    if d >= n:
        raise InputError(f"No vertex can have d = {d} neighbours when n = {n}; use d below n.")
    red_count(n, fraction)
    return predict_from(balls_around_vertex(d, n, fraction), offset, fraction)


def balls_around_vertex(d: int, n: float, fraction: float) -> list[Ball]:
    return list(balls_up_to(vertex_start(d, n), fraction))


def predict_from(balls: list[Ball], offset: int, fraction: float) -> Prediction:
    """Grow from the ball that stands `offset` before the last."""
    radius = max(len(balls) - 1 - offset, 0)
    growth = solve_growth(balls[radius].closed(), fraction, green=balls[radius].untouched)
    return Prediction(growth.alpha, radius, tuple(ball.size for ball in balls), growth)

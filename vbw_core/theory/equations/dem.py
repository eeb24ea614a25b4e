"""The paper's analysis by the differential equation method: Algorithm 2, then Algorithm 3."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from vbw_core.errors import InputError
from vbw_core.frames import run_frame
from vbw_core.parameters import EPSILON, FRACTION, THEORY_DEGREE, cutoff_for, solvable_fraction
from vbw_core.theory.equations.balls import (
    Ball,
    ball_after,
    balls_up_to,
    integrate_phase,
    next_ball,
    tree_start,
)
from vbw_core.theory.equations.completion import Completion, complete
from vbw_core.theory.equations.phase import Phase

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class DemSolution:
    """`balls` holds the start and the ball after each of `phases`; the last is larger than c.

    The `completion` starts from the ball before the last.
    """

    d: int
    epsilon: float
    fraction: float
    cutoff: int
    balls: tuple[Ball, ...] = field(repr=False)
    phases: tuple[Phase, ...] = field(repr=False)
    completion: Completion = field(repr=False)

    @property
    def ball_sizes(self) -> tuple[float, ...]:
        return tuple(ball.size for ball in self.balls)

    @property
    def alpha(self) -> float:
        """1 − r_0/c, which counts each red vertex with an unpaired point as boundary."""
        return _boundary_share(self.completion.r[-1, :-1])

    @property
    def alpha_closed(self) -> float:
        """What a recount on the finished graph finds."""
        r = self.completion.r[-1]
        closed = _boundary_share(Ball(np.append(r[:-1], 0), r[-1]).closed())
        return min(closed, self.alpha)  # closing adds no boundary, but its rounding can

    def to_pandas(self) -> "pd.DataFrame":
        """The columns `phase`, `stage` (ball, undone or finish), `t`, `r0`, …, `z0`, …."""
        return run_frame(self.phases, self.completion)


def _boundary_share(red: np.ndarray) -> float:
    """The boundary is added up, since 1 − r_0/c has no digits left near c = 1."""
    return float(red[1:].sum() / red.sum())


def dem(
    d: int,
    *,
    epsilon: float = EPSILON.default,
    fraction: float = FRACTION.default,
    ball_trajectories: bool = True,
    cutoff: int | None = None,
) -> DemSolution:
    """Solve the equations of Algorithms 2 and 3 of [1]_, corrected as in docs/differences.md.

    Parameters
    ----------
    d : int
        The degree, at least 3.
    epsilon : float
        The start is a tree with εn leaves.
    fraction : float
        The red share c at the end.
    ball_trajectories : bool
        If false, the balls come from their closed form, which is quicker, and `phases` is empty.
    cutoff : int, optional
        Algorithm 3 draws its first point from the red vertices with at most this many unpaired
        points. The default is the paper's ⌈d/2⌉.

    Returns
    -------
    DemSolution
        `alpha` counts each red vertex with an unpaired point as boundary, and `alpha_closed` is
        what a recount finds. `ball_sizes` are the start and the ball after each phase. `phases`
        and `completion` hold the shares `r` and `z` at the times `t`, as does `to_pandas()`.

    References
    ----------
    .. [1] J. Díaz, Ö. Y. Diner, M. Serna and O. Serra, "On minimum vertex bisection of random
       d-regular graphs", J. Comput. Syst. Sci. 144, 103550, 2024.

    Examples
    --------
    >>> solution = dem(4)
    >>> len(solution.phases), round(solution.alpha, 3), round(solution.alpha_closed, 3)
    (10, 0.552, 0.538)
    >>> list(dem(3).to_pandas().columns)
    ['phase', 'stage', 't', 'r0', 'r1', 'r2', 'r3', 'z0', 'z1', 'z2', 'z3']
    """
    d, epsilon = THEORY_DEGREE.check(d), EPSILON.check(epsilon)
    fraction, h = solvable_fraction(fraction), cutoff_for(d, cutoff)
    start = tree_start(d, epsilon)
    if start.size > fraction:
        raise InputError(
            f"The starting tree of ε = {epsilon:g} is already larger than c = {fraction:g}; "
            "lower ε or raise c."
        )
    phases: list[Phase] = []

    def integrated(ball: Ball) -> Ball:
        phases.append(integrate_phase(ball))
        return ball_after(phases[-1])

    balls = tuple(balls_up_to(start, fraction, integrated if ball_trajectories else next_ball))
    completion = complete(balls[-2], fraction, h)
    return DemSolution(d, epsilon, fraction, h, balls, tuple(phases), completion)

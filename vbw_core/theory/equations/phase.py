"""A stretch of a solution, and the one call to SciPy's integrator."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from vbw_core.errors import InputError
from vbw_core.frames import phase_frame

if TYPE_CHECKING:
    import pandas as pd

RELATIVE_ERROR = 1e-9
SAMPLES = 48
LONGEST = 1e9  # an event always comes first

Drift = Callable[[np.ndarray], np.ndarray]
Event = Callable[[np.ndarray], float]


@dataclass(frozen=True, eq=False)
class Phase:
    """After `t[k]·n` steps of this phase, `r[k, i]` and `z[k, i]` are the shares r_i and z_i."""

    t: np.ndarray
    r: np.ndarray
    z: np.ndarray

    def to_pandas(self) -> "pd.DataFrame":
        return phase_frame(self)


def integrate(
    drift: Drift, start: np.ndarray, events: Sequence[Event], absolute_error: float
) -> tuple[np.ndarray, int]:
    """Follow `drift` with DOP853 until one of `events` falls to zero.

    A state's last item is the time t, so that `drift` is free to use another clock. Returns
    states about evenly spaced in t, one a row, and the index of the event.
    """
    from scipy.integrate import solve_ivp

    solution = solve_ivp(
        lambda _, state: drift(state),
        (0, LONGEST),
        start,
        method="DOP853",
        events=[_terminal(event) for event in events],
        dense_output=True,
        rtol=RELATIVE_ERROR,
        atol=absolute_error,
    )
    if solution.status != 1:
        raise InputError("The equations cannot be followed this far; move c away from 0 and 1.")
    t = solution.y[-1]
    clock = np.interp(np.linspace(t[0], t[-1], SAMPLES), t, solution.t)
    clock[-1] = solution.t[-1]
    fired = next(k for k, times in enumerate(solution.t_events) if len(times))
    return solution.sol(clock).T, fired


def _terminal(event: Event) -> Callable[[float, np.ndarray], float]:
    def falling(_: float, state: np.ndarray) -> float:
        return event(state)

    vars(falling).update(terminal=True, direction=-1)
    return falling

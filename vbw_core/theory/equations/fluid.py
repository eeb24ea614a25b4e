"""The fluid limit of Algorithm 1's greedy growth.

r_i is the share of red vertices with i green neighbours, and time is the red share ρ = Σ r_i.
A page needs hundreds of solutions at once, so the solver is compiled: classical Runge–Kutta,
with bisection to the points where the served class changes. See docs/mathematics.md.
Near c = 1 a step is as small as the rounding of ρ, so the green share 1 − ρ is carried beside it.
"""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from vbw_core.errors import InputError
from vbw_core.frames import class_columns
from vbw_core.kernels import kernel
from vbw_core.theory.equations.service import class_to_serve, serve, spare_service

if TYPE_CHECKING:
    import pandas as pd

STEP = 0.04  # times the scale on which the classes change: (1 − ρ)/d, or 2ρ if that is less
HALVINGS = 24  # of a step, to find where the served class changes
EMPTY = 1e-11  # relative to c, or to the green share if that is less


@dataclass(frozen=True, eq=False)
class Growth:
    """At red share `rho[k]` the classes are `r[k]`, and class `served[k]` is served next."""

    rho: np.ndarray
    r: np.ndarray
    served: np.ndarray

    @property
    def alpha(self) -> float:
        """The boundary is added up, since 1 − r_0/ρ has no digits left near c = 1."""
        return float(self.r[-1, 1:].sum() / self.r[-1].sum())

    @property
    def switches(self) -> tuple[tuple[float, int], ...]:
        """There is a pair (ρ, m) for the start, and wherever the served class becomes m."""
        changes = np.flatnonzero(np.diff(self.served, prepend=0))
        return tuple((float(self.rho[k]), int(self.served[k])) for k in changes)

    def to_pandas(self) -> "pd.DataFrame":
        import pandas as pd

        return pd.DataFrame({"rho": self.rho, "served": self.served} | class_columns("r", self.r))


def solve_growth(
    start: np.ndarray, fraction: float, step: float = STEP, green: float | None = None
) -> Growth:
    """Grow the shares `start` (r_0, …, r_d) to a red share of c.

    `green` is 1 − Σ r_i, from a caller who has more of its digits than that difference keeps.
    """
    d = len(start) - 1
    room = int((3 - math.log1p(-fraction) * d) / step) + 20 * d + 100  # a bound on the steps
    rho, r, served = np.empty(room), np.empty((room, d + 1)), np.empty(room, np.int64)
    rho[0], r[0] = start.sum(), start
    green = 1 - rho[0] if green is None else green
    count = _solve((rho, r, served), green, fraction, step, np.empty((4, d + 1)))
    if rho[count - 1] < fraction:
        raise InputError("The equations cannot be followed this far; move c away from 0 and 1.")
    return Growth(rho[:count], r[:count], served[:count])


@kernel
def gains(r: np.ndarray, green: float, f: np.ndarray) -> None:
    """Set f_i = Binom(i; d − 1, 1 − p) + (d − 1)/U · ((i + 1)·r_{i+1} − i·r_i).

    Green vertices have U = d·green points, of which the share p = Σ i·r_i / U leads to red ones.
    """
    d = len(r) - 1
    per_point, p = 1 / (d * green), 0.0
    for i in range(1, d + 1):
        p += i * r[i] * per_point
    term = power = 1.0
    for i in range(d):  # term is C(d − 1, i)·(1 − p)^i
        f[i] = term
        term *= (1 - p) * ((d - 1 - i) / (i + 1))
    for i in range(d - 1, -1, -1):  # power is p^(d − 1 − i)
        f[i] = f[i] * power + (d - 1) * per_point * ((i + 1) * r[i + 1] - i * r[i])
        power *= p
    f[d] = -(d - 1) * per_point * d * r[d]


@kernel
def _advance(r: np.ndarray, green: float, h: float, m: int, out: np.ndarray, k: np.ndarray) -> bool:
    """Take a Runge–Kutta step of length h from r to `out`, and say if m is still to be served.

    Row s of `k` takes the slopes r' at stage s. No row is needed from one call to the next.
    """
    for stage, reach in enumerate((0.0, h / 2, h / 2, h)):
        for i in range(len(r)):
            out[i] = r[i] + reach * k[stage - 1, i] if stage else r[i]
        slopes = k[stage]
        gains(out, green - reach, slopes)
        serve(slopes, m)
    for i in range(len(r)):
        out[i] = r[i] + h / 6 * (k[0, i] + 2 * k[1, i] + 2 * k[2, i] + k[3, i])
    f = k[0]
    gains(out, green - h, f)
    return out[m] >= 0 and spare_service(f, m) >= 0


@kernel
def _solve(path: tuple[np.ndarray, ...], green: float, c: float, step: float, k: np.ndarray) -> int:
    """Fill the arrays of a `Growth` from their first row on, and return the number of rows."""
    rho, r, served = path
    d, f = r.shape[1] - 1, k[0]
    for now in range(len(rho) - 1):
        gains(r[now], green, f)
        m = served[now] = class_to_serve(f, r[now], EMPTY * min(c, green))
        is_early = rho[now] < 0.5  # the smaller share has the digits
        left = c - rho[now] if is_early else green - (1 - c)
        if left <= 0:
            return now + 1
        h = min(step * min(green / d, 2 * max(rho[now], c / 50)), left)
        if not _advance(r[now], green, h, m, r[now + 1], k):
            too_short = 0.0  # the served class changes between this length and h
            for _ in range(HALVINGS):
                middle = (too_short + h) / 2
                is_before = _advance(r[now], green, middle, m, r[now + 1], k)
                too_short, h = (middle, h) if is_before else (too_short, middle)
            _advance(r[now], green, h, m, r[now + 1], k)
            r[now + 1, m] = max(r[now + 1, m], 0.0)
        if h == left:
            rho[now + 1], green = c, 1 - c
        else:
            green -= h
            rho[now + 1] = rho[now] + h if is_early else 1 - green
    return len(rho) - 1

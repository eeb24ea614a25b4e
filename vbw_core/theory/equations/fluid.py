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
from vbw_core.theory.equations.service import serve, spare_service

if TYPE_CHECKING:
    import pandas as pd

STEP = 0.04  # times the scale on which the classes change: (1 − ρ)/d, or 2ρ if that is less
HALVINGS = 24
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
        """(ρ, m) at the start, and wherever the served class becomes m."""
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
    most = int((3 - math.log1p(-fraction) * d) / step) + 20 * d + 100
    rho, r, served = np.empty(most), np.empty((most, d + 1)), np.empty(most, np.int64)
    rho[0], r[0] = start.sum(), start
    green = 1 - rho[0] if green is None else green
    count = _solve(rho, r, served, green, fraction, step, np.empty((5, d + 1)))
    if rho[count - 1] < fraction:
        raise InputError("The equations cannot be followed this far; move c away from 0 and 1.")
    return Growth(rho[:count], r[:count], served[:count])


@kernel
def gains(r: np.ndarray, green: float, f: np.ndarray) -> None:
    """f_i = Binom(i; d − 1, 1 − p) + (d − 1)/U · ((i + 1)·r_{i+1} − i·r_i)."""
    d = len(r) - 1
    per_point = 1 / (d * green)
    p = 0.0
    for i in range(1, d + 1):
        p += i * r[i] * per_point
    term = 1.0
    for i in range(d):  # C(d − 1, i)·(1 − p)^i
        f[i] = term
        term *= (1 - p) * ((d - 1 - i) / (i + 1))
    power = 1.0
    for i in range(d - 1, -1, -1):  # p^(d − 1 − i)
        f[i] = f[i] * power + (d - 1) * per_point * ((i + 1) * r[i + 1] - i * r[i])
        power *= p
    f[d] = -(d - 1) * per_point * d * r[d]


@kernel
def _advance(r: np.ndarray, green: float, h: float, m: int, out: np.ndarray, k: np.ndarray) -> bool:
    """One Runge–Kutta step from r to `out`. Says whether m is still the class to serve."""
    for stage, reach in enumerate((0.0, h / 2, h / 2, h)):
        for i in range(len(r)):
            out[i] = r[i] + reach * k[stage - 1, i] if stage else r[i]
        slopes = k[stage]
        gains(out, green - reach, slopes)
        serve(slopes, m)
    for i in range(len(r)):
        out[i] = r[i] + h / 6 * (k[0, i] + 2 * k[1, i] + 2 * k[2, i] + k[3, i])
    gains(out, green - h, k[4])
    return out[m] >= 0 and spare_service(k[4], m) >= 0


@kernel
def _solve(
    rho: np.ndarray,
    r: np.ndarray,
    served: np.ndarray,
    green: float,
    c: float,
    step: float,
    k: np.ndarray,
) -> int:
    d = r.shape[1] - 1
    for now in range(len(rho) - 1):
        gains(r[now], green, k[4])
        m = 1  # the lowest class that is not empty, or that service cannot keep empty
        while m < d and r[now, m] <= EMPTY * min(c, green) and spare_service(k[4], m + 1) > 0:
            m += 1
        served[now] = m
        is_early = rho[now] < 0.5  # the smaller share has the digits
        left = c - rho[now] if is_early else green - (1 - c)
        if left <= 0:
            return now + 1
        h = min(step * min(green / d, 2 * max(rho[now], c / 50)), left)
        if not _advance(r[now], green, h, m, r[now + 1], k):
            short = 0.0
            for _ in range(HALVINGS):
                if _advance(r[now], green, (short + h) / 2, m, r[now + 1], k):
                    short = (short + h) / 2
                else:
                    h = (short + h) / 2
            _advance(r[now], green, h, m, r[now + 1], k)
            r[now + 1, m] = max(r[now + 1, m], 0.0)
        if h == left:
            rho[now + 1], green = c, 1 - c
        else:
            green -= h
            rho[now + 1] = rho[now] + h if is_early else 1 - green
    return len(rho) - 1

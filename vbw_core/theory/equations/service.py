"""The rule "lowest class first", in the limit. Algorithms 1 and 3 both follow it.

Class i gains f_i from other causes. Service moves vertices one class down, at total rate 1. The
classes below m are held at zero, and class m gets what service is left.
"""

import numpy as np

from vbw_core.kernels import kernel


@kernel
def spare_service(f: np.ndarray, m: int) -> float:
    """Return m·τ_m, the service that is left after holding the classes below m at zero."""
    spare = 1.0
    for i in range(1, m):
        spare -= i * f[i]
    return spare


@kernel
def class_to_serve(f: np.ndarray, r: np.ndarray, empty: float) -> int:
    """Find the lowest class whose share r is above `empty`, or that service cannot keep empty."""
    m = 1
    while m < len(f) - 1 and r[m] <= empty and spare_service(f, m + 1) > 0:
        m += 1
    return m


@kernel
def serve(f: np.ndarray, m: int) -> None:
    """Turn f_i into r_i' = f_i − τ_i + τ_{i+1}, in place."""
    tau = spare_service(f, m) / m
    f[m] -= tau
    for i in range(m - 1, 0, -1):
        tau += f[i]
        f[i] = 0.0
    f[0] += tau


def service_rates(f: np.ndarray, r: np.ndarray, empty: float) -> np.ndarray:
    """Return τ_i, the rate at which class i is served. Shares up to `empty` count as zero."""
    slopes = f.copy()
    serve(slopes, class_to_serve(f, r, empty))
    return np.append(0, np.cumsum(slopes - f)[:-1]).clip(0)

"""The chances within one step, which add up to the slopes of the equations.

Each array has a row for each moment of a `Phase` and a column for each class.
"""

from dataclasses import dataclass

import numpy as np

from vbw_core.theory.equations.balls import binomial
from vbw_core.theory.equations.phase import Phase
from vbw_core.theory.equations.service import service_rates

EMPTY = 1e-7  # a class is empty below this, relative to the largest red one


@dataclass(frozen=True, eq=False)
class Chances:
    """A step moves the `chosen` red vertex one class down, and likewise each vertex that is hit.

    In greedy growth the hits are expected numbers, and a newly red vertex `enters` a class.
    """

    chosen: np.ndarray
    red_hit: np.ndarray
    green_hit: np.ndarray
    enters: np.ndarray


def ball_chances(phase: Phase) -> Chances:
    """Algorithm 2."""
    red, green = _points(phase.r), _points(phase.z)
    W = (red + green).sum(axis=1, keepdims=True)
    first = red.copy()
    first[-1, 1] = 1  # the limit as P falls to 0
    return Chances(_normalised(first), red / W, green / W, np.zeros_like(red))


def completion_chances(phase: Phase, h: int) -> Chances:
    """Algorithm 3, where r_d holds the untouched vertices and L the classes up to h."""
    hit = _normalised(_points(phase.r))
    low = _points(phase.r)
    low[:, h + 1 :] = 0
    chosen = np.empty_like(hit)
    for k, r in enumerate(phase.r):
        if low[k].sum() > EMPTY * r[:-1].max():
            chosen[k] = low[k] / low[k].sum()
        else:
            chosen[k] = service_rates(one_class_down(hit[k]), r, EMPTY * r[:-1].max())
    return Chances(chosen, hit, np.zeros_like(hit), np.zeros_like(hit))


def growth_chances(phase: Phase) -> Chances:
    """Algorithm 1's greedy growth."""
    d = phase.r.shape[1] - 1
    to_red = _points(phase.r) / (d * (1 - phase.r.sum(axis=1, keepdims=True)))
    enters = np.array([np.append(binomial(d - 1, 1 - p, p), 0) for p in to_red.sum(axis=1)])
    gains = enters + one_class_down((d - 1) * to_red)
    chosen = [service_rates(f, r, EMPTY * r.max()) for f, r in zip(gains, phase.r, strict=True)]
    return Chances(np.array(chosen), (d - 1) * to_red, np.zeros_like(enters), enters)


def one_class_down(rates: np.ndarray) -> np.ndarray:
    """What each class gains when vertices leave the classes at these rates."""
    return np.roll(rates, -1, axis=-1) - rates  # nothing leaves class 0, so nothing wraps round


def _points(shares: np.ndarray) -> np.ndarray:
    return np.maximum(shares, 0) * np.arange(shares.shape[1])


def _normalised(rows: np.ndarray) -> np.ndarray:
    return rows / rows.sum(axis=1, keepdims=True)

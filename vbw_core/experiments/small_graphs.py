"""A test of the estimate: anneal many small graphs of growing n, and follow their mean α."""

import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from vbw_core.experiments.annealed import Annealed, anneal_grid


@dataclass(frozen=True)
class Mean:
    """`error` is the standard error, which needs two graphs."""

    n: int
    graphs: int
    alpha: float
    error: float | None


def anneal_sizes(
    d: int,
    sizes: tuple[int, ...],
    graphs: int,
    fraction: float,
    seed: int,
    sweeps: int,
    progress: Callable[[float], None],
    stop: threading.Event | None = None,
) -> Iterator[Annealed]:
    """One graph of each size in turn, with the seeds `seed`, `seed` + 1, …."""
    return anneal_grid((d,), sizes, graphs, fraction, seed, sweeps, progress, stop)


def means(rows: Sequence[Annealed]) -> list[Mean]:
    found = []
    for n in sorted({row.n for row in rows}):
        alphas = np.array([row.alpha for row in rows if row.n == n])
        error = float(alphas.std(ddof=1) / len(alphas) ** 0.5) if len(alphas) > 1 else None
        found.append(Mean(n, len(alphas), float(alphas.mean()), error))
    return found

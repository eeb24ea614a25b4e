"""The few runs that the chart of α against r₀ opens with. All callers share them."""

import threading

from cachetools import LRUCache, cached

from vbw_core.experiments.presets import radii_grid
from vbw_core.sweeps.grid import Grid, Sweep
from vbw_core.sweeps.kept_graphs import sweep_on_kept_graphs

GRAPHS = 5
QUICK_POINTS = 3_000_000  # Σ n·d over the degrees and sizes: a few seconds' work at most
_made: LRUCache[Grid, Sweep] = LRUCache(256)


def quick_grid(
    degrees: tuple[int, ...], sizes: tuple[int, ...], fraction: float, seed: int
) -> Grid | None:
    """The grid of as many of the smaller sizes as run at once, if any do."""
    while sum(degrees) * sum(sizes) > QUICK_POINTS:
        sizes = sizes[:-1]
    return radii_grid(degrees, sizes, fraction, seed, GRAPHS)


@cached(_made, key=lambda grid: grid, lock=threading.Lock())
def quick_runs(grid: Grid) -> Sweep:
    return sweep_on_kept_graphs(grid)


def are_made(grid: Grid) -> bool:
    return grid in _made

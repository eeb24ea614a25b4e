"""The grids that the pages offer."""

from dataclasses import replace

import numpy as np

from vbw_core.parameters import NO_BALL, Choice
from vbw_core.sweeps.grid import Grid

PAPER_SIZES = tuple(range(100_000, 600_001, 100_000))
OPENING_SIZES = (200, 400, 800, 1500, 3000, 6000, 12_000, 25_000, 50_000, 100_000)
QUICK_SIZES, COMPARED = (300, 1000, 3000, 10_000), ("greedy", "look-ahead")
# About a second's work. It is a part of the grid "first", which so carries on from it.
OPENING = Grid((3, 4, 5), OPENING_SIZES, graphs=5, runs=1)
PRESETS = {
    "first": Grid((3, 4, 5), (*OPENING_SIZES, 200_000, 400_000, 800_000), graphs=12, runs=1),
    "quick": Grid((3, 4, 5), (1000, 3000, 10_000, 30_000, 100_000), (1, 2), runs=2),
    "methods": Grid(
        (3, 4, 5), (*QUICK_SIZES, 30_000, 100_000), graphs=10, runs=1, methods=COMPARED
    ),
    "table-1": Grid((4,), PAPER_SIZES, (1, 2)),
    "small-n": Grid(tuple(range(4, 11)), tuple(range(1000, 6001, 1000))),
    "appendix-b": Grid(tuple(range(3, 11)), PAPER_SIZES),
}
PRESET = Choice(
    "preset",
    "Experiment",
    "Which degrees, sizes, offsets and methods to run.",
    "first",
    options={
        "first": "A first look",
        "quick": "Two starting radii",
        "methods": "Compare methods",
        "table-1": "The paper's Table 1",
        "small-n": "The paper's small n",
        "appendix-b": "The paper's Appendix B",
        "own": "Your own",
    },
)
MOST_POINTS = 8_000_000  # n·d of the largest graph on the page Starting radius
DEEPEST_OFFSET = 4  # that the chart of α against r₀ runs; smaller balls hardly differ from none


def opening_grid(preset: str, grid: Grid) -> Grid | None:
    """The part of the preset's `grid` that the page runs unasked, if any."""
    sizes = {"first": OPENING_SIZES, "methods": QUICK_SIZES}.get(preset)
    return replace(grid, sizes=sizes, graphs=OPENING.graphs) if sizes else None


def starting_radius_grid(
    d: int, fraction: float, seed: int, offsets: tuple[int, ...], sizes: tuple[int, ...]
) -> Grid:
    """Sizes that are even in log n, between the two `sizes` but only where a run takes a moment."""
    largest = min(sizes[-1], MOST_POINTS / d)
    spread = np.geomspace(min(sizes[0], largest), largest, 16)
    rounded = tuple(int(float(f"{n:.2g}")) for n in spread)
    return Grid((d,), rounded, (*offsets, NO_BALL), graphs=3, runs=1, seed=seed, fraction=fraction)


def radii_grid(
    degrees: tuple[int, ...], sizes: tuple[int, ...], fraction: float, seed: int, graphs: int
) -> Grid | None:
    """One run on each graph from each of the largest balls, and from none.

    An odd n is dropped if a degree is odd, since no such graph exists. That may leave no grid.
    """
    possible = tuple(n for n in sizes if all(n * d % 2 == 0 for d in degrees))
    offsets = (*range(1, DEEPEST_OFFSET + 1), NO_BALL)
    return Grid(degrees, possible, offsets, graphs, 1, seed, fraction) if possible else None

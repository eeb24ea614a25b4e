"""Each method of a sweep beside the first, run by run on the same graphs."""

from dataclasses import dataclass

from vbw_core.experiments.summary import Interval, by_cell, over_graphs
from vbw_core.parameters import OFFSET
from vbw_core.sweeps.grid import Grid, Sweep, Variant


@dataclass(frozen=True)
class Difference:
    """A variant's mean `alpha` for one d and n, and the mean by which it `exceeds` the first's.

    That is None for the first itself, and where no run has a partner among the first's runs.
    `unpaired` counts the runs that have none.
    """

    d: int
    n: int
    variant: Variant
    alpha: Interval
    exceeds: Interval | None
    unpaired: int


def baseline(grid: Grid) -> Variant:
    """The first method. The greedy has the paper's offset if the grid does, and else the least."""
    papers = Variant(grid.names[0], OFFSET.default)
    return papers if papers in grid.variants else grid.variants[0]


def differences(sweep: Sweep) -> list[Difference]:
    """Two runs are partners if they have the same graph and the same number, and so one seed."""
    cells, first, found = by_cell(sweep), baseline(sweep.grid), []
    for (d, n, variant), runs in cells.items():
        alpha = over_graphs(runs, [run.alpha for run in runs])
        if variant == first:
            found.append(Difference(d, n, variant, alpha, None, 0))
            continue
        partners = {(run.graph, run.run): run.alpha for run in cells.get((d, n, first), [])}
        paired = [run for run in runs if (run.graph, run.run) in partners]
        gaps = [run.alpha - partners[run.graph, run.run] for run in paired]
        exceeds = over_graphs(paired, gaps) if paired else None
        found.append(Difference(d, n, variant, alpha, exceeds, len(runs) - len(paired)))
    return sorted(found, key=lambda one: (one.d, one.n, one.variant != first))

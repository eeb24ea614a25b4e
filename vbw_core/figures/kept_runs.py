"""The runs that each of a chart's settings is given, so that none reports another's as left out."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from vbw_core.figures.settings import ChartSettings
from vbw_core.sweeps.grid import Sweep


def runs_for(own: ChartSettings, every: Sequence[ChartSettings], data: Any) -> Any:
    """The `data` without the runs whose d, n or c only the other settings have."""

    def of_others(single: str, several: str = "") -> set[Any]:
        theirs = {value for one in every for value in _values(one, single, several)}
        return theirs - _values(own, single, several)

    degrees, fractions = of_others("d", "degrees"), of_others("fraction")
    if isinstance(data, Sweep):
        # Without an n, a figure's sizes are the ends of a range.
        sizes = of_others("n", "sizes") if hasattr(own, "n") else set()
        if sum(map(bool, (degrees, sizes, fractions))) > 1:
            return data  # a run with one's d and another's n is nobody's, and must be reported
        return None if data.grid.fraction in fractions else _without(data, degrees, sizes)
    if isinstance(data, list | tuple) and bool(degrees) != bool(fractions):  # of annealed runs
        return [run for run in data if run.d not in degrees and run.fraction not in fractions]
    return data


def _values(settings: ChartSettings, single: str, several: str) -> set[Any]:
    return set(getattr(settings, several, None) or [getattr(settings, single, None)]) - {None}


def _without(sweep: Sweep, degrees: set[int], sizes: set[int]) -> Sweep | None:
    if not degrees and not sizes:
        return sweep
    own_degrees = tuple(d for d in sweep.grid.degrees if d not in degrees)
    own_sizes = tuple(n for n in sweep.grid.sizes if n not in sizes)
    if not own_degrees or not own_sizes:
        return None
    runs = tuple(run for run in sweep.runs if run.d in own_degrees and run.n in own_sizes)
    return replace(sweep, grid=replace(sweep.grid, degrees=own_degrees, sizes=own_sizes), runs=runs)

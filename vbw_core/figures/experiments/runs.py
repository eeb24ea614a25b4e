"""The chart and the table of the page Experiments."""

from dataclasses import replace
from functools import partial

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Line, Mark, Panel, Points, with_breaks
from vbw_core.drawing.notation import cut_off, rounded_up
from vbw_core.drawing.table import Table
from vbw_core.experiments import published
from vbw_core.experiments.summary import Cell, summarise
from vbw_core.figures import colours
from vbw_core.figures.experiments.comparison import MOST_PANELS, comparison_chart, which_is_best
from vbw_core.figures.experiments.differences import differences_table
from vbw_core.figures.experiments.paper_tables import TABLES
from vbw_core.figures.experiments.variants import variant_cells, variant_columns
from vbw_core.figures.left_out import choose_from_sweep, unfinished
from vbw_core.figures.settings import ChartSettings
from vbw_core.figures.starting_radius.against_size import (
    alpha_curve,
    paper_points,
    simulated_points,
)
from vbw_core.figures.starting_radius.names import offset_name
from vbw_core.figures.view import View
from vbw_core.parameters import THEORY_DEGREE
from vbw_core.sweeps.grid import Grid, Sweep
from vbw_core.theory.bounds.lower_bound import lower_bound
from vbw_core.theory.equations.predict import predict

MOST_OFFSETS = 8
SAMPLES = 70


class ExperimentsSettings(ChartSettings):
    """All that this figure shows comes from its sweep, so it has no fields of its own."""


def experiments_view(settings: ExperimentsSettings, data: Sweep) -> View:
    """The greedy's runs stand beside its prediction, and those of other methods are compared."""
    tables = {"means": partial(experiments_table, data)}
    tables["differences"] = partial(differences_table, data)
    tables |= {name: partial(table.make, data) for name, table in TABLES.items()}
    if not data.grid.is_greedy_alone:
        return View(comparison_chart(data), which_is_best(data), tables)
    return View(experiments_chart(data), agreement(data), tables)


def experiments_chart(data: Sweep) -> Chart:
    """A panel for each of the first 28 degrees, with the first 8 offsets, or one for them all."""
    grid, (data, note) = data.grid, _drawn(data)
    title = f"A sweep with c = {grid.fraction:g}, seed {grid.seed}"
    if _fits_one_panel(grid):
        return Chart(title, [_joint_panel(data)], note=note)
    cells = summarise(data)
    panels = [_panel(d, grid, [c for c in cells if c.d == d]) for d in grid.degrees[:MOST_PANELS]]
    columns = len(panels) if len(panels) < 4 else 2 if len(panels) == 4 else 4
    return Chart(title, panels, columns, note=note)


def _drawn(data: Sweep) -> tuple[Sweep, str]:
    grid = data.grid
    return choose_from_sweep(data, d=grid.degrees[:MOST_PANELS], offset=grid.offsets[:MOST_OFFSETS])


def _fits_one_panel(grid: Grid) -> bool:
    """A few lines that lie well apart, and sizes enough to see the runs close in on them."""
    apart = len(grid.offsets) == 1 and len(grid.degrees) > 1 and grid.degrees[-1] <= 6
    return apart and grid.sizes[-1] >= 100 * grid.sizes[0]


def _size_range(d: int, grid: Grid) -> tuple[float, float]:
    return max(grid.sizes[0] / 1.1, d + 1, 1.001 / grid.fraction), grid.sizes[-1] * 1.1


def _joint_panel(data: Sweep) -> Panel:
    grid, marks = data.grid, list[Mark]()
    for d in grid.degrees:
        curve = alpha_curve(d, grid.fraction, grid.offsets[0], *_size_range(d, grid), SAMPLES)
        line = replace(curve, name=f"d = {d}, predicted", label="", legend="", name_at_end=True)
        marks += [_joins(curve), line]
        if runs := [run for run in data.runs if run.d == d]:
            x, y = [run.n for run in runs], [run.alpha for run in runs]
            name, legend = f"d = {d}, simulated", "one simulated run of the greedy (Algorithm 1)"
            marks.append(Points(name, x, y, colours.GREEDY, legend=legend, opacity=0.6))
    return Panel(marks, Axis("vertices, n", log=True), Axis("α"))


def _joins(curve: Line) -> Line:
    """Faint lines across a sawtooth's jumps, without which its teeth look like stray strokes."""
    x, y = curve.columns[:2]
    ends = [[k - 1, k + 1] for k in np.flatnonzero(np.isnan(x))]
    x, y = with_breaks(x[pair] for pair in ends), with_breaks(y[pair] for pair in ends)
    return Line("", x, y, curve.colour, weight=0.6, opacity=0.4)


def _panel(d: int, grid: Grid, cells: list[Cell]) -> Panel:
    smallest, largest = _size_range(d, grid)
    offsets = grid.offsets[:MOST_OFFSETS]
    marks: list[Mark] = []
    if THEORY_DEGREE.high < d:  # no prediction, so something else to hold on to
        ends, lower = [smallest, largest], [lower_bound(d, grid.fraction)] * 2
        marks.append(Line("lower bound as n grows", ends, lower, colours.LOWER, rounding=cut_off))
    for offset in offsets:
        if d <= THEORY_DEGREE.high:
            curve = alpha_curve(d, grid.fraction, offset, smallest, largest, SAMPLES)
            marks += [_joins(curve), curve]
        ours = [cell for cell in cells if cell.offset == offset]
        low, high = ([cell.mean + sign * (cell.margin or 0) for cell in ours] for sign in (-1, 1))
        marks += simulated_points(ours, low, high)
    reported = published.reported(grid.offsets, grid.fraction)
    for offset in offsets:
        if sizes := [n for n in grid.sizes if (d, n, offset) in reported]:
            alphas = [reported[d, n, offset].alpha for n in sizes]
            points = paper_points(f"{offset_name(offset)}, reported in the paper", sizes, alphas)
            marks.append(replace(points, colour=colours.of_offset(offset)[0]))
    x = Axis("vertices, n", log=largest > 30 * smallest, low=smallest, high=largest)
    return Panel(marks, x, Axis("α"), f"d = {d}")


def agreement(data: Sweep) -> str:
    """In Markdown: how near the drawn runs' means come to the prediction, at both ends of n."""
    if not data.runs:
        return _papers_agreement(data.grid)
    errors: dict[int, list[float]] = {}
    for cell in summarise(_drawn(data)[0]):
        if cell.predicted is not None:
            errors.setdefault(cell.n, []).append(abs(cell.mean - cell.predicted))
    if not errors:
        return ""
    ends = sorted({min(errors), max(errors)})
    within = " and ".join(f"**{rounded_up(max(errors[n]), 4)}** at n = {n:,}" for n in ends)
    return f"Their mean α differs from the prediction by at most {within}."


def _papers_agreement(grid: Grid) -> str:
    n, reported = grid.sizes[-1], published.reported(grid.offsets, grid.fraction)
    errors = [
        abs(reported[d, n, k].alpha - predict(d, n, offset=k, fraction=grid.fraction).alpha)
        for d in grid.degrees[:MOST_PANELS]
        for k in grid.offsets[:MOST_OFFSETS]
        if (d, n, k) in reported
    ]
    if not errors:
        return ""
    within = rounded_up(max(errors), 4)
    return f"At n = {n:,} the paper's reported means lie within **{within}** of the prediction."


def experiments_table(data: Sweep) -> Table:
    columns = {"d": "d", "n": ",", **variant_columns(data.grid), "runs": "d"}
    columns |= dict.fromkeys(["mean α", "± 95%", "min", "max", "predicted", "paper"], ".5f")
    rows = [
        (
            *(cell.d, cell.n, *variant_cells(data.grid, cell.variant), cell.runs),
            *(cell.mean, cell.margin, cell.least, cell.most, cell.predicted),
            *((cell.reported.alpha, cell.reported.source) if cell.reported else (None, None)),
        )
        for cell in summarise(data)
    ]
    return Table(columns | {"paper's figure": ""}, rows, unfinished(data))

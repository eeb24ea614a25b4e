"""Annealed small graphs against n, above the estimate that they should come down to."""

from collections.abc import Sequence
from dataclasses import astuple

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Points
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments.annealed import Annealed
from vbw_core.experiments.bounds import estimated
from vbw_core.experiments.small_graphs import means
from vbw_core.figures import colours
from vbw_core.figures.bounds.charts import about_missing
from vbw_core.figures.bounds.lines import LOOKS, lines_for
from vbw_core.figures.left_out import choose_runs
from vbw_core.parameters import FRACTION, SMALL_SIZES, THEORY_DEGREE

DRAWN = "sharper", "estimate", "greedy"


def convergence_chart(
    d: int | None = None, fraction: float | None = None, data: Sequence[Annealed] = ()
) -> Chart:
    """Without d and c, those of the first row of `data`."""
    d = d or (data[0].d if data else THEORY_DEGREE.default)
    fraction = fraction or (data[0].fraction if data else FRACTION.default)
    rows, note = choose_runs(data, fraction=[fraction], d=[d])
    if data and not rows:
        raise InputError(f"The file has no run with d = {d} and c = {fraction:g}; leave them out.")
    found = means(rows)
    sizes = [*SMALL_SIZES.default, *(mean.n for mean in found)]
    ends = [min(sizes) / 1.2, max(sizes) * 1.2]
    marks = []
    for line in lines_for(DRAWN, fraction):
        if alpha := line.alpha(d, fraction):
            marks.append(line.mark(ends, [alpha] * 2))
    if found:
        seeds = f"seeds from {min(row.seed for row in rows)}"
        alphas, errors = np.array([(mean.alpha, mean.error or 0) for mean in found]).T
        marks.append(
            Points(
                f"annealing (not a bound): experiment, {seeds}; mean ± standard error",
                [mean.n for mean in found],
                alphas,
                colours.ANNEALED,
                **LOOKS["experiment"],
                error_bars=(alphas - errors, alphas + errors),
            )
        )
    if not marks:
        raise InputError(f"Nothing is solved for c = {fraction:g}; move c away from 0 and 1.")
    panel = Panel(marks, Axis("vertices, n", log=True), Axis("α"))
    title = "Small graphs against " if found else ""
    title += "the estimate" if estimated(d, fraction) else "the limits as n grows"
    title = f"{title[0].upper()}{title[1:]} for d = {d}, c = {fraction:g}"
    return Chart(title, [panel], note=note)


def convergence_table(rows: Sequence[Annealed]) -> Table:
    columns = {"n": ",", "graphs": "d", "mean α": ".4f", "standard error": ".4f"}
    return Table(columns, [astuple(mean) for mean in means(rows)])


def about_convergence(d: int, fraction: float, rows: Sequence[Annealed]) -> str:
    """In Markdown."""
    estimate = estimated(d, fraction)
    if estimate is None:
        return about_missing([(d, fraction)])
    if not rows:
        return (
            f"If the estimate of **{estimate:.4f}** is right, the best α of ever larger graphs "
            "comes down towards it, and never settles beneath it. Press the button to try."
        )
    first, last = means(rows)[0], means(rows)[-1]
    return (
        f"The mean is **{first.alpha:.3f}** at n = {first.n:,} and **{last.alpha:.3f}** at "
        f"n = {last.n:,}, against the estimate of **{estimate:.4f}**. Annealing can miss the best "
        "colouring, more so as n grows. How fast the means should fall is not known."
    )

"""Annealed small graphs against n, above the estimate that they should come down to."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace
from functools import partial
from typing import Any, Self

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Points
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments.annealed import Annealed
from vbw_core.experiments.bounds import estimated
from vbw_core.experiments.small_graphs import means
from vbw_core.figures import colours
from vbw_core.figures.bounds.captions import about_missing
from vbw_core.figures.bounds.lines import LOOKS, Place
from vbw_core.figures.bounds.rows import ROWS, lines_of
from vbw_core.figures.bounds.settings import LineSettings
from vbw_core.figures.left_out import choose_runs
from vbw_core.figures.settings import Link, setting
from vbw_core.figures.view import View
from vbw_core.parameters import FRACTION, SMALL_SIZES, THEORY_DEGREE


@dataclass(frozen=True, kw_only=True)
class ConvergenceSettings(LineSettings):
    """Where d or c is None, it is that of the first run in the figure's file."""

    d: int | None = setting(replace(THEORY_DEGREE, default=None))
    fraction: float | None = setting(replace(FRACTION, default=None))

    def __post_init__(self) -> None:
        super().__post_init__()
        kept = {name for text in self.beside for name in self.beside_parameter().values(text)}
        for each in THEORY_DEGREE, FRACTION:
            if each.name in kept and getattr(self, each.name) is None:  # it must name the curves
                object.__setattr__(self, each.name, each.default)

    @classmethod
    def opening(cls, link: Link) -> Link:
        return {each.key: each.text(each.default) for each in (THEORY_DEGREE, FRACTION)}

    @classmethod
    def from_link(cls, link: Link, refuse: Any = None) -> Self:
        """A page has no file, so an empty d or c in its link cannot stand for None."""
        return super().from_link({key: text for key, text in link.items() if text}, refuse)

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(key for key, row in ROWS.items() if row.with_small_graphs)

    @property
    def places(self) -> list[Place]:
        return [(self.d or THEORY_DEGREE.default, self.fraction or FRACTION.default)]


def convergence_view(settings: ConvergenceSettings, data: Sequence[Annealed] = ()) -> View:
    if data:
        settings = replace(
            settings, d=settings.d or data[0].d, fraction=settings.fraction or data[0].fraction
        )
    ((d, fraction),) = settings.places
    runs, note = choose_runs(data, fraction=[fraction], d=[d])
    if data and not runs:
        raise InputError(f"The file has no run with d = {d} and c = {fraction:g}; leave them out.")
    found = means(runs)
    sizes = [*SMALL_SIZES.default, *(mean.n for mean in found)]
    ends = [min(sizes) / 1.2, max(sizes) * 1.2]
    marks = []
    for line in lines_of(settings.rows, fraction):
        if alpha := line.alpha(d, fraction):
            marks.append(line.mark(ends, [alpha] * 2))
    if found:
        seeds = f"seeds from {min(run.seed for run in runs)}"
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
    tables = {"convergence": partial(convergence_table, runs)}
    return View(Chart(title, [panel], note=note), _finding(d, fraction, runs), tables)


def convergence_table(runs: Sequence[Annealed]) -> Table:
    columns = {"n": ",", "graphs": "d", "mean α": ".4f", "standard error": ".4f"}
    return Table(columns, [astuple(mean) for mean in means(runs)])


def _finding(d: int, fraction: float, runs: Sequence[Annealed]) -> str:
    estimate = estimated(d, fraction)
    if estimate is None:
        return about_missing([(d, fraction)])
    if not runs:
        return (
            f"If the estimate of **{estimate:.4f}** is right, the best α of ever larger graphs "
            "comes down towards it, and never settles beneath it. Press the button to try."
        )
    first, last = means(runs)[0], means(runs)[-1]
    return (
        f"The mean is **{first.alpha:.3f}** at n = {first.n:,} and **{last.alpha:.3f}** at "
        f"n = {last.n:,}, against the estimate of **{estimate:.4f}**. Annealing can miss the best "
        "colouring, more so as n grows. How fast the means should fall is not known."
    )

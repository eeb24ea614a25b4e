"""What the preprint's system and stopping rule give when they are followed to the letter."""

from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from vbw_core.bisection.greedy.pairing import pairing_process
from vbw_core.drawing.chart import Axis, Chart, Line, Panel
from vbw_core.drawing.notation import power_text
from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments.trajectories import matching_tree
from vbw_core.figures import colours
from vbw_core.figures.settings import setting
from vbw_core.figures.trajectories.settings import EquationSettings
from vbw_core.figures.view import View
from vbw_core.parameters import SEED
from vbw_core.theory.equations.printed import printed_phases

RECOUNT_SIZE = 200_000


@dataclass(frozen=True, kw_only=True)
class PrintedSettings(EquationSettings):
    seed: int = setting(SEED, "more", has_flag=False)  # only the table is simulated


@lru_cache(maxsize=16)
def printed_view(settings: PrintedSettings) -> View:
    d, epsilon, fraction = settings.d, settings.epsilon, settings.fraction
    systems = (
        ("as printed", printed_phases(d, epsilon, fraction), colours.NEUTRAL),
        ("corrected", settings.equations.phases, colours.DEM),
    )
    marks = []
    for name, phases, colour in systems:
        x = np.concatenate([k + phase.t / phase.t[-1] for k, phase in enumerate(phases)])
        total = np.concatenate([(phase.r + phase.z).sum(axis=1) for phase in phases])
        marks.append(Line(name, x, total, colour, label=name))
    panel = Panel(marks, Axis("phases done", whole=True), Axis("all vertices / n"))
    title = f"The total share of vertices for d = {d}, "
    title += f"ε = {power_text(epsilon, always=True)}, c = {fraction:g}"
    return View(Chart(title, [panel]), tables={"stopping": partial(stopping_table, settings)})


@lru_cache(maxsize=16)
def stopping_table(settings: PrintedSettings) -> Table:
    """Both rules, run from the ball where the equations start, beneath the equations' own α."""
    d, fraction, seed, equations = settings.d, settings.fraction, settings.seed, settings.equations
    rows = [("corrected", "the equations", equations.alpha, equations.alpha_closed)]
    _, tree_size = matching_tree(equations, RECOUNT_SIZE)
    if tree_size is None:
        raise InputError("No ball of a simulated run is near the equations' start; raise c.")
    source = f"simulated, n = {RECOUNT_SIZE:,}, seed {seed}"
    for rule, printed in (("corrected", False), ("as printed", True)):
        run = pairing_process(
            d, RECOUNT_SIZE, fraction=fraction, tree_size=tree_size, seed=seed, printed_stop=printed
        )
        rows.append((rule, source, run.alpha, run.bisection().alpha))
    return Table({"stopping rule": "", "from": "", "α claimed": ".4f", "α recounted": ".4f"}, rows)

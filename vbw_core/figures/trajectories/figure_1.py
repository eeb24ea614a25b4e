"""The paper's Figure 1: r_i and z_i in the first two phases, the last two, and the finish."""

from dataclasses import dataclass
from functools import partial

from vbw_core.drawing.chart import Axis, Chart, Line, Panel
from vbw_core.drawing.notation import power_text
from vbw_core.experiments.trajectories import Solved
from vbw_core.figures import colours
from vbw_core.figures.trajectories.curves import MOST_LIT, SHARE, TIME
from vbw_core.figures.trajectories.settings import EquationSettings
from vbw_core.figures.trajectories.stages import (
    Class,
    classes_in,
    is_finish,
    solved_stage,
    stage_name,
)
from vbw_core.figures.trajectories.words import phase_table
from vbw_core.figures.view import View
from vbw_core.theory.equations.phase import Phase

DEPTH = 1e-2  # a log axis reaches this far below the smallest class at its fullest
SMALLEST = 1e-22  # but no farther


@dataclass(frozen=True, kw_only=True)
class Figure1Settings(EquationSettings):
    """Figure 1 always has the paper's finish, and no random run."""


def figure_1_view(settings: Figure1Settings) -> View:
    """Two panels a stage, and two stages a row, as the paper's caption has them."""
    d, epsilon, equations = settings.d, settings.epsilon, settings.equations
    panels = [_panel(equations, k, letter) for k in _stages(equations) for letter in "rz"]
    title = f"The paper's Figure 1, solved in vbw: d = {d}, ε = {power_text(epsilon, always=True)}"
    title += f", c = {settings.fraction:g}"
    chart = Chart(title, panels, min(len(panels), 4), paired=True)
    finding = (
        "The paper's Figure 1, solved in vbw: the first two phases, the last two and the finish, "
        f"which puts the pairing process's α at **{equations.alpha:.4f}** at most."
    )
    return View(chart, finding, {"phases": partial(phase_table, equations)})


def _stages(equations: Solved) -> list[int]:
    phases = range(1, len(equations.phases) + 1)
    return sorted({*phases[:2], *phases[-2:], len(phases) + 1})


def _panel(equations: Solved, number: int, letter: str) -> Panel:
    """The untouched z_d would flatten the other green classes, so they get a log scale."""
    stage = solved_stage(equations, number)
    classes = [one for one in classes_in([stage]) if one.letter == letter]
    name = "Finish" if is_finish(equations, number) else stage_name(equations, number)
    title, y = f"{name}: {letter}_{{i}}", Axis(SHARE, low=0)
    if letter == "z" and len(classes) > 1:
        least = min(one.shares(stage).max() for one in classes)
        title = f"{classes[-1].label} to {classes[0].label} (log)"
        y = Axis(SHARE, log=True, low=max(DEPTH * least, SMALLEST))
    marks = [_curve(one, stage, equations.solution.d) for one in classes]
    return Panel(marks, Axis(TIME), y, title)


def _curve(one: Class, stage: Phase, d: int) -> Line:
    """Among many classes, the first and the last of each colour stand out."""
    line = one.label, stage.t, one.shares(stage)
    if d > MOST_LIT and one.key not in ("r0", f"r{d - 1}", f"z{d - 1}", f"z{d}"):
        return Line(*line, colours.NEUTRAL, weight=0.5, legend="the other classes")
    colour = colours.of_class(one.letter, one.i, d)
    return Line(*line, colour, weight=1.2, label=one.label)

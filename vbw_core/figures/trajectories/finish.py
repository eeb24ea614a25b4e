"""What a chart adds in the finish: the boundary, whose end gives α, and the rule's switches."""

from dataclasses import replace

from vbw_core.drawing.chart import Axis, Guide, Line, Panel, Points, Text
from vbw_core.experiments.trajectories import Solved
from vbw_core.figures import colours
from vbw_core.theory.equations.phase import Phase


def boundary_panel(equations: Solved, time: str) -> Panel:
    """The boundary alone, with the division that gives α."""
    line, end, text = boundary_marks(equations, equations.finish)
    alpha, red = equations.alpha, equations.solution.fraction
    marks = [
        replace(line, label=f"{line.name}, by the equations"),
        end,
        replace(text, texts=[f"α = {alpha * red:.4f} / {red:g} = {alpha:.4f}"], side="top left"),
    ]
    return Panel(marks, Axis(time), Axis("share of the vertices", low=0, high=1.1 * alpha * red))


def boundary_marks(equations: Solved, finish: Phase) -> tuple[Line, Points, Text]:
    """The boundary's line, its end and the text of α, which is that end over the red share."""
    t, total = finish.t, finish.r[:, 1:].sum(axis=1)
    name = "boundary" if equations.is_greedy else "boundary, at most"
    label = f"{name}: all red but r_{{0}}"
    line = Line(name, t, total, colours.BOUNDARY, weight=1.9, label=label, legend="")
    end = Points("the end", t[-1:], total[-1:], colours.BOUNDARY, legend="")
    side = "top center" if total[-1] > finish.r[-1, 0] else "bottom center"  # off r₀
    return line, end, end.text([f"α = {equations.alpha:.4f}"], side)


def finish_guides(equations: Solved, start: float) -> list[Guide]:
    if equations.is_greedy:
        times = equations.switch_times
        return [Guide(start + t, "a class runs empty or fills again") for t in times]
    empty = equations.solution.completion.empty_time
    if empty is None:
        return []
    most = equations.solution.cutoff
    few = f"{'1 to' if most > 1 else 'just'} {free_ends(most)}"
    return [Guide(start + empty, f"no red vertex has {few}")]


def free_ends(count: int) -> str:
    return f"{count} free end{'s' * (count > 1)}"

"""What a chart adds in the finish: the boundary, whose end gives α, and the rule's switches."""

from dataclasses import replace

from vbw_core.drawing.chart import Axis, Mark, Panel, Series
from vbw_core.experiments.trajectories import Solved
from vbw_core.figures import colours
from vbw_core.theory.equations.phase import Phase


def boundary_panel(equations: Solved, time: str) -> Panel:
    """The boundary alone, with the division that gives α."""
    line, end = boundary_series(equations, equations.finish)
    alpha, red = equations.alpha, equations.solution.fraction
    series = [
        replace(line, label=f"{line.name}, by the equations"),
        replace(end, texts=[f"α = {alpha * red:.4f} / {red:g} = {alpha:.4f}"], text_at="top left"),
    ]
    return Panel(series, Axis(time), Axis("share of the vertices", low=0, high=1.1 * alpha * red))


def boundary_series(equations: Solved, finish: Phase) -> list[Series]:
    """Its last height, divided by the red share, is α."""
    t, total = finish.t, finish.r[:, 1:].sum(axis=1)
    name = "boundary" if equations.switches else "boundary, at most"
    line = Series(name, t, total, colours.BOUNDARY, dash="solid", weight=1.9, legend="")
    end = Series("the end", t[-1:], total[-1:], colours.BOUNDARY, marker="circle", legend="")
    text = f"α = {equations.alpha:.4f}"
    side = "top center" if total[-1] > finish.r[-1, 0] else "bottom center"  # off r₀
    return [
        replace(line, label=f"{name}: all red but r_{{0}}"),
        replace(end, texts=[text], text_at=side),
    ]


def finish_marks(equations: Solved, start: float) -> list[Mark]:
    if equations.switches:
        times = [t for t, _ in equations.switches[1:]]
        return [Mark(start + t, "a class runs empty or fills again", "dash") for t in times]
    empty = equations.solution.completion.empty_time
    if empty is None:
        return []
    most = (equations.solution.d + 1) // 2
    return [Mark(start + empty, f"no red vertex has 1 to {most} free ends", "dash")]

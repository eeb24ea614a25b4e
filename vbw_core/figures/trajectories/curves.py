"""The chart of r_i and z_i over time."""

from dataclasses import dataclass, replace

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Mark, Panel, Series, with_breaks
from vbw_core.drawing.notation import power_text
from vbw_core.errors import InputError
from vbw_core.experiments.trajectories import Course, Solved, simulated, solved
from vbw_core.figures import colours
from vbw_core.figures.trajectories.stages import (
    Class,
    classes_drawn,
    classes_in,
    followed_class,
    in_sequence,
    is_finish,
    solved_stage,
    stage_name,
    stage_number,
    stage_of,
)
from vbw_core.theory.equations.phase import Phase

TIME, SHARE = "time t: steps / n", "share"
LOG_DEPTH = 1e-3  # a log axis reaches this far below the start
MOST_LIT = 5  # up to this d, every class has its own colour
FLAT = 0.02  # a curve that stays below this share of its panel cannot be seen
DASHES = "solid", "dash", "dot", "dashdot"
NO_CURVES = "The finish has none of the chosen curves; switch on the red ones."
HEIGHTS = {"red": 1.0, "reached": 0.5, "untouched": 0.24}


@dataclass(frozen=True)
class _View:
    """What the panels of one chart have in common."""

    equations: Solved
    run: Course | None
    run_name: str
    followed: Class
    lines: tuple[str, ...]
    log: bool
    dashed: bool  # where curves are named in the legend, colour alone is lost in greyscale

    @property
    def d(self) -> int:
        return self.equations.solution.d

    def is_lit(self, one: Class) -> bool:
        always = self.followed, Class("r", 0), Class("z", self.d - 1), Class("z", self.d)
        return self.d <= MOST_LIT or one in always


def trajectories_chart(
    d: int,
    epsilon: float,
    fraction: float,
    finish: str,
    offset: int,
    view: str,
    phase: int | None,
    phases: tuple[int, ...],
    curve: str | None,
    lines: tuple[str, ...],
    scale: str,
    simulate: bool,
    n: int,
    seed: int,
) -> Chart:
    settings = d, epsilon, fraction, offset if finish == "greedy" else None
    equations = solved(*settings)
    number = stage_number(equations, phase)
    shown = _View(
        equations,
        run=simulated(*settings, n, seed).course if simulate else None,
        run_name=f"simulated, n = {n:,}, seed {seed}",
        followed=followed_class(equations, number, curve),
        lines=lines,
        log=scale == "log",
        dashed=view != "phase",
    )
    title = f"Trajectories for d = {d}, ε = {power_text(epsilon)}, c = {fraction:g}"
    if view == "phases":
        last = len(equations.phases) + 1
        if min(phases) > last:
            raise InputError(f"There is no phase {phases[0]}; choose from 1 to {last}, the finish.")
        drawn = {k: classes_drawn(equations, k, lines, view, scale) for k in phases if k <= last}
        panels = [_small_panel(shown, k, classes) for k, classes in drawn.items() if classes]
        if not panels:
            raise InputError(NO_CURVES)
        return Chart(title, panels, {4: 2, 5: 3, 6: 3}.get(len(panels), min(len(panels), 4)))
    if view == "run":
        return Chart(title, _whole_run(shown), shared_x=True)
    title += f": {stage_name(equations, number)}"
    return Chart(title, _one_stage(shown, number), shared_x=True)


def _whole_run(view: _View) -> list[Panel]:
    stages, runs = in_sequence(view.equations, view.equations, 0.0), []
    if view.run:
        runs = in_sequence(view.equations, view.run, stages[view.run.first - 1].t[0])
    marks = [Mark(stage.t[-1], "a phase ends") for stage in stages[:-1]]
    x = Axis(TIME, log=view.log, low=stages[0].t[-1] / 10 if view.log else None)
    return _stacked(view, stages, runs, x, marks, to_the_end=True)


def _one_stage(view: _View, number: int) -> list[Panel]:
    stages, runs = _curves_and_run(view, number)
    return _stacked(view, stages, runs, Axis(TIME), [], is_finish(view.equations, number))


def _curves_and_run(view: _View, number: int) -> tuple[list[Phase], list[Phase]]:
    run = stage_of(view.equations, view.run, number) if view.run else None
    return [solved_stage(view.equations, number)], [run] if run else []


def _stacked(
    view: _View,
    stages: list[Phase],
    runs: list[Phase],
    x: Axis,
    marks: list[Mark],
    to_the_end: bool,
) -> list[Panel]:
    """A panel for each group of classes, since their shares differ so much in size."""
    if to_the_end and "red" in view.lines:  # the marks and α are read off the red curves
        marks = marks + _finish_marks(view.equations, stages[-1].t[0])
        x = replace(x, high=stages[-1].t[-1] * (4 if x.log else 1.13))  # room to write α
    panels = []
    for group in view.lines:
        classes = [one for one in classes_in(stages) if one.group(view.d) == group]
        if not classes:
            continue
        series, flat = _series(view, classes, stages, runs, titled=True)
        if group == "red" and to_the_end:
            series += _boundary(view.equations, stages[-1])
        y = Axis(SHARE) if group == "untouched" else _share_axis(view, stages)
        title = _title(view, group, stages, flat)
        panels.append(Panel(series, x, y, title=title, marks=marks, height=HEIGHTS[group]))
    if not panels:
        raise InputError(NO_CURVES)
    return panels


def _small_panel(view: _View, number: int, classes: list[Class]) -> Panel:
    stages, runs = _curves_and_run(view, number)
    series, _ = _series(view, classes, stages, runs, titled=False)
    series = [replace(one, legend=one.label or one.legend, label="") for one in series]
    title = stage_name(view.equations, number)
    if is_finish(view.equations, number) and "red" in view.lines:
        title = f"Finish: α = {view.equations.alpha:.4f}"
    return Panel(series, Axis(TIME), _share_axis(view, stages), title=title)


def _share_axis(view: _View, stages: list[Phase]) -> Axis:
    if not view.log:
        return Axis(SHARE, low=0)
    depth = LOG_DEPTH if len(stages) == 1 else 30 * LOG_DEPTH
    return Axis(SHARE, log=True, low=max(stages[0].r[0].sum(), stages[0].r[-1, 0] / 10) * depth)


def _title(view: _View, group: str, stages: list[Phase], flat: list[Class]) -> str:
    if group == "untouched":
        return f"Green and untouched: z_{{{view.d}}}"
    title = "Green and reached: z_{i}"
    if group == "red":
        title = "Red: r_{i}"
        if view.equations.switches and stages[-1].r[-1, 0] == view.equations.finish.r[-1, 0]:
            title += ", where i counts green neighbours in the finish"
    if flat and view.d <= MOST_LIT:
        title += f" (too small to see: {', '.join(one.label for one in flat)})"
    return title


def _series(
    view: _View, classes: list[Class], stages: list[Phase], runs: list[Phase], titled: bool
) -> tuple[list[Series], list[Class]]:
    """The curves with the run over them, and the classes that are too flat to see or to name.

    If the panel is `titled` by its group, that already names the one untouched curve.
    """
    highest = {one: max(one.shares(stage).max() for stage in stages) for one in classes}
    least = _share_axis(view, stages).low or FLAT * max(highest.values())
    flat = [one for one in classes if highest[one] < least]
    curves: list[Series] = []
    jagged = []
    for one in classes:
        colour, t, y = colours.of_class(one.letter, one.i, view.d), *_line(one, stages)
        curve = Series(one.label, t, y, colour, dash="solid", legend="")
        if not view.is_lit(one):
            curves.insert(0, replace(curve, colour=colours.NEUTRAL, weight=0.5, opacity=0.45))
            continue
        named = one not in flat and not (titled and one.group(view.d) == "untouched")
        weight = 1.9 if one == view.followed else 1.2
        label = one.label if named else ""
        curve = replace(curve, weight=weight, label=label, opacity=0.6 if runs else 1.0)
        if view.dashed:
            rank, weight = (one.i, 1.4) if one.letter == "r" else (view.d - 1 - one.i, 0.8)
            curve = replace(curve, dash=DASHES[rank % len(DASHES)], weight=weight, opacity=1.0)
        curves.append(curve)
        if runs:
            name, (t, y) = f"{one.label}, {view.run_name}", _line(one, runs)
            line = Series(name, t, y, colour, dash="solid", weight=0.5, legend="")
            jagged.append(replace(line, opacity=0.5) if view.dashed else line)
    return curves + jagged, flat


def _line(one: Class, stages: list[Phase]) -> tuple[np.ndarray, np.ndarray]:
    pieces = [one.shares(stage) for stage in stages]
    y = with_breaks(piece if piece.any() else piece * np.nan for piece in pieces)
    return with_breaks(stage.t for stage in stages), y


def _boundary(equations: Solved, finish: Phase) -> list[Series]:
    total, name = (
        finish.r[:, 1:].sum(axis=1),
        "the boundary: all red but r_{0}; α is its share of the red",
    )
    text = f"α = {equations.alpha:.4f}"
    return [
        Series(name, finish.t, total, colours.DEM, dash="dash"),
        Series(
            "the end",
            finish.t[-1:],
            total[-1:],
            colours.DEM,
            marker="circle",
            legend="",
            texts=[text],
            text_at="top center" if total[-1] > finish.r[-1, 0] else "bottom center",  # off r₀
        ),
    ]


def _finish_marks(equations: Solved, start: float) -> list[Mark]:
    if equations.switches:
        times = [t for t, _ in equations.switches[1:]]
        return [Mark(start + t, "a class runs empty or fills again", "dash") for t in times]
    empty = equations.solution.completion.empty_time
    if empty is None:
        return []
    most = (equations.solution.d + 1) // 2
    return [Mark(start + empty, f"no red vertex has 1 to {most} free ends", "dash")]

"""The chart of r_i and z_i over time."""

from dataclasses import dataclass, replace

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Guide, Line, Mark, Panel, Text, with_breaks
from vbw_core.drawing.notation import power_text
from vbw_core.errors import InputError
from vbw_core.experiments.trajectories import Course, Solved, simulated, solved
from vbw_core.figures import colours
from vbw_core.figures.trajectories.finish import boundary_marks, boundary_panel, finish_guides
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
HEADROOM = 1.07  # for the run's name
NO_RUN = "There is no random run to draw here; switch on the equations' curves."
NO_CURVES = "The finish has none of the chosen curves; switch on the red ones."
HEIGHTS = {"red": 1.0, "reached": 0.62, "untouched": 0.24}


@dataclass(frozen=True)
class _View:
    """What the panels of one chart have in common."""

    equations: Solved
    run: Course | None
    run_name: str
    followed: Class
    lines: tuple[str, ...]
    log: bool
    only: bool
    solution: bool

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
    only: bool,
    solution: bool,
    simulate: bool,
    n: int,
    seed: int,
) -> Chart:
    settings = d, epsilon, fraction, offset if finish == "greedy" else None
    equations = solved(*settings)
    number = stage_number(equations, phase)
    followed = followed_class(equations, number, curve)
    shown = _View(
        equations,
        run=simulated(*settings, n, seed).course if simulate else None,
        run_name=f"random run, n = {n:,}, seed {seed}",
        followed=followed,
        lines=(followed.group(d),) if only else lines,
        log=scale == "log",
        only=only,
        solution=solution,
    )
    subject = "Trajectories" if solution else "A random run"
    title = f"{subject} for d = {d}, ε = {power_text(epsilon)}, c = {fraction:g}"
    if finish == "greedy":
        title += f", offset {offset}"
    if view == "phases":
        last = len(equations.phases) + 1
        if min(phases) > last:
            raise InputError(f"There is no phase {phases[0]}; choose from 1 to {last}, the finish.")
        alone = followed if only else None
        numbers = [k for k in phases if k <= last and (solution or _curves_and_run(shown, k)[1])]
        drawn = {k: classes_drawn(equations, k, lines, view, scale, alone) for k in numbers}
        panels = [_small_panel(shown, k, classes) for k, classes in drawn.items() if classes]
        if not panels:
            raise InputError(NO_CURVES if numbers else NO_RUN)
        return Chart(title, panels, {4: 2, 5: 3, 6: 3}.get(len(panels), min(len(panels), 4)))
    if view == "run":
        return Chart(title, _whole_run(shown), shared_x=True)
    title += f": {stage_name(equations, number)}"
    if only and curve is None and is_finish(equations, number):
        return Chart(title, [boundary_panel(equations, TIME)])
    return Chart(title, _one_stage(shown, number), shared_x=True)


def _whole_run(view: _View) -> list[Panel]:
    stages, runs = in_sequence(view.equations, view.equations, 0.0), []
    if view.run:
        runs = in_sequence(view.equations, view.run, stages[view.run.first - 1].t[0])
    guides = [Guide(stage.t[-1], "a phase ends") for stage in stages[:-1]]
    x = Axis(TIME, log=view.log, low=stages[0].t[-1] / 10 if view.log else None)
    return _stacked(view, stages, runs, x, guides, to_the_end=True)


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
    guides: list[Guide],
    to_the_end: bool,
) -> list[Panel]:
    """A panel for each group of classes, since their shares differ so much in size."""
    if not (view.solution or runs):
        raise InputError(NO_RUN)
    reads_alpha = to_the_end and "red" in view.lines and view.solution and not view.only
    if reads_alpha:
        guides = guides + finish_guides(view.equations, stages[-1].t[0])
        x = replace(x, high=stages[-1].t[-1] * (4 if x.log else 1.13))  # room to write α
    present = [view.followed] if view.only else classes_in(stages)
    panels: list[Panel] = []
    for group in view.lines:
        classes = [one for one in present if one.group(view.d) == group]
        if not classes:
            continue
        names_run = bool(runs) and not panels and not reads_alpha and not view.log
        in_legend = not panels and not names_run
        lines, flat = _lines(view, classes, stages, runs, titled=True, in_legend=in_legend)
        marks: list[Mark] = [*lines]
        if group == "red" and reads_alpha:
            marks += boundary_marks(view.equations, stages[-1])
        y = Axis(SHARE) if group == "untouched" else _share_axis(view, stages)
        if names_run:
            marks.append(_run_name(view, marks[-1:] if view.only else marks))
            if y.low == 0:
                y = replace(y, high=HEADROOM * np.nanmax(np.concatenate([one.y for one in marks])))
        title = _title(view, group, stages, flat)
        panels.append(Panel(marks, x, y, title=title, guides=guides, height=HEIGHTS[group]))
    if not panels:
        raise InputError(NO_CURVES)
    return panels


def _small_panel(view: _View, number: int, classes: list[Class]) -> Panel:
    stages, runs = _curves_and_run(view, number)
    lines, _ = _lines(view, classes, stages, runs, titled=False, in_legend=True)
    marks = [replace(one, legend=one.label or one.legend, label="") for one in lines]
    title = stage_name(view.equations, number)
    if is_finish(view.equations, number) and "red" in view.lines and view.solution:
        title = f"Finish: α = {view.equations.alpha:.4f}"
    return Panel(marks, Axis(TIME), _share_axis(view, stages), title=title)


def _share_axis(view: _View, stages: list[Phase]) -> Axis:
    if not view.log:
        return Axis(SHARE, low=0)
    depth = LOG_DEPTH if len(stages) == 1 else 30 * LOG_DEPTH
    return Axis(SHARE, log=True, low=max(stages[0].r[0].sum(), stages[0].r[-1, 0] / 10) * depth)


def _title(view: _View, group: str, stages: list[Phase], flat: list[Class]) -> str:
    if view.only and not (view.equations.switches and _ends_in_finish(view, stages)):
        one = view.followed
        colour, ends = "red" if one.letter == "r" else "green", "end" if one.i == 1 else "ends"
        return f"{one.label}: {colour} vertices with {one.i} free {ends}"
    if group == "untouched":
        return f"Green and untouched: z_{{{view.d}}}"
    title = "Green and reached: z_{i}"
    if group == "red":
        title = "Red: r_{i}"
        if view.equations.switches and _ends_in_finish(view, stages):
            title += ", where i counts green neighbours in the finish"
    if flat and view.d <= MOST_LIT:
        title += f" (too small to see: {', '.join(one.label for one in flat)})"
    return title


def _ends_in_finish(view: _View, stages: list[Phase]) -> bool:
    return bool(stages[-1].r[-1, 0] == view.equations.finish.r[-1, 0])


def _run_name(view: _View, marks: list[Mark]) -> Text:
    """Above the panel's highest point, where no line can cross it."""
    x, y = np.concatenate([one.columns[:2] for one in marks], axis=1)
    k = np.nanargmax(y)
    side = ("right", "center", "left")[min(int(3 * x[k] / np.nanmax(x)), 2)]
    colour = marks[0].colour if view.only else colours.NEUTRAL
    return Text([x[k]], [y[k]], colour, [f"jagged: {view.run_name}"], f"top {side}")


def _lines(
    view: _View,
    classes: list[Class],
    stages: list[Phase],
    runs: list[Phase],
    titled: bool,
    in_legend: bool,
) -> tuple[list[Line], list[Class]]:
    """The curves with the run over them, and the classes that are too flat to see or to name.

    If the panel is `titled` by its group, that already names the one untouched curve.
    With `in_legend`, the run gets an entry there.
    """
    highest = {one: max(one.shares(stage).max() for stage in stages) for one in classes}
    least = _share_axis(view, stages).low or FLAT * max(highest.values())
    flat = [one for one in classes if highest[one] < least]
    curves: list[Line] = []
    jagged = []
    for one in classes:
        colour, t, y = colours.of_class(one.letter, one.i, view.d), *_line(one, stages)
        curve = Line(one.label, t, y, colour, legend="")
        if not view.is_lit(one):
            curves.insert(0, replace(curve, colour=colours.NEUTRAL, weight=0.5, opacity=0.45))
            continue
        named = one not in flat and not (titled and one.group(view.d) == "untouched")
        label = one.label if named else ""
        if view.only and titled and view.solution:
            label = f"smooth: {one.label} by the equations"
        weight = 1.7 if one == view.followed and titled else 1.2
        curves.append(replace(curve, weight=weight, label=label, opacity=0.85 if runs else 1.0))
        if runs:
            name, (t, y) = f"{one.label}, {view.run_name}", _line(one, runs)
            entry = f"jagged: {view.run_name}" if in_legend else ""
            weight = 0.7 if view.only else 0.45
            line = Line(name, t, y, colour, weight=weight, legend=entry)
            jagged.append(line if view.solution or view.only else replace(line, label=label))
    return (curves if view.solution else []) + jagged, flat


def _line(one: Class, stages: list[Phase]) -> tuple[np.ndarray, np.ndarray]:
    pieces = [one.shares(stage) for stage in stages]
    y = with_breaks(piece if piece.any() else piece * np.nan for piece in pieces)
    return with_breaks(stage.t for stage in stages), y

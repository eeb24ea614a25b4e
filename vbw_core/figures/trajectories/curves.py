"""The chart of r_i and z_i over time."""

from dataclasses import replace
from functools import partial

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Guide, Line, Mark, Panel, Text, with_breaks
from vbw_core.drawing.notation import power_text
from vbw_core.errors import InputError
from vbw_core.figures import colours
from vbw_core.figures.trajectories.finish import boundary_marks, boundary_panel, finish_guides
from vbw_core.figures.trajectories.one_step import one_step
from vbw_core.figures.trajectories.settings import TrajectorySettings
from vbw_core.figures.trajectories.stages import (
    Class,
    classes_in,
    in_sequence,
    is_finish,
    solved_stage,
    stage_name,
    stage_of,
)
from vbw_core.figures.trajectories.words import about_trajectories, phase_table
from vbw_core.figures.view import View
from vbw_core.theory.equations.phase import Phase

TIME, SHARE = "time t: steps / n", "share"
LOG_DEPTH = 1e-3  # a log axis reaches this far below the start
MOST_LIT = 6  # up to this d, every class has its own colour
FLAT = 0.02  # a curve that stays below this share of its panel cannot be seen
HEADROOM = 1.07  # for the run's name
NO_RUN = "There is no random run to draw here; switch on the equations' curves."
NO_CURVES = "The finish has none of the chosen curves; switch on the red ones."
HEIGHTS = {"red": 1.0, "reached": 0.62, "untouched": 0.24}


def trajectories_view(settings: TrajectorySettings) -> View:
    chart, tables = _chart(settings), {"phases": partial(phase_table, settings.equations)}
    has_panel = settings.one_step and settings.view == "phase"
    parts = {"one_step": one_step(settings)} if has_panel else {}
    return View(chart, about_trajectories(settings), tables, parts)


def _chart(settings: TrajectorySettings) -> Chart:
    subject = "Trajectories" if settings.solution else "A random run"
    title = f"{subject} for d = {settings.d}, ε = {power_text(settings.epsilon, always=True)}"
    title += f", c = {settings.fraction:g}"
    if settings.equations.is_greedy:
        title += f", offset {settings.offset}"
    elif settings.cutoff:
        title += f", h = {settings.equations.solution.cutoff}"
    if settings.view == "phases":
        panels = _side_by_side(settings)
        return Chart(title, panels, {4: 2, 5: 3, 6: 3}.get(len(panels), min(len(panels), 4)))
    if settings.view == "run":
        return Chart(title, _whole_run(settings), shared_x=True)
    title += f": {stage_name(settings.equations, settings.stage)}"
    if settings.shows_boundary_alone:
        return Chart(title, [boundary_panel(settings.equations, TIME)])
    stages, runs = _curves_and_run(settings, settings.stage)
    panels = _stacked(settings, stages, runs, Axis(TIME), [], settings.in_finish)
    return Chart(title, panels, shared_x=True, caption=_phase_caption(settings))


def _phase_caption(settings: TrajectorySettings) -> str:
    if settings.in_finish:
        return ""
    caption = "r_{i} and z_{i} are the shares of red and of green vertices with i free ends."
    if settings.stage == settings.equations.kept:
        caption += " The phase shown is the last that is kept."
    if any("d" in settings.beside_parameter().values(text) for text in settings.beside):
        caption += " Except for r₀, curves with the same d − i have the same colour."
    return caption


def _side_by_side(settings: TrajectorySettings) -> list[Panel]:
    first, finish = settings.phases[0], len(settings.equations.phases) + 1
    if first > finish:
        raise InputError(f"There is no phase {first}; choose from 1 to {finish}, the finish.")
    numbers = [k for k in settings.phases if k <= finish]
    if not settings.solution:
        numbers = [k for k in numbers if _curves_and_run(settings, k)[1]]
    drawn = {k: settings.classes_drawn(k) for k in numbers}
    panels = [_small_panel(settings, k, classes) for k, classes in drawn.items() if classes]
    if not panels:
        raise InputError(NO_CURVES if numbers else NO_RUN)
    return panels


def _whole_run(settings: TrajectorySettings) -> list[Panel]:
    stages, runs = in_sequence(settings.equations, settings.equations, 0.0), []
    if (run := settings.random_run()) and run.course:
        runs = in_sequence(settings.equations, run.course, stages[run.course.first - 1].t[0])
    guides = [Guide(stage.t[-1], "a phase ends") for stage in stages[:-1]]
    x = Axis(TIME, log=settings.is_log, low=stages[0].t[-1] / 10 if settings.is_log else None)
    return _stacked(settings, stages, runs, x, guides, to_the_end=True)


def _curves_and_run(settings: TrajectorySettings, number: int) -> tuple[list[Phase], list[Phase]]:
    run = settings.random_run()
    jagged = stage_of(settings.equations, run.course, number) if run and run.course else None
    return [solved_stage(settings.equations, number)], [jagged] if jagged else []


def _stacked(
    settings: TrajectorySettings,
    stages: list[Phase],
    runs: list[Phase],
    x: Axis,
    guides: list[Guide],
    to_the_end: bool,
) -> list[Panel]:
    """A panel for each group of classes, since their shares differ so much in size."""
    if not (settings.solution or runs):
        raise InputError(NO_RUN)
    reads_alpha = (
        to_the_end and "red" in settings.groups and settings.solution and not settings.only
    )
    if reads_alpha:
        guides = guides + finish_guides(settings.equations, stages[-1].t[0])
        x = replace(x, high=stages[-1].t[-1] * (4 if x.log else 1.13))  # room to write α
    present = [settings.followed] if settings.only else classes_in(stages)
    panels: list[Panel] = []
    for group in settings.groups:
        classes = [one for one in present if one.group(settings.d) == group]
        if not classes:
            continue
        names_run = bool(runs) and not panels and not reads_alpha and not settings.is_log
        names_run = names_run and not settings.beside  # other curves may take that place
        in_legend = not panels and not names_run
        lines, flat = _lines(settings, classes, stages, runs, titled=True, in_legend=in_legend)
        marks: list[Mark] = [*lines]
        if group == "red" and reads_alpha:
            marks += boundary_marks(settings.equations, stages[-1])
        y = Axis(SHARE) if group == "untouched" else _share_axis(settings, stages)
        if names_run:
            marks.append(_run_label(settings, marks[-1:] if settings.only else marks))
            if y.low == 0:
                y = replace(y, high=HEADROOM * np.nanmax(np.concatenate([one.y for one in marks])))
        title = _title(settings, group, stages, flat)
        panels.append(Panel(marks, x, y, title=title, guides=guides, height=HEIGHTS[group]))
    if not panels:
        raise InputError(NO_CURVES)
    return panels


def _small_panel(settings: TrajectorySettings, number: int, classes: list[Class]) -> Panel:
    stages, runs = _curves_and_run(settings, number)
    lines, _ = _lines(settings, classes, stages, runs, titled=False, in_legend=True)
    marks = [replace(one, legend=one.label or one.legend, label="") for one in lines]
    title = stage_name(settings.equations, number)
    if is_finish(settings.equations, number) and "red" in settings.groups and settings.solution:
        title = f"Finish: α = {settings.equations.alpha:.4f}"
    return Panel(marks, Axis(TIME), _share_axis(settings, stages), title=title)


def _share_axis(settings: TrajectorySettings, stages: list[Phase]) -> Axis:
    if not settings.is_log:
        return Axis(SHARE, low=0)
    depth = LOG_DEPTH if len(stages) == 1 else 30 * LOG_DEPTH
    return Axis(SHARE, log=True, low=max(stages[0].r[0].sum(), stages[0].r[-1, 0] / 10) * depth)


def _title(settings: TrajectorySettings, group: str, stages: list[Phase], flat: list[Class]) -> str:
    if settings.only and not (settings.equations.is_greedy and _ends_in_finish(settings, stages)):
        one = settings.followed
        colour, ends = "red" if one.letter == "r" else "green", "end" if one.i == 1 else "ends"
        return f"{one.label}: {colour} vertices with {one.i} free {ends}"
    if group == "untouched":
        return f"Green and untouched: z_{{{settings.d}}}"
    title = "Green and reached: z_{i}"
    if group == "red":
        title = "Red: r_{i}"
        if settings.equations.is_greedy and _ends_in_finish(settings, stages):
            title += ", where i counts green neighbours in the finish"
    if flat and settings.d <= MOST_LIT:
        title += f" (near 0: {', '.join(one.label for one in flat)})"
    return title


def _ends_in_finish(settings: TrajectorySettings, stages: list[Phase]) -> bool:
    return bool(stages[-1].r[-1, 0] == settings.equations.finish.r[-1, 0])


def _is_lit(settings: TrajectorySettings, one: Class) -> bool:
    d = settings.d
    return d <= MOST_LIT or one in (
        settings.followed,
        Class("r", 0),
        Class("z", d - 1),
        Class("z", d),
    )


def _run_name(settings: TrajectorySettings) -> str:
    return f"random run, n = {settings.n:,}, seed {settings.seed}"


def _run_label(settings: TrajectorySettings, marks: list[Mark]) -> Text:
    """Name the run above the panel's highest point, where no line can cross it."""
    x, y = np.concatenate([one.columns[:2] for one in marks], axis=1)
    k = np.nanargmax(y)
    side = ("right", "center", "left")[min(int(3 * x[k] / np.nanmax(x)), 2)]
    colour = marks[0].colour if settings.only else colours.NEUTRAL
    return Text([x[k]], [y[k]], colour, [f"jagged: {_run_name(settings)}"], f"top {side}")


def _lines(
    settings: TrajectorySettings,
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
    least = _share_axis(settings, stages).low or FLAT * max(highest.values())
    flat = [one for one in classes if highest[one] < least]
    curves: list[Line] = []
    jagged = []
    for one in classes:
        colour, t, y = colours.of_class(one.letter, one.i, settings.d), *_line(one, stages)
        curve = Line(one.label, t, y, colour, legend="")
        if not _is_lit(settings, one):
            faint = replace(curve, colour=colours.NEUTRAL, weight=0.5, opacity=0.45)
            curves.insert(0, replace(faint, legend="the other classes"))
            continue
        named = one not in flat and not (titled and one.group(settings.d) == "untouched")
        label = one.label if named else ""
        if settings.only and titled and settings.solution:
            label = f"smooth: {one.label} by the equations"
        stands_out = one == (settings.chosen if settings.beside else settings.followed)
        weight = 1.7 if stands_out and titled else 1.2
        curves.append(replace(curve, weight=weight, label=label, opacity=0.85 if runs else 1.0))
        if runs:
            name, (t, y) = f"{one.label}, {_run_name(settings)}", _line(one, runs)
            entry = f"jagged: {_run_name(settings)}" if in_legend else ""
            weight = 0.7 if settings.only else 0.45
            line = Line(name, t, y, colour, weight=weight, legend=entry)
            jagged.append(
                line if settings.solution or settings.only else replace(line, label=label)
            )
    return (curves if settings.solution else []) + jagged, flat


def _line(one: Class, stages: list[Phase]) -> tuple[np.ndarray, np.ndarray]:
    pieces = [one.shares(stage) for stage in stages]
    y = with_breaks(piece if piece.any() else piece * np.nan for piece in pieces)
    return with_breaks(stage.t for stage in stages), y

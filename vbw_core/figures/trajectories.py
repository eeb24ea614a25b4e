"""The charts and the table of the page Trajectories."""

from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Mark, Panel, Series, with_breaks
from vbw_core.drawing.notation import power_text
from vbw_core.drawing.shades import shade
from vbw_core.drawing.table import Table
from vbw_core.experiments.trajectories import Course, Simulated, Solved, simulated, solved
from vbw_core.figures import colours
from vbw_core.parameters import EPSILON
from vbw_core.theory.balls import tree_start
from vbw_core.theory.dem import dem
from vbw_core.theory.jumps import between_jumps
from vbw_core.theory.phase import Phase

TIME, SHARE = "steps / n", "share of vertices"
LOG_DEPTH = 1e-3  # a log axis reaches this far below the start


def trajectories_chart(
    d: int,
    epsilon: float,
    fraction: float,
    finish: str,
    offset: int,
    view: str,
    phase: int,
    scale: str,
    simulate: bool,
    n: int,
    seed: int,
) -> Chart:
    settings = d, epsilon, fraction, offset if finish == "greedy" else None
    equations = solved(*settings)
    run = simulated(*settings, n, seed).course if simulate else None
    overlay = f"simulated, n = {n:,}, seed {seed}"
    title = f"Trajectories for d = {d}, ε = {power_text(epsilon)}, c = {fraction:g}"
    if view == "run":
        return Chart(title, [_whole_run(equations, run, overlay, scale == "log")])
    last = len(equations.phases) + 1
    numbers = range(1, last + 1) if view == "phases" else [min(phase, last)]
    panels = [_one_phase(equations, run, overlay, k, scale == "log") for k in numbers]
    return Chart(title, panels, columns=min(len(panels), 4))


def phase_name(equations: Solved, number: int) -> str:
    if number > len(equations.phases):
        return "Greedy growth" if equations.switches else "Algorithm 3"
    return f"Phase {number}, undone" if number > equations.kept else f"Phase {number}"


def _whole_run(equations: Solved, run: Course | None, overlay: str, log: bool) -> Panel:
    stages = _in_sequence(equations, equations, 0.0)
    series = _curves(stages)
    if run:
        series += _dots(_in_sequence(equations, run, stages[run.first - 1].t[0]), overlay)
    marks = [Mark(stage.t[-1], "a phase ends") for stage in stages[:-1]]
    marks += _finish_marks(equations, stages[-1].t[0])
    x = Axis(TIME, log=log, low=stages[0].t[-1] / 10 if log else None)
    y = Axis(SHARE, log=log, low=stages[0].r[0].sum() / 30 if log else 0)
    return _without_untouched(Panel(series, x, y, marks=marks))


def _one_phase(equations: Solved, run: Course | None, overlay: str, k: int, log: bool) -> Panel:
    marks = []
    if k > len(equations.phases):
        stage, dots = _finish(equations, equations), [_finish(equations, run)] if run else []
        marks = _finish_marks(equations, 0.0)
    else:
        stage = equations.phases[k - 1]
        dots = list(run.phases[k - run.first :][:1]) if run and k >= run.first else []
    series = _curves([stage]) + _dots(dots, overlay)
    y = Axis(
        SHARE, log=log, low=max(stage.r[0].sum(), stage.r[-1, 0] / 10) * LOG_DEPTH if log else 0
    )
    return _without_untouched(
        Panel(series, Axis(TIME), y, title=phase_name(equations, k), marks=marks)
    )


def _without_untouched(panel: Panel) -> Panel:
    """On a linear axis the untouched share, near 1, would flatten the rest; let it leave."""
    if panel.y.log:
        return panel
    rest = [series.columns[1] for series in panel.series if "untouched" not in series.name]
    series = [
        replace(one, legend=f"{one.legend} (mostly off the scale)")
        if one.dash == "dashdot"
        else one
        for one in panel.series
    ]
    y = replace(panel.y, high=float(np.nanmax(np.concatenate(rest))))
    return replace(panel, series=series, y=y)


def _finish(equations: Solved, course: Course) -> Phase:
    """Algorithm 3 calls the untouched vertices r_d. They are drawn as z_d throughout."""
    if equations.switches:
        return course.finish
    r, z = course.finish.r.copy(), course.finish.z.copy()
    r[:, -1], z[:, -1] = 0, course.finish.r[:, -1]
    return Phase(course.finish.t, r, z)


def _in_sequence(equations: Solved, course: Course, start: float) -> list[Phase]:
    stages = []
    for stage in (*course.phases[: course.kept], _finish(equations, course)):
        stages.append(Phase(start + stage.t, stage.r, stage.z))
        start += stage.t[-1]
    return stages


def _finish_marks(equations: Solved, start: float) -> list[Mark]:
    if equations.switches:
        times = [t for t, _ in equations.switches[1:]]
        return [Mark(start + t, "the served class changes", "dash") for t in times]
    empty = equations.solution.completion.empty_time
    return [] if empty is None else [Mark(start + empty, "L runs empty", "dash")]


def _curves(stages: list[Phase]) -> list[Series]:
    d, t = stages[0].r.shape[1] - 1, with_breaks(stage.t for stage in stages)
    series = []
    for letter, i in [("r", i) for i in range(d + 1)] + [("z", i) for i in range(d + 1)]:
        pieces = [getattr(stage, letter)[:, i] for stage in stages]
        if not any(piece.any() for piece in pieces):
            continue
        y = with_breaks(piece if piece.any() else piece * np.nan for piece in pieces)
        name = label = f"{letter}_{{{i}}}"
        if (letter, i) == ("r", 0):
            style, name = (colours.INTERIOR, "solid", 1.5), "r_{0}(t), interior"
            legend = label = name
        elif letter == "r":
            style = shade(colours.BOUNDARY, (i - 1) / (d - 1)), "solid", 1.0
            legend = "r_{i}, red"
        elif i < d:
            style, legend = (shade(colours.GREEN, i / d), "dash", 0.8), "z_{i}, reached"
        else:
            style, name = (colours.GREEN, "dashdot", 1.0), f"{name}, untouched"
            legend = name
        colour, dash, weight = style
        series.append(
            Series(name, t, y, colour, dash=dash, weight=weight, legend=legend, label=label)
        )
    return series


def _dots(stages: list[Phase], legend: str) -> list[Series]:
    return [
        replace(
            curve,
            name=f"{curve.name}, simulated",
            dash=None,
            marker="circle",
            fill="none",
            weight=0.75,
            legend=legend,
            label="",
        )
        for curve in (_curves(stages) if stages else [])
    ]


def outcome(equations: Solved) -> str:
    """In Markdown."""
    if equations.switches:
        return f"Predicted: **α = {equations.alpha:.4f}**, growing after phase {equations.kept}."
    empty = equations.solution.completion.empty_share
    where = "L never runs empty" if empty is None else f"L runs empty at red share {empty:.3f}"
    alphas = f"**α = {equations.alpha:.4f}**, or {equations.alpha_closed:.4f} closed"
    return f"Computed: {alphas}. {where}."


def simulated_outcome(run: Simulated) -> str:
    if run.course is None:
        return f" **No simulated run.** {run.note}"
    alpha, recount = run.course.alpha, run.course.alpha_closed
    recounted = f", or {recount:.4f} recounted" if recount != alpha else ""
    return f" Simulated: **α = {alpha:.4f}**{recounted}. {run.note}"


def phase_table(equations: Solved) -> Table:
    sizes = equations.solution.ball_sizes
    stages = [*equations.phases, equations.finish]
    before = [*sizes[:-1], sizes[equations.kept]]
    after = [*sizes[1:], equations.solution.fraction]
    interior = [ball.r[0] for ball in equations.solution.balls[1:]] + [equations.finish.r[-1, 0]]
    columns = dict.fromkeys([TIME, "red before", "red after", "interior after"], ".6g")
    rows = [
        (phase_name(equations, k + 1), float(stage.t[-1]), before[k], after[k], float(interior[k]))
        for k, stage in enumerate(stages)
    ]
    return Table({"phase": "", **columns}, rows)


@lru_cache(maxsize=16)
def epsilon_chart(d: int, fraction: float) -> Chart:
    largest = min(EPSILON.high, fraction / 2)
    if largest < 10 * EPSILON.low:
        raise ValueError(f"c = {fraction:g} leaves no range of ε to draw; raise c.")
    pieces = between_jumps(partial(tree_start, d), fraction, EPSILON.low, largest, samples=160)
    solve = partial(dem, d, fraction=fraction, ball_trajectories=False)
    solutions = [[solve(epsilon=epsilon) for epsilon in piece] for piece in pieces]
    x = with_breaks(pieces)
    alpha = with_breaks([solution.alpha for solution in piece] for piece in solutions)
    closed = with_breaks([solution.alpha_closed for solution in piece] for piece in solutions)
    series = [
        Series("α of Algorithms 2 and 3", x, alpha, colours.DEM, dash="solid"),
        Series("α closed", x, closed, colours.DEM, dash="dot"),
    ]
    marks = [Mark(EPSILON.default, "the paper's ε", "dash")]
    panel = Panel(series, Axis("ε", log=True), Axis("α"), marks=marks)
    return Chart(f"α against ε for d = {d}, c = {fraction:g}", [panel])

"""What the trajectories show, in sentences of Markdown and in a table."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from vbw_core.drawing.notation import percent, red_part
from vbw_core.drawing.table import Table
from vbw_core.experiments.bounds import greedy_limit
from vbw_core.experiments.trajectories import Simulated, Solved
from vbw_core.figures.trajectories.stages import (
    Class,
    classes_drawn,
    classes_in,
    followed_class,
    is_finish,
    solved_stage,
    stage_name,
    stage_number,
    stage_of,
)
from vbw_core.theory.equations.phase import Phase


def about_trajectories(equations: Solved, run: Simulated | None, values: Mapping[str, Any]) -> str:
    """The caption, from the figure's parameters. It tells of the last stage that is drawn."""
    view, lines, last = values["view"], values["lines"], len(equations.phases) + 1
    numbers = {
        "phase": [stage_number(equations, values["phase"])],
        "phases": [k for k in values["phases"] if k <= last],
        "run": [*range(1, equations.kept + 1), last],
    }[view]
    followed = followed_class(equations, stage_number(equations, values["phase"]), values["curve"])
    only = followed if values["only"] else None
    drawn = {k: classes_drawn(equations, k, lines, view, values["scale"], only) for k in numbers}
    number = max((k for k in drawn if drawn[k]), default=None)
    if number is None:
        return ""
    n, seed = values["n"], values["seed"]
    if not values["solution"]:
        return f"One random run of the pairing process on {n:,} vertices (seed {seed})."
    if only and view == "phase" and values["curve"] is None and is_finish(equations, number):
        return about_alpha(equations)
    words = []
    if is_finish(equations, number) and "red" in lines and not only:
        words.append(about_alpha(equations))
    elif not (only and run):
        words.append(about_stage(equations, number))
    if run:
        words.append(about_run(equations, run, number, n, seed, drawn[number]))
    return " ".join(words)


def about_stage(equations: Solved, number: int) -> str:
    sizes, part = equations.solution.ball_sizes, red_part(equations.solution.fraction)
    if is_finish(equations, number):
        start = f"The finish grows the ball of {percent(sizes[equations.kept])} vertex by vertex"
        if equations.switches:
            return f"{start}, as the greedy does."
        few = (equations.solution.d + 1) // 2
        return (
            f"{start}: a step joins a red vertex with at most {few} free ends, if there is one, "
            "to a partner, which turns red at once."
        )
    growth = f"from {percent(sizes[number - 1])} to {percent(sizes[number])} of the vertices"
    if number <= equations.kept:
        return f"When phase {number} ends, the ball grows {growth}."
    if number < len(equations.phases):
        return f"Phase {number} grows the ball {growth}, but the greedy steps back from it."
    undone = f"That is more than {part} the vertices, so it is undone."
    return f"Phase {number} would grow the ball {growth}. {undone}"


def about_run(
    equations: Solved, run: Simulated, number: int, n: int, seed: int, classes: Sequence[Class] = ()
) -> str:
    """Of the `classes` that are drawn; by default all."""
    if run.course is None:
        return f"**No random run.** {run.note}"
    name = f"The random run (n = {n:,}, seed {seed})"
    stage = stage_of(equations, run.course, number)
    if stage is None and number < run.course.first:
        return f"{name} joins at phase {run.course.first}: this ball has too few vertices."
    if stage is None or run.note:
        return run.note
    classes = classes or classes_in([stage])
    distance = largest_distance(solved_stage(equations, number), stage, classes)
    digits = np.format_float_positional(distance, 2, fractional=False)
    shows_alpha = is_finish(equations, number) and any(one.letter == "r" for one in classes)
    ending = f", and ends at α = {run.course.alpha:.4f}" if shows_alpha else ""
    where = "the finish" if is_finish(equations, number) else f"phase {number}"
    curves = "curves" if len(classes) > 1 else "curve"
    return f"{name} strays **{digits}** from the {curves} of {where} at most{ending}."


def largest_distance(curves: Phase, run: Phase, classes: Sequence[Class] = ()) -> float:
    pairs = ((one.shares(curves), one.shares(run)) for one in classes or classes_in([curves, run]))
    return max(abs(np.interp(run.t, curves.t, curve) - jagged).max() for curve, jagged in pairs)


def about_alpha(equations: Solved) -> str:
    alpha, red = equations.alpha, equations.solution.fraction
    ratio = f"the boundary ends at {alpha * red:.4f} of all vertices, and {red:g} are red"
    if equations.switches:
        return f"By the equations {ratio}: our prediction for the greedy is **α = {alpha:.4f}**."
    return (
        f"Red vertices with a free end make up {alpha * red:.4f} of all, and {red:g} are red: "
        f"the equations put the pairing process's α at **{alpha:.4f}** at most."
    )


def about_finish(equations: Solved) -> str:
    """What the caption leaves out."""
    words = [about_stage(equations, len(equations.phases) + 1), about_alpha(equations)]
    if not equations.switches:
        greedy = greedy_limit(equations.solution.d, equations.solution.fraction)
        words.append(f"Some free ends meet red ones, which leaves {equations.alpha_closed:.4f}.")
        words.append(f"Our own equations for the greedy give {greedy:.4f}.")
    return " ".join(words)


def phase_table(equations: Solved) -> Table:
    sizes = equations.solution.ball_sizes
    stages = [*equations.phases, equations.finish]
    before = [*sizes[:-1], sizes[equations.kept]]
    after = [*sizes[1:], equations.solution.fraction]
    interior = [ball.r[0] for ball in equations.solution.balls[1:]] + [equations.finish.r[-1, 0]]
    columns = dict.fromkeys(["steps / n", "red before", "red after", "interior after"], ".6g")
    rows = [
        (stage_name(equations, k + 1), float(stage.t[-1]), before[k], after[k], float(interior[k]))
        for k, stage in enumerate(stages)
    ]
    return Table({"phase": "", **columns}, rows)

"""What the trajectories show, in sentences of Markdown and in a table."""

from collections.abc import Sequence

import numpy as np

from vbw_core.drawing.notation import percent, red_part
from vbw_core.drawing.table import Table
from vbw_core.experiments.bounds import greedy_limit
from vbw_core.experiments.trajectories import Simulated, Solved
from vbw_core.figures.trajectories.finish import free_ends
from vbw_core.figures.trajectories.settings import TrajectorySettings
from vbw_core.figures.trajectories.stages import (
    Class,
    classes_in,
    is_finish,
    solved_stage,
    stage_name,
    stage_of,
)
from vbw_core.theory.equations.phase import Phase


def about_trajectories(settings: TrajectorySettings) -> str:
    """The finding, which tells of the last stage that is drawn."""
    equations, run, n, seed = settings.equations, settings.random_run(), settings.n, settings.seed
    finish = len(equations.phases) + 1
    numbers = {
        "phase": [settings.stage],
        "phases": [k for k in settings.phases if k <= finish],
        "run": [*range(1, equations.kept + 1), finish],
    }[settings.view]
    number = next((k for k in reversed(numbers) if settings.classes_drawn(k)), None)
    if number is None:
        return ""
    if not settings.solution:
        return f"One random run of the pairing process on {n:,} vertices (seed {seed})."
    if settings.shows_boundary_alone:
        return about_alpha(equations)
    words = []
    if number == finish and "red" in settings.lines and not settings.only:
        words.append(about_alpha(equations))
    elif not (settings.only and run):
        words.append(about_stage(equations, number))
    if run:
        words.append(about_run(settings, run, number))
    return " ".join(words)


def about_stage(equations: Solved, number: int) -> str:
    sizes, part = equations.solution.ball_sizes, red_part(equations.solution.fraction)
    if is_finish(equations, number):
        start = f"The finish grows the ball of {percent(sizes[equations.kept])} vertex by vertex"
        if equations.is_greedy:
            return f"{start}, as the greedy does."
        few = free_ends(equations.solution.cutoff)
        return (
            f"{start}: a step joins a red vertex with at most {few}, if there is one, "
            "to a partner, which turns red at once."
        )
    growth = f"from {percent(sizes[number - 1])} to {percent(sizes[number])} of the vertices"
    if number <= equations.kept:
        return f"When phase {number} ends, the ball grows {growth}."
    if number < len(equations.phases):
        return f"Phase {number} grows the ball {growth}, but the greedy steps back from it."
    undone = f"That is more than {part} the vertices, so it is undone."
    return f"Phase {number} would grow the ball {growth}. {undone}"


def about_run(settings: TrajectorySettings, run: Simulated, number: int) -> str:
    """Say how far the run strays from the curves that are drawn for this stage."""
    equations, classes = settings.equations, settings.classes_drawn(number)
    if run.course is None:
        return f"**No random run.** {run.note}"
    name = f"The random run (n = {settings.n:,}, seed {settings.seed})"
    stage = stage_of(equations, run.course, number)
    if stage is None and number < run.course.first:
        return f"{name} joins at phase {run.course.first}: this ball has too few vertices."
    if stage is None or run.note:
        return run.note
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
    if equations.is_greedy:
        return f"By the equations {ratio}: the prediction for the greedy is **α = {alpha:.4f}**."
    return (
        f"Red vertices with a free end make up {alpha * red:.4f} of all, and {red:g} are red: "
        f"the equations put the pairing process's α at **{alpha:.4f}** at most."
    )


def about_finish(equations: Solved) -> str:
    """Explain how the finish gives α, more fully than the finding does."""
    words = [about_stage(equations, len(equations.phases) + 1), about_alpha(equations)]
    if not equations.is_greedy:
        greedy = greedy_limit(equations.solution.d, equations.solution.fraction)
        words.append(f"Some free ends meet red ones, which leaves {equations.alpha_closed:.4f}.")
        words.append(f"The equations for the greedy give {greedy:.4f}.")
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

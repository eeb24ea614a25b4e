"""What the trajectories show, in sentences of Markdown and in a table."""

import numpy as np

from vbw_core.drawing.notation import percent, red_part
from vbw_core.drawing.table import Table
from vbw_core.experiments.bounds import greedy_limit
from vbw_core.experiments.trajectories import Simulated, Solved
from vbw_core.figures.stages import is_finish, solved_stage, stage_name, stage_of
from vbw_core.theory.phase import Phase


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
    return f"Phase {number} would grow the ball {growth}. That passes {part} them, so it is undone."


def about_run(equations: Solved, run: Simulated, number: int, n: int, seed: int) -> str:
    if run.course is None:
        return f"**No random run.** {run.note}"
    name = f"The random run (n = {n:,}, seed {seed})"
    stage = stage_of(equations, run.course, number)
    if stage is None and number < run.course.first:
        return f"{name} joins at phase {run.course.first}: this ball has too few vertices."
    if stage is None or run.note:
        return run.note
    distance = largest_distance(solved_stage(equations, number), stage)
    digits = np.format_float_positional(distance, 2, fractional=False)
    ending = f", and ends at α = {run.course.alpha:.4f}" if is_finish(equations, number) else ""
    words = f"{name} strays **{digits}** from the curves at most{ending}."
    if run.course.first > 1:
        words += f" It began in phase {run.course.first}: earlier balls have too few vertices."
    return words


def largest_distance(curves: Phase, run: Phase) -> float:
    pairs = zip((*curves.r.T, *curves.z.T), (*run.r.T, *run.z.T), strict=True)
    return max(abs(np.interp(run.t, curves.t, curve) - jagged).max() for curve, jagged in pairs)


def about_alpha(equations: Solved, in_full: bool) -> str:
    alpha = equations.alpha
    end = f"At the finish {percent(alpha)} of the red vertices"
    if equations.switches:
        return f"{end} touch a green one: our prediction for the greedy is **α = {alpha:.4f}**."
    words = (
        f"{end} have a free end, and only those can touch a green one. So the equations put this "
        f"process's α at **{alpha:.4f}** at most."
    )
    if in_full:
        words += f" Some free ends will meet red ones, which leaves {equations.alpha_closed:.4f}."
    greedy = greedy_limit(equations.solution.d, equations.solution.fraction)
    return f"{words} Our own equations for the greedy give {greedy:.4f}: see “The equations”."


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

"""From one step to the equation: what a step can do to one class, at each moment of a stage.

The result is plain data, which assets/components/one_step plays in the browser.

It draws the tangent on a layer over Plotly's chart, so that playing redraws nothing else.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from vbw_core.drawing.notation import subscript
from vbw_core.experiments.trajectories import Solved
from vbw_core.figures import colours
from vbw_core.figures.trajectories.settings import TrajectorySettings
from vbw_core.figures.trajectories.stages import Class, is_finish, solved_stage, stage_of
from vbw_core.theory.equations.chances import ball_chances, completion_chances, growth_chances
from vbw_core.theory.equations.phase import Phase

NEVER = 1e-12  # a chance below this share of the largest is rounding


@dataclass(frozen=True, eq=False)
class Event:
    """It adds `change` to the class's count, with `chance[k]` at the stage's k-th moment."""

    text: str
    change: int
    chance: np.ndarray
    formula: str = ""


def events(
    equations: Solved, number: int, followed: Class, run: Phase | None = None
) -> list[Event]:
    d, i = equations.solution.d, followed.i
    in_finish = is_finish(equations, number)
    greedy = in_finish and equations.is_greedy
    if not in_finish:
        chances = ball_chances(run or equations.phases[number - 1])
    elif greedy:
        chances = growth_chances(equations.finish)
    else:
        chances = completion_chances(equations.finish, equations.solution.cutoff)
    chosen, hit = "The red end is in", "Its partner is in"
    if greedy:
        chosen, hit = "The greedy picks from", "Other new red edges hit"
    hits = chances.green_hit if followed.letter == "z" and not in_finish else chances.red_hit
    causes = [(hit, hits, "W")]
    if followed.letter == "r":
        causes.insert(0, (chosen, chances.chosen, "P"))

    found = []
    if greedy:
        text = f"The new red vertex is in {_name(followed)}"
        found.append(Event(text, 1, chances.enters[:, i]))
    for j, change in ((i + 1, 1), (i, -1)):
        for words, rates, total in causes:
            if 0 < j <= d and rates[:, j].max() > NEVER * rates.max():
                name = _name(_source(equations, number, followed.letter, j))
                formula = "" if in_finish else f"{j if j > 1 else ''}{name}/{total}"
                found.append(Event(f"{words} {name}", change, rates[:, j], formula))
    return found


def one_step(settings: TrajectorySettings) -> dict[str, Any]:
    """The panel's data, for the followed class in the chosen stage."""
    equations, number, followed = settings.equations, settings.stage, settings.followed
    d, in_finish, run = settings.d, settings.in_finish, _counts_of_run(settings)
    stage, found = run or solved_stage(equations, number), events(equations, number, followed, run)

    def look(one: Class) -> dict[str, Any]:
        colour = colours.of_class(one.letter, one.i, d)
        return {"key": one.key, "name": _name(one), "ends": one.i, "colour": colour}

    present = settings.classes
    above = _source(equations, number, followed.letter, followed.i + 1)
    below = Class("r" if in_finish else followed.letter, followed.i - 1)
    note = "Each count is n times its share and a step takes 1/n, so n cancels."
    totals = {}
    if not in_finish:
        note = "P = {P} is the number of red free ends, divided by n.\n"
        note += "W = {W} is the number of all free ends, divided by n."
        red, green = stage.r @ np.arange(d + 1), stage.z @ np.arange(d + 1)
        totals = {"P": _short(red), "W": _short(red + green)}
    return {
        "t": _short(stage.t),
        "bars": [
            look(one) | {"shares": _short(one.shares(stage)), "group": one.group(d)}
            for one in present
        ],
        "followed": followed.key,
        "chain": [look(one) if one in present else None for one in (above, followed, below)],
        "ends": "green neighbour" if in_finish and equations.is_greedy else "free end",
        "measure": "per step" if in_finish and equations.is_greedy else "chance",
        "events": [vars(event) | {"chance": _short(event.chance)} for event in found],
        "equation": "" if in_finish else _equation(followed, found),
        "brief": settings.only,
        "ofRun": run is not None,
        "note": note,
        "totals": totals,
    }


def _counts_of_run(settings: TrajectorySettings) -> Phase | None:
    """Without the equations' curves, a phase's chances come from the random run's own counts."""
    run = settings.random_run()
    if settings.solution or settings.in_finish or not (run and run.course):
        return None
    counts = stage_of(settings.equations, run.course, settings.stage)
    if counts is None or len(counts.t) <= 2:
        return None
    return Phase(counts.t[:-1], counts.r[:-1], counts.z[:-1])  # the last state has no next step


def _equation(followed: Class, found: list[Event]) -> str:
    terms = " ".join(f"{'+' if one.change > 0 else '−'} {one.formula}" for one in found)
    return f"d{_name(followed)}/dt = {terms.removeprefix('+ ')}" if found else ""


def _source(equations: Solved, number: int, letter: str, i: int) -> Class:
    """In Algorithm 3, a touched vertex goes straight from z_d to r_{d−1}."""
    in_completion = is_finish(equations, number) and not equations.is_greedy
    return Class("z" if in_completion and i == equations.solution.d else letter, i)


def _short(numbers: np.ndarray) -> list[float]:
    return [float(f"{number:.6g}") for number in numbers.tolist()]


def _name(one: Class) -> str:
    return one.letter + subscript(one.i)

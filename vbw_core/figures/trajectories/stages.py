"""A run cut into stages as the page Trajectories shows them: the phases, and then the finish."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from vbw_core.experiments.trajectories import Course, Solved
from vbw_core.figures.options import PHASE
from vbw_core.theory.equations.phase import Phase


@dataclass(frozen=True)
class Class:
    """r_i or z_i."""

    letter: str
    i: int

    @property
    def key(self) -> str:
        return f"{self.letter}{self.i}"

    @property
    def label(self) -> str:
        return f"{self.letter}_{{{self.i}}}"

    def group(self, d: int) -> str:
        if self.letter == "r":
            return "red"
        return "reached" if self.i < d else "untouched"

    def shares(self, stage: Phase) -> np.ndarray:
        return (stage.r if self.letter == "r" else stage.z)[:, self.i]


def stage_number(equations: Solved, phase: int | None) -> int:
    """From 1. By default the last phase that is kept, which is the largest."""
    if phase is None:
        return max(equations.kept, 1)
    return min(phase, len(equations.phases) + 1)


def same_phase(before: Solved, phase: int | None, after: Solved) -> int | None:
    """The first, the last kept, the undone one and the finish stay that.

    Any other keeps its distance from the last kept.
    """
    if phase is None or (before.kept, len(before.phases)) == (after.kept, len(after.phases)):
        return phase
    if is_finish(before, phase):
        return int(PHASE.high)
    if phase == 1:
        return 1
    if phase == before.kept:
        return None
    if phase == len(before.phases):
        return len(after.phases)
    return min(max(phase - before.kept + after.kept, 1), len(after.phases))


def is_finish(equations: Solved, number: int) -> bool:
    return number > len(equations.phases)


def stage_name(equations: Solved, number: int) -> str:
    if is_finish(equations, number):
        return "Finish by the greedy" if equations.switches else "Finish by Algorithm 3"
    return f"Phase {number}, undone" if number > equations.kept else f"Phase {number}"


def stage_of(equations: Solved, course: Course, number: int) -> Phase | None:
    """None if the course, a simulated one, has no such phase."""
    if is_finish(equations, number):
        return finish_of(equations, course)
    k = number - course.first
    return course.phases[k] if 0 <= k < len(course.phases) else None


def solved_stage(equations: Solved, number: int) -> Phase:
    if is_finish(equations, number):
        return finish_of(equations, equations)
    return equations.phases[number - 1]


def finish_of(equations: Solved, course: Course) -> Phase:
    """Algorithm 3 calls the untouched vertices r_d. They are shown as z_d throughout."""
    if equations.switches:
        return course.finish
    r, z = course.finish.r.copy(), course.finish.z.copy()
    r[:, -1], z[:, -1] = 0, course.finish.r[:, -1]
    return Phase(course.finish.t, r, z)


def in_sequence(equations: Solved, course: Course, start: float) -> list[Phase]:
    """The stages that are kept, on one clock."""
    stages = []
    for stage in (*course.phases[: course.kept], finish_of(equations, course)):
        stages.append(Phase(start + stage.t, stage.r, stage.z))
        start += stage.t[-1]
    return stages


def classes_in(stages: list[Phase]) -> list[Class]:
    """Those that ever hold a vertex."""
    every = [Class(letter, i) for letter in "rz" for i in range(stages[0].r.shape[1])]
    return [one for one in every if any(one.shares(stage).any() for stage in stages)]


def classes_drawn(
    equations: Solved, number: int, lines: Sequence[str], view: str, scale: str, only: Class | None
) -> list[Class]:
    """In a stage. Where they share a linear panel, the untouched share would flatten the rest."""
    d = equations.solution.d
    present = classes_in([solved_stage(equations, number)])
    if only:
        return [one for one in present if one == only]
    chosen = [one for one in present if one.group(d) in lines]
    if view != "phases" or scale == "log":
        return chosen
    return [one for one in chosen if one.group(d) != "untouched"] or chosen


def followed_class(equations: Solved, number: int, curve: str | None) -> Class:
    """`curve` if this stage has it. Otherwise one that both gains and loses."""
    for one in classes_in([solved_stage(equations, number)]):
        if one.key == curve:
            return one
    d = equations.solution.d
    return Class("r", d - 1 if is_finish(equations, number) else d - 2)

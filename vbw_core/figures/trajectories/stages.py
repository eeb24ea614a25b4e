"""A run cut into stages as the page Trajectories shows them: the phases, and then the finish."""

from dataclasses import dataclass

import numpy as np

from vbw_core.experiments.trajectories import Course, Solved
from vbw_core.figures.options import PHASE
from vbw_core.theory.equations.phase import Phase

FINISH_PHASE = int(PHASE.high)  # it means the finish, however many phases there are


@dataclass(frozen=True)
class Class:
    """The red (r) or green (z) vertices that have i free ends."""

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


def same_phase(before: Solved, phase: int, after: Solved) -> int | None:
    """The phase that has the role in `after` that this one had in `before`.

    The roles are the finish, the first phase, the last kept (None, the default) and the undone
    one. A phase that has none of them keeps its distance from the last kept.
    """
    if (before.kept, len(before.phases)) == (after.kept, len(after.phases)):
        return phase
    if is_finish(before, phase):
        return FINISH_PHASE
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
        return "Finish by the greedy" if equations.is_greedy else "Finish by Algorithm 3"
    return f"Phase {number}, undone" if number > equations.kept else f"Phase {number}"


def stage_of(equations: Solved, course: Course, number: int) -> Phase | None:
    """The course's stage with this number, or None if a simulated course lacks it."""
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
    if equations.is_greedy:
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
    """The classes that hold a vertex at some time in these stages."""
    every = [Class(letter, i) for letter in "rz" for i in range(stages[0].r.shape[1])]
    return [one for one in every if any(one.shares(stage).any() for stage in stages)]

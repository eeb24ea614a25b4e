"""The settings of the trajectories, and what they choose: equations, a run, a stage and a class."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

from vbw_core.errors import InputError
from vbw_core.experiments.trajectories import (
    Algorithm3,
    Finish,
    GreedyGrowth,
    Simulated,
    Solved,
    simulated,
    solved,
)
from vbw_core.figures import options
from vbw_core.figures.settings import ChartSettings, Link, setting
from vbw_core.figures.trajectories.stages import (
    Class,
    classes_in,
    is_finish,
    same_phase,
    solved_stage,
)
from vbw_core.parameters import CUTOFF, EPSILON, FRACTION, SEED, THEORY_DEGREE, Parameter


@dataclass(frozen=True, kw_only=True)
class EquationSettings(ChartSettings):
    """The settings that every figure of the paper's equations has."""

    d: int = setting(THEORY_DEGREE)
    epsilon: float = setting(EPSILON)
    fraction: float = setting(FRACTION, "more")

    @property
    def finish_by(self) -> Finish:
        return Algorithm3()

    @property
    def equations(self) -> Solved:
        return solved(self.d, self.epsilon, self.fraction, self.finish_by)

    def equation_values(self) -> dict[Parameter, Any]:
        """The values that decide the equations, for the names of their tables."""
        values: dict[Parameter, Any]
        values = {THEORY_DEGREE: self.d, EPSILON: self.epsilon, FRACTION: self.fraction}
        if isinstance(self.finish_by, GreedyGrowth):
            return values | {options.FINISH: "greedy", options.SHOWN_OFFSET: self.finish_by.offset}
        return values | ({CUTOFF: self.finish_by.cutoff} if self.finish_by.cutoff else {})


@dataclass(frozen=True, kw_only=True)
class TrajectorySettings(EquationSettings):
    view: str = setting(options.VIEW, "own")
    phase: int | None = setting(options.PHASE, "own")
    curve: str | None = setting(options.CURVE, "own")
    n: int = setting(options.SIMULATED_SIZE, when=lambda each: each.simulate)
    one_step: bool = setting(options.ONE_STEP, has_flag=False)
    phases: tuple[int, ...] = setting(
        options.PHASES, when=lambda each: each.view == "phases", for_all=True
    )
    finish: str = setting(options.FINISH, "more")
    scale: str = setting(options.SCALE, "more", for_all=True)
    lines: tuple[str, ...] = setting(options.COUNTED, "more")
    only: bool = setting(options.ONLY, "more")
    solution: bool = setting(options.SOLUTION, "more")
    simulate: bool = setting(options.SIMULATE, "more")
    seed: int = setting(SEED, "more", when=lambda each: each.simulate)
    offset: int = setting(options.SHOWN_OFFSET, "more", when=lambda each: each.finish == "greedy")
    cutoff: int | None = setting(CUTOFF, "more", when=lambda each: each.finish != "greedy")

    @classmethod
    def from_link(
        cls, link: Link, refuse: Callable[[Parameter, InputError], object] | None = None
    ) -> Self:
        """Read a link, even one to Figure 1, beside which the page keeps these controls."""
        if link.get("view") == "figure-1":
            link = {**link, "view": options.VIEW.default}
        return super().from_link(link, refuse)

    def after_move(self, before: Self) -> Self:
        """The phase keeps its role, and the curve stays as long as the stage has it."""
        after = self
        try:
            if self.phase is not None and self.phase == before.phase:
                phase = same_phase(before.equations, self.phase, self.equations)
                after = replace(self, phase=phase)
            if after.curve is not None:
                picks_default = after.curve != before.curve and after.chosen == after.default_class
                if picks_default or after.chosen is None:
                    after = replace(after, curve=None)
        except InputError:
            pass  # equations that are refused have no phases to compare, and the page says why
        return after

    @property
    def finish_by(self) -> Finish:
        return GreedyGrowth(self.offset) if self.finish == "greedy" else Algorithm3(self.cutoff)

    def random_run(self) -> Simulated | None:
        return simulated(self.equations, self.n, self.seed) if self.simulate else None

    @property
    def stage(self) -> int:
        """The chosen stage's number, from 1. The default is the last kept phase, the largest."""
        if self.phase is None:
            return max(self.equations.kept, 1)
        return min(self.phase, len(self.equations.phases) + 1)

    @property
    def in_finish(self) -> bool:
        return is_finish(self.equations, self.stage)

    @cached_property
    def classes(self) -> list[Class]:
        """The classes that the chosen stage has."""
        return classes_in([solved_stage(self.equations, self.stage)])

    @property
    def chosen(self) -> Class | None:
        """The class that `curve` names, if the stage has it."""
        return next((one for one in self.classes if one.key == self.curve), None)

    @property
    def default_class(self) -> Class:
        """A class that both gains and loses in this stage."""
        return Class("r", self.d - 1 if self.in_finish else self.d - 2)

    @property
    def followed(self) -> Class:
        return self.chosen or self.default_class

    @property
    def shows_boundary_alone(self) -> bool:
        return self.view == "phase" and self.only and self.in_finish and self.chosen is None

    @property
    def groups(self) -> tuple[str, ...]:
        """The groups of classes that are drawn."""
        return (self.followed.group(self.d),) if self.only else self.lines

    @property
    def is_log(self) -> bool:
        return self.scale == "log"

    def classes_drawn(self, number: int) -> list[Class]:
        """The classes that are drawn for the stage with this number."""
        present = classes_in([solved_stage(self.equations, number)])
        if self.only:
            return [one for one in present if one == self.followed]
        wanted = [one for one in present if one.group(self.d) in self.lines]
        if self.view != "phases" or self.is_log:
            return wanted
        # On one linear axis, the untouched share would flatten the others.
        return [one for one in wanted if one.group(self.d) != "untouched"] or wanted

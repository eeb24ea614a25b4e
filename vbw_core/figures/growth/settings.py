"""The settings of the animation."""

from dataclasses import dataclass, replace
from typing import Self

from vbw_core.figures import options
from vbw_core.figures.growth.films import STEPS
from vbw_core.figures.growth.processes.table import PROCESS, PROCESSES
from vbw_core.figures.settings import Link, Settings, setting
from vbw_core.parameters import FRACTION, SEED, THEORY_DEGREE
from vbw_core.rules import RULE, Rule

FILM_WIDTH = replace(options.WIDTH, default="slide")
PLAYED_RULE = replace(RULE, default=Rule("paper"))  # finding a better one is left to the visitor


@dataclass(frozen=True, kw_only=True)
class GrowthSettings(Settings):
    process: str = setting(PROCESS)
    rule: Rule = setting(PLAYED_RULE, when=lambda s: s.process == "rule")  # noqa: RUF009 (a text)
    d: int = setting(THEORY_DEGREE)
    n: int = setting(options.SMALL_SIZE)
    with_greedy: bool = setting(options.WITH_GREEDY, when=lambda s: s.offers_greedy)
    offset: int = setting(options.SHOWN_OFFSET, when=lambda s: s.has_ball)
    fraction: float = setting(FRACTION, "more")
    seed: int = setting(SEED, "more")
    compare: bool = setting(options.COMPARE, "more", lambda s: s.process == "greedy")
    second_offset: int = setting(
        options.SECOND_OFFSET, "more", lambda s: s.process == "greedy" and s.compare
    )
    optimum: bool = setting(options.OPTIMUM, "more", lambda s: s.process != "pairing")
    x0: int | None = setting(options.START, "own")
    layout: str | None = setting(options.LAYOUT, "own")
    step: int | None = setting(options.STEP, "own")
    speed: float = setting(options.SPEED, "own")
    steps: tuple[int, ...] | None = setting(STEPS, "export")
    width: str = setting(FILM_WIDTH, "export")

    @classmethod
    def opening(cls, link: Link) -> Link:
        """Layers need a larger graph than the free ends of the pairing process do."""
        is_pairing = link.get(PROCESS.key) == "pairing"
        return {} if is_pairing else {"n": str(options.LAYERED_SIZE.default)}

    @property
    def offers_greedy(self) -> bool:
        return PROCESSES[self.process].beside_greedy

    @property
    def has_ball(self) -> bool:
        return self.process == "greedy" or (self.offers_greedy and self.with_greedy)

    @property
    def shows_optimum(self) -> bool:
        return self.optimum and self.process != "pairing"

    @property
    def graph(self) -> tuple[object, ...]:
        """The values that decide the graph. The pairing process makes its own, which c affects."""
        return self.d, self.n, self.seed, self.fraction if self.process == "pairing" else None

    @property
    def run(self) -> Self:
        """These settings without those that only say how the recorded run is shown."""
        shown = (*options.PLAYER, options.OPTIMUM, STEPS, FILM_WIDTH)
        return replace(self, **{each.name: each.default for each in shown})

    def after_move(self, before: Self) -> Self:
        """A start vertex does not outlive its graph, nor a step its run."""
        return replace(
            self,
            x0=self.x0 if self.graph == before.graph else None,
            step=self.step if self.run == before.run else None,
        )

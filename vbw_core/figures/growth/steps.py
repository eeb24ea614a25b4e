"""What any process tells the animation: its steps, side by side in tracks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from vbw_core.files import visible
from vbw_core.graphs.graph import Graph
from vbw_core.parameters import red_count

if TYPE_CHECKING:
    from vbw_core.figures.growth.settings import GrowthSettings

SIDES = "interior", "boundary", "green"
LONGEST_NAME = 24  # letters, in a sentence


@dataclass(frozen=True)
class Classes:
    """The frame of a bar chart. Each bar has a label, and the colour of one of `SIDES`."""

    title: str
    axis: str
    labels: tuple[str, ...]
    sides: tuple[str, ...]


@dataclass(frozen=True)
class Bars:
    classes: Classes
    sizes: list[int]
    lit: int | None = None


@dataclass(frozen=True, eq=False)
class Step:
    """The state after a step, and what is said and pointed out. Arrays have a place a vertex."""

    red: np.ndarray
    counts: np.ndarray  # of green neighbours or, if the step has `ends`, of free ends
    sentence: str = ""
    line: int = -1  # of the track's code
    phase: str = ""
    brief: bool = False  # one of many like it, so that it plays quickly
    pointed: Sequence[int] = ()  # the vertices in play; an edge between two of them is lit
    rejected: Sequence[int] = ()
    ball: int = -1  # the radius up to which the layers are tinted
    grows: bool = False  # whether the ball's last layer is new
    bars: Sequence[Bars] = ()
    scores: np.ndarray | None = None  # they shade the green vertices
    ends: int = 0  # how many each vertex began with, while the graph is still being made
    edges: tuple[slice, ...] = (slice(None),)  # those that exist by now
    summary: str = ""  # stands in for the bars in print

    @cached_property
    def sides(self) -> np.ndarray:
        """Indices into `SIDES`."""
        return np.where(self.red, self.counts > 0, np.int8(2))

    @property
    def width(self) -> int:
        return int(np.count_nonzero(self.sides == 1))


@dataclass(frozen=True, eq=False)
class Track:
    """One picture, step by step. The last two fields are for a process that makes its graph."""

    name: str
    steps: Sequence[Step]
    colour: str = ""  # of its width's curve; a finished bisection has none
    code: Sequence[str] = ()
    score: str = ""  # what the steps' scores are called
    start_radius: int | None = None
    critical_radius: int | None = None
    edges: np.ndarray | None = None
    stand_ins: np.ndarray | None = None  # for each vertex, the one of the board that it replaces


@dataclass(frozen=True, eq=False)
class Board:
    """What a process is given. If `x0` is None, the seed chooses the start."""

    graph: Graph
    settings: "GrowthSettings"
    x0: int | None

    @property
    def target(self) -> int:
        return red_count(self.graph.n, self.settings.fraction)

    @property
    def goal(self) -> str:
        """The target, as pseudo-code writes it."""
        return "n/2" if self.settings.fraction == 0.5 else "cn"

    @property
    def options(self) -> dict[str, Any]:
        """The arguments with which a method records its run."""
        fraction, seed = self.settings.fraction, self.settings.seed
        return {"x0": self.x0, "fraction": fraction, "seed": seed, "record": True}

    def name(self, v: int) -> str:
        name = visible(str(self.graph.names[v]))
        return name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 1] + "…"

    @cached_property
    def _tails(self) -> np.ndarray:
        return np.repeat(np.arange(self.graph.n), self.graph.degrees)

    def around(self, values: np.ndarray) -> np.ndarray:
        """The sum over each vertex's neighbours."""
        return np.bincount(self._tails, values[self.graph.indices], self.graph.n)

    def step(self, red: Sequence[int] | np.ndarray, sentence: str = "", **shown: Any) -> Step:
        """The step at which just these vertices are red. `shown` are its other fields."""
        is_red = np.zeros(self.graph.n, bool)
        is_red[red] = True
        return Step(is_red, self.around(~is_red).astype(int), sentence, **shown)

    def done(self, last: Step, line: int) -> Step:
        """The closing step, which counts the boundary of the `last` one."""
        green = np.count_nonzero(~last.red & (self.around(last.red) > 0))
        sentence = (
            f"Done: of the {last.red.sum()} red, {last.width} touch a green vertex. That is the "
            f"width. (Of the green, {green} touch a red one.)"
        )
        bars = [replace(each, lit=None) for each in last.bars]
        return replace(last, sentence=sentence, line=line, pointed=(), brief=False, bars=bars)


def red_classes(step: Step, most: int, title: str = "", lights_lowest: bool = False) -> Bars:
    """The red vertices by their green neighbours, of which none has more than `most`."""
    sizes = np.bincount(step.counts[step.red], minlength=most + 1).tolist()
    classes = Classes(
        f"{title}: red vertices" if title else "Number of red vertices",
        "by green neighbours" if title else "with this many green neighbours",
        tuple(map(str, range(most + 1))),
        ("interior", *["boundary"] * most),
    )
    lowest = next((j for j, size in enumerate(sizes) if j and size), None)
    return Bars(classes, sizes, lowest if lights_lowest else None)


def counted(count: int, one: str = "vertex", many: str = "vertices") -> str:
    return f"one {one}" if count == 1 else f"{count} {many}"

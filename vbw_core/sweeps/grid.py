"""A sweep's settings, its runs, and the seed of each."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any, NamedTuple

from vbw_core.command import Command
from vbw_core.errors import InputError
from vbw_core.graphs.random_regular import GRAPH_SEEDS, check_regular
from vbw_core.kernels import stream
from vbw_core.parameters import (
    DEGREES,
    FRACTION,
    GRAPHS,
    OFFSETS,
    RUNS,
    SEED,
    SIZES,
    Parameter,
    flags,
    red_count,
)

if TYPE_CHECKING:
    import pandas as pd

MAX_RUNS = 1_000_000
SETTINGS = (DEGREES, SIZES, OFFSETS, GRAPHS, RUNS, SEED, FRACTION)


class Place(NamedTuple):
    """A run's place in the grid. Graphs and runs count from 1."""

    d: int
    n: int
    offset: int
    graph: int
    run: int


@dataclass(frozen=True, order=True)
class Run:
    """One row of a sweep. The three balls have the radii r_c − 2, r_c − 1 and r_c."""

    d: int
    n: int
    offset: int
    graph: int
    run: int
    seed: int
    width: int
    alpha: float
    inner_ball: int
    middle_ball: int
    outer_ball: int

    @property
    def place(self) -> Place:
        return Place(self.d, self.n, self.offset, self.graph, self.run)


@dataclass(frozen=True)
class Grid:
    degrees: tuple[int, ...] = DEGREES.default
    sizes: tuple[int, ...] = SIZES.default
    offsets: tuple[int, ...] = OFFSETS.default
    graphs: int = GRAPHS.default
    runs: int = RUNS.default
    seed: int = SEED.default
    fraction: float = FRACTION.default

    def __post_init__(self) -> None:
        for setting in SETTINGS:
            object.__setattr__(self, setting.name, setting.check(getattr(self, setting.name)))
        if self.count > MAX_RUNS:
            raise InputError(
                f"The grid has {self.count:,} runs, past the limit of {MAX_RUNS:,}; split it."
            )
        for d, n in itertools.product(self.degrees, self.sizes):
            check_regular(d, n)
        red_count(self.sizes[0], self.fraction)

    @property
    def count(self) -> int:
        lists = self.degrees, self.sizes, self.offsets
        return math.prod(map(len, lists)) * self.graphs * self.runs

    @property
    def points(self) -> int:
        """Σ n·d over the runs, which is what their time goes by."""
        return sum(self.degrees) * sum(self.sizes) * len(self.offsets) * self.graphs * self.runs

    @property
    def values(self) -> dict[Parameter, Any]:
        return {setting: getattr(self, setting.name) for setting in SETTINGS}

    @property
    def flags(self) -> str:
        return flags(self.values)

    def as_command(self, output: str = "runs.csv") -> Command:
        return Command("sweep", self.values, output=output)

    def command(self, output: str = "runs.csv") -> str:
        return str(self.as_command(output))

    @classmethod
    def from_flags(cls, text: str) -> "Grid":
        words = text.split()
        if words[::2] != [setting.flag for setting in SETTINGS] or len(words) % 2:
            raise InputError("These are not a sweep's settings; give them as vbw wrote them.")
        return cls(*(s.parse(word) for s, word in zip(SETTINGS, words[1::2], strict=True)))

    def places(self) -> Iterator[Place]:
        """Those of one graph stand together, and each cell has a graph before any has two."""
        graphs, runs = range(1, self.graphs + 1), range(1, self.runs + 1)
        order = itertools.product(graphs, self.degrees, self.sizes, self.offsets, runs)
        return (Place(d, n, offset, graph, run) for graph, d, n, offset, run in order)

    def __contains__(self, place: Place) -> bool:
        in_cell = place.d in self.degrees and place.n in self.sizes and place.offset in self.offsets
        return in_cell and 1 <= place.graph <= self.graphs and 1 <= place.run <= self.runs

    def seed_at(self, place: Place) -> int:
        """The last nine digits choose the graph. Offsets share a seed, and so the graph and x₀."""
        graph_seed = int(stream(self.seed, "sweep", place.d, place.n)) + place.graph
        return place.run * GRAPH_SEEDS + graph_seed % GRAPH_SEEDS


@dataclass(frozen=True)
class Sweep:
    """The finished runs of a grid, sorted by place."""

    grid: Grid
    runs: tuple[Run, ...]

    @property
    def complete(self) -> bool:
        return len(self.runs) == self.grid.count

    def to_pandas(self) -> "pd.DataFrame":
        """A row for each run."""
        import pandas as pd

        return pd.DataFrame(map(vars, self.runs), columns=[field.name for field in fields(Run)])

    def __repr__(self) -> str:
        return f"Sweep({len(self.runs)} of {self.grid.count} runs)"

"""A sweep's settings, its runs, and the seed of each."""

import itertools
import shlex
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from vbw_core.bisection.methods import METHODS
from vbw_core.command import Command
from vbw_core.errors import InputError
from vbw_core.graphs.random_regular import GRAPH_SEEDS, check_regular
from vbw_core.kernels import stream
from vbw_core.parameters import (
    DEGREES,
    FRACTION,
    GRAPHS,
    NO_BALL,
    OFFSETS,
    RUNS,
    SEED,
    SIZES,
    Parameter,
    red_count,
)
from vbw_core.rules import Rule
from vbw_core.sweeps.names import (
    GREEDY,
    METHOD_NAMES,
    MOST_METHODS,
    RULES,
    in_standard_form,
    run_names,
)

if TYPE_CHECKING:
    import pandas as pd

MAX_RUNS = 1_000_000
SETTINGS = (DEGREES, SIZES, OFFSETS, GRAPHS, RUNS, SEED, FRACTION)
COMPARING = (METHOD_NAMES, RULES)  # only a sweep that names its methods has these settings
BALLS = ("inner_ball", "middle_ball", "outer_ball")


class Variant(NamedTuple):
    """A method with one offset. That of a method with no ball is NO_BALL."""

    method: str
    offset: int


class Place(NamedTuple):
    """A run's place in the grid. Graphs and runs count from 1."""

    d: int
    n: int
    offset: int
    graph: int
    run: int
    method: str = GREEDY


@dataclass(frozen=True, order=True)
class Run:
    """One row of a sweep. The three balls have the radii r_c − 2, r_c − 1 and r_c.

    Only the greedy has balls. For other methods they are 0, and the offset is NO_BALL.
    """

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
    method: str = GREEDY

    @property
    def place(self) -> Place:
        return Place(self.d, self.n, self.offset, self.graph, self.run, self.method)

    @property
    def variant(self) -> Variant:
        return Variant(self.method, self.offset)


@dataclass(frozen=True)
class Grid:
    """Without `methods` and `rules`, it runs the greedy and its rows name no method."""

    degrees: tuple[int, ...] = DEGREES.default
    sizes: tuple[int, ...] = SIZES.default
    offsets: tuple[int, ...] = OFFSETS.default
    graphs: int = GRAPHS.default
    runs: int = RUNS.default
    seed: int = SEED.default
    fraction: float = FRACTION.default
    methods: tuple[str, ...] = ()
    rules: tuple[Rule, ...] = ()

    def __post_init__(self) -> None:
        for setting in (*SETTINGS, *COMPARING):
            object.__setattr__(self, setting.name, setting.check(getattr(self, setting.name)))
        methods, rules = in_standard_form(self.methods, self.rules)
        object.__setattr__(self, "methods", methods)
        object.__setattr__(self, "rules", rules)
        if len(self.names) > MOST_METHODS:
            raise InputError(
                f"The grid has {len(self.names):,} methods and rules, past the limit of "
                f"{MOST_METHODS}; split it."
            )
        if self.count > MAX_RUNS:
            raise InputError(
                f"The grid has {self.count:,} runs, past the limit of {MAX_RUNS:,}; split it."
            )
        for d, n in itertools.product(self.degrees, self.sizes):
            check_regular(d, n)
        red_count(self.sizes[0], self.fraction)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Its methods in their order, as the runs name them."""
        return run_names(self.methods, self.rules)

    @cached_property
    def variants(self) -> tuple[Variant, ...]:
        """What runs on each graph: the greedy for each offset, and every other method once."""
        return tuple(
            Variant(name, offset)
            for name in self.names
            for offset in (self.offsets if name == GREEDY else [NO_BALL])
        )

    @property
    def is_greedy_alone(self) -> bool:
        return self.names == (GREEDY,)

    @property
    def function_names(self) -> tuple[str, ...]:
        """The methods that are a user's functions, which no command or page can run."""
        return tuple(name for name in self.methods if name not in METHODS)

    @property
    def count(self) -> int:
        return len(self.degrees) * len(self.sizes) * len(self.variants) * self.graphs * self.runs

    @property
    def points(self) -> int:
        """Σ n·d over the runs, which is what their time goes by."""
        return sum(self.degrees) * sum(self.sizes) * len(self.variants) * self.graphs * self.runs

    @property
    def values(self) -> dict[Parameter, Any]:
        given = [each for each in COMPARING if getattr(self, each.name)]
        return {setting: getattr(self, setting.name) for setting in (*SETTINGS, *given)}

    @property
    def flags(self) -> str:
        pairs = ((each.flag, each.text(value)) for each, value in self.values.items())
        return shlex.join(itertools.chain(*pairs))

    @property
    def columns(self) -> tuple[str, ...]:
        """Those of its runs, in a file or a DataFrame."""
        return tuple(each.name for each in fields(Run) if self.methods or each.name != "method")

    def cells(self, run: Run) -> list[Any]:
        """The run's row. None stands for the offset and the balls of a method that has none."""
        empty = () if run.method == GREEDY else ("offset", *BALLS)
        return [None if column in empty else getattr(run, column) for column in self.columns]

    def as_command(self, output: str = "runs.csv") -> Command:
        return Command("sweep", self.values, output=output)

    def command(self, output: str = "runs.csv") -> str:
        return str(self.as_command(output))

    @classmethod
    def from_flags(cls, text: str) -> "Grid":
        refusal = InputError("These are not a sweep's settings; give them as vbw wrote them.")
        try:
            words = shlex.split(text)
        except ValueError:  # a quote that is not closed
            raise refusal from None
        settings = (*SETTINGS, *COMPARING)[: max(len(words) // 2, len(SETTINGS))]
        if words[::2] != [setting.flag for setting in settings] or len(words) % 2:
            raise refusal
        values: list[Any] = [s.parse(word) for s, word in zip(settings, words[1::2], strict=True)]
        return cls(*values)

    def places(self) -> Iterator[Place]:
        """Those of one graph stand together, and each cell has a graph before any has two."""
        graphs, runs = range(1, self.graphs + 1), range(1, self.runs + 1)
        order = itertools.product(graphs, self.degrees, self.sizes, self.variants, runs)
        return (Place(d, n, one.offset, graph, run, one.method) for graph, d, n, one, run in order)

    def __contains__(self, place: Place) -> bool:
        in_cell = place.d in self.degrees and place.n in self.sizes
        is_counted = 1 <= place.graph <= self.graphs and 1 <= place.run <= self.runs
        return in_cell and is_counted and (place.method, place.offset) in self.variants

    def seed_at(self, place: Place) -> int:
        """The last nine digits choose the graph. Methods and offsets share a seed."""
        graph_seed = int(stream(self.seed, "sweep", place.d, place.n)) + place.graph
        return place.run * GRAPH_SEEDS + graph_seed % GRAPH_SEEDS

    def row_at(self, place: Place, width: int, ball_sizes: Sequence[int]) -> Run:
        """The run that has this place and this result. It keeps the last three balls."""
        d, n, offset, graph, run, method = place
        inner, middle, outer = (0, 0, 0, *ball_sizes)[-3:]
        seed, alpha = self.seed_at(place), width / (self.fraction * n)
        return Run(d, n, offset, graph, run, seed, width, alpha, inner, middle, outer, method)


@dataclass(frozen=True)
class Sweep:
    """The finished runs of a grid, sorted by d, n, method, offset, graph and run."""

    grid: Grid
    runs: tuple[Run, ...]

    @classmethod
    def of(cls, grid: Grid, runs: Iterable[Run]) -> "Sweep":
        """The sweep of these runs, which may come in any order."""
        rank = {variant: k for k, variant in enumerate(grid.variants)}

        def order(run: Run) -> tuple[int, ...]:
            return run.d, run.n, rank[run.variant], run.graph, run.run

        return cls(grid, tuple(sorted(runs, key=order)))

    @property
    def complete(self) -> bool:
        return len(self.runs) == self.grid.count

    def to_pandas(self) -> "pd.DataFrame":
        """A row for each run."""
        import pandas as pd

        frame = pd.DataFrame(map(self.grid.cells, self.runs), columns=list(self.grid.columns))
        may_be_empty = ("offset", *BALLS) if self.grid.methods else ()
        return frame.astype(dict.fromkeys(may_be_empty, "Int64"))

    def __repr__(self) -> str:
        return f"Sweep({len(self.runs)} of {self.grid.count} runs)"

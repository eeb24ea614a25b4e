"""Each parameter's name, range, default and help, for the library, pages and command line.

Only the standard library is imported here, so that `vbw --help` is quick.
"""

import math
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from numbers import Real
from typing import Any

from vbw_core.errors import InputError

MAX_VERTICES = 20_000_000
MAX_EDGES = 100_000_000


@dataclass(frozen=True)
class Parameter:
    """`name` is the argument and the flag; `symbol`, if any, replaces it in a link."""

    name: str
    label: str
    help: str
    default: Any
    symbol: str = ""

    @property
    def key(self) -> str:
        return self.symbol or self.name

    @property
    def flag(self) -> str:
        return f"-{self.name}" if len(self.name) == 1 else f"--{self.name.replace('_', '-')}"

    @property
    def allowed(self) -> str:
        raise NotImplementedError

    def check(self, value: Any) -> Any:
        """The value in its plain Python type, or an InputError that says what is allowed."""
        raise NotImplementedError

    def parse(self, text: str) -> Any:
        return self.check(text)

    def text(self, value: Any) -> str:
        """The inverse of `parse`."""
        return str(value)

    def argument(self, value: Any) -> str:
        """The value as a command and a file's name spell it."""
        return self.text(value)

    def refusal(self, value: Any) -> InputError:
        name = f"{self.name} {self.symbol}".strip()
        return InputError(f"{name} cannot be {str(value)[:40] or 'empty'}; use {self.allowed}.")


@dataclass(frozen=True, kw_only=True)
class Number(Parameter):
    low: float
    high: float
    whole: bool = True
    open_ends: bool = False
    logarithmic: bool = False

    @property
    def allowed(self) -> str:
        if self.whole:
            return f"a whole number from {self.low:,} to {self.high:,}"
        if self.open_ends:
            return f"a number strictly between {self.low:g} and {self.high:g}"
        return f"a number from {self.low:g} to {self.high:g}"

    def check(self, value: Any) -> Any:
        if isinstance(value, bool) or not isinstance(value, Real):
            raise self.refusal(repr(value))
        return self._in_range(value, shown=value)

    def parse(self, text: str) -> Any:
        try:
            number = int(text) if text.strip().isdigit() else float(text)
        except ValueError:
            raise self.refusal(text) from None
        return self._in_range(number, shown=text)

    def _in_range(self, number: Any, shown: Any) -> int | float:
        on_an_open_end = self.open_ends and number in (self.low, self.high)
        if not self.low <= number <= self.high or on_an_open_end or (self.whole and number % 1):
            raise self.refusal(shown)
        return int(number) if self.whole else float(number)


@dataclass(frozen=True, kw_only=True)
class Numbers(Parameter):
    """A set of whole numbers, written like `3-10` or `1e5,2e5`."""

    each: Number
    most: int = 1000

    @property
    def allowed(self) -> str:
        return (
            f"1 to {self.most:,} whole numbers from {self.each.low:,} to {self.each.high:,}, "
            f"written like {self.text(self.default)}"
        )

    def check(self, value: Any) -> tuple[int, ...]:
        listed = value if isinstance(value, Iterable) else [value]
        try:
            numbers = sorted({self.each.check(number) for number in listed})
        except InputError:
            raise self.refusal(value) from None
        if not 1 <= len(numbers) <= self.most:
            raise self.refusal(value)
        return tuple(numbers)

    def parse(self, text: str) -> tuple[int, ...]:
        numbers: list[int] = []
        try:
            for part in text.split(","):
                first, *rest = (self.each.parse(end) for end in re.split("[-–]", part, maxsplit=1))
                last = rest[0] if rest else first
                if not 0 <= last - first < self.most:
                    raise self.refusal(part)
                numbers += range(first, last + 1)
            return self.check(numbers)
        except InputError:
            raise self.refusal(text) from None

    def text(self, value: Any) -> str:
        if len(value) > 2 and value[-1] - value[0] == len(value) - 1:
            return f"{value[0]}-{value[-1]}"
        return ",".join(map(str, value))


@dataclass(frozen=True, kw_only=True)
class Choice(Parameter):
    """One of `options`, which maps each value to its label on a page."""

    options: Mapping[str, str] = field(hash=False)

    @property
    def allowed(self) -> str:
        return "one of " + ", ".join(self.options)

    def check(self, value: Any) -> str:
        if not isinstance(value, str) or value not in self.options:
            raise self.refusal(value)
        return value


@dataclass(frozen=True, kw_only=True)
class Choices(Parameter):
    """Some of `options`, written like `lower,greedy`."""

    options: Mapping[str, str] = field(hash=False)

    @property
    def allowed(self) -> str:
        return f"one or more of {', '.join(self.options)}, with commas between"

    def check(self, value: Any) -> tuple[str, ...]:
        names = value.split(",") if isinstance(value, str) else value
        if not isinstance(names, Collection) or not names or set(names) - set(self.options):
            raise self.refusal(value)
        return tuple(name for name in self.options if name in names)

    def text(self, value: Any) -> str:
        return ",".join(value)


@dataclass(frozen=True)
class Switch(Parameter):
    @property
    def allowed(self) -> str:
        return "on or off"

    def check(self, value: Any) -> bool:
        if value not in (True, False, "on", "off"):
            raise self.refusal(value)
        return value in (True, "on")

    def text(self, value: Any) -> str:
        return "on" if value else "off"


# The graph and Algorithm 1
DEGREE = Number("d", "Neighbours per vertex, d", "The degree.", 4, low=0, high=MAX_VERTICES)
SIZE = Number(
    "n", "Vertices, n", "Number of vertices.", 200_000, low=2, high=MAX_VERTICES, logarithmic=True
)
SEED = Number(
    "seed",
    "Seed: picks the random graph",
    "The same seed gives the same result.",
    0,
    low=0,
    high=2**53 - 1,
)
PAPER_TABLES = "table-1", "exper", "small-n", "appendix-b"
OFFSET = Number(
    "offset",
    "Offset (paper: 2)",
    "The starting radius is this much less than that of the first ball past cn vertices.",
    2,
    low=1,
    high=1_000_000,
)
NO_BALL = int(OFFSET.high)  # an offset that reaches back to a lone x₀
FRACTION = Number(
    "fraction",
    "Red share, c (paper: 0.5)",
    "Share of the vertices to colour red; 0.5 is a bisection.",
    0.5,
    "c",
    low=0,
    high=1,
    whole=False,
    open_ends=True,
)

# The equations
THEORY_DEGREE = replace(DEGREE, low=3, high=30)
BOUND_DEGREE = replace(DEGREE, low=3, high=1000)
THEORY_SIZE = replace(SIZE, high=10**15)
EPSILON = Number(
    "epsilon",
    "First layer, ε (paper: 10⁻⁵)",
    "Share of the vertices in the outer layer of the tiny ball where the equations start.",
    1e-5,
    low=1e-12,
    high=1e-2,
    whole=False,
    logarithmic=True,
)
CUTOFF = Number(
    "cutoff",
    "Most free ends, h (paper: ⌈d/2⌉)",
    "The finish first serves the red vertices with at most this many free ends; default ⌈d/2⌉.",
    None,
    "h",
    low=1,
    high=THEORY_DEGREE.high - 1,
)
# Further out, a round's growth nears a double's rounding, or exceeds what is left to colour.
RULE_FRACTION = replace(FRACTION, low=0.001, high=0.999, open_ends=False)
ROUNDS = Number("rounds", "Rounds", "Rounds to play a rule in.", None, low=1, high=20_000)
DEGREES = Numbers(
    "degrees", "Neighbours per vertex, d", "The degrees.", tuple(range(3, 11)), each=BOUND_DEGREE
)

# Other methods
SECONDS = Number(
    "seconds",
    "Seconds",
    "Time budget of annealing, or time limit of the exact method.",
    10.0,
    low=0.01,
    high=604_800,
    whole=False,
)
SWEEPS = Number(
    "sweeps",
    "Annealing sweeps",
    "Anneal for this many passes over the vertices instead of a time: repeatable.",
    None,
    low=1,
    high=10**9,
)
WORKERS = Number("workers", "Workers", "Threads to use; default all cores.", None, low=1, high=1024)

# Sweeps
SIZES = Numbers("sizes", "Vertices, n", "The numbers of vertices.", (10_000, 100_000), each=SIZE)
OFFSETS = Numbers("offsets", "Offsets (paper: 2)", "The offsets.", (2,), each=OFFSET, most=100)
GRAPHS = Number("graphs", "Graphs", "Graphs for each d and n.", 5, low=1, high=100_000)
RUNS = Number("runs", "Runs", "Runs on each graph, for each offset.", 5, low=1, high=100_000)
MEMORY = Number(
    "memory",
    "Memory",
    "Gigabytes for the graphs in work at one time; one graph always runs.",
    4.0,
    low=0.01,
    high=100_000,
    whole=False,
)

# The annealed α that the dashboard ships
ANNEALED_DEGREES = replace(DEGREES, each=THEORY_DEGREE)
ANNEALED_SIZE = replace(SIZE, default=10_000)
ANNEALED_SWEEPS = replace(SWEEPS, default=50_000, help="Passes over the vertices, in each chain.")

# Small graphs, to test the estimate
SMALL_SIZES = replace(SIZES, default=(64, 128, 256, 512, 1024, 2048))
SMALL_GRAPHS = replace(GRAPHS, default=16, high=1000, help="Graphs of each size.")
SMALL_SWEEPS = replace(ANNEALED_SWEEPS, default=15_000)


def flags(values: Mapping[Parameter, Any]) -> str:
    """The values as a command line has them."""
    return " ".join(f"{each.flag} {each.text(value)}" for each, value in values.items())


def solvable_fraction(fraction: float) -> float:
    """c, unless it is so near 0 or 1 that a double cannot resolve the equations."""
    c = FRACTION.check(fraction)
    if not 1e-12 <= c <= 1 - 1e-12:
        raise InputError(f"c = {c} is within 1e-12 of 0 or 1; move it further in.")
    return c


def cutoff_for(d: int, cutoff: int | None) -> int:
    """Algorithm 3's h. No red vertex has d free ends, so any larger h acts as d − 1."""
    return (d + 1) // 2 if cutoff is None else min(CUTOFF.check(cutoff), d - 1)


def red_count(n: int, fraction: float) -> int:
    """⌊cn⌋, reading c = 0.29 as 29/100 although the float is slightly less."""
    count = min(math.floor(FRACTION.check(fraction) * n * (1 + 1e-15)), n - 1)
    if count < 1:
        raise InputError(
            f"A fraction c = {fraction:g} of n = {n:,} leaves no vertex to colour red; "
            "use a larger graph or a larger c."
        )
    return count

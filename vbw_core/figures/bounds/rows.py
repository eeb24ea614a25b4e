"""The table of the lines that a chart of bounds can draw. To add a line, add a row."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from vbw_core.drawing.notation import power_text
from vbw_core.experiments import bounds, look_ahead, published
from vbw_core.experiments.annealed import Annealed, shipped
from vbw_core.figures import colours
from vbw_core.figures.bounds.lines import DERIVED, REPORTED, THEOREM, BoundLine
from vbw_core.parameters import THEORY_DEGREE
from vbw_core.theory.bounds.best_rule import TRUSTED_DECIMALS, is_searched
from vbw_core.theory.bounds.lower_bound import random_set_alpha

Lines = Callable[[float | None], Sequence[BoundLine]]  # at one c or, for None, across all c
SET_LABELS = {"best": "Best", "paper": "Paper", "algorithms": "Algorithms"}
PAPERS_REACH = "the paper reports only d = 3 to 10 at c = 0.5"


@dataclass(frozen=True)
class Row:
    """What one switch draws, and where else it appears. Most rows have a single line."""

    key: str  # in links, and after --lines
    label: str  # on the switch
    lines: Lines
    sets: tuple[str, ...] = ()
    is_slow: Callable[[int, float], bool] = lambda d, fraction: False
    tabled: Literal["always", "if drawn", "never"] = "always"
    heading: str = ""  # if `vbw bounds` has a column for it
    headline: str = ""  # if the overview quotes its first line
    when_missing: str = ""  # its name, if `bounds.missing` explains its holes
    reach: str = ""  # for any other row that can be empty: where it has values
    with_small_graphs: bool = False  # it is drawn in the test of the estimate
    joined: bool = False  # its lines are the pieces of the best upper bound

    def alpha(self, d: int, fraction: float) -> float | None:
        """The value of the first of its lines that has one here."""
        alphas = (line.alpha(d, fraction) for line in self.lines(fraction))
        return next((alpha for alpha in alphas if alpha is not None), None)


def _always(*lines: BoundLine) -> Lines:
    return lambda _: lines


def _for_halves(*lines: BoundLine, otherwise: Sequence[BoundLine] = ()) -> Lines:
    return lambda fraction: lines if fraction == published.FRACTION else otherwise


def _is_solved(d: int, _fraction: float) -> bool:
    return d <= THEORY_DEGREE.high


def _is_solved_anew(d: int, fraction: float) -> bool:
    return _is_solved(d, fraction) and not bounds.is_shipped(d, fraction)


def _lichev_mitsche(d: int, fraction: float) -> float | None:
    return published.edge_bisection()[3] if (d, fraction) == (3, published.FRACTION) else None


def _random_if_best(d: int, fraction: float) -> float | None:
    return None if bounds.rule_alpha(d, fraction) else random_set_alpha(d, fraction)


def _papers_dem(d: int, _fraction: float) -> float | None:
    """The column's entry for d = 3 is no solution of the equations."""
    return published.results("dem").get(d) if d > 3 else None


def _run(n: int, seed: int) -> str:
    return f", n = {power_text(n)}, seed {seed}"


def _annealed(label: str, runs: Sequence[Annealed], fraction: float | None) -> list[BoundLine]:
    runs = [run for run in runs if run.fraction == fraction]
    if not runs:
        return []
    alphas, detail = {run.d: run.alpha for run in runs}, _run(runs[0].n, runs[0].seed)
    return [
        BoundLine(label, "experiment", colours.ANNEALED, lambda d, _: alphas.get(d), "", detail)
    ]


# These lines stand in more than one row, or a sentence speaks of them.
LOWER = BoundLine("lower bound", DERIVED, colours.LOWER, bounds.lower, "lower")
GREEDY = BoundLine(
    "paper's greedy (upper bound)", DERIVED, colours.GREEDY, bounds.greedy_limit, "upper"
)
RULE = BoundLine(
    "best rule (upper bound)",
    DERIVED,
    colours.RULE,
    bounds.rule_alpha,
    "upper",
    decimals=TRUSTED_DECIMALS,
)
DEM = BoundLine(
    "vbw's DEM solution", "prediction", colours.DEM, bounds.dem_alpha, detail=", ε = 10⁻⁵"
)
RANDOM = BoundLine(
    "random colouring (upper bound)", THEOREM, colours.NEUTRAL, random_set_alpha, "upper"
)
LICHEV_MITSCHE = BoundLine(
    "upper bound", THEOREM, colours.EDGES, _lichev_mitsche, "upper", " (Lichev and Mitsche)"
)
PAPERS_DEM = BoundLine("paper's upper bound (DEM)", REPORTED, colours.DEM, _papers_dem, "upper")
UPPER = RULE, replace(RANDOM, alpha=_random_if_best)  # the pieces of the best upper bound

# The order is that of the switches and the columns. Of two lower bounds, the later is the better.
_TABLE = (
    Row(
        "lower",
        "Lower bound",
        _for_halves(
            replace(LOWER, standing=THEOREM, detail=" (Kolesnik and Wormald)"), otherwise=[LOWER]
        ),
        sets=("best", "paper"),
        heading="lower",
        headline="Lower bound: none is below",
    ),
    Row(
        "sharper",
        "Sharper lower bound",
        _always(
            BoundLine("sharper lower bound", DERIVED, colours.SHARPER, bounds.sharper, "lower")
        ),
        sets=("best",),
        is_slow=_is_solved_anew,
        heading="sharper",
        headline="Sharper: none is below",
        when_missing="The sharper bound",
        with_small_graphs=True,
    ),
    Row(
        "estimate",
        "Estimate",
        _always(BoundLine("the least α", "estimate", colours.ESTIMATE, bounds.estimated)),
        sets=("best", "algorithms"),
        is_slow=_is_solved_anew,
        heading="estimate",
        headline="The least α is probably",
        when_missing="The estimate",
        with_small_graphs=True,
    ),
    Row(
        "annealed",
        "Annealing",
        lambda fraction: _annealed("annealing", shipped(), fraction),
        sets=("algorithms",),
        heading="anneal",
        reach="its stored runs are for d = 3 to 10 at c = 0.5",
        headline="Annealing, a long search by swaps, finds",
    ),
    Row(
        "look-ahead",
        "Look-ahead",
        _always(
            BoundLine(
                "look-ahead",
                "experiment",
                colours.LOOK_AHEAD,
                look_ahead.look_ahead_alpha,
                detail=_run(look_ahead.SIZE, look_ahead.SEED),
                marker="triangle",
            )
        ),
        sets=("algorithms",),
        is_slow=_is_solved,
        tabled="if drawn",
        reach=f"it is run only up to d = {look_ahead.LARGEST_DEGREE}",
    ),
    Row(
        "greedy",
        "The paper's greedy",
        _always(GREEDY),
        sets=("algorithms",),
        heading="greedy",
        reach=bounds.TOO_LARGE,
        headline="Upper bound: the paper's greedy reaches",
        with_small_graphs=True,
    ),
    Row(
        "upper",
        "Best upper bound",
        _always(*UPPER),
        sets=("best",),
        tabled="never",  # every table ends with its pieces as one column
        is_slow=is_searched,
        headline="Upper bound: the best rule reaches",
        joined=True,
    ),
    Row(
        "edge",
        "Bound by cut edges",
        _for_halves(
            BoundLine(
                "upper bound by cut edges",
                THEOREM,
                colours.EDGES,
                lambda d, _: published.edge_bisection().get(d),
                "upper",
                marker="square",
                dash="dashdot",  # Lichev and Mitsche's bound has the same colour
            )
        ),
        reach="it is published only for d = 3 and 4 at c = 0.5",
    ),
    Row(
        "dem",
        "DEM, solved in vbw",
        _always(DEM),
        sets=("paper",),
        heading="dem",
        reach=f"{bounds.TOO_LARGE}, and for a c above the share of its starting ball",
        headline="The simpler process gives at most",
    ),
    Row(
        "random",
        "Random colouring",
        _always(RANDOM),
        heading="random",
        headline="A random colouring has",
    ),
    Row(
        "paper-dem",
        "The paper's DEM",
        _for_halves(LICHEV_MITSCHE, PAPERS_DEM),
        sets=("best",),
        tabled="never",  # the next row has its columns
        reach=PAPERS_REACH,
        headline="Upper bound: Lichev and Mitsche reach",
    ),
    Row(
        "paper",
        "The paper's DEM and runs",
        _for_halves(
            BoundLine(
                "greedy runs",
                REPORTED,
                colours.GREEDY,
                lambda d, _: published.results("experiment").get(d),
            ),
            LICHEV_MITSCHE,
            PAPERS_DEM,
        ),
        sets=("paper",),
        reach=PAPERS_REACH,
    ),
)
ROWS = {row.key: row for row in _TABLE}
SETS = {name: tuple(row.key for row in _TABLE if name in row.sets) for name in SET_LABELS}


def lines_of(
    rows: Iterable[Row], fraction: float | None, live: Sequence[Annealed] = ()
) -> list[BoundLine]:
    """The rows' lines at one c or, for None, across all c, and a line for the `live` runs."""
    # Rows can share a line. The later one stays, so "random" outlasts its piece of "upper".
    by_name = {line.name: line for row in rows for line in row.lines(fraction)}
    now = [replace(line, marker="cross") for line in _annealed("annealed now", live, fraction)]
    return [*by_name.values(), *now]

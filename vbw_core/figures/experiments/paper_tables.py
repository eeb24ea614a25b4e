"""The paper's tables in the paper's shapes, from our own runs, with its figures beside them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from vbw_core.drawing.table import Table
from vbw_core.errors import InputError
from vbw_core.experiments import bounds, published
from vbw_core.experiments.by_graph import GraphRuns, by_graph, worst
from vbw_core.experiments.presets import PRESETS
from vbw_core.figures.left_out import choose_from_sweep
from vbw_core.sweeps.grid import Grid, Sweep
from vbw_core.sweeps.names import GREEDY

ALPHA = ".5f"


@dataclass(frozen=True)
class PaperTable:
    """`grid` is the paper's own. Any other sweep gives a table of the same shape."""

    label: str
    make: Callable[[Sweep], Table]
    grid: Grid
    meaning: str


def table_1(sweep: Sweep) -> Table:
    grid, means = sweep.grid, dict[tuple[int, int, int], float]()
    graphs, note = _greedys(sweep)
    for one in graphs:
        means[one.d, one.n, one.offset] = max(one.mean, means.get((one.d, one.n, one.offset), 0))
    sources = {"vbw": means, "paper": published.table_1() if _is_comparable(sweep) else {}}
    rows = []
    for d in grid.degrees:
        for offset in reversed(grid.offsets):
            for source, alphas in sources.items():
                cells = [alphas.get((d, n, offset)) for n in grid.sizes]
                if source == "vbw" or any(cells):
                    rows.append((d, offset, source, *cells))
    columns = {"d": "d", "offset": "d", "from": ""}
    return Table(columns | {f"{n:,}": ALPHA for n in grid.sizes}, rows, note)


def exper(sweep: Sweep) -> Table:
    fraction = sweep.grid.fraction
    graphs, note = _at_papers_offset(sweep)
    columns = {"d": "d", "DEM": ALPHA, "Exper": ALPHA, "at n": ",", "LB": ".5 cut off"}
    theirs = [published.results(name) for name in ("dem", "experiment", "lower")]
    rows = [
        (
            *(d, bounds.dem_alpha(d, fraction), one.least, one.n, bounds.lower(d, fraction)),
            *(column.get(d) if _is_comparable(sweep) else None for column in theirs),
        )
        for d, one in sorted(worst(graphs, lambda one: one.d).items())
    ]
    columns |= {f"paper's {name}": ALPHA for name in ("DEM", "Exper", "LB")}
    return Table(columns, rows, note)


def small_n(sweep: Sweep) -> Table:
    theirs = published.small_n() if _is_comparable(sweep) else {}
    graphs, note = _at_papers_offset(sweep)
    of_size = worst(graphs, lambda one: (one.d, one.n))
    ours = {cell: (one.mean, one.most, one.least) for cell, one in of_size.items()}
    rows = [
        (*cell, *ours.get(cell, [None] * 3), *theirs.get(cell, [None] * 3))
        for cell in product(sweep.grid.degrees, sweep.grid.sizes)
        if cell in ours or cell in theirs
    ]
    names = [f"{whose}{name}" for whose in ("", "paper's ") for name in ("Avg", "Max", "Min")]
    return Table({"d": "d", "n": ","} | dict.fromkeys(names, ALPHA), rows, note)


def appendix_b(sweep: Sweep) -> Table:
    (graphs, note), runs = _at_papers_offset(sweep), range(1, sweep.grid.runs + 1)
    of_size, of_degree = worst(graphs, lambda g: (g.d, g.n)), worst(graphs, lambda g: g.d)
    names = [*(f"run {k}" for k in runs), "Avg", "Max", "Min"]
    columns = {"d": "d", "n": ",", "graph": "d"} | dict.fromkeys(names, ALPHA)

    def row(one: GraphRuns, last: str) -> tuple[object, ...]:
        alphas = (*map(one.alphas.get, runs), one.mean, one.most, one.least)
        return (one.d, one.n, one.graph, *alphas, last)

    if not graphs:  # the published runs stand in, but are never mixed with ours
        rows = [row(one, "paper") for one in _published_graphs(sweep.grid)]
        return Table(columns | {"from": ""}, rows, note)
    rows = [
        row(one, "d" if of_degree[one.d] is one else "n" if of_size[one.d, one.n] is one else "")
        for one in graphs
    ]
    return Table(columns | {"worst of": ""}, rows, note)


def table_of(grid: Grid) -> str | None:
    """The name of the paper's table that has this very grid, whatever the seed."""
    unseeded = replace(grid, seed=0)
    return next((name for name in TABLES if PRESETS.get(name) == unseeded), None)


def tables_for(grid: Grid) -> list[str]:
    """The names of the paper's tables that are made from this very grid, whatever the seed."""
    return [name for name, table in TABLES.items() if table.grid == replace(grid, seed=0)]


def _published_graphs(grid: Grid) -> list[GraphRuns]:
    graphs = published.appendix_runs() if table_of(grid) == "appendix-b" else {}
    return [GraphRuns(d, n, published.OFFSET, k, alphas) for (d, n, k), alphas in graphs.items()]


def _is_comparable(sweep: Sweep) -> bool:
    return sweep.grid.fraction == published.FRACTION


def _at_papers_offset(sweep: Sweep) -> tuple[list[GraphRuns], str]:
    if GREEDY in sweep.grid.names and published.OFFSET not in sweep.grid.offsets:
        raise InputError("This table is for the paper's offset 2; add that to the sweep's offsets.")
    return _greedys(sweep, offset=[published.OFFSET])


def _greedys(sweep: Sweep, **shown: Any) -> tuple[list[GraphRuns], str]:
    if GREEDY not in sweep.grid.names:
        raise InputError("The paper's tables are of the greedy; add that to the sweep's methods.")
    chosen, note = choose_from_sweep(sweep, **shown)
    return by_graph(chosen), note


TABLES = {
    "table-1": PaperTable(
        "Table 1",
        table_1,
        PRESETS["table-1"],
        "The highest of the graphs' mean α, for each offset and n.",
    ),
    "exper": PaperTable(
        "Column Exper",
        exper,
        PRESETS["appendix-b"],
        "Exper is the highest minimum: the best run's α on the worst graph, over all n. DEM comes "
        "from the equations, and LB is the lower bound.",
    ),
    "small-n": PaperTable(
        "Small n",
        small_n,
        PRESETS["small-n"],
        "The mean, largest and least α of the runs on the worst graph: the one whose least α is "
        "highest.",
    ),
    "appendix-b": PaperTable(
        "Appendix B",
        appendix_b,
        PRESETS["appendix-b"],
        "Each run's α, a row for each graph. Avg, Max and Min are computed from the row; "
        "“worst of” marks the highest minimum for that n or d.",
    ),
}

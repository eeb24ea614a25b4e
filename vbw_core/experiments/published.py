"""Published figures, to be shown beside ours. assets/data/README.md credits them."""

import csv
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache
from statistics import fmean

from vbw_core.files import ASSETS

FRACTION = 0.5  # everything published is for a bisection
OFFSET = 2  # of Appendix B and the table for small n


@dataclass(frozen=True)
class Reported:
    """α as the paper reports it for one d, n and offset."""

    alpha: float
    source: str


@cache
def _rows(name: str) -> list[dict[str, str]]:
    with (ASSETS / "data" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def results(column: str) -> dict[int, float]:
    """The paper's column `dem`, `experiment` or `lower`, by d."""
    return {int(row["d"]): float(row[column]) for row in _rows("paper_results")}


def edge_bisection() -> dict[int, float]:
    return {int(row["d"]): float(row["alpha"]) for row in _rows("edge_bisection")}


def table_1() -> dict[tuple[int, int, int], float]:
    """By (d, n, offset)."""
    rows = _rows("paper_table_1")
    return {(int(r["d"]), int(r["n"]), int(r["offset"])): float(r["alpha"]) for r in rows}


def appendix_means() -> dict[tuple[int, int], float]:
    """The mean of Appendix B's single runs, by (d, n)."""
    runs = defaultdict(list)
    for row in _rows("paper_appendix_runs"):
        runs[int(row["d"]), int(row["n"])].append(float(row["alpha"]))
    return {cell: fmean(alphas) for cell, alphas in runs.items()}


def appendix_runs() -> dict[tuple[int, int, int], dict[int, float]]:
    """Appendix B's α for each run's number, by (d, n, graph)."""
    graphs: dict[tuple[int, int, int], dict[int, float]] = defaultdict(dict)
    for row in _rows("paper_appendix_runs"):
        graphs[int(row["d"]), int(row["n"]), int(row["graph"])][int(row["run"])] = float(
            row["alpha"]
        )
    return dict(graphs)


def small_n() -> dict[tuple[int, int], tuple[float, ...]]:
    """The worst graph's mean, largest and least α, by (d, n)."""
    return {
        (int(row["d"]), int(row["n"])): tuple(float(row[key]) for key in ("mean", "max", "min"))
        for row in _rows("paper_small_n")
    }


@lru_cache(maxsize=16)
def reported(offsets: tuple[int, ...], fraction: float) -> dict[tuple[int, int, int], Reported]:
    """By (d, n, offset). Table 1 overlaps Appendix B, and is taken for a sweep with its offsets."""
    if fraction != FRACTION:
        return {}
    table = {cell: Reported(alpha, "Table 1") for cell, alpha in table_1().items()}
    cells = {(*at, OFFSET): Reported(row[0], "worst graph") for at, row in small_n().items()}
    cells |= {(*at, OFFSET): Reported(mean, "Appendix B") for at, mean in appendix_means().items()}
    return cells | table if 1 in offsets else cells

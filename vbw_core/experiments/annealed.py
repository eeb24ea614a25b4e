"""The annealed α of random regular graphs: an experiment at one n, and its data file."""

import csv
import os
import threading
from collections.abc import Callable, Iterator
from dataclasses import astuple, dataclass, fields
from functools import cache
from typing import Any

from vbw_core.bisection.annealing.anneal import anneal
from vbw_core.bisection.result import Bisection
from vbw_core.errors import InputError
from vbw_core.files import ASSETS, csv_text, read_bytes
from vbw_core.formats.containers.decode import decode
from vbw_core.graphs.graph import Graph
from vbw_core.sweeps.grid import Grid, Place
from vbw_core.sweeps.running import runs_in_turn

MAX_BYTES = 10_000_000


@dataclass(frozen=True)
class Annealed:
    """What `vbw bisect --method anneal` gives for these d, n, fraction, seed and sweeps."""

    d: int
    n: int
    fraction: float
    seed: int
    sweeps: int
    width: int
    alpha: float


class SeedsInTurn(Grid):
    """A grid whose graphs have the seeds `seed`, `seed` + 1, …, which the data file names."""

    def seed_at(self, place: Place) -> int:
        return self.seed + place.graph - 1


def anneal_degrees(
    degrees: tuple[int, ...],
    n: int,
    fraction: float,
    seed: int,
    sweeps: int,
    progress: Callable[[float], None],
    stop: threading.Event | None = None,
) -> Iterator[Annealed]:
    """One graph for each degree."""
    return anneal_grid(degrees, (n,), 1, fraction, seed, sweeps, progress, stop)


def anneal_grid(
    degrees: tuple[int, ...],
    sizes: tuple[int, ...],
    graphs: int,
    fraction: float,
    seed: int,
    sweeps: int,
    progress: Callable[[float], None],
    stop: threading.Event | None,
) -> Iterator[Annealed]:
    """A sweep of annealing. A run that is stopped gives no row, as it cannot be repeated."""
    grid = SeedsInTurn(
        degrees, sizes, graphs=graphs, runs=1, seed=seed, fraction=fraction, methods=("annealing",)
    )
    done, stopped = 0.0, False

    def annealing(graph: Graph, seed: int) -> Bisection:
        nonlocal stopped

        def report(share: float, _width: int) -> None:
            progress((done + share * len(graph.indices)) / grid.points)

        watching: dict[str, Any] = {"progress": report, "stop": stop}
        result = anneal(graph, sweeps=sweeps, fraction=fraction, seed=seed, **watching)
        stopped = result.stopped
        return result

    runs = runs_in_turn(grid, {"annealing": annealing})
    while not (stop and stop.is_set()) and (run := next(runs, None)) and not stopped:
        done += run.d * run.n
        progress(done / grid.points)
        yield Annealed(run.d, run.n, fraction, run.seed, sweeps, run.width, run.alpha)


def annealed_text(rows: tuple[Annealed, ...]) -> str:
    return csv_text([[field.name for field in fields(Annealed)], *map(astuple, rows)])


def read_annealed(path: str | os.PathLike[str]) -> tuple[Annealed, ...]:
    text, _ = decode(read_bytes(path, MAX_BYTES), MAX_BYTES)
    kinds: dict[str, Any] = {field.name: field.type for field in fields(Annealed)}
    try:
        rows = tuple(
            Annealed(*(kind(row[name]) for name, kind in kinds.items()))
            for row in csv.DictReader(text.splitlines())
        )
    except (KeyError, TypeError, ValueError, csv.Error):
        rows = None
    if rows is None or not all(map(_is_possible, rows)):
        raise InputError(f"{path} is not as vbw annealed writes it; write it again.")
    return rows


def _is_possible(row: Annealed) -> bool:
    return 0 <= row.d < row.n and 0 < row.fraction < 1 and 0 <= row.alpha <= 1


@cache
def shipped() -> tuple[Annealed, ...]:
    return read_annealed(ASSETS / "data" / "annealed.csv")

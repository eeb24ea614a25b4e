"""The annealed α of random regular graphs: an experiment at one n, and its data file."""

import csv
import os
import threading
from collections.abc import Callable, Iterator
from dataclasses import astuple, dataclass, fields
from functools import cache
from typing import Any

from vbw_core.bisection.annealing.anneal import anneal
from vbw_core.errors import InputError
from vbw_core.files import ASSETS, csv_text, read_bytes
from vbw_core.formats.containers.decode import decode
from vbw_core.graphs.random_regular import check_regular, random_regular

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


def anneal_degrees(
    degrees: tuple[int, ...],
    n: int,
    fraction: float,
    seed: int,
    sweeps: int,
    progress: Callable[[float], None],
    stop: threading.Event | None = None,
) -> Iterator[Annealed]:
    """One graph for each degree. A run that is stopped gives no row, as it cannot be repeated."""
    for d in degrees:
        check_regular(d, n)

    def report(share: float, _width: int) -> None:
        progress((degrees.index(d) + share) / len(degrees))

    for d in degrees:
        row = anneal_one(d, n, fraction, seed, sweeps, progress=report, stop=stop)
        if row is None:
            return
        yield row


def anneal_one(
    d: int, n: int, fraction: float, seed: int, sweeps: int, **watching: Any
) -> Annealed | None:
    """`watching` is `anneal`'s progress and stop."""
    if (stop := watching.get("stop")) is not None and stop.is_set():
        return None
    graph = random_regular(d, n, seed)
    result = anneal(graph, sweeps=sweeps, fraction=fraction, seed=seed, **watching)
    if result.stopped:
        return None
    return Annealed(d, n, fraction, seed, sweeps, result.width, result.alpha)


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

"""The sweep file: a CSV in which every row also carries the settings and the format's version."""

import os
import re
from collections.abc import Iterator
from dataclasses import astuple, fields
from itertools import islice

from vbw_core.errors import InputError
from vbw_core.files import csv_text, read_bytes
from vbw_core.formats.containers.decode import decode
from vbw_core.formats.fields import Row, fault, quoted
from vbw_core.formats.tables.delimited import find_separator, rows
from vbw_core.sweeps.grid import Grid, Place, Run, Sweep

FORMAT = "vbw-sweep-1"
# The version comes last, so that a row cut anywhere is seen to be cut.
COLUMNS = (*(field.name for field in fields(Run)), "settings", "format")
HEADER = ",".join(COLUMNS) + "\n"
MAX_BYTES = 1_000_000_000


def row_text(grid: Grid, runs: tuple[Run, ...]) -> str:
    settings = f"sweep {grid.flags}"
    return csv_text((*astuple(run), settings, FORMAT) for run in runs)


def sweep_text(sweep: Sweep) -> str:
    return HEADER + row_text(sweep.grid, sweep.runs)


def read_sweep(source: str | os.PathLike[str] | bytes, *, max_bytes: int = MAX_BYTES) -> Sweep:
    """Read a sweep file, also unfinished, or as a spreadsheet has saved it.

    Spreadsheets round `seed` and `alpha`, so both are derived again from the other columns.

    Parameters
    ----------
    source : path or bytes
        A file that `sweep` or ``vbw sweep`` wrote, or its content.
    max_bytes : int, default 10⁹
        The most to read, uncompressed.

    Returns
    -------
    Sweep
        As from `sweep`: the `grid`, its finished `runs`, and whether it is `complete`.
        `sweep` takes it as `resume`.

    Raises
    ------
    InputError
        If this is no sweep file, or a row is damaged or from other settings.

    References
    ----------
    .. [1] "Files that vbw writes" in docs/formats.md.

    Examples
    --------
    >>> from pathlib import Path
    >>> from tempfile import TemporaryDirectory
    >>> from vbw_core import read_sweep, sweep
    >>> with TemporaryDirectory() as folder:
    ...     path = Path(folder, "runs.csv")
    ...     _ = sweep([3], [100], graphs=2, runs=3, output=path)
    ...     read_sweep(path)
    Sweep(6 of 6 runs)
    """
    data = source if isinstance(source, bytes) else read_bytes(source, max_bytes)
    table = whole_rows(data, max_bytes)
    for _, row in islice(table, 10):
        header = [name.lower() for name in row]
        if set(COLUMNS) <= set(header):
            break
    else:
        raise InputError(
            f"This is not a sweep file, which has the columns {', '.join(COLUMNS)}; "
            "choose one that vbw sweep wrote."
        )
    grid, settings, runs = None, "", dict[Place, Run]()
    for line, row in table:
        cells = dict(zip(header, row, strict=False))
        _check_version(cells.get("format", ""), line)
        if grid is None:
            settings = cells.get("settings", "")
            grid = _grid(settings, line)
        if cells.get("settings") != settings:
            raise fault(line, "this row is from other settings", "keep one sweep in a file")
        run = _run(cells, grid, line)
        if runs.setdefault(run.place, run) != run:
            raise fault(line, "this run stands twice, with different results", "delete both rows")
    if grid is None:
        raise InputError("The sweep file has no runs yet; run its command again.")
    return Sweep(grid, tuple(sorted(runs.values())))


def whole_rows(data: bytes, max_bytes: int) -> Iterator[Row]:
    """Without a last line that was cut short."""
    text, _ = decode(data, max_bytes)
    last_line = text.rfind("\n") + 1
    return rows(text if FORMAT in text[last_line:] else text[:last_line], find_separator(text))


def _check_version(version: str, line: int) -> None:
    if re.fullmatch(r"vbw-sweep-\d+", version) and version != FORMAT:
        raise fault(line, f"the format {quoted(version)} is newer than this vbw", "upgrade vbw")
    if version != FORMAT:
        raise fault(line, "this is not a whole row of a sweep", "delete the line")


def _grid(settings: str, line: int) -> Grid:
    try:
        return Grid.from_flags(settings.removeprefix("sweep "))
    except InputError:
        raise fault(line, "the settings were changed", "use the file as vbw wrote it") from None


def _run(cells: dict[str, str], grid: Grid, line: int) -> Run:
    def count(column: str) -> int:
        return _count(cells.get(column, ""), column, line)

    place, width = Place(*map(count, Place._fields)), count("width")
    if place not in grid or width > grid.fraction * place.n * (1 + 1e-15):
        raise fault(line, "this run does not fit the sweep's settings", "delete the line")
    balls = map(count, ("inner_ball", "middle_ball", "outer_ball"))
    return Run(*place, grid.seed_at(place), width, width / (grid.fraction * place.n), *balls)


def _count(text: str, column: str, line: int) -> int:
    """A whole number as a spreadsheet may show it: 100000, 100,000, 100000.00 or 1.00E+05."""
    if re.fullmatch(r"[1-9]\d{0,2}([,.'’\s]\d{3}){1,5}", text):
        return int(re.sub(r"\D", "", text))
    # Only an n can be trusted in the short form: the grid shows whether it was rounded.
    short = column == "n" and re.fullmatch(r"\d([.,]\d+)?[eE]\+?\d\d?", text)
    if short or re.fullmatch(r"\d{1,15}([.,]0{1,2})?", text):
        return round(float(text.replace(",", ".")))
    raise fault(line, f"the {column} {quoted(text)} is not a whole number", "correct it")

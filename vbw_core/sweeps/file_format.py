"""The sweep file: a CSV in which every row also carries the settings and the format's version."""

import os
import re
from collections.abc import Iterator
from itertools import islice

from vbw_core.errors import InputError
from vbw_core.files import csv_text, read_bytes
from vbw_core.formats.containers.decode import decode
from vbw_core.formats.fields import Row, fault, quoted
from vbw_core.formats.tables.delimited import find_separator, rows
from vbw_core.parameters import NO_BALL
from vbw_core.sweeps.grid import BALLS, Grid, Place, Run, Sweep
from vbw_core.sweeps.names import GREEDY

PLAIN, WITH_METHODS = FORMATS = "vbw-sweep-1", "vbw-sweep-2"
MAX_BYTES = 1_000_000_000


def format_of(grid: Grid) -> str:
    return WITH_METHODS if grid.methods else PLAIN


def columns_of(grid: Grid) -> tuple[str, ...]:
    """The version comes last, so that a row cut anywhere is seen to be cut."""
    return (*grid.columns, "settings", "format")


def row_text(grid: Grid, runs: tuple[Run, ...]) -> str:
    ending = f"sweep {grid.flags}", format_of(grid)
    return csv_text((*grid.cells(run), *ending) for run in runs)


def sweep_text(sweep: Sweep) -> str:
    return csv_text([columns_of(sweep.grid)]) + row_text(sweep.grid, sweep.runs)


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
    table, needed = whole_rows(data, max_bytes), columns_of(Grid())
    for _, row in islice(table, 10):
        header = [name.lower() for name in row]
        if set(needed) <= set(header):
            break
    else:
        raise InputError(
            f"This is not a sweep file, which has the columns {', '.join(needed)}; "
            "choose one that vbw sweep wrote."
        )
    grid, settings, runs = None, "", dict[Place, Run]()
    for line, row in table:
        cells = dict(zip(header, row, strict=False))
        _check_version(cells.get("format", ""), line)
        if grid is None:
            settings = cells.get("settings", "")
            grid = _grid(settings, line)
            if grid.methods and "method" not in header:
                raise InputError("The column method is missing; use the file as vbw wrote it.")
        if (cells.get("settings"), cells["format"]) != (settings, format_of(grid)):
            raise fault(line, "this row is from other settings", "keep one sweep in a file")
        run = _run(cells, grid, line)
        if runs.setdefault(run.place, run) != run:
            raise fault(line, "this run stands twice, with different results", "delete both rows")
    if grid is None:
        raise InputError("The sweep file has no runs yet; run its command again.")
    return Sweep.of(grid, runs.values())


def whole_rows(data: bytes, max_bytes: int) -> Iterator[Row]:
    """Without a last line that was cut short."""
    text, _ = decode(data, max_bytes)
    last_line = text.rfind("\n") + 1
    is_whole = any(version in text[last_line:] for version in FORMATS)
    return rows(text if is_whole else text[:last_line], find_separator(text))


def _check_version(version: str, line: int) -> None:
    if re.fullmatch(r"vbw-sweep-\d+", version) and version not in FORMATS:
        raise fault(line, f"the format {quoted(version)} is newer than this vbw", "upgrade vbw")
    if version not in FORMATS:
        raise fault(line, "this is not a whole row of a sweep", "delete the line")


def _grid(settings: str, line: int) -> Grid:
    try:
        return Grid.from_flags(settings.removeprefix("sweep "))
    except InputError:
        raise fault(line, "the settings were changed", "use the file as vbw wrote it") from None


def _run(cells: dict[str, str], grid: Grid, line: int) -> Run:
    def count(column: str) -> int:
        return _count(cells.get(column, ""), column, line)

    method = cells.get("method", "") if grid.methods else GREEDY
    if method not in grid.names:  # it may have the apostrophe that keeps a formula from running
        method = method.removeprefix("'")
    if method not in grid.names:
        raise fault(line, f"the method {quoted(method)} is not among the sweep's", "correct it")
    offset = count("offset") if method == GREEDY or cells.get("offset") else NO_BALL
    place = Place(count("d"), count("n"), offset, count("graph"), count("run"), method)
    width = count("width")
    if place not in grid or width > grid.fraction * place.n * (1 + 1e-15):
        raise fault(line, "this run does not fit the sweep's settings", "delete the line")
    return grid.row_at(place, width, [*map(count, BALLS)] if method == GREEDY else [])


def _count(text: str, column: str, line: int) -> int:
    """A whole number as a spreadsheet may show it: 100000, 100,000, 100000.00 or 1.00E+05."""
    if re.fullmatch(r"[1-9]\d{0,2}([,.'’\s]\d{3}){1,5}", text):
        return int(re.sub(r"\D", "", text))
    # Only an n can be trusted in the short form: the grid shows whether it was rounded.
    short = column == "n" and re.fullmatch(r"\d([.,]\d+)?[eE]\+?\d\d?", text)
    if short or re.fullmatch(r"\d{1,15}([.,]0{1,2})?", text):
        return round(float(text.replace(",", ".")))
    raise fault(line, f"the {column} {quoted(text)} is not a whole number", "correct it")

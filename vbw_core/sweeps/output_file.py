"""A sweep file while its sweep runs: locked, resumed, appended to, and sorted at the end."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from filelock import FileLock, SoftFileLock, Timeout

from vbw_core.errors import InputError
from vbw_core.files import check_writable, is_stream, naming_errors, read_bytes, write_file
from vbw_core.sweeps.file_format import (
    FORMATS,
    MAX_BYTES,
    columns_of,
    read_sweep,
    row_text,
    sweep_text,
    whole_rows,
)
from vbw_core.sweeps.grid import Grid, Run, Sweep
from vbw_core.sweeps.names import GREEDY

Append = Callable[[tuple[Run, ...]], None]


@contextmanager
def output_file(path: Path, grid: Grid) -> Iterator[tuple[tuple[Run, ...], Append]]:
    """The runs that the file already has, and a function that adds more."""
    check_writable(path)
    if is_stream(path):
        raise InputError(f"{path} is not a plain file, which a sweep needs; name another.")
    path = path.resolve()
    with _locked(path):
        earlier = _earlier_runs(path, grid)
        runs = list(earlier)
        write_file(path, sweep_text(Sweep(grid, earlier)).encode())
        file = path.open("a", encoding="utf-8", newline="")

        def append(new: tuple[Run, ...]) -> None:
            with naming_errors(path):
                file.write(row_text(grid, new))
                file.flush()
            runs.extend(new)

        try:
            yield earlier, append
        finally:
            with naming_errors(path):  # closing tries a failed write again
                file.close()
        write_file(path, sweep_text(Sweep.of(grid, runs)).encode())


def _earlier_runs(path: Path, grid: Grid) -> tuple[Run, ...]:
    data = read_bytes(path, MAX_BYTES) if path.exists() else b""
    header, _, body = data.partition(b"\n")
    no_whole_row = b"\n" not in body and not body.endswith(tuple(map(str.encode, FORMATS)))
    ours = (",".join(columns_of(each)).encode() for each in (Grid(), Grid(methods=(GREEDY,))))
    if any(each.startswith(header) for each in ours) and (no_whole_row if header else not body):
        return ()
    try:
        earlier = read_sweep(data)
    except InputError as error:
        cause = str(error).partition("; ")[0]
        raise InputError(f"{path.name} was left alone ({cause}); name another file.") from None
    if earlier.grid != grid:
        raise InputError(
            f"{path.name} is from other settings ({earlier.grid.flags}); "
            "use those, or name another file."
        )
    written = len(columns_of(grid))
    if any(len(row) > written for _, row in whole_rows(data, MAX_BYTES)):
        raise InputError(f"{path.name} has added columns that would be lost; use a copy without.")
    return earlier.runs


def _locked(path: Path) -> AbstractContextManager[object]:
    """The system's lock ends with the process. Its file stays, or two could each hold one."""
    lock, marker = (path.with_name(f".{path.name}.{suffix}") for suffix in ("lock", "writer"))
    check_writable(lock)
    try:
        return FileLock(lock, blocking=False, fallback_to_soft=False).acquire()
    except Timeout:
        raise InputError(f"Another sweep is writing {path.name}; wait for it to end.") from None
    except OSError:  # a file system without locks
        try:
            # Long enough to clear the marker of a process that died
            return SoftFileLock(marker).acquire(timeout=0.2)
        except Timeout:
            raise InputError(
                f"{marker.name} says that a sweep is writing {path.name}; "
                "wait for it to end or, if there is none, delete that file."
            ) from None

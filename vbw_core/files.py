"""Where the dashboard's files are, and how we write files for people."""

import base64
import os
import re
import shutil
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from numbers import Number
from pathlib import Path
from typing import Any

from vbw_core.errors import InputError

_PACKAGE = Path(__file__).resolve().parent
# A wheel holds the dashboard inside the package; a checkout holds it beside.
DASHBOARD = _PACKAGE / "dashboard" if (_PACKAGE / "dashboard").is_dir() else _PACKAGE.parent
ASSETS = DASHBOARD / "assets"

# Control characters, line separators, and the codes that UTF-8 or XML cannot hold
_CONTROLS = r"\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff"
_UNPRINTABLE = re.compile(f"[{_CONTROLS}]")
_NEEDS_QUOTES = re.compile(f'[,"{_CONTROLS}]')
_FORMULA = re.compile(rf"(?!-\d+\Z)[\s\ufeff{_CONTROLS}]*[-=+@]")  # but -7 is a number


def component_sources(name: str) -> dict[str, Any]:
    """The html, css and js of a folder in assets/components, by the files' endings."""
    files = (ASSETS / "components" / name).glob(f"{name}.*")
    return {file.suffix[1:]: _with_imports(file) for file in files}


def _with_imports(file: Path) -> str:
    """A component's script has no address of its own, so it must hold those that it imports."""
    return re.sub(
        r'(?<= from ")\./\w+\.js(?=";)',
        lambda found: script_address(_with_imports(file.parent / found[0])),
        file.read_text(encoding="utf-8"),
    )


def script_address(source: str) -> str:
    """An address that holds the script itself, for an import map."""
    return "data:text/javascript;base64," + base64.b64encode(source.encode()).decode()


def visible(text: str) -> str:
    r"""The text with each control character spelled out, as in `\x0b`, for a label or a title."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """Each cell stays one cell, and text stays text in a spreadsheet."""
    return "".join(",".join(map(_csv_cell, row)) + "\n" for row in rows)


def _csv_cell(cell: object) -> str:
    """`csv.writer` leaves a carriage return unquoted, and what follows then starts a row."""
    if isinstance(cell, (int, float, Number)):
        return str(cell)
    text = "" if cell is None else str(cell)
    if _FORMULA.match(text):
        text = "'" + text
    if _NEEDS_QUOTES.search(text):
        text = '"' + text.replace('"', '""').encode("utf-8", "backslashreplace").decode() + '"'
    return text


def read_bytes(path: str | os.PathLike[str], most: int) -> bytes:
    """Up to one byte more than `most`, so that the caller can tell a file that is too long."""
    try:
        with Path(path).open("rb") as file:
            return file.read(most + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}; check the path.") from None
    except ValueError:  # a character that no path can have
        raise InputError(f"Cannot read {str(path)[:40]!r}; check the path.") from None


def write_file(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Write beside the file and rename, so that a failure leaves the file as it was.

    A link keeps its target, and a file its permissions. A device or a pipe is written directly.
    """
    pieces = [content] if isinstance(content, bytes) else content
    with naming_errors(path):
        if not is_stream(path):
            _replace(Path(os.path.realpath(path)), pieces)
            return
        number = _descriptor(path)
        with path.open("wb") if number is None else os.fdopen(os.dup(number), "wb") as stream:
            stream.writelines(pieces)


def _replace(target: Path, pieces: Iterable[bytes]) -> None:
    draft = target.with_name(f".{os.urandom(6).hex()}.draft")
    try:
        with draft.open("xb") as file:
            if target.exists():
                _copy_permissions(target, draft)
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())  # some file systems tell only now that they are full
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def _copy_permissions(target: Path, draft: Path) -> None:
    target.open("ab").close()  # a rename alone would replace a read-only file
    old = target.stat()
    for owner in ((-1, old.st_gid), (old.st_uid, -1)) if hasattr(os, "chown") else ():
        with suppress(OSError):  # not everybody may give a file away
            os.chown(draft, *owner)
    with suppress(OSError):  # a memory stick has no permissions
        shutil.copymode(target, draft)


@contextmanager
def naming_errors(path: Path) -> Iterator[None]:
    """A failed write names no file, or a draft; name the one that the user knows."""
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None


def is_stream(path: Path) -> bool:
    """Whether it is a device, a pipe, or a file that the shell has opened for us."""
    try:
        return not stat.S_ISREG(path.stat().st_mode) or _descriptor(path) is not None
    except FileNotFoundError:
        return False


def _descriptor(path: Path) -> int | None:
    """1 for /dev/stdout. After `> log` that leads to a plain file, which must stay open."""
    folder = path.parent.resolve()
    if folder == Path("/dev/fd").resolve():
        return int(path.name)
    return _descriptor(folder / path.readlink()) if path.is_symlink() else None


def check_writable(path: Path) -> None:
    """Refuse before the work, not after it."""
    needed = [path] if path.exists() else []
    if not is_stream(path):
        needed.append(Path(os.path.realpath(path)).parent)  # for the draft
    if path.is_dir() or not all(os.access(place, os.W_OK) for place in needed):
        raise InputError(f"Cannot write {path}; name a file in a folder that you can write to.")
    if path.is_file():
        path.open("ab").close()  # Windows tells only now that Excel holds it


def readable(argument: str) -> str:
    """In the C locale, Python keeps an argument's UTF-8 as codes that no file can hold."""
    return argument.encode("utf-8", "surrogateescape").decode("utf-8", "replace")

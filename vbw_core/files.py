"""Where the dashboard's files are, and how we write files for people."""

import base64
import csv
import io
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from vbw_core.errors import InputError

_PACKAGE = Path(__file__).resolve().parent
# A wheel holds the dashboard inside the package; a checkout holds it beside.
DASHBOARD = _PACKAGE / "dashboard" if (_PACKAGE / "dashboard").is_dir() else _PACKAGE.parent
ASSETS = DASHBOARD / "assets"


def component_sources(name: str) -> dict[str, Any]:
    """The html, css and js of a folder in assets/components, by the files' endings."""
    files = (ASSETS / "components" / name).glob(f"{name}.*")
    return {file.suffix[1:]: file.read_text(encoding="utf-8") for file in files}


def script_address(source: str) -> str:
    """An address that holds the script itself, for an import map."""
    return "data:text/javascript;base64," + base64.b64encode(source.encode()).decode()


def as_text_cell(cell: object) -> object:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    if not isinstance(cell, str) or not cell.lstrip().startswith(("=", "+", "-", "@")):
        return cell
    is_negative_integer = cell[0] == "-" and cell[1:].isdecimal()
    return cell if is_negative_integer else "'" + cell


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(as_text_cell, row) for row in rows)
    return text.getvalue()


def read_bytes(path: str | os.PathLike[str], most: int) -> bytes:
    """Up to one byte more than `most`, so that the caller can tell a file that is too long."""
    try:
        with Path(path).open("rb") as file:
            return file.read(most + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}; check the path.") from None
    except ValueError:  # a character that no path can have
        raise InputError(f"Cannot read {str(path)[:40]!r}; check the path.") from None


def check_writable(path: Path) -> None:
    """Refuse before the work, not after it."""
    if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
        raise InputError(f"Cannot write {path}; name a file in a folder that you can write to.")
    if path.is_file():
        path.open("ab").close()  # Windows tells only now that Excel holds it


def readable(argument: str) -> str:
    """In the C locale, Python keeps an argument's UTF-8 as codes that no file can hold."""
    return argument.encode("utf-8", "surrogateescape").decode("utf-8", "replace")

"""Numbers as spreadsheets write them: 0,25 or 12% or 10 000."""

import re
from collections.abc import Iterable
from decimal import Decimal

from vbw_core.errors import InputError
from vbw_core.formats.fields import quoted

MISSING = {"", "-", "na", "n/a", "#n/a", "nan", "<na>", "null", "none", "inf", "-inf"}
LARGEST = 1e100  # an axis must be able to reach past it
_SPACE = r"[ '’\xa0\u2009\u202f]"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)
    (?P<digits>
        \d+[.,]?\d* | [.,]\d+
      | [1-9]\d{{0,2}} (?P<group>[.,]|{_SPACE}) \d{{3}} (?:(?P=group)\d{{3}})*  # thousands
        (?:(?!(?P=group))[.,]\d+)?
    )
    (?P<exponent>[eE][-+]?\d{{1,3}})?
    (?P<percent>{_SPACE}?%)?""",
    re.VERBOSE | re.ASCII,
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")


def _parts(cell: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(cell.replace("−", "-")) if len(cell) < 100 else None


def is_number(cell: str) -> bool:
    return _parts(cell) is not None


def _doubtful_mark(parts: re.Match[str]) -> str:
    """The comma of 1,250 or the point of 1.250, which the cell alone does not explain."""
    found = _THOUSANDS_OR_DECIMALS.fullmatch(parts["digits"])
    return found[1] if found and not parts["exponent"] else ""


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """Which of the point and the comma some cell uses, beyond doubt, before its decimals."""
    plain = (parts for parts in map(_parts, cells) if parts and not _doubtful_mark(parts))
    return {
        mark
        for parts in plain
        for mark in ".,"
        if mark in parts["digits"] and mark != parts["group"]
    }


def number(cell: str, marks: set[str]) -> float | None:
    """The cell's value in a table with these `decimal_marks`, or None if it says it has none."""
    if cell.lower() in MISSING:
        return None
    parts = _parts(cell)
    if parts is None:
        raise InputError(f"{quoted(cell)} is not a number; correct it, or delete the row.")
    group, doubtful = parts["group"], _doubtful_mark(parts)
    if doubtful == "," and len(marks) != 1:
        whole, decimal = cell.replace(",", ""), cell.replace(",", ".")
        raise InputError(f"{quoted(cell)} can be read in two ways; write {whole} or {decimal}.")
    if doubtful and marks and doubtful not in marks:
        group = doubtful
    digits = parts["digits"].replace(group or " ", "").replace(",", ".")
    exact = Decimal(parts["sign"] + digits + (parts["exponent"] or ""))
    value = float(exact / 100 if parts["percent"] else exact)
    if abs(value) > LARGEST:
        raise InputError(f"{quoted(cell)} fits no axis; use a number within ±{LARGEST:g}.")
    return value

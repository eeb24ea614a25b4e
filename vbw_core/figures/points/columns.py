"""Which rows of a table hold points, and what each of its columns means."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from vbw_core.errors import InputError
from vbw_core.figures.points.numbers import is_number
from vbw_core.formats.fields import quoted

Row = tuple[str, list[str]]  # where it stands, such as "Line 3", and its cells
# What a header may call each column, in lower case and with spaces for punctuation
HEADINGS = {
    "x": r"x",
    "y": r"y",
    "low": r"(y ?|ci ?)?(low|lower|lo|min)",
    "high": r"(y ?|ci ?)?(high|upper|hi|max)",
    "series": r"series( name)?|name|label|legend|method",
    "panel": r"panel",
    "note": r"note",
}
NAME_THEM = "head the columns x and y and, if you have them, low, high and series"


@dataclass(frozen=True)
class Layout:
    """`columns` gives the place in a row of each of the `HEADINGS` that the table has."""

    header: list[str]
    body: Sequence[Row]
    columns: dict[str, int]


def layout_of(rows: Sequence[Row]) -> Layout:
    """Headings decide. Without them, only a table that can be read in one way is taken."""
    start = _first_of_body(rows)
    body = rows[start:]
    if not body:
        raise InputError("The table has no row with two numbers; give an x and a y in each row.")
    above = rows[start - 1][1] if start else []
    header = above if sum(map(bool, above)) > 1 else []  # one cell alone is a title
    columns = _headed(header)
    if not {"x", "y"} <= columns.keys():
        columns = _by_position(header, body, columns)
    return Layout(header, body, columns)


def _meaning(heading: str) -> str:
    plain = re.sub(r"[\W_]+", " ", heading.casefold()).strip()
    return next((name for name, form in HEADINGS.items() if re.fullmatch(form, plain)), "")


def _first_of_body(rows: Sequence[Row]) -> int:
    counts = [sum(map(is_number, cells)) for _, cells in rows]
    start = next((k for k, count in enumerate(counts) if count > 1), len(rows))
    for k, (_, cells) in enumerate(rows[: start + 1]):
        if {"x", "y"} <= set(map(_meaning, cells)):
            return k + 1
    while 0 < start < len(rows) and counts[start - 1]:  # a bad first row is no title
        start -= 1
    return start


def _headed(header: list[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for k, heading in enumerate(header):
        if (meaning := _meaning(heading)) and columns.setdefault(meaning, k) != k:
            both = f"{quoted(header[columns[meaning]])} and {quoted(heading)}"
            raise InputError(f"The columns {both} both mean {meaning}; rename or delete one.")
    return columns


def _by_position(header: list[str], body: Sequence[Row], headed: dict[str, int]) -> dict[str, int]:
    """Fill in the columns that have no heading of ours. A header's blank cell is over an index."""
    filled = {(k, is_number(cell)) for _, cells in body for k, cell in enumerate(cells) if cell}
    numeric = sorted(k for k, has_number in filled if has_number)
    if not header:
        first = body[0][1]
        texts = sorted({k for k, _ in filled} - set(numeric))
        if len(numeric) in (2, 4) and len(texts) < 2:
            names = ("x", "y", "low", "high")
            return dict(zip((*names[: len(numeric)], "series"), numeric + texts, strict=False))
        for place, cells in body:
            if len(cells) != len(first):
                cause = f"it has {len(cells)} cells where the first row has {len(first)}"
                raise InputError(f"{place}: {cause}; correct it, or {NAME_THEM}.")
    else:
        named = [k for k, heading in enumerate(header) if heading]
        if len(named) == 2:  # as in "d, lower", where the second is no interval's end
            headed = {name: k for name, k in headed.items() if name in ("x", "y")}
        free = [k for k in named if k not in headed.values() and (k in numeric or len(named) == 2)]
        wanted = [name for name in ("x", "y") if name not in headed]
        if len(free) == len(wanted):
            return headed | dict(zip(wanted, free, strict=True))
    raise InputError(
        f"It is not clear what the table's columns are, {len(numeric)} of them with numbers; "
        f"{NAME_THEM}."
    )

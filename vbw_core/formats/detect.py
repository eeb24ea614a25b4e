"""Which format a file is in: by a signature, else by its name, else by its shape."""

import re
from itertools import islice
from pathlib import PurePath

from vbw_core.formats.counted_edges import after_title
from vbw_core.formats.delimited import find_separator, rows
from vbw_core.formats.fields import Row
from vbw_core.formats.known import FORMATS
from vbw_core.formats.matrix import is_entry, matrix_layout


def detect_format(text: str, name: str) -> str:
    for key, format in FORMATS.items():
        if format.signature and re.search(format.signature, text[:50_000], re.I | re.MULTILINE):
            return key
    suffix = PurePath(name.lower().removesuffix(".gz")).suffix
    for key, format in FORMATS.items():
        if suffix in format.suffixes:
            return key
    if re.fullmatch(r"\s*[?-~]{2,}\s*", text) and re.search("[^a-zA-Z\\s]|[A-Z]", text):
        return "graph6"
    if re.match(r"\s*% *(a?sym|bip)\b", text):  # KONECT
        return "edgelist"
    top = list(islice(rows(text, find_separator(text)), 30))
    readings = _matrix_readings(top) or _counted_readings(text) or ["edgelist"]
    if len(readings) > 1:
        raise ValueError(
            f"The file can be read as {' or as '.join(readings)}, with different results; "
            "choose its format (--format on the command line)."
        )
    return readings[0]


def _matrix_readings(top: list[Row]) -> list[str]:
    skipped, _, labelled = matrix_layout(top)
    body = [fields[1:] if labelled else fields for _, fields in top[skipped:]]
    if labelled:
        has_entries = any(all(map(is_entry, row)) for row in body)
        return ["matrix"] if has_entries and len(body[0]) > 1 else []
    if not body or not all(map(is_entry, body[0])):
        return []
    width = len(body[0])
    if width < 3 or (skipped and len(top[skipped - 1][1]) == width and len(body) > width):
        return []
    binary = all(re.fullmatch(r"[01]([.,]0*)?(e\+00)?", entry) for row in body for entry in row)
    if width > 4 or (binary and len(body) > 1):
        return ["matrix"]
    square = len(body) == width and all(len(row) == width for row in body)
    symmetric = square and body == [list(column) for column in zip(*body, strict=True)]
    return ["matrix", "edgelist"] if symmetric else []


def _counted_readings(text: str) -> list[str]:
    """Formats whose first row of numbers is a header; the edge list too, if it fits as well."""
    header, *body = [fields for _, fields in islice(after_title(text), 200)] or [[]]
    if not body or len(header) not in (2, 3, 4):
        return []
    widths = {len(row) for row in body[:-1] or body}  # the last row may be cut short
    readings = [name for name in ("metis", "gset") if _reads_as(name, text)]
    if readings:
        if {len(row) for row in body} == {len(header)}:
            readings.append("edgelist")
        return readings
    if len(header) == 2 and widths == {3} and all(row[0].isdigit() for row in body):
        return ["gset"]  # broken, and its reader will say how
    if len(header) == 3 and header[0] == header[1] and widths == {2}:
        return ["rnd"]
    return []


def _reads_as(format: str, text: str) -> bool:
    _, header = next(after_title(text))
    promised = int(header[0 if format == "metis" else 1])
    if not 0 < promised <= text.count("\n") + 1 or int(header[0]) < 2:
        return False
    try:
        FORMATS[format].read(text)
    except ValueError:
        return False
    return True

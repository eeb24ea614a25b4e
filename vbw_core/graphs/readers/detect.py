"""Which format a file is in: by a signature, else by its name, else by its shape."""

import re
from itertools import islice
from pathlib import PurePath

from vbw_core.graphs.readers.counted import after_title, read_gset, read_metis
from vbw_core.graphs.readers.listing import Row
from vbw_core.graphs.readers.matrix import is_entry, matrix_layout
from vbw_core.graphs.readers.table import find_separator, rows

SIGNATURES = {
    "mtx": r"\A\s*%+ *matrix ?market",
    "graphml": r"\A\s*<(\?xml|graphml|!--|!doctype)",
    "graph6": r"\A\s*>>graph6<<",
    "rnd": r"\A\s*nombre del problema",
    "pajek": r"^[ \t]*\*vertices[ \t]+\d",
    "dimacs": r"^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$",
    "gml": r'^(?:[^#%\n]*"[ \t]+|[ \t]*)graph\s*\[',
}
SUFFIXES = {
    "mtx": (".mtx", ".mm"),
    "graphml": (".graphml",),
    "graph6": (".g6", ".graph6"),
    "rnd": (".rnd",),
    "pajek": (".net", ".paj", ".pajek"),
    "dimacs": (".col", ".clq", ".dimacs"),
    "gml": (".gml",),
    "metis": (".graph", ".metis"),
    "gset": (".gset",),
    "edgelist": (".edgelist", ".edges", ".el"),
}


def detect_format(text: str, name: str) -> str:
    for format, signature in SIGNATURES.items():
        if re.search(signature, text[:50_000], re.IGNORECASE | re.MULTILINE):
            return format
    suffix = PurePath(name.lower().removesuffix(".gz")).suffix
    for format, suffixes in SUFFIXES.items():
        if suffix in suffixes:
            return format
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
    body = [fields[labelled:] for _, fields in top[skipped:]]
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
        return readings + ["edgelist"] * ({len(row) for row in body} == {len(header)})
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
        (read_metis if format == "metis" else read_gset)(text)
    except ValueError:
        return False
    return True

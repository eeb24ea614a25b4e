"""JSON and Python literals, and the tables that they hold."""

import ast
import json
import re
from typing import Any

from vbw_core.formats.fields import SOURCE, TARGET
from vbw_core.formats.quiet import quietly

MOST_PYTHON = 5_000_000  # characters; Python's parser takes a hundred times their memory
TOO_LONG_TO_PRINT = re.compile(r"\b0[xob]\w{1000}", re.IGNORECASE)  # str() refuses such a number


def parse_literal(text: str) -> Any:
    """None if the text is neither. JSON with an object on each line gives a list."""
    text = text.strip()
    attempts = [lambda: json.loads(text), lambda: [json.loads(row) for row in text.splitlines()]]
    if len(text) <= MOST_PYTHON and not TOO_LONG_TO_PRINT.search(text):
        code = re.sub(r"\bnp\.\w+\(([^()]*)\)", r"\1", text)
        attempts += [lambda: ast.literal_eval(code), lambda: ast.literal_eval(f"[{code}]")]
    for attempt in attempts:
        try:
            with quietly():
                return attempt()
        except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
            continue
    return None


def as_rows(value: Any) -> list[list[str]] | None:
    """A list of rows or of records, or a data frame in one of pandas' forms."""
    if isinstance(value, dict) and isinstance(value.get("data"), list):
        rows = as_rows(value["data"])
        if rows and all(isinstance(value.get(key), list | tuple) for key in ("columns", "index")):
            labelled = zip(value["index"], rows, strict=False)
            return [["", *map(_cell, value["columns"])], *([_cell(k), *r] for k, r in labelled)]
        return rows
    if isinstance(value, dict):
        return _columns_as_rows(value)
    if not isinstance(value, list | tuple | set) or not value:
        return None
    if all(isinstance(row, dict) for row in value):
        names = list(dict.fromkeys(name for row in value for name in row))
        if len(names) * len(value) > 100 * sum(map(len, value)):  # the records have unlike keys
            return None
        header = [*map(_cell, names)]
        if header[:2] == ["0", "1"] and len(value) > len(names):  # not to be taken for an edge
            header[:2] = "source", "target"
        return [header, *([_cell(row.get(k)) for k in names] for row in value)]
    if all(isinstance(row, list | tuple | set) for row in value):
        return [[_cell(cell) for cell in row] for row in value]
    return None


def _columns_as_rows(value: dict[Any, Any]) -> list[list[str]] | None:
    inner = list(value.values())
    if inner and all(isinstance(one, list) for one in inner):
        words = [str(name).lower() for name in value]
        lists_its_keys = any(isinstance(cell, str) and cell in value for cell in inner[0])
        has_ends = any(map(SOURCE.fullmatch, words)) and any(map(TARGET.fullmatch, words))
        if has_ends and not lists_its_keys:
            return [[_cell(cell) for cell in row] for row in (value, *zip(*inner, strict=False))]
    are_alike = all(isinstance(one, dict) and one.keys() == inner[0].keys() for one in inner)
    cells = (cell for one in inner for cell in one.values())
    if not are_alike or not any(inner) or any(isinstance(cell, dict) for cell in cells):
        return None
    rows = [["", *inner[0]], *([name, *one.values()] for name, one in value.items())]
    numbered = all(str(label).isdigit() for label in inner[0])
    if numbered and (len(inner[0]) > len(inner) or not all(str(k).isdigit() for k in value)):
        rows = [list(column) for column in zip(*rows, strict=True)]
    return [[_cell(cell) for cell in row] for row in rows]


def _cell(value: Any) -> str:
    """An edge's dictionary is cut down as in an edge list, and Sage's None with it."""
    if isinstance(value, dict) or value is None:
        return "" if value is None else "{" + str(value.get("weight", "")) + "}"
    return name_of(value)


def name_of(value: Any) -> str:
    """JSON writes a tuple as a list, and may hold half of a character, which no file can."""
    name = str(tuple(value) if isinstance(value, list) else value)
    return name.encode(errors="backslashreplace").decode()

"""The quick way through a long edge list of plain numbers. Any other is read row by row."""

from array import array

import numpy as np

from vbw_core.formats.parsed_graph import MOST_MARKS, ParsedGraph
from vbw_core.formats.tables.table import Table
from vbw_core.kernels import kernel

CHUNK = 1 << 22  # characters
NEWLINE, SPACE, TAB, ZERO, NINE, POINT, MINUS, PLUS, SMALL_E, LARGE_E = b"\n \t09.-+eE"


def read(table: Table, start: int, ends: tuple[int, int], weight: int | None) -> ParsedGraph | None:
    """None unless every row from `start` on is like the first, with whole numbers for its ends."""
    text, (line, first) = table.text, table.top[start]
    if table.margin or max(ends) >= len(first):
        return None
    at = len(text) - len(text.split("\n", line - 1)[-1])
    pairs, is_edge = np.empty((table.line_count, 2), np.int64), np.ones(table.line_count, bool)
    columns = np.array([*ends, -1 if weight is None else weight, len(first)])
    rows, separator = 0, ord(table.separator or " ")
    while at < len(text):
        end = text.find("\n", at + CHUNK) + 1 or len(text)
        chunk = np.frombuffer((text[at:end] + "\n").encode(errors="replace"), np.uint8)
        rows, at = _scan(chunk, separator, columns, pairs, is_edge, rows), end
        if rows < 0:
            return None
        if table.progress:
            table.progress(0.5 * at / len(text))  # building the graph takes as long again
    numbers, ids = _renumbered(pairs[:rows].ravel())
    del pairs
    kept = numbers if is_edge.all() else numbers.reshape(-1, 2)[is_edge[:rows]]
    names = tuple(map(repr, ids.tolist()))  # quicker than str
    parsed = ParsedGraph(len(ids), names, array("i", kept.tobytes()), is_numbered=True)
    parsed.zeros = rows - parsed.edge_count
    parsed.weighted = 0 if weight is None else parsed.edge_count
    shown = zip(table.top[start:], np.cumsum(is_edge[:MOST_MARKS]).tolist(), strict=False)
    parsed.marks = {row[0]: edges for row, edges in shown}
    return parsed


def _renumbered(ids: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each id's number in the order of first appearance, and the ids in that order."""
    if ids.max() > 4 * len(ids):  # too sparse for a table with a place for each
        import pandas as pd

        numbers, order = pd.factorize(ids)
        return numbers.astype(np.int32), order
    numbers, seen = np.empty(len(ids), np.int32), np.full(ids.max() + 1, -1, np.int32)
    return numbers, ids[: _number(ids, seen, numbers)].copy()


@kernel
def _number(ids: np.ndarray, seen: np.ndarray, numbers: np.ndarray) -> int:
    """Leaves the distinct ids at the front of `ids`, and returns how many they are."""
    count = 0
    for k in range(len(ids)):
        name = ids[k]
        if seen[name] < 0:
            seen[name], ids[count] = count, name
            count += 1
        numbers[k] = seen[name]
    return count


@kernel
def _scan(
    data: np.ndarray,
    separator: int,
    columns: np.ndarray,
    pairs: np.ndarray,
    is_edge: np.ndarray,
    rows: int,
) -> int:
    """Append the rows in `data`, and return their new number, or −1 at anything unusual."""
    source, target, weight, width = columns[0], columns[1], columns[2], columns[3]
    at = 0
    while at < len(data):
        column = 0
        while True:
            while data[at] == SPACE or (separator == SPACE and data[at] == TAB):
                at += 1
            if data[at] == NEWLINE and (column == 0 or separator == SPACE):
                break
            begin, value, whole, nonzero, in_exponent, digits = at, 0, True, False, False, 0
            while True:
                byte = data[at]
                if ZERO <= byte <= NINE:
                    value, digits = value * 10 + (byte - ZERO), digits + 1
                    nonzero |= byte != ZERO and not in_exponent
                elif byte in (POINT, MINUS, PLUS):
                    whole = False
                elif byte in (SMALL_E, LARGE_E):
                    whole, in_exponent = False, True
                else:
                    break
                at += 1
            if digits == 0:
                return -1
            if column in (source, target):
                if not whole or digits > 18 or (data[begin] == ZERO and digits > 1):
                    return -1  # 007 is not vertex 7
                pairs[rows, 0 if column == source else 1] = value
            elif column == weight:
                is_edge[rows] = nonzero
            column += 1
            if data[at] == NEWLINE:
                break
            if data[at] != separator and not (separator == SPACE and data[at] == TAB):
                return -1
            at += 1
        if column != 0 and column != width:
            return -1
        at, rows = at + 1, rows + (column != 0)
    return rows

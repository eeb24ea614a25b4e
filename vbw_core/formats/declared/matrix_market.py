"""Matrix Market."""

import re

from vbw_core.formats.fields import Row, check_count, fault, need_fields, number, whole, words
from vbw_core.formats.parsed_graph import MOST_MARKS, ParsedGraph, declared
from vbw_core.formats.tables.matrix import add_entries


def read(text: str) -> ParsedGraph:
    line, fields = next(words(text, comments=""), (1, []))
    banner = "".join(fields).lower()
    if "matrixmarket" not in banner:
        raise fault(line, "the %%MatrixMarket banner is missing", "add it, or name another format")
    general = not any(word in banner for word in ("symmetric", "hermitian"))
    size = re.search(r"^% ?((\d+) \2 (\d+))[ \t]*$", text[:10_000], re.MULTILINE)
    if size and sum(1 for _ in words(text)) == int(size[3][:18]):  # the size line, commented out
        text = text[: size.start()] + text[size.start(1) :]
    table = words(text)
    header = next(table, (line, []))
    need_fields(header, 2 if "array" in banner else 3, "the matrix's size")
    line, (n, columns, *rest) = header[0], [whole(field, header[0]) for field in header[1]]
    if n != columns:
        raise fault(line, f"the matrix is {n} by {columns}", "an adjacency matrix must be square")
    if "array" in banner:
        gap = int("skew" in banner)
        promised = n * n if general else (n - gap) * (n - gap + 1) // 2
        parsed = declared(n, promised, line)
        places = ((u, v) for v in range(n) for u in range(0 if general else v + gap, n))
        cells = ((*next(places, (0, 0)), row) for row in table)
    else:
        promised = rest[0]
        parsed = declared(n, promised, line)
        cells = (_cell(parsed, row, "pattern" in banner) for row in table)
    entries: dict[tuple[int, int], float] = {}
    found = zeros = 0
    places_of: dict[tuple[int, int], int] = {}  # the lines of the first entries
    for u, v, (line, values) in cells:
        found += 1
        weight = sum(abs(number(value, line)) for value in values) if values else 1
        if (u, v) in entries:
            parsed.add(u, v)  # to be counted as a repeat
        elif weight:
            entries[u, v] = weight
            if len(places_of) < MOST_MARKS:
                places_of[u, v] = line
        else:
            zeros += 1
    check_count(found, promised, "entries", line)
    if zeros and "array" not in banner:
        parsed.notes.append(f"Entries with the value 0 are not edges: {zeros:,}.")
    add_entries(parsed, entries, places_of, both_halves=general)
    return parsed


def _cell(parsed: ParsedGraph, row: Row, pattern: bool) -> tuple[int, int, Row]:
    need_fields(row, 2, "an entry")
    line, fields = row
    values = [] if pattern else fields[2:]
    return parsed.vertex(fields[0], line), parsed.vertex(fields[1], line), (line, values)

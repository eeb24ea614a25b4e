"""The numbers of vertices and edges that an edge list declares, in a comment or its first line."""

import re
from collections import Counter
from itertools import count, islice

from vbw_core.formats.fields import check_count, counts_up, fault, is_whole, quoted
from vbw_core.formats.parsed_graph import ParsedGraph, declared
from vbw_core.formats.tables.table import Table


def count_line(table: Table, start: int) -> list[int] | None:
    """[n, m], or [n] or [m], if the row at `start` counts those beneath it."""
    (line, first), *below = table.top[start:]
    if len(first) > 2 or not below or not all(map(is_whole, first)):
        return None
    counts, cells = [int(cell) for cell in first], [row for _, row in below]
    narrower = all(len(row) > len(first) for row in cells)
    if len(first) == 2 and not narrower and not len(below) <= counts[1] < table.line_count:
        return None
    times = Counter(cell for row in cells for cell in row[:2])
    if len(first) == 2 and not _holds(counts[0], times, False):
        return None
    edges = len(below) if table.complete else _row_count(table, start + 1, counts[-1])
    if len(first) == 1:
        fits = counts[0] == edges or (narrower and _holds(counts[0], times, table.complete))
        if narrower and not fits and first[0] in times:
            cause = f"{quoted(first[0])} counts neither the vertices nor the edges beneath it"
            raise fault(line, cause, "the file may be cut short, so get it again or correct it")
        return counts if narrower and fits else None
    if narrower and len(below) > 2 and not counts_up(first):
        check_count(edges, counts[1], "edges", below[-1][0] if table.complete else table.line_count)
    closes_a_cycle = set((times + Counter(first)).values()) == {2} and len(below) > 2
    fits = edges == counts[1] and _holds(counts[0], times, table.complete)
    return counts if fits and not closes_a_cycle else None


def _row_count(table: Table, start: int, claimed: int) -> int:
    """Counted only if the claim is near the number of lines, since that takes a pass."""
    if not 0.4 * table.line_count <= claimed < table.line_count:
        return table.line_count - start - 1
    return sum(1 for _ in table.rows(start))


def _holds(n: int, names: Counter[str], all_known: bool) -> bool:
    """Whether these could be the vertices of a graph on n, few of them isolated."""
    if len(names) > n or (all_known and 3 * len(names) < n):
        return False
    if not all(map(is_whole, names)):
        return len(names) == n or not all_known
    return max(map(int, names)) <= (n - 1 if "0" in names else n)


def apply_count_line(parsed: ParsedGraph, counts: list[int], line: int) -> None:
    shown = quoted(" ".join(map(str, counts)))
    parsed.notes.append(f"Line {line}, {shown}, counts what follows, and is not an edge.")
    if len(counts) == 2 or counts[0] != parsed.edge_count + parsed.zeros:
        check_count(max(parsed.n, declared(counts[0], 0, line).n), counts[0], "vertices", line)
        _add_isolated(parsed, "", counts[0])


def apply_comment_counts(parsed: ParsedGraph, text: str, last_line: int) -> None:
    """Honour a SNAP or KONECT header: add its isolated vertices, and notice missing edges."""
    top = text[:5000]
    if re.search(r"^(# *directed graph|% *asym\b)", top, re.IGNORECASE | re.MULTILINE):
        parsed.directed = parsed.edge_count
    if snap := re.search(r"^# *Nodes: *(\d{1,18})\s+Edges: *(\d{1,18})", top, re.MULTILINE):
        header, edges, sides = snap, int(snap[2]), {"": int(snap[1])}
    elif konect := re.match(r"\s*% *(a?sym|bip).*\n% *(\d{1,18}) (\d{1,18}) (\d{1,18})", top):
        header, (edges, left, right) = konect, map(int, konect.groups()[1:])
        sides = {"left ": left, "right ": right} if konect[1] == "bip" else {"": left}
    else:
        return
    line = top.count("\n", 0, header.end()) + 1
    n = declared(sum(sides.values()), edges, line).n
    check_count(min(parsed.edge_count + parsed.zeros, edges), edges, "edges", last_line)
    check_count(max(parsed.n, n), n, "vertices", line)
    for prefix, size in sides.items():
        _add_isolated(parsed, prefix, size)


def _add_isolated(parsed: ParsedGraph, prefix: str, size: int) -> None:
    names = parsed.names or ()
    missing = size - (sum(name.startswith(prefix) for name in names) if prefix else len(names))
    if missing > 0:
        taken = set(names)
        unused = (name for k in count(1) if (name := f"{prefix}{k}") not in taken)
        parsed.names = (*names, *islice(unused, missing))
        parsed.n = len(parsed.names)

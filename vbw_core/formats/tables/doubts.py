"""What speaks against a reading as an edge list, so that it is taken only if the user asks."""

import re
from collections import defaultdict

import numpy as np

from vbw_core.formats.fields import SOURCE, TARGET, Row, is_number
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.tables.edge_columns import MOST_COMPARED, Column, Pair
from vbw_core.formats.tables.table import Table, plain

MANY_LOOPS = 0.1  # of the rows
Edges = list[tuple[str, str]]


def doubt(
    parsed: ParsedGraph, table: Table, start: int, columns: list[Column], pair: Pair, is_named: bool
) -> str:
    """Return a clause that says what is wrong, or nothing. A header may have named the ends."""
    u, v = np.asarray(parsed.ends).reshape(-1, 2).T
    loops, (first, second) = np.count_nonzero(u == v), (columns[k] for k in pair)
    if loops == len(u):
        return "that leaves no edge"
    # Under names such as user and item, one loop suggests that each column has its own numbers.
    most = 0 if first.name and first.numeric else max(MANY_LOOPS * len(u), 1)
    if loops > most and not is_named and not parsed.zeros:
        return f"that drops {loops:,} of its rows as loops, as when each column has its own numbers"
    is_key = len(first.values) == len(first.cells) > 3 and (first.name or len(columns) > 2)
    lacks_an_end = SOURCE.fullmatch(word := plain(first.name or "")) or TARGET.fullmatch(word)
    if (is_key or lacks_an_end) and not is_named and not first.meets(second):
        return "the two columns share no value, so one may only describe the other"
    edges = list(zip(first.cells, second.cells, strict=False))
    for k, column in enumerate(columns[:MOST_COMPARED]):
        groups = [] if k in pair or column.is_known else _grouped(column.cells, edges)
        are_whole = all(len(one) >= max(len(_vertices(one)) - 1, 3) for one in groups)
        if are_whole and _are_apart(groups, are_labelled=True):
            return f"column {k + 1} may tell several graphs apart (then call it “graph”)"
    # Edges in brackets have lost their lines in the table, so their titles are sought above them.
    if _is_series(re.findall(r"(?m)^[#%/].*+(?=\n\s*+[(\[{])", table.source[:100_000])):
        return "its titles may tell several graphs apart (then write them as “# Graph 2”)"
    return _second_graph(table, [row for row in table.top[start:] if row[1][1:]], edges)


def _second_graph(table: Table, rows: list[Row], edges: Edges) -> str:
    """Compare the blocks of edges between empty lines, comments and titles."""
    # `Net A` and `Net B` look like edges, but share their words with no other row.
    top = {cell for cell in table.top[0][1] if not is_number(cell) and cell[:1] != "{"}
    alike = {line: row for line, row in table.top if not top.isdisjoint(row)}
    words = {cell for row in alike.values() for cell in row if not is_number(cell)}
    if any(line not in alike and not words.isdisjoint(row) for line, row in table.top):
        alike = {}
    titles, blocks, last = dict[int, str](), list[Edges](), 0
    for (line, _), edge in zip(rows, edges, strict=False):
        if line not in alike:
            if line > last + 1 or not blocks:
                titles[line] = " ".join(table.first_lines[last : line - 1]).strip()
                blocks.append([])
            blocks[-1].append(edge)
            last = line
    is_series = _is_series([*titles.values()])
    have_paths = all(len(_vertices(block)) < 2 * len(block) for block in blocks)
    if have_paths and (is_series or _are_apart(blocks, are_labelled=all(titles.values()))):
        return f"another graph may begin on line {[*titles][1]} (then put “# Graph 2” above it)"
    return ""


def _is_series(titles: list[str]) -> bool:
    """Say whether the titles differ, but all say “graph” or match but for a number or a letter."""
    are_alike = len({re.sub(r"\d+|\b[A-Z]\b", "0", one) for one in titles}) == 1
    say_graph = all(re.search(r"(?i)\bgraph\b", one) for one in titles)
    return (are_alike or say_graph) and len(set(titles)) > 1


def _grouped(keys: list[str], edges: Edges) -> list[Edges]:
    groups = defaultdict(list)
    for key, edge in zip(keys, edges, strict=False):
        groups[key].append(edge)
    return list(groups.values())


def _vertices(edges: Edges) -> set[str]:
    return {v for edge in edges for v in edge}


def _are_apart(groups: list[Edges], are_labelled: bool) -> bool:
    """Parts of one graph share vertices and no edge, and a list of events repeats within a part."""
    edges = [edge for group in groups for edge in group]
    if len(groups) < 2 or any(len(set(group)) < len(group) for group in groups):
        return False
    are_disjoint = sum(len(_vertices(group)) for group in groups) == len(_vertices(edges))
    return len(set(edges)) < len(edges) or (are_labelled and are_disjoint)

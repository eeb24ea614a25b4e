"""Which reading of a text to take. A signature or a suffix decides; else the whole table does."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import PurePath

from vbw_core.errors import InputError
from vbw_core.formats.declared import node_link
from vbw_core.formats.declared.counted_edges import after_title
from vbw_core.formats.fields import SOURCE, is_number
from vbw_core.formats.known import FORMATS
from vbw_core.formats.parts.part import Part
from vbw_core.formats.tables import edge_list, matrix, neighbour_lists, punctuated
from vbw_core.formats.tables.edge_notes import refuse_punctuation
from vbw_core.formats.tables.table import Evidence, Reading, Table

METIS_HEADER = re.compile(r"(\s*+[%#].*+)*+\s*+\d+([ \t]+\d+){1,3}[ \t]*$", re.MULTILINE)


def marked_format(text: str, name: str) -> str | None:
    """The format that the text or the name shows. A table's suffix is not to be trusted."""
    for key, format in FORMATS.items():
        if format.signature and re.search(format.signature, text[:50_000], re.I | re.MULTILINE):
            return None if key == "json" and node_link.holds_a_table(text) else key
    for key, format in FORMATS.items():
        if _suffix(name) in format.suffixes and not format.is_table:
            # Many programs call their files .graph.
            return key if _suffix(name) != ".graph" or METIS_HEADER.match(text) else None
    if re.fullmatch(r"\s*[?-~]{2,}\s*", text) and re.search("[^a-zA-Z\\s]|[A-Z]", text):
        return "graph6"
    return "edgelist" if re.match(r"\s*% *(a?sym|bip)\b", text) else None  # KONECT


def punctuated_reading(text: str, format: str | None, part: Part | None) -> Reading | None:
    """Return the lists as a program printed them, if the text is such and `format` allows it."""
    order, origin = (part.order, part.origin) if part else (None, None)
    found = punctuated.reading(text, order, origin, is_asked=format == "adjlist")
    if found and format in (None, found.format):
        refuse_punctuation(found.parsed, text)
        return found
    if found and found.evidence == Evidence.CERTAIN and text.lstrip()[0] not in "[{":
        raise InputError(f"The file is {found.what}; use {found.flags}, or name no format.")
    return None


def table_reading(table: Table, format: str | None, name: str) -> tuple[Reading, str]:
    """Return the best reading, and the text whose lines its marks refer to."""
    found, text = _best_reading(table, format, name), table.source
    if not table.columns:
        refuse_punctuation(found.parsed, text)
    found.parsed.notes[:0] = table.notes
    return found, table.text if table.line_count != text.count("\n") + 1 else text


def _best_reading(table: Table, format: str | None, name: str) -> Reading:
    """The one with the best evidence, unless another with as much gives a different graph."""
    if format or table.columns:
        found = FORMATS[format or "edgelist"].readings(table)
        found = [replace(one, evidence=max(one.evidence, Evidence.FITS), doubt="") for one in found]
    else:
        found = _all_readings(table)
    best = max(one.evidence for one in found)
    rivals = [one for one in found if one.evidence == best]
    suggested = [one for one in rivals if _suffix(name) in FORMATS[one.format].suffixes]
    rivals = suggested or rivals
    if len(rivals) > 1:  # of readings that give the same graph, the first is kept
        graphs = [(one.parsed.n, one.parsed.named_edges()) for one in rivals]
        rivals = [one for k, one in enumerate(rivals) if graphs[k] not in graphs[:k]]
    if len(rivals) > 1:
        ways = " or as ".join(one.offer for one in rivals)
        though = f", though {rivals[-1].doubt}" if rivals[-1].doubt else ""
        raise InputError(f"The file can be read as {ways}{though}; choose one.")
    (only,) = rivals
    if best == Evidence.DOUBTFUL or only.doubt:
        other = " if it is right" if only.format == "edgelist" else ", or an edge list's --columns"
        doubt = only.doubt or "nothing shows it"
        raise InputError(f"The file might be {only.offer}, but {doubt}; choose that{other}.")
    return only


def _all_readings(table: Table) -> list[Reading]:
    neighbour_lists.check_lad(table)
    if counted := _counted_edges(table):
        with suppress(InputError):
            counted += [
                one for one in neighbour_lists.readings(table) if one.evidence > Evidence.STRONG
            ]
        return counted
    found = _metis(table) + _sif(table)
    faults: dict[object, InputError] = {}
    readers = [edge_list.readings, matrix.readings]
    if not all(len(row) == 2 and row[1][:1] != "{" for _, row in table.top):
        readers.append(neighbour_lists.readings)
    for read in readers:
        try:
            found += read(table)
        except InputError as error:
            faults[read] = error
    if any(one.evidence >= Evidence.STRONG for one in found):
        return found
    if matrix.readings in faults and matrix.looks_like_matrix(table):
        raise faults[matrix.readings]
    if edge_list.readings in faults:
        # Words between spaces are more likely the halves of names than lists of neighbours.
        lists = [one for one in found if one.format == "adjlist"]
        lists = [one for one in lists if table.separator or not one.parsed.words]
        found = [one for one in found if one.evidence] or lists
        is_headed = any(SOURCE.fullmatch(name.lower()) for name in table.top[0][1] if name[2:])
        if not found or is_headed or all(len(row) < 3 for _, row in table.top):
            raise faults[edge_list.readings]
    return found


def _counted_edges(table: Table) -> list[Reading]:
    """G-set and .rnd, whose first row of numbers counts the rest."""
    header, *body = [row for _, row in islice(after_title(table.text), 200)] or [[]]
    widths = {len(row) for row in body[:-1] or body}  # the last row may be cut short
    if table.separator or table.header is not None:
        return []
    if len(header) == 3 and header[0] == header[1] and widths == {2}:
        return [_reading("rnd", table)]
    if len(header) == 2 and widths == {3} and len(body) <= int(header[1]) < table.line_count:
        with suppress(InputError):
            return [_reading("gset", table), *_metis(table)]
    return []


def _metis(table: Table) -> list[Reading]:
    _, header = next(after_title(table.text[:100_000]), (0, []))
    n = int(header[0]) if 2 <= len(header) <= 4 else 0
    spare_lines = 100 + n if table.complete else 100  # comments and empty ones
    if 1 < n <= table.line_count < n + spare_lines:
        with suppress(InputError):
            return [_reading("metis", table)]
    return []


def _sif(table: Table) -> list[Reading]:
    """Rows of several lengths, whose second field is one of a few words that are no vertex."""
    cells = [row for _, row in table.top]
    relations = {row[1] for row in cells if len(row) > 1}
    sources, targets = {row[0] for row in cells}, {cell for row in cells for cell in row[2:]}
    lengths = {len(row) for row in cells}
    few = 0 < len(relations) <= max(len(cells) // 3, 1) and not any(map(is_number, relations))
    shaped = lengths != {3} and 2 not in lengths and table.separator in (None, "\t")
    if few and shaped and sources & targets and relations.isdisjoint(sources | targets):
        return [_reading("sif", table)]
    return []


def _reading(format: str, table: Table) -> Reading:
    parsed = FORMATS[format].read(table.text)
    evidence = Evidence.CERTAIN if format == "metis" else Evidence.STRONG
    return Reading(format, parsed, evidence, FORMATS[format].label, f"--format {format}")


def _suffix(name: str) -> str:
    return PurePath(name.lower()).suffix

"""Pajek. NetworkX's reader loses vertices that have no line of their own."""

from vbw_core.formats.fields import (
    check_count,
    fault,
    is_number,
    lines,
    need_fields,
    number,
    quoted,
    split_quoted,
    whole,
)
from vbw_core.formats.parsed_graph import ParsedGraph, declared, names_or_ids

EDGE_SECTIONS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")


def read(text: str) -> ParsedGraph:
    parsed, section, has_edges = None, "", False
    labels: dict[int, str] = {}
    matrix_rows = first_mode = 0
    for line, content in lines(text):
        fields = split_quoted(content)
        if not fields or content.lstrip().startswith(("%", "#")):
            continue
        if fields[0].startswith("*"):
            section = fields[0].lower()
            has_edges |= section in EDGE_SECTIONS
            if section == "*vertices" and parsed is None:
                need_fields((line, fields), 2, "the number of vertices")
                parsed = declared(whole(fields[1], line), 0, line)
                first_mode = whole(fields[2], line) if fields[2:] else 0
                first_mode = first_mode if first_mode < parsed.n else 0
            elif parsed and section not in EDGE_SECTIONS:
                if not has_edges:
                    raise fault(line, f"{quoted(fields[0])} is not *Edges or *Arcs", "correct it")
                parsed.notes.append(f"Only the first network was read, up to line {line}.")
                break
        elif parsed is None:
            continue  # a title
        elif section == "*vertices":
            labels[parsed.vertex(fields[0], line)] = fields[:2][-1]
        elif section == "*matrix":
            # In a two-mode network, the rows are of the first mode and the columns of the second.
            check_count(len(fields), parsed.n - first_mode, "entries in a row", line)
            u = matrix_rows % (first_mode or parsed.n)
            for v, weight in enumerate((number(field, line) for field in fields), first_mode):
                if weight:
                    parsed.add(u, v, directed=not first_mode, weighted=weight != 1)
            parsed.mark(line)
            matrix_rows += 1
        else:
            is_list = section.endswith("list")
            if fields[0].endswith(":"):  # the number of a relation
                fields = fields[1:]
            need_fields((line, fields), 1 if is_list else 2, "an edge")
            u, *ends = (parsed.vertex(f, line) for f in (fields if is_list else fields[:2]))
            weighted = not is_list and len(fields) > 2 and is_number(fields[2])
            for v in ends:
                parsed.add(u, v, directed="arcs" in section, weighted=weighted)
            parsed.mark(line)
    if parsed is None:
        raise fault(1, "there is no *Vertices line", "add it, or name another format")
    if not has_edges:
        raise fault(line, "the file ends before *Edges or *Arcs", "get it again, whole")
    rows = first_mode or max(parsed.n, 1)
    if matrix_rows % rows:
        check_count(matrix_rows % rows, rows, "rows", line)
    if labels:
        ids = [str(v + 1) for v in range(parsed.n)]
        names_or_ids(parsed, [labels.get(v, name) for v, name in enumerate(ids)], ids)
    return parsed

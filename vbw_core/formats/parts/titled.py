"""Graphs that a file itself calls so: in titles such as `# Graph 2`, or in a column `graph`."""

import re

from vbw_core.formats.fields import COMMENT, lines
from vbw_core.formats.parts.part import Line, Part
from vbw_core.formats.tables.headers import heads, named_ends
from vbw_core.formats.tables.table import Table, plain

COLUMN = re.compile(r"graph(id|name|no|number|index)?")
TITLE = re.compile(
    r"(?i)\W*+graph[ _#]*+(\d++|[a-z])(\W*+$|:|, | \()"  # Graph 2: a prism
    r"|[#%/]\W*+(graph[ _#]*+(\d|:)|\w++ graph\W*+$)"  # a comment is no edge, so it may say more
)


def titled_parts(text: str, header: bool | None) -> list[Part]:
    """Return the graphs, or nothing if there are not several."""
    last = max(text.rfind("raph"), text.rfind("RAPH"))
    is_amid = last > 0 and not re.fullmatch(r"(\s*+[#%].*+)*+", text[:last])
    parts, filled, header_row = [Part()], 0, list[Line]()
    for line, row in lines(text if is_amid else ""):
        if row and not TITLE.match(row):
            parts[-1].data.append((line, row))
            filled += 2 if row[0] in "([{" else not row.startswith(COMMENT)  # a list is no header
        elif row and filled > 1:
            parts.append(Part(header_row.copy(), [(line, row)]))
            filled = 0
        elif row:  # one row above the first title is a header, which serves every graph
            parts[-1].skipped.append((line, row))
            header_row = header_row if parts[1:] else parts[0].data[-1:] * filled
    parts = parts if filled else parts[:-1]
    return parts if parts[1:] else _by_column(text, header) if last > 0 else []


def _by_column(text: str, header: bool | None) -> list[Part]:
    table = Table(text, header=header)
    head = heads(table)[-1]
    named = [k for k, name in enumerate(head.names) if COLUMN.fullmatch(plain(name))]
    is_header = named_ends(head.names) or (table.separator and head.names[2:])  # and no title
    if len(named) != 1 or not is_header or head.start == len(table.top):
        return []
    rows, graphs = list(lines(table.text)), dict[str, Part]()
    above = [one for one in rows[: table.top[head.start][0] - 1] if one[1]][-9:]
    for line, cells in table.rows(head.start):
        graph = "".join(cells[named[0] : named[0] + 1])
        graphs.setdefault(graph, Part(above.copy())).data.append(rows[line - 1])
    return list(graphs.values()) if len(graphs) > 1 else []

"""Tables as people type or print them, turned into plain rows.

`a -- b`, `[(0, 1), (1, 2)]`, JSON, and the printed forms of NetworkX, NumPy and R.
"""

import csv
import io
import re
from itertools import islice

from vbw_core.errors import InputError
from vbw_core.formats.fields import fault, lines, quoted
from vbw_core.formats.tables.delimited import COMMENT
from vbw_core.formats.tables.literals import as_rows, parse_literal

_NAME = r"""\s*+(?:"([^"\n]*)"|'([^'"\n]*)'|([\w.+-]++))\s*+"""
PAIR = re.compile(rf"[(\[{{]{_NAME},{_NAME}[)\]}}]")
DASHED = re.compile(r"([\w.]++)( ++(?:<?--?>?|[–—→↔]) ++|--|<?->|(?<=\d)-(?=\d))([\w.]++)[;,]?")
TUPLE = re.compile(r"""(?<![^\s,;])\([^()\n"]*+\)(?![^\s,;])""")
ATTRIBUTES = re.compile(r"""(?<=[ \t,;|])\{(?:['"].*)?\}[ \t]*$""", re.MULTILINE)
WEIGHT = re.compile(r"""['"]weight['"]: (?:np\.\w+\()?([-+.\deE]+)""")
# JSON, a broken list, or a first name that a comma would cut within its brackets
BRACKETED = re.compile(r"""[\[{]\s*+["'{(\[].*|[(\[{][^)\]}\t;,]*+,[^\t;]*|[\[{]""")


def plain_rows(text: str) -> tuple[str, int]:
    """The text with a row on each line, and how many of them were arrows."""
    filled = ((k, row) for k, row in lines(text) if row and not row.startswith(COMMENT))
    top = list(islice(filled, 20))
    if not top:
        raise InputError("The file has only comments; choose one with a graph in it.")
    line, first = top[0]
    if 2 * sum(bool(DASHED.fullmatch(row)) for _, row in top) > len(top):
        return _without_dashes(text)
    if any(re.match(r"\[,1\]", row.lstrip()) for _, row in top[:2]):  # R prints a matrix so
        return re.sub(r"\[(\d+),\]", r"\1", re.sub(r"\[,(\d+)\]", r"V\1", text)), 0
    if first[0] in "([{" and _holds_only_pairs(text.strip()):
        pairs = (("".join(names[:3]), "".join(names[3:])) for names in PAIR.findall(text))
        return "source target\n" + "".join(f'"{u}" "{v}"\n' for u, v in pairs), 0
    if any(ATTRIBUTES.search(row) for _, row in top) and first[0] not in "[{":
        text = ATTRIBUTES.sub(_weight_only, text)
    if first[0] not in "[{" and not first.endswith(",") and _has_tuples_as_names(top):
        return TUPLE.sub(r'"\g<0>"', text), 0
    if first[0] in "([{" and (table := _bracketed_rows(text)):
        return _in_columns(table), 0
    if BRACKETED.fullmatch(first):
        remedy = "write two names on each line, in double quotes if they hold a comma or a space"
        raise fault(line, f"{quoted(first)} begins no whole list of edges", remedy)
    return (_in_columns(text) if len(top) == 2 else text), 0


def _in_columns(text: str) -> str:
    """Two long rows of numbers, as in an `edge_index`, are the sources and the targets."""
    if not re.fullmatch(r"\s*+(\d++[ \t,;]*+){4,}+\n(\d++[ \t,;]*+){4,}+\s*+", text):
        return text
    sources, targets = (re.findall(r"\d+", row) for row in text.strip().split("\n"))
    if len(sources) != len(targets) or set(sources).isdisjoint(targets):
        return text
    return "source target\n" + "".join(f"{u} {v}\n" for u, v in zip(sources, targets, strict=True))


def _weight_only(attributes: re.Match[str]) -> str:
    weight = WEIGHT.search(attributes[0])
    return "{" + (weight[1] if weight else "") + "}"


def _has_tuples_as_names(top: list[tuple[int, str]]) -> bool:
    if any('"' in row for _, row in top):
        return False
    several = any(len(TUPLE.findall(row)) > 1 for _, row in top)
    return several or bool(re.fullmatch(r"\(.*\) (\d+|.*\})", top[0][1]))


def _bracketed_rows(text: str) -> str:
    if re.fullmatch(r"\s*\[(\s*+\[[-+.\w \t\n]*+\])++\s*\]\s*", text) and "..." not in text:
        return "\n".join(" ".join(row.split()) for row in re.findall(r"\[([^\[\]]*)\]", text))
    table = as_rows(parse_literal(text))
    written = io.StringIO()
    csv.writer(written, lineterminator="\n").writerows(table or [])
    return written.getvalue()


def _without_dashes(text: str) -> tuple[str, int]:
    rows, arrows, begun = [], 0, False
    for line, row in lines(text):
        if edge := DASHED.fullmatch(row):
            row, begun = f"{edge[1]} {edge[3]} {{}}", True  # the braces say that it is an edge
            arrows += edge[2].strip() in ("->", "-->", "→")
        elif begun and row and not row.startswith(COMMENT):
            raise fault(line, f"{quoted(row)} is not like the edges above", "correct or delete it")
        rows.append(row)
    return "\n".join(rows), arrows


def _holds_only_pairs(text: str) -> bool:
    """In a list, or one on a line: two on a line could be one edge of a grid."""
    rest = re.sub(r"[ \t]", "", PAIR.sub("•", text))
    return bool(re.fullmatch(r"[\[{]\s*+(•,?\s*+)++[\]}]|(•,?(\n++|$))++", rest))

"""Tables as people type or print them, turned into plain rows.

`a -- b`, `[(0, 1), (1, 2)]`, JSON, and the printed forms of NetworkX, NumPy, Sage and R. In what
is written here, `{}` after two names says that they are an edge.
"""

import csv
import io
import re
from itertools import islice

from vbw_core.errors import InputError
from vbw_core.formats.fields import COMMENT, fault, lines, quoted
from vbw_core.formats.tables.delimited import one_line_rows
from vbw_core.formats.tables.literals import as_rows, parse_literal

_NAME = r"""\s*+(?:"([^"\n]*)"|'([^'"\n]*)'|([\w.+-]++))\s*+"""
PAIR = re.compile(rf"[(\[{{]{_NAME},{_NAME}[)\]}}]")
DASHED = re.compile(r"([\w.]++)( ++(?:<?--?>?|[–—→↔]) ++|--|<?->|(?<=\d)-(?=\d))([\w.]++)[;,]?")
# A line of whole numbers and punctuation, and the marks that no table has between its cells
PUNCTUATED = re.compile(r"(?m)^(?=.*\d)(?:(?!\d\.\d|-\d)[-\d \t,;:.|=>→()\[\]{}]|(?<=\d)-)++$")
MARKS = re.compile(r"[-:=>→(\[{]|\.$|^[^ \t,]*+[ \t,].*;$|[ \t]\d+,$")
TUPLE = re.compile(r"""(?<![^\s,;])\([^()\n"]*+\)(?![^\s,;])""")
ATTRIBUTES = re.compile(r"""(?m)^(?=.*\}[ \t]*$)(.*?[ \t,;|])(\{(?:['"].*)?\})[ \t]*$""")
WEIGHT = re.compile(r"""['"]weight['"]: (?:np\.\w+\()?([-+.\deE]+)""")
PRINTED_ARRAY = re.compile(r"\s*+(\[(?=\s*+\[))?(\s*+\[[-+.\w\s]*+\])++\s*+(?(1)\])\s*")
# JSON, a broken list, or a first name that a comma would cut within its brackets
BRACKETED = re.compile(r"""[\[{]\s*+["'{(\[].*|[(\[{][^)\]}\t;,]*+,[^\t;]*|[\[{]""")


def plain_rows(text: str) -> tuple[str, int, list[str]]:
    """The text with a row on each line, how many of them were arrows, and what was assumed."""
    notes: list[str] = []
    text, arrows = _rows(text, notes)
    if edges := _in_columns(text):
        return edges, 0, ["The two rows were taken for the two ends of each edge."]
    return text, arrows, notes


def _rows(text: str, notes: list[str]) -> tuple[str, int]:
    filled = ((k, row) for k, row in lines(text) if row and not row.startswith(COMMENT))
    top = list(islice(filled, 20))
    if not top:
        raise InputError("The file has only comments; choose one with a graph in it.")
    line, first = top[0]
    if first[0] == "[" and (cut := next((k for k, row in top if "..." in row), 0)):
        remedy = "save the whole matrix, as with numpy.savetxt"
        raise fault(cut, "the print leaves out entries", remedy)
    if 2 * sum(bool(DASHED.fullmatch(row)) for _, row in top) > len(top):
        return _without_dashes(text)
    if any(re.match(r"\[,1\]", row.lstrip()) for _, row in top[:2]):  # R prints a matrix so
        return re.sub(r"\[(\d+),\]", r"\1", re.sub(r"\[,(\d+)\]", r"V\1", text)), 0
    if first[0] in "([{" and _holds_only_pairs(text.strip()):
        found = re.findall(rf"{PAIR.pattern}|(\n\n)", text.strip())  # a gap may part two graphs
        pairs = (("".join(names[:3]), "".join(names[3:6]), names[6]) for names in found)
        return "".join("\n" if gap else f'"{u}" "{v}" {{}}\n' for u, v, gap in pairs), 0
    if any(ATTRIBUTES.search(row) for _, row in top) and first[0] not in "[{":
        text = ATTRIBUTES.sub(_weight_only, text)
    if first[0] not in "[{" and not first.endswith(",") and _has_tuples_as_names(top):
        return TUPLE.sub(r'"\g<0>"', text), 0
    if first[0] in "([{" and (table := _bracketed_rows(text)):
        return one_line_rows(table, notes), 0
    numbered = [row for _, row in top if PUNCTUATED.fullmatch(row)]
    widths = {len(re.findall(r"\d+", row)) for row in numbered}
    if 2 * len(numbered) > len(top):
        if len(top) > 2 and not re.search("[2-9]", "".join(numbered[1:])) and _is_matrix(numbered):
            size = len(re.findall("[01]", numbered[-1]))
            return PUNCTUATED.sub(lambda row: _entries(row[0], size), text), 0
        if widths == {2} and all(map(MARKS.search, numbered)) and _is_balanced(text):
            arrows = len(re.findall("->|→", text))
            return PUNCTUATED.sub(lambda row: _entries(row[0], 0) + " {}", text), arrows
    if BRACKETED.fullmatch(first):
        remedy = "write two names on each line, in double quotes if they hold a comma or a space"
        raise fault(line, f"{quoted(first)} begins no whole list of edges", remedy)
    return text, 0


def _is_matrix(rows: list[str]) -> bool:
    """With punctuation or, as showg prints it, with nothing between the entries."""
    sizes = {len(re.findall("[01]", row)) for row in rows[1:]}
    is_marked = MARKS.search(rows[-1]) or len(re.findall(r"\d+", rows[-1])) == 1
    return len(sizes) == 1 and min(sizes) > 2 and bool(is_marked)


def _is_balanced(text: str) -> bool:
    return all(text.count(left) == text.count(right) for left, right in ("[]", "()", "{}"))


def _entries(row: str, matrix_size: int) -> str:
    """Between spaces. A matrix's are single digits, but for a first line with its size."""
    numbers = re.findall(r"\d+", row)
    return " ".join("".join(numbers) if matrix_size and numbers != [str(matrix_size)] else numbers)


def _in_columns(text: str) -> str:
    """Two long rows of numbers, as in an `edge_index`, are the sources and the targets."""
    if not re.fullmatch(r"\s*+(\d++[ \t,;]*+){4,}+\n(\d++[ \t,;]*+){4,}+\s*+", text):
        return ""
    sources, targets = (re.findall(r"\d+", row) for row in text.strip().split("\n"))
    if len(sources) != len(targets) or set(sources).isdisjoint(targets):
        return ""
    return "".join(f"{u} {v} {{}}\n" for u, v in zip(sources, targets, strict=True))


def _weight_only(attributes: re.Match[str]) -> str:
    weight = WEIGHT.search(attributes[2])
    return attributes[1] + "{" + (weight[1] if weight else "") + "}"


def _has_tuples_as_names(top: list[tuple[int, str]]) -> bool:
    if any('"' in row for _, row in top):
        return False
    several = any(len(TUPLE.findall(row)) > 1 for _, row in top)
    return several or bool(re.fullmatch(r"\(.*\) \d+|\((?>.*?\) ).*\}", top[0][1]))


def _bracketed_rows(text: str) -> str:
    if PRINTED_ARRAY.fullmatch(text) and "..." not in text:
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
    if "\\" in text and parse_literal(text):
        return False  # only the parser knows the escapes
    rest = re.sub(r"[ \t]", "", PAIR.sub("•", text))
    return bool(re.fullmatch(r"[\[{]\s*+(•,?\s*+)++[\]}]|(•,?(\n++|$))++", rest))

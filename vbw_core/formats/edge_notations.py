"""Edges as people type or paste them, `[(0, 1), (1, 2)]` or `a -- b`, turned into plain rows."""

import re
from itertools import islice

from vbw_core.formats.delimited import COMMENT
from vbw_core.formats.fields import fault, lines, quoted

_NAME = r"""\s*+(?:"([^"\n]*)"|'([^'"\n]*)'|([\w.+-]++))\s*+"""
PAIR = re.compile(rf"[(\[{{]{_NAME},{_NAME}[)\]}}]")
DASHED = re.compile(r"([\w.]++)( ++(?:--?>?|[–—→]) ++|--|->|(?<=\d)-(?=\d))([\w.]++);?")
NEIGHBOURS = re.compile(r"\w++:( ++\w++,?)++")
# JSON, a broken list, or a first name that a comma would cut within its brackets
BRACKETED = re.compile(r"""[\[{]\s*+["'{(\[].*|[(\[{][^)\]}\t;,]*+,[^\t;]*|[\[{]""")


def plain_rows(text: str) -> tuple[str, int]:
    """The text with two names for each edge, and how many of them were arrows."""
    filled = ((k, row) for k, row in lines(text) if row and not row.startswith(COMMENT))
    top = list(islice(filled, 20))
    if not top:
        return text, 0

    def most_are(pattern: re.Pattern[str]) -> bool:
        return 2 * sum(bool(pattern.fullmatch(row)) for _, row in top) > len(top)

    line, first = top[0]
    if most_are(DASHED):
        return _without_dashes(text)
    if first[0] in "([{" and _holds_only_pairs(text.strip()):
        pairs = (("".join(names[:3]), "".join(names[3:])) for names in PAIR.findall(text))
        return "".join(f'"{u}" "{v}"\n' for u, v in pairs), 0
    if most_are(NEIGHBOURS) or BRACKETED.fullmatch(first):
        remedy = "write two names on each line, in double quotes if they hold a comma or a space"
        raise fault(line, f"{quoted(first)} does not begin an edge list", remedy)
    return text, 0


def _without_dashes(text: str) -> tuple[str, int]:
    rows, arrows, begun = [], 0, False
    for line, row in lines(text):
        if edge := DASHED.fullmatch(row):
            row, begun = f"{edge[1]} {edge[3]}", True
            arrows += edge[2].strip()[-1] in ">→"
        elif begun and row and not row.startswith(COMMENT):
            raise fault(line, f"{quoted(row)} is not like the edges above", "correct or delete it")
        rows.append(row)
    return "\n".join(rows), arrows


def _holds_only_pairs(text: str) -> bool:
    """In a list, or one on a line: two on a line could be one edge of a grid."""
    rest = re.sub(r"[ \t]", "", PAIR.sub("•", text))
    return bool(re.fullmatch(r"[\[{]\s*+(•,?\s*+)++[\]}]|(•,?(\n++|$))++", rest))

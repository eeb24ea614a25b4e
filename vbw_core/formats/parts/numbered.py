"""Numbered vertices tell data from titles and remarks. Any other text is left whole."""

import re
from collections import Counter

from vbw_core.errors import InputError
from vbw_core.formats.fields import COMMENT, counts_up, fault, is_number, lines, quoted
from vbw_core.formats.parts.part import AFTER, DREADNAUT, ORDER, Line, Part, cells, joined
from vbw_core.formats.parts.several import split

# Numbers and punctuation alone, or two numbers and further columns
DATA = re.compile(
    r"(\d[eE][-+]?\d|True|False|None|"
    r"\"\d+\"|[-+\d\s:;,.|=<>()\[\]{}→])++|[^\w(\[{]*+\d++[\s,;|]++\d++([\s,;|].*)?"
)
PROSE = re.compile(r"\b(vertices|nodes|edges)\b|^[^\W\d].*[:=]", re.IGNORECASE)
GRAPH_WORD = re.compile(
    r"graphs?|order|size|girth|degree|diameter|radius|regular|vertices|nodes|edges|genus|width"
    r"|triangles|components|connectivity|ordnung|taillenweite|example|instance|yes|no",
    re.IGNORECASE,
)
ROW_LIKE = re.compile(r"""^([\w.+-]*[\s,;])?"|^\(\d|\{['"]""")  # quoted names, tuples, attributes
# What a program writes before the data, on its line: dreadnaut's commands, or a name and a call
BEFORE = re.compile(
    rf"{DREADNAUT}|([A-Za-z]\w* *:?= *)?([A-Za-z][\w.]* *[(<] *(\d+ *[|,] *)?)?(?=[\[{{]|$)"
)
SAMPLE = 6000  # characters from each end, by which a long edge list is judged


def numbered_parts(text: str) -> list[Part]:
    """Empty if there is nothing to take apart."""
    if text.startswith("# Nodes:") or (len(text) > 10 * SAMPLE and _is_plain_edge_list(text)):
        return []
    data, words = list[Line](), list[Line]()
    for line, row in lines(text):
        if row.lstrip().startswith(COMMENT):
            continue
        before = BEFORE.match(row)
        if before and re.search(r"[=(<]|g$", before[0]) and not before[0].strip().isalnum():
            words.append((line, before[0]))
            row = row[before.end() :]
        if row.strip(" \t,"):
            is_data = DATA.fullmatch(AFTER.sub("", row)) and not PROSE.search(row)
            (data if is_data else words).append((line, row))
    if not data or not re.search(r"\d|True", joined(data[:9])):
        return []
    _take_answers(words, data)
    if _are_vertices(words, data):
        return []
    parts = split(data, words)
    for part in parts:
        _keep_header(part)
    if len(parts) == 1:  # its comments may hold counts
        notes = [(k, row) for k, row in lines(text[:SAMPLE]) if row.startswith(COMMENT)]
        parts[0].data[:0] = [one for one in notes if one[0] < parts[0].data[0][0]]
    return parts if len(parts) > 1 or parts[0].skipped else []


def _take_answers(words: list[Line], data: list[Line]) -> None:
    """A number alone between lines of words, or after the last, answers a question above it."""
    asking, used = {line for line, _ in words}, {line for line, _ in data}
    alone = (one for one in data[1:] if one[0] - 1 in asking and one[0] + 1 not in used)
    answers = {one for one in alone if one[1].strip().isdigit()}
    words += sorted(answers)
    data[:] = [one for one in data if one not in answers]


def _is_plain_edge_list(text: str) -> bool:
    top, end = text[:SAMPLE].rpartition("\n")[0], text[-SAMPLE:].partition("\n")[2]
    if re.search(r"\d\s*:|[\[;]\s*$|(\d+ +){3}\d|[01]{20}", end, re.MULTILINE):
        return False
    try:
        return not numbered_parts(f"{top}\n{end}")
    except InputError:
        return False


def _are_vertices(words: list[Line], data: list[Line]) -> bool:
    """Whether the lines with words are rows like the others. A lone one could be either."""
    if any(ROW_LIKE.search(row) for _, row in words):
        return True
    if re.search(r"(?m)[:\[{>→]|;$", joined(data[:9])):
        return False
    if len(data) > 3 and len(cells(data[-1][1])) > 3:  # lists or a matrix
        return False
    rows = {line: cells(row) for line, row in words if not re.search("[:=<]", row)}
    if len(rows) > len(data) or len(data) < 3:
        return bool(rows) and not any(ORDER.search(row) for _, row in words)
    links = {k: row for k, row in rows.items() if sum(map(is_number, row)) == len(row) - 1 > 0}
    if counts_up([row[1] for row in links.values() if row[0].lower() == "graph"]):
        links = {k: row for k, row in links.items() if row[0].lower() != "graph"}
    pairs = [row for row in rows.values() if len(row) == 2 and not any(map(is_number, row))]
    times = Counter(cell for row in (*links.values(), *pairs) for cell in row)
    if {row[0] for row in pairs} & {row[1] for row in pairs}:
        return True
    lone = {k: next(cell for cell in row if not is_number(cell)) for k, row in links.items()}
    if any(data[0][0] < line < data[-1][0] or times[word] > 1 for line, word in lone.items()):
        return True
    for line, word in lone.items():
        if GRAPH_WORD.fullmatch(word) and (rows[line][0] == word or word.endswith("s")):
            continue
        if rows[line][0] != word:
            return True
        cause = f"{quoted(word)} stands among numbered vertices"
        raise fault(line, cause, "delete the line or, if it is an edge, choose the two columns")
    return False


def _keep_header(part: Part) -> None:
    """The line just above a table may name its columns."""
    line, row = part.data[0]
    titles = [entry for entry in part.skipped if entry[0] < line]
    if not titles or re.search(r"[:\[{]|\d;$|\d ;$|^[01]{3,}$", row):
        return
    names = cells(titles[-1][1])
    numbers = [name for name in names if name[0].isdigit()]
    are_names = len(numbers) > 2 and counts_up(numbers) if numbers else len(names) > 1
    if are_names and not re.search("[:=]|^[!>]", titles[-1][1]):
        part.skipped.remove(titles[-1])
        part.data.insert(0, titles[-1])

"""Text as rows of fields, with the separator found from the text."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from vbw_core.formats.fields import COMMENT, Row, fault, is_number, lines, split_quoted

RULE = re.compile(r"[ |:+]*[-=]{3}[-= |:+]*")  # as beneath the header of a printed table

# A comment, or a whole cell in quotes. Within it, a quote is written as "" or else as \".
CELL = r'(?m)^[#%] .*|(?<![^\s,;|])"((?:{})*+)"(?![^\s,;|])'
DOUBLED, ESCAPED = re.compile(CELL.format('[^"]|""')), re.compile(CELL.format(r'[^"\\]|\\[\s\S]'))


def plain_quotes(text: str, notes: list[str]) -> str:
    """Double the escaped quotes, and bring each row on one line. Rows keep their line numbers."""
    if '"' not in text or text.lstrip()[0] in "[{":
        return text
    if '\\"' in text and '"' not in ESCAPED.sub("", text):
        text = re.sub(r'\\([\\"])', lambda escape: escape[1].replace('"', '""'), text)
    return one_line_rows(text, notes)


def one_line_rows(text: str, notes: list[str]) -> str:
    """Turn each line break within quotes into a space, and say so in `notes`."""
    marked = DOUBLED.sub(lambda cell: cell[0].replace("\n", "\0"), text) if '"' in text else text
    if marked == text:
        return text
    line = marked.count("\n", 0, marked.index("\0")) + 1
    notes.append(f"Line breaks within quotes were read as spaces, first on line {line}.")
    return "\n".join(row.replace("\0", " ") + "\n" * row.count("\0") for row in marked.split("\n"))


def find_separator(text: str) -> str | None:
    """Tab, semicolon, comma or bar if most lines have it, else None for white space."""
    filled = (row for _, row in lines(text[:100_000]) if row.strip("\t;,"))
    uncommented = (row for row in filled if not row.startswith(COMMENT))
    sample = [re.sub(r'"[^"]*"', "x", row) for row in islice(uncommented, 200)]
    numeric = sum(len(f := line.split()) > 1 and all(map(is_number, f)) for line in sample)
    blank_cells = any(line[0] == "\t" or "\t\t" in line for line in sample)
    if numeric == len(sample) and not (blank_cells and len({s.count("\t") for s in sample}) == 1):
        return None
    counts = {separator: sum(separator in line for line in sample) for separator in "\t;,|"}
    best = max(counts, key=lambda separator: counts[separator])
    several = sum(len(re.split(r"[\s,;|]+", line)) > 1 for line in sample)  # not lone vertices
    has_header_only = counts[best] == 1 and several > 3
    return best if counts[best] >= max(several / 2, numeric, 1) and not has_header_only else None


def split_row(content: str, separator: str | None, line: int) -> list[str]:
    """The line's fields, without the empty ones that a spreadsheet pads it with."""
    if separator is None:
        return split_quoted(content)
    if '"' not in content:
        fields = content.split(separator)
    else:
        try:
            fields = next(csv.reader([content], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            raise fault(line, "a field is too long", "shorten it") from None
        if content.count('"') % 2 and fields[-1] and content.endswith('"' + fields[-1]):
            raise fault(line, "a quotation mark is not closed", "close it")
    fields = [field.strip() for field in fields]
    while fields and not fields[-1]:
        fields.pop()
    return fields


def rows(text: str, separator: str | None, doubtful: list[int] | None = None) -> Iterator[Row]:
    """The rows that are neither empty nor comments.

    `doubtful` gains the first lines that were taken for comments, but look like edges.
    """
    tags = _tags(text, separator)
    for line, content in lines(text):
        if content[:1] in "#%/`\t" and content.lstrip().startswith(COMMENT):
            like_an_edge = re.fullmatch(r"#\w\S*([ \t]\S+|[,;].+)", content)
            first, *rest = re.split(r"[\s,;|]+", content)
            both_tags = like_an_edge and rest and re.match(r"#\w", rest[0])
            if not (first in tags or both_tags or (tags and like_an_edge)):
                if like_an_edge and doubtful is not None and not doubtful:
                    doubtful.append(line)
                continue
        if content[:1] in "-=|:+" and RULE.fullmatch(content):
            continue
        fields = split_row(content, separator, line)
        if "#" in content and '"' not in content:
            fields = _without_comment(fields, bool(tags))
        if any(fields):
            yield line, fields


def _tags(text: str, separator: str | None) -> set[str]:
    """Names such as #python that stand second in a row. Then a row may begin with one, too."""
    if "#" not in text:
        return set()
    between = re.escape(separator) + " *" if separator else r"[ \t]+"
    name = f"[^\n{re.escape(separator)}]" if separator else r"\S"
    return set(re.findall(rf"^(?!# ){name}++{between}(#\w{name}*+)", text, re.MULTILINE))


def _without_comment(fields: list[str], has_tags: bool) -> list[str]:
    for k, field in enumerate(fields):
        if k > 0 and (field == "#" or (k > 1 and field.startswith("#") and not has_tags)):
            return fields[:k]
    return fields

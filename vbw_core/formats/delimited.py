"""Text as rows of fields, with the separator found from the text."""

import csv
import re
from collections.abc import Iterator

from vbw_core.formats.fields import Row, fault, is_number, lines, split_quoted

COMMENT = ("#", "%", "//")
ATTRIBUTES = re.compile(r" \{[^{}]*\}$")  # as NetworkX writes them after an edge


def find_separator(text: str) -> str | None:
    """Tab, semicolon or comma if most lines have it, else None for white space."""
    sample = [
        re.sub(r'"[^"]*"', "x", ATTRIBUTES.sub("", content))
        for _, content in lines(text[:100_000])
        if content.strip("\t;,") and not content.startswith(COMMENT)
    ][:200]
    numeric = sum(len(f := line.split()) > 1 and all(map(is_number, f)) for line in sample)
    if numeric == len(sample) and not any(line[0] == "\t" for line in sample):
        return None
    counts = {separator: sum(separator in line for line in sample) for separator in "\t;,"}
    best = max(counts, key=lambda separator: counts[separator])
    has_header_only = counts[best] == 1 and len(sample) > 3
    return best if counts[best] >= max(len(sample) / 2, numeric) and not has_header_only else None


def split_row(content: str, separator: str | None, line: int) -> list[str]:
    """The line's fields, without the empty ones that a spreadsheet pads it with."""
    if separator is None:
        return split_quoted(ATTRIBUTES.sub(" {}", content) if content[-1:] == "}" else content)
    if '"' not in content:
        fields = content.split(separator)
    else:
        try:
            fields = next(csv.reader([content], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            raise fault(line, "a field is too long", "shorten it") from None
        if content.count('"') % 2 and fields[-1] and content.endswith('"' + fields[-1]):
            raise fault(line, "a quotation mark is not closed", "close it on the same line")
    fields = [field.strip() for field in fields]
    while fields and not fields[-1]:
        fields.pop()
    return fields


def rows(text: str, separator: str | None) -> Iterator[Row]:
    """The rows that are neither empty nor comments."""
    for line, content in lines(text):
        if _is_comment(content, separator, text):
            continue
        if fields := split_row(content, separator, line):
            yield line, fields


def _is_comment(content: str, separator: str | None, text: str) -> bool:
    if not content.lstrip().startswith(COMMENT):
        return False
    # "#python,#java" is an edge if #python is some other row's second vertex, or both are tags.
    first, *rest = content.split(separator)
    if separator is None or not rest or len(first) < 2 or not first[1].isalnum():
        return True
    return not (rest[0].strip().startswith(first[0]) or _ends_a_row(first, separator, text))


def _ends_a_row(name: str, separator: str, text: str) -> bool:
    nearby = text[:100_000] + "\n"  # bounded, or a file of comments would take quadratic time
    return f"{separator}{name}\n" in nearby or f"{separator}{name}{separator}" in nearby

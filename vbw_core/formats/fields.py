"""Lines, words and numbers in a text, and the sentence for one that is wrong."""

import re
from collections.abc import Iterator

from vbw_core.errors import InputError

Row = tuple[int, list[str]]  # a line's number and its fields
COMMENT = ("#", "%", "//", "```")
NUMBER = re.compile(r"[-+]?(\d+(\.\d*|,\d+)?|\.\d+)([eEdD][-+]?\d+)?", re.ASCII)
# What headers call the two ends of an edge
_END = r"(node|vertex|id|name|user|person|end|endpoint)"
SOURCE = re.compile(
    rf"{_END}*(source|from|src|start|tail|origin){_END}*|{_END}+[1a]"
    r"|u|i|row|parent|sender|ego|citing"
)
TARGET = re.compile(
    rf"{_END}{{,9}}(target|to|dst|dest|destination|end|head){_END}*|{_END}+[2b]"
    r"|v|j|col|column|child|receiver|recipient|alter|cited"
)


def fault(line: int, cause: str, remedy: str) -> InputError:
    return InputError(f"Line {line}: {cause}; {remedy}.")


def check_count(found: int, promised: int, what: str, line: int) -> None:
    if found < promised:
        cause = f"the file ends after {found:,} of the {promised:,} {what} that its header declares"
        raise fault(line, cause, "it seems cut short, so get it again or correct the header")
    if found > promised:
        cause = f"the file has {found:,} {what} where its header declares {promised:,}"
        raise fault(line, cause, "correct the header")


def quoted(text: str) -> str:
    shown = "".join(c if c.isprintable() else " " for c in text[:40])
    return f"“{shown}{'…' if len(text) > 40 else ''}”"


def is_whole(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 19


def is_number(text: str) -> bool:
    return is_whole(text) or (len(text) < 100 and NUMBER.fullmatch(text) is not None)


def counts_up(cells: list[str]) -> bool:
    """0, 1, 2, … or 1, 2, 3, …."""
    first = 0 if cells[:1] == ["0"] else 1
    return bool(cells) and all(cell == str(k) for k, cell in enumerate(cells, first))


def whole(text: str, line: int) -> int:
    if not is_whole(text):
        raise fault(line, f"{quoted(text)} is not a whole number", "correct it")
    return int(text)


def number(text: str, line: int) -> float:
    if not is_number(text):
        raise fault(line, f"{quoted(text)} is not a number", "correct it")
    return float(text.lower().replace(",", ".").replace("d", "e"))


def need_fields(row: Row, count: int, what: str) -> None:
    line, fields = row
    if len(fields) < count:
        cause = f"{quoted(' '.join(fields))} is too short for {what}"
        raise fault(line, cause, "complete or delete the line")


def lines(text: str) -> Iterator[tuple[int, str]]:
    """Numbered and stripped, one at a time: a list of them would take ten times the memory."""
    for line, match in enumerate(re.finditer(r"[^\n]*\n|[^\n]+", text), 1):
        yield line, match[0].strip(" \n\xa0")


def words(text: str, comments: str = "%#") -> Iterator[Row]:
    """The lines that are neither empty nor comments, split at white space."""
    for line, content in lines(text):
        fields = content.split()
        if fields and fields[0][0] not in comments:
            yield line, fields


def split_quoted(content: str) -> list[str]:
    """Split at white space, except within double quotes."""
    if '"' not in content:
        return content.split()
    found = re.findall(r'"((?:[^"]|"")*)"(?!\S)|(\S+)', content)
    return [bare or inner.replace('""', '"') for inner, bare in found]

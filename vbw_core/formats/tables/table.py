"""A text as a table, and what a reading of it is."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from itertools import islice

from vbw_core.errors import InputError
from vbw_core.formats.fields import Row, is_number
from vbw_core.formats.parsed_graph import ParsedGraph
from vbw_core.formats.tables.delimited import find_separator, rows
from vbw_core.formats.tables.notations import plain_rows

SAMPLE = 5000  # rows that a layout is judged by; every later row must then fit it
REPORT_EVERY = 50_000  # rows
MISSING = {"", "na", "n/a", "#n/a", "nan", "null", "none", "<na>", "-"}
TRUTH = {"true": 1.0, "false": 0.0}


class Evidence(IntEnum):
    DOUBTFUL = 0  # it fits, but is taken only when asked for
    FITS = 1
    STRONG = 2  # a coincidence would be unlikely: symmetry, a count that is right, a named column
    CERTAIN = 3  # lists that name every edge at both ends


@dataclass(frozen=True)
class Reading:
    """`what` describes it to a person. With a `doubt`, it is taken only if `flags` choose it."""

    format: str
    parsed: ParsedGraph
    evidence: Evidence
    what: str
    flags: str
    doubt: str = ""

    @property
    def offer(self) -> str:
        counts = f"{self.parsed.n:,} vertices, {len(self.parsed.named_edges()):,} edges"
        return f"{self.what} ({counts}: {self.flags})"


@dataclass
class Table:
    """`columns` and `header` are the user's choices, if any. Columns count from 1, or are named."""

    source: str
    columns: tuple[int | str, int | str] | None = None
    header: bool | None = None
    progress: Callable[[float], None] | None = None

    def __post_init__(self) -> None:
        self.text, self.arrows, self.notes = plain_rows(self.source)
        self.separator = find_separator(self.text)
        self.comments: list[int] = []  # the lines skipped that might have been edges
        self.top = list(islice(rows(self.text, self.separator, self.comments), SAMPLE + 1))
        if not self.top:
            raise InputError("The file has only empty rows; choose one with a graph in it.")
        self.complete = len(self.top) <= SAMPLE
        # A table need not begin in a spreadsheet's first column.
        starts = (next(k for k, cell in enumerate(row) if cell) for _, row in self.top)
        self.margin = min(starts)
        self.top = [(line, row[self.margin :]) for line, row in self.top]

    @cached_property
    def line_count(self) -> int:
        return self.text.count("\n") + 1

    @cached_property
    def first_lines(self) -> list[str]:
        return self.text.split("\n", self.top[-1][0])[: self.top[-1][0]]

    def rows(self, start: int = 0) -> Iterator[Row]:
        if self.complete:
            yield from self.top[start:]
            return
        every = rows(self.text, self.separator, self.comments)
        for k, (line, row) in enumerate(islice(every, start, None), 1):
            if self.progress and k % REPORT_EVERY == 0:
                self.progress(line / self.line_count)
            yield line, row[self.margin :] if self.margin else row


def is_entry(cell: str) -> bool:
    """A number, a truth value or a mark for nothing."""
    return is_number(cell) or cell.lower() in MISSING or cell.lower() in TRUTH


def entry_value(cell: str) -> float | None:
    """None for a mark for nothing, or for text."""
    if is_number(cell):
        return float(cell.lower().replace(",", ".").replace("d", "e"))
    return TRUTH.get(cell.lower())


def is_fractional(cell: str) -> bool:
    return not cell.isdigit() and is_number(cell) and (entry_value(cell) or 0) % 1 != 0


def plain(word: str) -> str:
    """Without case, spaces and punctuation, which tools change in headers."""
    return re.sub(r"[\W_]", "", word.casefold())

"""The note of a chart or a table, for the forms that have no place of their own for one."""

import textwrap
from collections.abc import Sequence

LETTERS = 55  # in a line, which then fits a phone or one column of a journal


def note_lines(note: str) -> list[str]:
    """For Plotly and for a LaTeX table, which do not break lines themselves."""
    return textwrap.wrap(note, LETTERS)


def with_note(rows: Sequence[Sequence[object]], note: str) -> Sequence[Sequence[object]]:
    """A CSV's rows with a last column for the note. A comment line would trip its readers."""
    if not note:
        return rows
    head, *body = rows
    first, *rest = body or [[""] * len(head)]
    return [[*head, "note"], [*first, note], *([*row, ""] for row in rest)]

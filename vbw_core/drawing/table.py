"""The description of a table. Screen, terminal, CSV and LaTeX all come from it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from vbw_core.drawing.latex import Column, latex_table
from vbw_core.drawing.notation import as_plain, cut_off, rounded_up
from vbw_core.drawing.notes import note_lines, with_note
from vbw_core.files import csv_text


@dataclass(frozen=True)
class Table:
    """`columns` maps each heading to a format such as ".5f". A cell that is None stays empty.

    A format such as ".5 cut off" is for lower bounds, and ".5 rounded up" for upper bounds.
    The `note` says what the table lacks, and goes with it in every form.
    """

    columns: Mapping[str, str]
    rows: Sequence[Sequence[object]]
    note: str = ""

    @property
    def headings(self) -> list[str]:
        return [as_plain(heading) for heading in self.columns]

    def cells(self) -> list[list[str]]:
        return [
            [
                _cell_text(cell, style)
                for cell, style in zip(row, self.columns.values(), strict=True)
            ]
            for row in self.rows
        ]

    def to_text(self, spell: Callable[[str], str] = str) -> str:
        """`spell` rewrites a cell for a terminal that lacks some of its letters."""
        lines = [[*map(spell, line)] for line in (self.headings, *self.cells())]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        styles = list(self.columns.values())

        def padded(k: int, cell: str) -> str:
            return cell.rjust(widths[k]) if styles[k] else cell.ljust(widths[k])

        text = ["  ".join(padded(k, cell) for k, cell in enumerate(line)) for line in lines]
        return "\n".join(map(str.rstrip, [*text, spell(self.note)] if self.note else text))

    def to_csv(self) -> str:
        """With every digit."""
        return csv_text(with_note([self.headings, *self.rows], self.note))

    def to_latex(self, comment: str = "") -> str:
        """For the packages booktabs and, past a page, longtable. It fits an `article`'s width."""
        cells = self.cells()
        columns = [
            Column(heading, [row[k] for row in cells], "r" if style else "l")
            for k, (heading, style) in enumerate(self.columns.items())
        ]
        comments = [f"% {line}" for line in comment.splitlines()]
        return "\n".join([*comments, *latex_table(columns, note_lines(self.note)), ""])


def _cell_text(cell: Any, style: str) -> str:
    if cell is None:
        return ""
    if style.endswith(" cut off"):
        return cut_off(cell, int(style.removeprefix(".").removesuffix(" cut off")))
    if style.endswith(" rounded up"):
        return rounded_up(cell, int(style.removeprefix(".").removesuffix(" rounded up")))
    return format(cell, style)

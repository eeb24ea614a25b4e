"""Tables and equations in Present. They take the figure's place, a screenful at a time."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import product, takewhile

import streamlit as st

from pages.widgets.inputs.binding import bound
from pages.widgets.inputs.link import change_link, linked, offer_stops, presenting
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import follow
from pages.widgets.text import literal, show_with_terms
from pages.widgets.visitor import visitor
from vbw_core.drawing.table import Table
from vbw_core.parameters import Number

Sheets = Mapping[str, Callable[[], object]]  # by its name, the function that draws each
FIGURE = 0
SHEET = Number("sheet", "Shown", "", 1, low=FIGURE, high=100_000)
# What fits a screen. Type grows with the window, so this holds at any size.
ROWS, HEADING_LINES = 10, 4
LETTERS, GAP = 112, 2  # across a table, and between its columns


def show_sheet(sheets: Callable[[], Sheets]) -> bool:
    """In Present, draw the link's sheet. Give False if the figure, which comes last, is due."""
    if not presenting() or not (offered := sheets()):
        return False
    names = dict(enumerate(offered, 1)) | {FIGURE: "The figure"}
    chosen = min(linked(SHEET), len(offered))
    offer_stops({k: {SHEET: k} for k in names}, chosen)
    choice = bound(f"sheet of {len(offered)}", chosen, lambda new: change_link({SHEET: new}))
    side = visitor().run.controls
    side.selectbox(SHEET.label, list(names), format_func=names.__getitem__, **choice)
    if chosen != FIGURE:
        with st.container(key="sheet"):
            offered[names[chosen]]()
    return chosen != FIGURE


def text_sheets(text: str) -> Sheets:
    """A sheet for each part that opens with its name in bold. What precedes them is left out."""
    parts = re.split(r"^(?=\*\*)", text, flags=re.MULTILINE)[1:]
    return {part.split("**")[1]: partial(st.markdown, part) for part in parts}


def table_sheets(make: Callable[[], Table], about: str = "", job: Job | None = None) -> Sheets:
    """The sheets of a table, which may grow with a job. Each has the sentence `about` it."""

    def show(first: int, columns: list[str]) -> None:
        show_rows(make(), first, columns, about)

    table, sheets = make(), {}
    count, groups = len(table.rows), _column_groups(table)
    for first, (k, columns) in product(range(0, count or 1, ROWS), enumerate(groups, 1)):
        name = f"Rows {first + 1}–{min(first + ROWS, count)}" if count > ROWS else "The table"
        name += f", part {k}" if len(groups) > 1 else ""
        sheets[name] = partial(follow, job, partial(show, first, columns), bar=False)
    return sheets


def _column_groups(table: Table) -> list[list[str]]:
    """The headings that fit side by side. The columns before the first decimals are in each."""
    letters = {}
    for heading, *cells in zip(table.headings, *table.cells(), strict=True):
        longest = max(map(len, [*heading.split(), *cells]), default=0)
        letters[heading] = max(longest, len(heading) // HEADING_LINES) + GAP
    styles = dict(zip(table.headings, table.columns.values(), strict=True))
    names = list(takewhile(lambda heading: "." not in styles[heading], styles))
    groups = [names.copy()]
    for heading in table.headings[len(names) :]:
        if groups[-1] != names and sum(letters[each] for each in [*groups[-1], heading]) > LETTERS:
            groups.append(names.copy())
        groups[-1].append(heading)
    return groups


def show_rows(table: Table, first: int = 0, columns: Sequence[str] = (), about: str = "") -> None:
    """As many rows as fit, from the `first` on, of these `columns` or else of all."""
    if about or table.note:
        show_with_terms(f"{about} **{table.note}**" if table.note else about)
    rows = table.cells()[first : first + ROWS]
    cells = {
        literal(heading): [literal(row[k]) for row in rows]
        for k, heading in enumerate(table.headings)
        if heading in columns or not columns
    }
    st.table(cells, border="horizontal", hide_index=True)

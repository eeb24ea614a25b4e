"""Tables and equations in Present. They take the figure's place, a screenful at a time."""

import re
from collections.abc import Callable, Mapping
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from pages.widgets.inputs.binding import bound
from pages.widgets.inputs.link import change_link, linked, offer_stops, presenting
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import follow
from pages.widgets.text import literal, show_with_terms
from vbw_core.drawing.table import Table
from vbw_core.parameters import Number

Sheets = Mapping[str, Callable[[], object]]  # by its name, the function that draws each
FIGURE = 0
SHEET = Number("sheet", "Shown", "", 1, low=FIGURE, high=100_000)
ROWS = 10  # that fit a screen, beneath a sentence and headings of two lines


def show_sheet(sheets: Callable[[], Sheets], side: DeltaGenerator) -> bool:
    """In Present, draw the link's sheet. Give False if the figure, which comes last, is due."""
    if not presenting() or not (offered := sheets()):
        return False
    names = dict(enumerate(offered, 1)) | {FIGURE: "The figure"}
    chosen = min(linked(SHEET), len(offered))
    offer_stops({k: {SHEET: k} for k in names}, chosen)
    choice = bound(f"sheet of {len(offered)}", chosen, lambda new: change_link({SHEET: new}))
    side.selectbox(SHEET.label, list(names), format_func=names.__getitem__, **choice)
    if chosen != FIGURE:
        with st.container(key="sheet"):
            offered[names[chosen]]()
    return chosen != FIGURE


def text_sheets(text: str) -> Sheets:
    """A sheet for each part that opens with its name in bold. What precedes them is left out."""
    parts = re.split(r"\n\n(?=\*\*)", text)[1:]
    return {part.split("**")[1]: partial(st.markdown, part) for part in parts}


def table_sheets(make: Callable[[], Table], about: str = "", job: Job | None = None) -> Sheets:
    """The sheets of a table, which may grow with a job. Each has the sentence `about` it."""

    def show(first: int) -> None:
        show_rows(make(), first, about)

    count, sheets = len(make().rows), {}
    for first in range(0, count or 1, ROWS):
        name = f"Rows {first + 1}–{min(first + ROWS, count)}" if count > ROWS else "The table"
        sheets[name] = partial(follow, job, partial(show, first), bar=False)
    return sheets


def show_rows(table: Table, first: int = 0, about: str = "") -> None:
    """As many as fit, from the `first` on."""
    if about or table.note:
        show_with_terms(f"{about} **{table.note}**" if table.note else about)
    rows = [[*map(literal, row)] for row in table.cells()[first : first + ROWS]]
    columns = {literal(name): [row[k] for row in rows] for k, name in enumerate(table.headings)}
    st.table(columns, border="horizontal", hide_index=True)

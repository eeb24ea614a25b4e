"""Tables on a page, each with its Export menu."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import follow
from pages.widgets.outputs.downloads import (
    download,
    download_bar,
    export_menu,
    for_spreadsheets,
    show_command,
)
from vbw_core.command import Command, file_stem
from vbw_core.drawing.table import Table
from vbw_core.figures.settings import Settings
from vbw_core.figures.view import View
from vbw_core.parameters import Parameter, flags


def show_view_table(settings: Settings, view: View, name: str) -> None:
    """Show one of the view's tables."""
    show_table(view.tables[name](), name, settings.table_flags())


def show_table(table: Table, name: str, settings: Mapping[Parameter, Any]) -> None:
    """`settings` are what the table depends on, for its files' names. Present has sheets.py."""
    with st.container(key=f"table of {name}"):
        _show_cells(table, name)
        _table_downloads(lambda: table, name, settings)


def follow_table(
    job: Job | None,
    make: Callable[[], Table],
    name: str,
    settings: Mapping[Parameter, Any],
    command: Command | None = None,
) -> None:
    """A table that grows with a job."""
    with st.container(key=f"table of {name}"):
        with st.container():
            follow(job, lambda: _show_cells(make(), name), bar=False)
        _table_downloads(make, name, settings, command)


def _show_cells(table: Table, name: str) -> None:
    rows = [dict(zip(table.headings, cells, strict=True)) for cells in table.cells()]
    columns = {
        heading: st.column_config.TextColumn(alignment="right" if style else "left")
        for heading, style in zip(table.headings, table.columns.values(), strict=True)
    }
    st.dataframe(rows, column_config=columns, hide_index=True, alt=f"Table of {name}")
    if table.note:
        st.markdown(f"**{table.note}**")


def _table_downloads(
    table: Callable[[], Table],
    name: str,
    settings: Mapping[Parameter, Any],
    command: Command | None = None,
) -> None:
    comment = f"{name} {flags(settings)}"
    stem = file_stem(f"{name}-table", settings)
    with export_menu(f"{name} table", "Export the table"):
        with download_bar():
            download("CSV", lambda: for_spreadsheets(table().to_csv()), f"{stem}.csv", "text/csv")
            download("LaTeX", lambda: table().to_latex(comment), f"{stem}.tex", "application/x-tex")
        if command:
            show_command(command)

"""Charts and tables on a page, each with its downloads. Files are made only on a click."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.link import linked
from vbw_core.command import Command, file_stem
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.export import MEDIA_TYPES, export
from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.plotly_renderer import CONFIG, HEIGHT, plotly_spec
from vbw_core.drawing.table import Table
from vbw_core.figures.catalog import FIGURES, figure_command
from vbw_core.figures.options import PLAYER, START, WIDTH
from vbw_core.parameters import Parameter, flags


def draw(name: str, values: Mapping[str, Any], **data: Any) -> Any:
    """The catalog's figure, from those of the page's values that it takes."""
    taken = {each.name: values[each.name] for each in FIGURES[name].parameters}
    return FIGURES[name].draw(**taken, **data)


def show_figure(name: str, values: Mapping[str, Any], height: int = HEIGHT) -> None:
    place = st.container()
    with st.spinner("Computing…"):
        chart = draw(name, values)
    with place:
        show_chart(chart, name, figure_command(name, values), height)


def show_chart(chart: Chart, name: str, command: Command, height: int = HEIGHT) -> None:
    st.container(key=f"{'panels' if chart.columns > 1 else 'lone'} {name}").plotly_chart(
        plotly_spec(chart, height), key=f"chart {name}", config=CONFIG, alt=as_plain(chart.title)
    )
    width = linked(WIDTH)
    with download_bar():
        for kind, media_type in MEDIA_TYPES.items():
            make = partial(export, chart, kind, width, str(command))
            download(kind.upper(), make, f"{command.stem}.{kind}", media_type, f"{name} {kind}")
    show_command(command.writing(f"{name}.pdf", {WIDTH: width}).without_defaults())


def show_table(table: Table, name: str, settings: Mapping[Parameter, Any]) -> None:
    """`settings` are what the table depends on, for its files' names."""
    rows = [dict(zip(table.headings, cells, strict=True)) for cells in table.cells()]
    columns = {
        heading: st.column_config.TextColumn(alignment="right" if style else "left")
        for heading, style in zip(table.headings, table.columns.values(), strict=True)
    }
    st.dataframe(rows, column_config=columns, hide_index=True, alt=f"Table of {name}")
    stem = file_stem(f"{name}-table", settings)
    with download_bar():
        download("CSV", lambda: for_spreadsheets(table.to_csv()), f"{stem}.csv", "text/csv")
        latex = partial(table.to_latex, f"{name} {flags(settings)}")
        download("LaTeX", latex, f"{stem}.tex", "application/x-tex")


def show_animation(html: str, settings: object, n: int, height: int = 635) -> None:
    """The player keeps its own controls in the link. Other `settings` start it afresh."""
    earlier, st.session_state["animated"] = st.session_state.get("animated"), (settings, n)
    if earlier not in (None, (settings, n)):
        st.query_params.pop("step", None)
        if earlier[1] > n:
            st.query_params.pop("x0", None)
    for parameter in (replace(START, high=n - 1), *PLAYER):
        linked(parameter)
    st.iframe(html, height=height, alt="The animation")


def show_command(command: Command) -> None:
    st.code(str(command), language=None, wrap_lines=True)


def download_bar() -> Any:
    return st.container(horizontal=True, gap="xsmall", vertical_alignment="center")


def download(
    label: str, make: Callable[[], str | bytes], file: str, media_type: str, key: str = ""
) -> None:
    icon = ":material/download:"
    st.download_button(label, make, file, media_type, key or file, on_click="ignore", icon=icon)


def for_spreadsheets(text: str) -> bytes:
    return text.encode("utf-8-sig")

"""Charts on a page, each with its Export menu. Files are made only on a click."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.controls import set_links
from pages.widgets.inputs.link import PRESENT, linked
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import follow
from pages.widgets.outputs.downloads import download
from pages.widgets.routes import address
from pages.widgets.text import show_with_terms
from vbw_core.command import Command
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.export import MEDIA_TYPES, export
from vbw_core.drawing.plotly_renderer import HEIGHT, chart_json
from vbw_core.figures.catalog import FIGURES, figure_command
from vbw_core.figures.options import WIDTH

# In Present, the browser enlarges a chart that is laid out at this smaller size.
PRESENTED_HEIGHT, PRESENTED_WIDTH = 410, 0.66


def draw(name: str, values: Mapping[str, Any], **data: Any) -> Any:
    """The catalog's figure. A value that it does not take is a TypeError."""
    return FIGURES[name].draw(**values, **data)


def plot(chart: Chart, name: str, height: int, width: int = 1000) -> None:
    """`width` is only a guess, for placing the labels and the legend."""
    if presented := linked(PRESENT):
        height, width = PRESENTED_HEIGHT, round(width * PRESENTED_WIDTH)
    data = {"library": address("plotly.js"), "figure": chart_json(chart, height, width, presented)}
    component("chart", isolate_styles=False)(data=data, key=f"chart {name}")


def show_figure(
    name: str, values: Mapping[str, Any], words: str = "", height: int = HEIGHT
) -> None:
    show_chart(draw(name, values), name, figure_command(name, values), words, height)


def show_chart(
    chart: Chart, name: str, command: Command, words: str = "", height: int = HEIGHT
) -> None:
    plot(chart, name, height)
    show_caption(chart, name, command, words)


def show_caption(chart: Chart, name: str, command: Command, words: str) -> None:
    """The `words` that say what the chart shows, and its Export menu."""
    with st.container(key=f"caption {name}"):
        show_with_terms(words)
        with export_menu(name):
            _chart_downloads(lambda: chart, name, command)


def follow_chart(
    job: Job | None,
    make: Callable[[], tuple[Chart, str]],
    name: str,
    command: Command,
    height: int,
    bar: bool = True,
) -> None:
    """A chart and its words that grow with a job. An export gives the chart last drawn."""
    figure, caption = st.container(), st.container(key=f"caption {name}")
    place, drawn = caption.empty(), list[Chart]()

    def show() -> None:
        chart, words = make()
        plot(chart, name, height)
        show_with_terms(words, place)
        drawn[:] = [chart]

    with figure:
        follow(job, show, bar)
    if drawn:
        with caption, export_menu(name):
            _chart_downloads(lambda: drawn[0], name, command)


def _chart_downloads(chart: Callable[[], Chart], name: str, command: Command) -> None:
    def exported(kind: str) -> bytes:
        return export(chart(), kind, width, str(command))

    width, key = linked(WIDTH), f"width {name}"
    st.session_state[key] = width
    st.segmented_control(
        "Size of PDF, SVG and PNG",
        list(WIDTH.options),
        format_func=WIDTH.options.__getitem__,
        required=True,
        key=key,
        on_change=lambda: set_links({WIDTH: st.session_state[key]}),
    )
    with download_bar():
        for kind, media_type in MEDIA_TYPES.items():
            make = partial(exported, kind)
            download(kind.upper(), make, f"{command.stem}.{kind}", media_type, f"{name} {kind}")
    st.caption("The same from a terminal:")
    show_command(command.writing(f"{name}.pdf", {WIDTH: width}).without_defaults())


def export_menu(name: str, label: str = "Export") -> Any:
    return st.popover(label, icon=":material/download:", key=f"export {name}")


def show_command(command: Command) -> None:
    st.code(str(command), language=None, wrap_lines=True)


def download_bar() -> Any:
    return st.container(horizontal=True, gap="xsmall", vertical_alignment="center")

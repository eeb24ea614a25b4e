"""Charts on a page, each with its finding and its Export button."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from pages.widgets.components import component
from pages.widgets.inputs.keeping import keep_controls
from pages.widgets.inputs.link import PRESENT, linked
from pages.widgets.inputs.points import points_button
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.running import follow
from pages.widgets.outputs.export_dialog import Source, chart_export
from pages.widgets.routes import address
from pages.widgets.text import show_with_terms
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.plotly_renderer import HEIGHT, chart_json
from vbw_core.figures.catalog import name_of, view_of
from vbw_core.figures.settings import Settings
from vbw_core.figures.view import View

# In Present, the browser enlarges a chart that is laid out at this smaller size.
PRESENTED_HEIGHT, PRESENTED_WIDTH = 410, 0.66


def plot(chart: Chart, name: str, height: int, width: int = 1000) -> None:
    """`width` is only a guess, for placing the labels and the legend."""
    if presented := linked(PRESENT):
        height, width = PRESENTED_HEIGHT, round(width * PRESENTED_WIDTH)
    data = {"library": address("plotly.js"), "figure": chart_json(chart, height, width, presented)}
    component("chart", isolate_styles=False)(data=data, key=f"chart {name}")


def show_view(settings: Settings, height: int = HEIGHT) -> View:
    """Show the chart of these settings, with its finding and its Export button."""
    view = view_of(settings)
    plot(view.chart, name_of(settings), height)
    show_caption(settings, view)
    return view


def show_caption(settings: Settings, view: View) -> None:
    with st.container(key=f"caption {name_of(settings)}"):
        show_with_terms(view.finding)
        keep_controls(settings)
        points_button(settings, view.chart)
        chart_export(settings, lambda: view.chart, view_of)


def follow_view(
    settings: Settings,
    make: Callable[[Any], View],
    height: int,
    job: Job | None = None,
    source: Source = None,
    bar: bool = True,
) -> None:
    """Like `show_view`, with data: `make` gives the settings' view while the `job` adds to them."""
    name = name_of(settings)
    figure, caption = st.container(), st.container(key=f"caption {name}")
    place, last_drawn = caption.empty(), list[Chart]()

    def show() -> None:
        view = make(settings)
        plot(view.chart, name, height)
        show_with_terms(view.finding, place)
        last_drawn[:] = [view.chart]

    with figure:
        follow(job, show, bar)
    if last_drawn:
        with caption:
            keep_controls(settings)
            points_button(settings, last_drawn[0])
            chart_export(settings, lambda: last_drawn[0], make, source)

"""A chart on the page."""

import base64
import json

import numpy as np
import streamlit as st

from pages.widgets.chart_component import mount_chart
from pages.widgets.later import figure_is_sent
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.plotly_renderer import CONFIG, WIDTH, plotly_spec


def plot(chart: Chart, name: str, height: int, width: int = WIDTH) -> None:
    """`width` is only a guess, for placing the labels and the legend."""
    spec = plotly_spec(chart, height, width)
    # A click in the legend would hide a line on screen, but not in the exports.
    spec["layout"]["legend"] |= {"itemclick": False, "itemdoubleclick": False}
    figure = json.dumps(spec | {"config": CONFIG, "title": as_plain(chart.title)}, default=_packed)
    with st.container(key=f"{'panels' if chart.columns > 1 else 'lone'} {name}"):
        mount_chart(f"chart {name}", height=spec["layout"]["height"])
        st.text(figure)  # hidden, for the component to read: its own data would come a redraw later
    figure_is_sent()


def _packed(values: np.ndarray) -> dict[str, str]:
    """Plotly's form for an array of numbers."""
    return {"dtype": "f8", "bdata": base64.b64encode(values.astype("<f8").tobytes()).decode()}

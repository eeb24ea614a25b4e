"""A chart on the page, with as little work for the server and the browser as will do."""

import base64

import numpy as np
import plotly.graph_objects as go
import streamlit as st

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.plotly_renderer import CONFIG, WIDTH, Spec, plotly_spec


class _Described(go.Figure):
    """Hands Streamlit our description as it is: copying and checking it would take longest."""

    def __init__(self, spec: Spec) -> None:
        self._spec = spec

    def to_dict(self) -> Spec:
        return self._spec


def plot(chart: Chart, name: str, height: int, width: int = WIDTH) -> None:
    """`width` is only a guess, for placing the labels and the legend."""
    spec = plotly_spec(chart, height, width)
    # A click in the legend would hide a line on screen, but not in the exports.
    spec["layout"]["legend"] |= {"itemclick": False, "itemdoubleclick": False}
    # Streamlit fills the template with its theme, and then hands Plotly a copy of the same data.
    spec["layout"] |= {"template": {"layout": {}}, "datarevision": 1}
    for trace in spec["data"]:
        trace |= {"x": _packed(trace["x"]), "y": _packed(trace["y"])}
    st.container(key=f"{'panels' if chart.columns > 1 else 'lone'} {name}").plotly_chart(
        _Described(spec),
        key=f"chart {name}",
        config=CONFIG,
        alt=as_plain(chart.title),
    )


def _packed(values: np.ndarray) -> dict[str, str]:
    """Plotly's form for an array of numbers."""
    return {"dtype": "f8", "bdata": base64.b64encode(values.astype("<f8").tobytes()).decode()}

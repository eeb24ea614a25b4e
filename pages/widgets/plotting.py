"""A chart on the page. st.plotly_chart would build it anew at each change, and draw it twice."""

import base64
import json
from pathlib import Path
from typing import Any

import numpy as np
import plotly
import streamlit as st
from streamlit.components.v1 import declare_component

from pages.widgets.later import catch_up
from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.plotly_renderer import CONFIG, WIDTH, plotly_spec
from vbw_core.files import ASSETS

HTML = '<div class="chart" role="figure"><div></div></div>'
SCRIPT = (ASSETS / "chart.js").read_text(encoding="utf-8")
# Declaring a component is how Streamlit is asked to serve a folder.
LIBRARY = f"component/{__name__}.plotly/plotly.min.js?v={plotly.__version__}"


def load_plotly() -> None:
    """Once for each visitor, have the browser fetch Plotly and start it while we compute."""
    if st.session_state.get("plotly loaded"):
        return
    declare_component("plotly", Path(plotly.__file__).with_name("package_data"))
    _mount("plotly", {})
    st.session_state["plotly loaded"] = True


def plot(chart: Chart, name: str, height: int, width: int = WIDTH) -> None:
    """`width` is only a guess, for placing the labels and the legend."""
    spec = plotly_spec(chart, height, width)
    # A click in the legend would hide a line on screen, but not in the exports.
    spec["layout"]["legend"] |= {"itemclick": False, "itemdoubleclick": False}
    figure = json.dumps(spec | {"config": CONFIG}, default=_packed)
    with st.container(key=f"{'panels' if chart.columns > 1 else 'lone'} {name}"):
        data = {"figure": figure, "title": as_plain(chart.title)}
        _mount(f"chart {name}", data, height=spec["layout"]["height"])
    catch_up()


def _mount(key: str, data: dict[str, str], **size: Any) -> None:
    component = st.components.v2.component("chart", html=HTML, js=SCRIPT, isolate_styles=False)
    component(key=key, data=data | {"library": LIBRARY}, **size)


def _packed(values: np.ndarray) -> dict[str, str]:
    """Plotly's form for an array of numbers."""
    return {"dtype": "f8", "bdata": base64.b64encode(values.astype("<f8").tobytes()).decode()}

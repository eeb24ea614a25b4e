"""Our own component for Plotly: st.plotly_chart builds a changed chart anew, and draws it twice."""

from pathlib import Path
from typing import Any

import plotly
import streamlit as st
from streamlit.components.v1 import declare_component

from vbw_core.files import ASSETS

HTML = '<div class="chart" role="figure"><div></div></div>'
SCRIPT = (ASSETS / "chart.js").read_text(encoding="utf-8")
LIBRARY = f"component/{__name__}.plotly/plotly.min.js?v={plotly.__version__}"


def load_plotly() -> None:
    """Once for each visitor, have the browser fetch Plotly and start it while we compute."""
    if st.session_state.get("plotly loaded"):
        return
    # Declaring a component is how Streamlit is asked to serve a folder.
    declare_component("plotly", Path(plotly.__file__).with_name("package_data"))
    mount_chart("plotly")
    st.session_state["plotly loaded"] = True


def mount_chart(key: str, **size: Any) -> None:
    component = st.components.v2.component("chart", html=HTML, js=SCRIPT, isolate_styles=False)
    component(key=key, data={"library": LIBRARY}, **size)

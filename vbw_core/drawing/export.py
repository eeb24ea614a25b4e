"""A chart as a file."""

import html
from importlib import import_module
from typing import Any

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.plotly_renderer import CONFIG, plotly_spec

MEDIA_TYPES = {
    "pdf": "application/pdf",
    "svg": "image/svg+xml",
    "png": "image/png",
    "html": "text/html",
    "csv": "text/csv",
}


def export(chart: Chart, kind: str, width: str, command: str) -> bytes:
    """`width` is "one", "two" or "slide". The `command` that makes it goes into the metadata."""
    if kind == "csv":
        return chart.to_csv().encode("utf-8-sig")  # the mark tells a spreadsheet how to read α
    if kind == "html":
        return _page(chart, command).encode()
    from vbw_core.drawing.matplotlib_renderer import render

    return render(chart, kind, width, command)


def as_plotly(chart: Chart) -> Any:
    # Plotly uses pandas if it finds it in sys.modules, even half imported by another thread.
    import_module("pandas")
    import plotly.graph_objects as go

    return go.Figure(plotly_spec(chart, 600)).update_layout(template="plotly_white")


def _page(chart: Chart, command: str) -> str:
    head = (
        f"<head><title>{html.escape(as_plain(chart.title))}</title>"
        f'<meta name="description" content="{html.escape(command)}">'
    )
    config = dict(CONFIG)  # Plotly adds to the one that it is given
    return as_plotly(chart).to_html(config=config, include_plotlyjs=True).replace("<head>", head, 1)

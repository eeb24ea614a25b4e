"""A chart as a file."""

import html
from importlib import import_module
from typing import Any

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import as_html, as_plain
from vbw_core.drawing.plotly_renderer import CONFIG, plotly_spec
from vbw_core.drawing.printing.pagination import most_panels, pages_of
from vbw_core.drawing.printing.sizes import SIZES

MEDIA_TYPES = {
    "pdf": "application/pdf",
    "svg": "image/svg+xml",
    "png": "image/png",
    "html": "text/html",
    "csv": "text/csv",
}
PAGE_STYLE = (
    "body { font-family: sans-serif; color: #222; overflow-wrap: anywhere }"
    "h1 { font-size: 1.25rem; font-weight: normal }"
    "p { white-space: pre-line }"
)
# As in assets/components/chart/chart.js
SWIPES_SCROLL = """document.getElementById("chart").addEventListener(
  "touchstart", (event) => event.stopPropagation(), { capture: true, passive: true });"""


def export(chart: Chart, kind: str, width: str, command: str) -> bytes:
    """`width` is "one", "two" or "slide". The `command` that makes it goes into the metadata."""
    if kind == "csv":
        return chart.to_csv().encode("utf-8-sig")  # the mark tells a spreadsheet how to read α
    if kind == "html":
        return _page(chart, command).encode()
    from vbw_core.drawing.matplotlib_renderer import render

    return render(chart, kind, width, command)


def first_page(chart: Chart, width: str) -> tuple[Chart, str]:
    """What a preview can show, and a sentence that says so if that is not the whole chart."""
    first, *others = pages_of(chart, SIZES[width])
    if not others:
        return chart, ""
    return first, (
        f"This is the first of the PDF's {len(others) + 1} pages. SVG and PNG hold "
        f"{most_panels(chart, SIZES[width])} panels at this size, and the chart has "
        f"{len(chart.panels)}."
    )


def as_plotly(chart: Chart, with_title: bool = False) -> Any:
    # Plotly uses pandas if it finds it in sys.modules, even half imported by another thread.
    import_module("pandas")
    import plotly.graph_objects as go

    spec = plotly_spec(chart, 600)
    if with_title and chart.title:
        layout = spec["layout"]
        note = layout.get("title", {}).get("text", "")
        layout["title"] = {"text": as_html(chart.title), "subtitle": {"text": note}}
        layout["title"] |= {"x": 0, "y": 1, "yanchor": "top", "pad": {"l": 4, "t": 8}}
        layout["margin"]["t"] += 24
    # Plotly's own choice is often Verdana, in which names outgrow their margin.
    return go.Figure(spec).update_layout(template="plotly_white", font_family="Arial, sans-serif")


def _page(chart: Chart, command: str) -> str:
    head = (
        f"<head><title>{html.escape(as_plain(chart.title))}</title>"
        f'<meta name="description" content="{html.escape(command)}">'
        f"<style>{PAGE_STYLE}</style>"
    )
    config = dict(CONFIG)  # Plotly adds to the one that it is given
    page = as_plotly(chart).to_html(
        config=config, div_id="chart", default_height="auto", post_script=SWIPES_SCROLL
    )
    title = chart.title and f"<h1>{as_html(chart.title)}</h1>"
    caption = chart.caption and f"<p>{as_html(chart.caption)}</p>"
    page = page.replace("<body>", f"<body>{title}", 1).replace("<head>", head, 1)
    start, end, rest = page.rpartition("</body>")
    return start + caption + end + rest

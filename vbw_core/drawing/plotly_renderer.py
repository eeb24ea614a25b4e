"""A chart as a Plotly figure."""

import math
from typing import Any

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.drawing.labels import place_labels
from vbw_core.drawing.notation import as_html
from vbw_core.drawing.shades import GREY

WIDTH, HEIGHT, ROW_HEIGHT = 800, 500, 190  # pixels; the width is only a guess, for labels
MARKERS = {"triangle": "triangle-up", "cross": "x"}
CONFIG = {"displaylogo": False, "modeBarButtonsToRemove": ["lasso2d", "select2d", "toImage"]}
Spec = dict[str, Any]


def plotly_spec(chart: Chart, height: int = HEIGHT) -> Spec:
    """Plain dictionaries, which are many times quicker to build than Plotly's objects."""
    rows = math.ceil(len(chart.panels) / chart.columns)
    height = max(height, rows * ROW_HEIGHT - 70)
    titled = any(panel.title for panel in chart.panels)
    layout: Spec = {
        "height": height,
        "margin": {"l": 10, "r": 10, "t": 28 if titled else 10, "b": 10},
        "legend": {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom"},
        "font": {"size": 14},
        "hovermode": "closest",
        "bargap": 0.1,
        "barmode": "overlay",
        "uirevision": chart.title,
        "annotations": [],
    }
    layout["legend"] |= {"font": {"size": 13}, "traceorder": "normal"}
    plot_height = height - 130
    across = _domains([1.0] * chart.columns, 0.075)
    heights = [panel.height for panel in chart.panels[:: chart.columns]]
    down = _domains(heights[::-1], (14 if chart.shared_x else 66) / plot_height)[::-1]
    traces: list[Spec] = []
    for k, panel in enumerate(chart.panels):
        row, column = divmod(k, chart.columns)
        suffix = str(k + 1) if k else ""
        is_lowest = k + chart.columns >= len(chart.panels)
        small = chart.columns > 1
        size = WIDTH * np.ptp(across[column]), plot_height * np.ptp(down[row])
        x = _axis(panel.x, panel.spans[0], is_lowest, small, int(size[0] / 80) + 2)
        y = _axis(panel.y, panel.spans[1], column == 0, small, int(size[1] / 55) + 3)
        if chart.shared_x and not is_lowest:
            x |= {"matches": f"x{len(chart.panels)}", "showticklabels": False}
        layout[f"xaxis{suffix}"] = x | {"domain": across[column], "anchor": f"y{suffix}"}
        layout[f"yaxis{suffix}"] = y | {"domain": down[row], "anchor": f"x{suffix}"}
        layout["annotations"] += _texts(panel, suffix, *size)
        axes = {"xaxis": f"x{suffix}", "yaxis": f"y{suffix}"}
        traces += [trace | axes for trace in _traces(panel, 0.75 if small else 1.0)]
    listed = {""}
    for trace in traces:
        trace["showlegend"] = trace["legendgroup"] not in listed
        listed.add(trace["legendgroup"])
    return {"data": traces, "layout": layout}


def _domains(weights: list[float], gap: float) -> list[list[float]]:
    lengths = np.array(weights) / sum(weights) * (1 - gap * (len(weights) - 1))
    ends = np.cumsum(lengths + gap) - gap
    return np.column_stack([ends - lengths, ends]).clip(0, 1).tolist()


def _axis(axis: Axis, span: tuple[float, float], with_title: bool, small: bool, ticks: int) -> Spec:
    spec: Spec = {
        "range": span,
        "type": "log" if axis.log else "linear",
        "visible": not axis.hidden,
        "title": {"text": as_html(axis.title) if with_title else "", "standoff": 8},
        "tickfont": {"size": 11 if small else 13},
        "exponentformat": "power",
        "zeroline": False,
        "showline": True,
        "ticks": "outside",
        "automargin": True,
        "nticks": ticks,
    }
    length = span[1] - span[0]
    if axis.log and length > 1.5:
        spec["dtick"] = math.ceil(length / ticks)
    elif axis.whole and not axis.log and length < 1.5 * ticks:
        spec["dtick"] = 1
    return spec


def _texts(panel: Panel, suffix: str, width: float, height: float) -> list[Spec]:
    plain = {"showarrow": False, "xref": f"x{suffix}", "yref": f"y{suffix}"}
    (left, right), (bottom, top) = panel.spans
    texts = [
        plain
        | {"text": as_html(label.text), "font": {"color": label.colour, "size": 14}}
        | {"x": left + label.x * (right - left), "y": bottom + label.y * (top - bottom)}
        for label in place_labels(panel, width / 7, height / 15)
    ]
    if panel.title:
        above = {"xref": f"x{suffix} domain", "yref": f"y{suffix} domain", "x": 0.5, "y": 1}
        title = {"text": f"<b>{as_html(panel.title)}</b>", "yanchor": "bottom"}
        texts.append(plain | above | title)
    return texts


def _traces(panel: Panel, scale: float) -> list[Spec]:
    ends = 10 ** np.array(panel.spans[1]) if panel.y.log else panel.spans[1]
    lines = [
        Series(mark.legend, [mark.x] * 2, ends, GREY, dash=mark.dash, weight=0.5)
        for mark in panel.marks
    ]
    return [_trace(series, scale, not panel.x.hidden) for series in (*panel.series, *lines)]


def _trace(series: Series, scale: float, hover: bool) -> Spec:
    x, y, low, high = series.columns
    trace: Spec = {"type": "scatter", "x": x, "y": y, "name": as_html(series.entry)}
    trace["legendgroup"] = trace["name"]
    if hover and not series.is_band:
        trace["hovertemplate"] = (
            f"{as_html(series.name)}<br>%{{x:.6~g}}, %{{y:.5~g}}<extra></extra>"
        )
    else:
        trace["hoverinfo"] = "skip"
    if series.is_band:
        outline = {"x": np.append(x, x[::-1]), "y": np.append(low, high[::-1])}
        filled = {"fill": "toself", "fillcolor": series.colour, "opacity": 0.16, "mode": "none"}
        return trace | outline | filled
    if series.marker == "bar":
        return trace | {"type": "bar", "marker": {"color": series.colour}}
    trace["mode"] = "markers"
    if series.dash:
        trace["mode"] = "lines+markers" if series.marker else "lines"
        width = 2.4 * scale * series.weight
        trace["line"] = {"color": series.colour, "dash": series.dash, "width": width}
    if series.marker:
        trace["marker"] = {
            "symbol": MARKERS.get(series.marker, series.marker),
            "size": 8 * scale * series.weight,
            "color": "rgba(0,0,0,0)" if series.fill == "none" else series.fill or series.colour,
            "line": {"color": series.colour, "width": 1.5 if series.fill else 0},
        }
    if series.low is not None:
        bars = {"array": high - y, "arrayminus": y - low, "thickness": 1.2, "width": 0}
        trace["error_y"] = bars | {"color": series.colour}
    return trace

"""A chart as a Plotly figure."""

import base64
import json
import math
import re
from typing import Any

import numpy as np

from vbw_core.drawing.chart import Axis, Chart, Panel, Series
from vbw_core.drawing.labels import Label, Name, longest_line, place_labels, place_names
from vbw_core.drawing.notation import as_html, as_plain, cut_off, rounded_up
from vbw_core.drawing.notes import note_lines
from vbw_core.drawing.shades import GREY

WIDTH, HEIGHT, ROW_HEIGHT = 1000, 500, 190  # pixels; the width is only a guess, for labels
NAME_LETTER, NAME_LINE = 6.5, 16  # pixels
FEWEST_TICKS = 5  # Plotly takes this for an upper limit, and then draws at least two
MOST_WITH_TICKS = 4  # panels
MARKERS = {"triangle": "triangle-up", "cross": "x"}
CONFIG = {
    "displaylogo": False,
    "showSendToCloud": False,  # a user's figures stay on their machine
    "modeBarButtonsToRemove": ["lasso2d", "select2d", "toImage"],
}
Spec = dict[str, Any]


def plotly_spec(
    chart: Chart, height: int = HEIGHT, width: int = WIDTH, presented: bool = False
) -> Spec:
    """Plain dictionaries, which are many times quicker to build than Plotly's objects.

    A `presented` chart cannot grow. If it has many panels, they show shapes and no ticks.
    """
    bare = presented and len(chart.panels) > MOST_WITH_TICKS
    rows = math.ceil(len(chart.panels) / chart.columns)
    if not chart.shared_x and not presented:
        height = max(height, rows * ROW_HEIGHT - 70)
    titled = any(panel.title for panel in chart.panels)
    left = 36 if bare else max(map(_left_margin, chart.panels[:: chart.columns]))
    layout: Spec = {
        "height": height,
        "margin": {"l": left, "r": 10, "t": 26, "b": 52},  # the toolbar stands in the top margin
        "legend": {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom"},
        "font": {"size": 14},
        "hovermode": "closest",
        "bargap": 0.1,
        "barmode": "overlay",
        "uirevision": chart.title,
        "annotations": [],
    }
    layout["legend"] |= {"font": {"size": 13}, "traceorder": "normal"}
    note = note_lines(chart.note)
    if note:
        place = {"x": 0, "y": 1, "yanchor": "top", "pad": {"l": 4, "t": 16 if note[1:] else 4}}
        layout["title"] = place | {"text": "<br>".join(note), "font": {"size": 13}}
        layout["margin"]["t"] += NAME_LINE * len(note)
    plot_height = height - 100 - NAME_LINE * len(note)
    across = _domains([1.0] * chart.columns, 0.025 if bare else 0.075)
    heights = [panel.height for panel in chart.panels[:: chart.columns]]
    gap = (18 if chart.shared_x or bare else 48) + (14 if titled else 0)
    down = _domains(heights[::-1], gap / plot_height)[::-1]
    traces: list[Spec] = []
    middle = rows // 2 * chart.columns
    for k, panel in enumerate(chart.panels):
        row, column = divmod(k, chart.columns)
        suffix = str(k + 1) if k else ""
        is_lowest = k + chart.columns >= len(chart.panels)
        small = chart.columns > 1
        size = (width - 70) * np.ptp(across[column]), plot_height * np.ptp(down[row])
        x = _axis(
            panel.x, panel.spans[0], is_lowest, small, max(int(size[0] / 80) + 2, FEWEST_TICKS)
        )
        y = _axis(panel.y, panel.spans[1], column == 0, small, min(int(size[1] / 25) + 2, 9))
        if bare:
            x, y = (axis | {"showticklabels": False, "ticks": ""} for axis in (x, y))
            y["title"] = {"text": f"{panel.y.title}, each to its own scale" if k == middle else ""}
        if chart.shared_x and not is_lowest:
            x |= {"matches": f"x{len(chart.panels)}", "showticklabels": False}
        layout[f"xaxis{suffix}"] = x | {"domain": across[column], "anchor": f"y{suffix}"}
        layout[f"yaxis{suffix}"] = y | {"domain": down[row], "anchor": f"x{suffix}"}
        names = place_names(panel, size[0] / NAME_LETTER, (size[1] - 30) / NAME_LINE)
        named = {name.series.name for name in names}
        margin = round(NAME_LETTER * longest_line(names))
        layout["margin"]["r"] = max(layout["margin"]["r"], 10 + margin)
        labels = place_labels(panel, (size[0] - margin) / 7, size[1] / 15, named)
        layout["annotations"] += _texts(panel, labels, suffix, centred=small)
        layout["annotations"] += [_name(name, suffix) for name in names]
        axes = {"xaxis": f"x{suffix}", "yaxis": f"y{suffix}"}
        labelled = named | {label.text for label in labels}
        traces += [trace | axes for trace in _traces(panel, labelled, 0.75 if small else 1.0)]
    listed = {""}
    for trace in traces:
        trace["showlegend"] = trace["legendgroup"] not in listed
        listed.add(trace["legendgroup"])
    layout["showlegend"] = len(listed) > 1
    if chart.panels[0].x.hidden:
        layout["margin"] |= {"l": 10, "b": 10}
    elif layout["showlegend"]:
        for name in layout:
            if name.startswith("xaxis"):
                layout[name]["automargin"] = True
    if layout["showlegend"] and not presented:
        # Plotly draws everything a second time if it has to widen a margin.
        entries = [trace["legendgroup"] for trace in traces if trace["showlegend"]]
        layout["margin"]["b"] += _legend_height(entries, width - 66)
    return {"data": traces, "layout": layout}


def chart_json(chart: Chart, height: int, width: int, presented: bool = False) -> str:
    """For our own chart script, assets/components/chart."""
    spec = plotly_spec(chart, height, width, presented)
    # A click in the legend would hide a line on screen, but not in the exports.
    spec["layout"]["legend"] |= {"itemclick": False, "itemdoubleclick": False}
    spec |= {"config": CONFIG, "title": as_plain(chart.title), "columns": chart.columns}
    return json.dumps(spec, default=_packed)


def _packed(values: np.ndarray) -> dict[str, str]:
    """Plotly's form for an array of numbers."""
    return {"dtype": "f8", "bdata": base64.b64encode(values.astype("<f8").tobytes()).decode()}


def _left_margin(panel: Panel) -> int:
    """In pixels. Ticks such as 0.9999985 or 1.25×10⁻⁵ must not run into the axis's title."""
    bottom, top = panel.spans[1]
    if panel.y.log or top - bottom >= 0.01:
        return 66
    digits = math.log10(max(abs(top), abs(bottom)) / (top - bottom))
    return max(100, 66 + 8 * math.ceil(digits))


def _legend_height(entries: list[str], width: int) -> int:
    """In pixels, a guess: one row if the entries fit, or else columns as wide as the widest."""
    widths = [45 + 5.9 * len(re.sub("<.*?>", "", entry)) for entry in entries]
    columns = len(widths) if sum(widths) < width else max(width // max(widths), 1)
    return 14 + 21 * math.ceil(len(widths) / columns)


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
        "automargin": False,
        "nticks": ticks,
    }
    if axis.percent:
        spec["tickformat"] = "~%"
    length = span[1] - span[0]
    if axis.log and 1 < length <= 2.5 and not small:
        spec |= {"dtick": "D2", "minorloglabels": "complete"}
        if span[0] >= 0 and span[1] < 7:
            spec["tickformat"] = ",.0f"  # Plotly would write 50 as 5x10
    elif axis.log and length > 1.5:
        spec["dtick"] = math.ceil(length / ticks)
    elif axis.whole and not axis.log and length < 1.5 * ticks:
        spec["dtick"] = 1
    return spec


def _texts(panel: Panel, labels: list[Label], suffix: str, centred: bool) -> list[Spec]:
    plain = {"showarrow": False, "xref": f"x{suffix}", "yref": f"y{suffix}"}
    (left, right), (bottom, top) = panel.spans
    in_legend = {series.label for series in panel.series if series.legend != ""}

    def text(label: Label) -> str:
        """Bold where the label is a line's only name."""
        return as_html(label.text if label.text in in_legend else f"<b>{label.text}</b>")

    texts = [
        plain
        | {"text": text(label), "font": {"color": label.colour, "size": 14}}
        | {"x": left + label.x * (right - left), "y": bottom + label.y * (top - bottom)}
        for label in labels
    ]
    if panel.title:
        above = {"xref": f"x{suffix} domain", "yref": f"y{suffix} domain", "y": 1}
        above |= {"x": 0.5} if centred else {"x": 0, "xanchor": "left"}
        title: Spec = {"text": f"<b>{as_html(panel.title)}</b>", "yanchor": "bottom"}
        title["font"] = {"size": 13}
        texts.append(plain | above | title)
    return texts


def _name(name: Name, suffix: str) -> Spec:
    first, *rest = map(as_html, name.lines)
    x, y = name.point
    return {
        "text": "<br>".join([f"<b>{first}</b>", *(f"<span>{line}</span>" for line in rest)]),
        "font": {"color": name.series.colour, "size": 13},
        "name": "in the margin",  # a narrow screen puts it in the legend instead
        "align": "left",
        "xanchor": "left",
        **{"x": x, "y": y, "xref": f"x{suffix}", "yref": f"y{suffix}"},
        **{"ax": 34 if name.in_margin else 0, "ay": name.y, "ayref": f"y{suffix}"},
        **{"arrowcolor": name.series.colour, "arrowwidth": 0.6, "arrowhead": 0, "standoff": 8},
    }


def _traces(panel: Panel, labelled: set[str], scale: float) -> list[Spec]:
    ends = 10 ** np.array(panel.spans[1]) if panel.y.log else panel.spans[1]
    lines = [
        Series(mark.legend, [mark.x] * 2, ends, GREY, dash=mark.dash, weight=0.5)
        for mark in panel.marks
    ]
    return [_trace(one, one.entry(labelled), scale, panel) for one in (*panel.series, *lines)]


def _tooltip(series: Series, panel: Panel) -> Spec:
    """The series' name, each number under its axis's title, and the point's note."""
    if panel.x.hidden or series.is_band or not series.name:
        return {"hoverinfo": "skip"}
    spec: Spec = {}
    x = "%{x:.4~%}" if panel.x.percent else "%{x:,.6~g}"
    y = "%{y:.4~%}" if panel.y.percent else "%{y:,.5~g}"
    if series.cut_off or series.rounded_up:
        safely = cut_off if series.cut_off else rounded_up
        values = np.nan_to_num(series.columns[1]).tolist()
        spec["customdata"], y = [safely(value, 5) for value in values], "%{customdata}"
    lines = [series.name, f"{panel.x.title or 'x'}: {x}", f"{panel.y.title or 'y'}: {y}"]
    if series.notes:
        spec["hovertext"] = [as_html(note) for note in series.notes]
        lines.append("%{hovertext}")
    return spec | {"hovertemplate": "<br>".join(map(as_html, lines)) + "<extra></extra>"}


def _trace(series: Series, entry: str, scale: float, panel: Panel) -> Spec:
    x, y, low, high = series.columns
    trace: Spec = {"type": "scatter", "x": x, "y": y, "name": as_html(entry or series.name)}
    trace |= {"legendgroup": as_html(entry), "opacity": series.opacity, "meta": series.named}
    trace |= _tooltip(series, panel)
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
            "size": 8 * scale * series.weight * series.marker_size,
            "color": "rgba(0,0,0,0)" if series.fill == "none" else series.fill or series.colour,
            "line": {"color": series.colour, "width": 1.5 if series.fill else 0},
        }
    if series.texts:
        trace["mode"] += "+text"
        trace["text"] = [as_html(text) for text in series.texts]
        trace |= {"textposition": series.text_at, "cliponaxis": False}
        trace["textfont"] = {"color": series.colour, "size": 14}
    if series.low is not None:
        bars = {"array": high - y, "arrayminus": y - low, "thickness": 1.2, "width": 0}
        trace["error_y"] = bars | {"color": series.colour}
    return trace

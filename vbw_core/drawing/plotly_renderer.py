"""A chart as a Plotly figure."""

import base64
import json
import math
import re
from typing import Any

import numpy as np

from vbw_core.drawing.chart import Axis, Band, Bars, Chart, Curve, Line, Mark, Panel, Points, Text
from vbw_core.drawing.labels import Label, Name, longest_line, name_lines, place_labels, place_names
from vbw_core.drawing.notation import as_html, as_plain
from vbw_core.drawing.notes import note_lines
from vbw_core.drawing.shades import BAND_OPACITY, GREY

WIDTH, HEIGHT, ROW_HEIGHT = 1000, 500, 190  # pixels; the width is only a guess, for labels
NAME_LETTER, NAME_LINE = 6.5, 16  # pixels
FEWEST_TICKS = 5  # Plotly takes this for an upper limit, and then draws at least two
MOST_WITH_TICKS = 4  # panels
TOOLBAR = 34  # pixels of the right margin, in which nothing else stands
MARKER = 8  # pixels across, at size 1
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
        "margin": {"l": left, "r": TOOLBAR + 10, "t": 26, "b": 52},
        "modebar": {"orientation": "v"},
        "legend": {"orientation": "h", "yref": "container", "y": 0, "yanchor": "bottom"},
        "font": {"size": 14},
        "hovermode": "closest",
        "bargap": 0.1,
        "barmode": "overlay",
        "uirevision": chart.title,
        "annotations": [],
    }
    layout["legend"] |= {"font": {"size": 13}, "traceorder": "normal"}
    note = [as_html(line) for line in note_lines(chart.note)]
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
        size = (width - 70 - TOOLBAR) * np.ptp(across[column]), plot_height * np.ptp(down[row])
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
        named = {name.curve.name for name in names}
        margin = round(NAME_LETTER * longest_line(names))
        layout["margin"]["r"] = max(layout["margin"]["r"], TOOLBAR + 10 + margin)
        labels = place_labels(panel, (size[0] - margin) / 7, size[1] / 15, named)
        layout["annotations"] += _texts(panel, labels, suffix, centred=small)
        layout["annotations"] += [_name(name, suffix) for name in names]
        axes = {"xaxis": f"x{suffix}", "yaxis": f"y{suffix}"}
        written = named | {label.text for label in labels}
        traces += [trace | axes for trace in _traces(panel, written, 0.75 if small else 1.0)]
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
        layout["margin"]["b"] += _legend_height(entries, width - 66 - TOOLBAR)
    return {"data": traces, "layout": layout}


def chart_json(chart: Chart, height: int, width: int, presented: bool = False) -> str:
    """Returns the chart as our own script, assets/components/chart, reads it."""
    spec = plotly_spec(chart, height, width, presented)
    # A click in the legend would hide a line on screen, but not in the exports.
    spec["layout"]["legend"] |= {"itemclick": False, "itemdoubleclick": False}
    spec |= {"config": CONFIG, "title": as_plain(chart.title), "toolbar": TOOLBAR}
    return json.dumps(spec | {"plan": _plan(chart, width)}, default=_packed)


def _plan(chart: Chart, width: int) -> Spec:
    """Returns what narrow.js needs to lay the chart out anew, if it gets much less `width`."""
    panels = [
        {"title": as_html(panel.title), "weight": panel.height}
        | {"xTitle": as_html(panel.x.title), "yTitle": as_html(panel.y.title)}
        for panel in chart.panels
    ]
    grid = {"columns": chart.columns, "sharedX": chart.shared_x, "stacked": chart.is_stacked}
    return grid | {"width": width, "note": as_html(chart.note), "panels": panels}


def _packed(values: np.ndarray) -> dict[str, str]:
    """Plotly's form for an array of numbers."""
    return {"dtype": "f8", "bdata": base64.b64encode(values.astype("<f8").tobytes()).decode()}


def _left_margin(panel: Panel) -> int:
    """Returns the pixels that keep ticks such as 0.9999985 clear of the axis's title."""
    bottom, top = panel.spans[1]
    if panel.y.log or top - bottom >= 0.01:
        return 66
    digits = math.log10(max(abs(top), abs(bottom)) / (top - bottom))
    return max(100, 66 + 8 * math.ceil(digits))


def _legend_height(entries: list[str], width: int) -> int:
    """Guesses its pixels: one row if the entries fit, or else columns as wide as the widest."""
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
    if axis.named_ticks:
        texts = [as_html(text).replace("\n", "<br>") for _, text in axis.named_ticks]
        spec |= {"tickvals": [at for at, _ in axis.named_ticks], "ticktext": texts, "tickangle": 0}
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
    texts = [
        plain
        | {"text": _label_text(label.text, panel), "font": {"color": label.colour, "size": 14}}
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


def _label_text(label: str, panel: Panel) -> str:
    """A label is bold where it is a line's only name."""
    in_legend = any(curve.label == label and curve.legend != "" for curve in panel.curves)
    return as_html(label) if in_legend else f"<b>{as_html(label)}</b>"


def _name_text(curve: Curve) -> str:
    first, *rest = map(as_html, name_lines(curve))
    return "<br>".join([f"<b>{first}</b>", *rest])


def _name(name: Name, suffix: str) -> Spec:
    x, y = name.point
    return {
        "text": _name_text(name.curve),
        "font": {"color": name.curve.colour, "size": 13},
        "name": "in the margin",  # for chart.js
        "align": "left",
        "xanchor": "left",
        **{"x": x, "y": y, "xref": f"x{suffix}", "yref": f"y{suffix}"},
        **{"ax": 34 if name.in_margin else 0, "ay": name.y, "ayref": f"y{suffix}"},
        **{"arrowcolor": name.curve.colour, "arrowwidth": 0.6, "arrowhead": 0, "standoff": 8},
    }


def _traces(panel: Panel, written: set[str], scale: float) -> list[Spec]:
    ends = 10 ** np.array(panel.spans[1]) if panel.y.log else panel.spans[1]
    guides = [
        Line(guide.legend, [guide.x] * 2, ends, GREY, dash="dash", weight=0.5)
        for guide in panel.guides
    ]
    return [_trace(mark, mark.entry(written), scale, panel) for mark in (*panel.marks, *guides)]


def _trace(mark: Mark, entry: str, scale: float, panel: Panel) -> Spec:
    x, y = mark.columns[:2]
    trace: Spec = {"type": "scatter", "x": x, "y": y, "opacity": mark.opacity}
    trace |= {"name": as_html(entry or mark.name), "legendgroup": as_html(entry)}
    trace["meta"] = _naming(mark, panel)
    return trace | _tooltip(mark, panel) | _look(mark, scale)


def _naming(mark: Mark, panel: Panel) -> Spec:
    """For narrow.js: the words to write beside the mark, and its entry with and without them."""
    label, entry, without = "", mark.entry(()), mark.entry(())
    if isinstance(mark, Curve) and mark.name_at_end:
        label, entry, without = _name_text(mark), "", without or mark.name
    elif isinstance(mark, Curve) and mark.label:
        label, entry = _label_text(mark.label, panel), mark.entry({mark.label})
    entries = {"withLabel": as_html(entry), "withoutLabel": as_html(without)}
    return entries | {"label": label, "colour": mark.colour}


def _tooltip(mark: Mark, panel: Panel) -> Spec:
    """It gives the mark's name, each number under its axis's title, and the point's note."""
    if panel.x.hidden or isinstance(mark, Band) or not mark.name:
        return {"hoverinfo": "skip"}
    spec: Spec = {}
    x = "%{x:.4~%}" if panel.x.percent else "%{x:,.6~g}"
    y = "%{y:.4~%}" if panel.y.percent else "%{y:,.5~g}"
    if isinstance(mark, Curve) and mark.rounding:
        values = np.nan_to_num(mark.columns[1]).tolist()
        spec["customdata"], y = [mark.rounding(value, 5) for value in values], "%{customdata}"
    lines = [mark.name, f"{panel.x.title or 'x'}: {x}", f"{panel.y.title or 'y'}: {y}"]
    if isinstance(mark, Curve) and mark.notes:
        spec["hovertext"] = [as_html(note) for note in mark.notes]
        lines.append("%{hovertext}")
    return spec | {"hovertemplate": "<br>".join(map(as_html, lines)) + "<extra></extra>"}


def _look(mark: Mark, scale: float) -> Spec:
    """Returns the part of a trace that depends on the kind of mark."""
    x, y, low, high = mark.columns
    look: Spec
    match mark:
        case Line():
            stroke = {"color": mark.colour, "dash": mark.dash, "width": 2.4 * scale * mark.weight}
            look = {"mode": "lines", "line": stroke}
            if mark.marker:
                look |= {"mode": "lines+markers", "marker": _marker(mark.points, scale)}
        case Points():
            look = {"mode": "markers", "marker": _marker(mark, scale)}
            if mark.error_bars:
                bars = {"array": high - y, "arrayminus": y - low, "thickness": 1.2, "width": 0}
                look["error_y"] = bars | {"color": mark.colour}
        case Band():
            look = {"mode": "none", "x": np.append(x, x[::-1]), "y": np.append(low, high[::-1])}
            look |= {"fill": "toself", "fillcolor": mark.colour}
            look["opacity"] = BAND_OPACITY * mark.opacity
        case Bars():
            look = {"type": "bar", "marker": {"color": mark.colour}}
        case Text():
            look = {"mode": "text", "text": [*map(as_html, mark.texts)], "cliponaxis": False}
            look |= {"textposition": mark.side, "textfont": {"color": mark.colour, "size": 14}}
            if mark.clearance:  # Plotly sets a text off by its own trace's marker, and no other way
                unseen = {"size": MARKER * scale * mark.clearance, "opacity": 0}
                look |= {"mode": "markers+text", "marker": unseen}
    return look


def _marker(points: Points, scale: float) -> Spec:
    return {
        "symbol": MARKERS.get(points.marker, points.marker),
        "size": MARKER * scale * points.size,
        "color": "rgba(0,0,0,0)" if points.fill == "none" else points.fill or points.colour,
        "line": {"color": points.colour, "width": 1.5 if points.fill else 0},
    }

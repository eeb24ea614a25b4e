"""How many panels a page holds, and the pages of a chart that has more."""

import math
from dataclasses import replace

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.printing.sizes import Size

SLIDE_COLUMNS, SLIDE_ROWS = 5, 4
ROOMY_SLIDE = 12  # panels, once a chart needs several slides anyway
TALLEST = 9.2  # inches of panels, on a journal's page


def columns_of(chart: Chart, size: Size) -> int:
    """The panels that stand abreast in print."""
    count = len(chart.panels)
    if chart.is_stacked:
        return chart.columns
    if size.height:  # a slide is wide, and cannot grow
        needed = math.ceil(count / _slide_rows(chart))
        return chart.columns if chart.columns == 1 else max(chart.columns, needed)
    if size.width < 4 and len({panel.height for panel in chart.panels}) > 1:
        return 2 if chart.columns == 4 else chart.columns  # rows of different heights do not mix
    if size.width < 4 and count > 8 and not chart.paired:  # two abreast would fill a whole page
        return min(chart.columns, 3)
    return min(chart.columns, round(size.width / 1.7))


def natural_height(chart: Chart, size: Size) -> float:
    """The inches that the panels take on a page that may grow."""
    width, columns = size.width, columns_of(chart, size)
    heights = [panel.height for panel in chart.panels[::columns]]
    rows = sum(heights)
    if columns > 1:
        if not chart.is_stacked:  # even a low row has its own titles and ticks
            rows = sum(max(height, 0.85) for height in heights)
        is_long = width < 4 and rows > 3 and not chart.paired
        row = 0.3 + 0.55 * width / columns
        return max(min(row, 0.9) * rows if is_long else row * rows, 1.6) + 0.15
    return max((1.5 + 0.24 * width) * (0.85 if len(heights) > 1 else 1) * rows, 2.1)


def most_panels(chart: Chart, size: Size) -> int:
    """How many of the chart's panels fit on one page."""
    if size.height:
        if chart.paired:
            return 2 * SLIDE_COLUMNS
        keeps_columns = chart.columns == 1 or chart.is_stacked
        return _slide_rows(chart) * (chart.columns if keeps_columns else SLIDE_COLUMNS)
    shorter = (replace(chart, panels=chart.panels[:k]) for k in range(len(chart.panels), 1, -1))
    return next((len(one.panels) for one in shorter if natural_height(one, size) <= TALLEST), 1)


def pages_of(chart: Chart, size: Size) -> list[Chart]:
    """The chart itself if it fits, or else numbered pages that are about equally full."""
    count, most = len(chart.panels), most_panels(chart, size)
    if count <= most:
        return [chart]
    if size.height:
        most = min(most, ROOMY_SLIDE)
    even = math.ceil(count / math.ceil(count / most))
    row = 2 if chart.paired else chart.columns
    each = min(math.ceil(even / row) * row, most)
    parts = [chart.panels[k : k + each] for k in range(0, count, each)]
    return [
        replace(chart, panels=part, title=f"{chart.title} (page {k} of {len(parts)})".lstrip())
        for k, part in enumerate(parts, 1)
    ]


def _slide_rows(chart: Chart) -> int:
    """A caption or a note takes the room of one row."""
    return SLIDE_ROWS - bool(chart.caption or chart.note)

"""A chart's page, from the top: the title, the panels, the legend and the caption."""

import re
from typing import Any

from matplotlib.figure import Figure
from matplotlib.transforms import ScaledTranslation

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import FORMULA, as_mathtext
from vbw_core.drawing.printing.grid import Grid
from vbw_core.drawing.printing.legend import add_legends
from vbw_core.drawing.printing.pagination import natural_height
from vbw_core.drawing.printing.sizes import Size, legible
from vbw_core.drawing.printing.typesetting import LEADING, text_width, wrap, wrapped

CAPTION_SHARE = 0.3  # of a slide's height; a longer caption gets smaller type
GAP = 0.04  # inches between the parts, times the pen


def draw_page(figure: Figure, chart: Chart, size: Size) -> None:
    grid = Grid(figure, chart, size)
    panels = natural_height(chart, size)
    figure.set_size_inches(size.width, size.height or panels)
    above, caption = _write_title(figure, chart, size), _write_caption(figure, chart, size)
    # The legend takes room from the panels, and gets the labels that then find none in them.
    entries: dict[str, Any] = grid.entries()
    while True:
        figure.legends.clear()
        beneath = caption + add_legends(figure, entries, size, caption) + GAP * size.pen / 2
        figure.set_figheight(size.height or above + panels + beneath)
        grid.arrange(above, beneath, listed=entries)
        if grid.entries().keys() <= entries.keys():
            return
        entries = grid.entries(keeping=entries)


def _write_title(figure: Figure, chart: Chart, size: Size) -> float:
    """Returns the inches that it takes, with the margin."""
    room, points = 72 * (size.width - 2 * size.margin), size.title
    if not chart.title:
        return size.margin
    if size.height:  # one line if it can, as the slide does not grow
        points = max(min(points, points * room / text_width(chart.title, points)), size.text)
    text = wrapped(_breakable(chart.title, points, room + 1), points, room + 1)
    top = ScaledTranslation(size.margin, -0.8 * size.margin, figure.dpi_scale_trans)
    look: dict[str, Any] = {"size": points, "ha": "left", "va": "top", "in_layout": False}
    figure.suptitle(text, linespacing=LEADING, x=0, y=1, transform=figure.transFigure + top, **look)
    lines = size.title + text.count("\n") * points
    return 0.8 * size.margin + LEADING * lines / 72 + GAP * size.pen


def _breakable(text: str, points: float, room: float) -> str:
    """The text with a line break in each word, such as an address, that is wider than the page."""

    def broken(word: re.Match[str]) -> str:
        if FORMULA.search(word[0]):
            return word[0]
        pieces = [""]
        for letter in word[0]:
            if text_width(pieces[-1] + letter, points) > room:
                pieces.append("")
            pieces[-1] += letter
        return "\n".join(pieces)

    return re.sub(r"\S+", broken, text)


def _write_caption(figure: Figure, chart: Chart, size: Size) -> float:
    """Returns the inches that it takes. Each line has its own baseline, whatever its letters."""
    caption = "\n".join(filter(None, [chart.note, chart.caption]))
    if not caption:
        return 0.6 * size.margin
    room, points = 72 * (size.width - 2 * size.margin), legible(size.small, [caption])
    caption = _breakable(caption, points, room)
    lines = wrap(caption, points, room)
    while size.height and LEADING * points * len(lines) > 72 * CAPTION_SHARE * size.height:
        points *= 0.95
        lines = wrap(caption, points, room)
    step = LEADING * points / 72
    top = 0.6 * size.margin + step * max(len(lines), chart.caption_lines if size.height else 0)
    for k, line in enumerate(lines):
        place = size.margin, top - step * (k + 0.75)
        figure.text(*place, as_mathtext(line), size=points, transform=figure.dpi_scale_trans)
    return top + 2 * GAP * size.pen

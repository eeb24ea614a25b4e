"""Paragraphs and tables as charts that have only text, so that they can stand on slides."""

from collections.abc import Sequence
from itertools import accumulate, zip_longest

from vbw_core.drawing.chart import Axis, Chart, Panel, Text
from vbw_core.drawing.matplotlib_renderer import printing_at
from vbw_core.drawing.printing.sizes import SIZES
from vbw_core.drawing.printing.typesetting import text_width, wrap
from vbw_core.drawing.table import Table
from vbw_core.figures import colours

SIZE = SIZES["slide"]
ROOM = 72 * (SIZE.width - 2 * SIZE.margin) - 20  # points across
LINES = 11  # in a slide's small type, between its title and a long caption
TABLE_SCALE, GAP = 0.8, 20  # of a table's type, and the points between its columns
NARROW = 130  # points: headings and texts are wrapped no narrower than this, or their numbers

Cell = tuple[float, str, str]  # its place in points, the side of it that the text is on, the text
Line = list[Cell]


def text_slides(paragraphs: Sequence[str], scale: float = 1.0) -> list[Chart]:
    """A paragraph goes on to the next slide whole."""
    with printing_at("slide"):
        blocks = [_paragraph(text, scale) for text in paragraphs]
    return _paged([], blocks, scale)


def table_slides(table: Table, paragraphs: Sequence[str]) -> list[Chart]:
    """Each slide has the headings. Columns that do not fit go on to further slides."""
    rows, points = [table.headings, *table.cells()], SIZE.small * TABLE_SCALE
    is_number, slides = [bool(style) for style in table.columns.values()], []
    with printing_at("slide"):
        about = [*paragraphs, *filter(None, [table.note])]
        above = [line for text in about for line in _paragraph(text, TABLE_SCALE)]
        widths = [_column_width(column, points) for column in zip(*rows, strict=True)]
        for columns in _abreast(widths):
            starts = [0, *accumulate(widths[k] + GAP for k in columns)]
            places = [
                (start + widths[k], "left") if is_number[k] else (start, "right")
                for k, start in zip(columns, starts, strict=False)
            ]
            head, *blocks = (
                _row(places, [wrap(row[k], points, widths[k] + 1) for k in columns]) for row in rows
            )
            slides += _paged(above + head, blocks, TABLE_SCALE)
    return slides


def _paragraph(text: str, scale: float) -> list[Line]:
    return [[(0, "right", line)] for line in wrap(text, SIZE.small * scale, ROOM)]


def _column_width(column: Sequence[str], points: float) -> float:
    heading, *cells = (text_width(text, points) for text in column)
    longest_word = max(text_width(word, points) for word in column[0].split())
    return min(max(min(heading, NARROW), longest_word, *cells), 0.65 * ROOM)


def _abreast(widths: Sequence[float]) -> list[list[int]]:
    """The columns of each slide. The first names the rows, and so stands on all."""
    groups = [[0]]
    for k in range(1, len(widths)):
        if len(groups[-1]) > 1 and sum(widths[j] + GAP for j in groups[-1]) + widths[k] > ROOM:
            groups.append([0])
        groups[-1].append(k)
    return groups


def _row(places: Sequence[tuple[float, str]], cells: Sequence[list[str]]) -> list[Line]:
    return [
        [(x, side, text) for (x, side), text in zip(places, texts, strict=True)]
        for texts in zip_longest(*cells, fillvalue="")
    ]


def _paged(head: list[Line], blocks: Sequence[list[Line]], scale: float) -> list[Chart]:
    most, pages = round(LINES / scale), [[*head]]
    for block in blocks:
        if len(pages[-1]) + len(block) > most and len(pages[-1]) > len(head):
            pages.append([*head])
        pages[-1] += block
    return [_chart(lines, max(most, len(lines)), scale) for lines in pages]


def _chart(lines: Sequence[Line], most: int, scale: float) -> Chart:
    marks = [
        Text([x], [-k - 0.7], colours.INK, [text], f"middle {side}", size=scale)
        for k, line in enumerate(lines)
        for x, side, text in line
    ]
    across = Axis(hidden=True, low=0, high=ROOM, padding=0.01)
    return Chart("", [Panel(marks, across, Axis(hidden=True, low=-most, high=0, padding=0))])

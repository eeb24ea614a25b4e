"""Paragraphs and tables as charts that have only text, so that they can stand on slides."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, zip_longest

from vbw_core.drawing.chart import Axis, Chart, Line, Panel, Text
from vbw_core.drawing.matplotlib_renderer import printing_at
from vbw_core.drawing.notation import FORMULA
from vbw_core.drawing.printing.sizes import SIZES
from vbw_core.drawing.printing.typesetting import text_width, wrap
from vbw_core.drawing.table import Table
from vbw_core.figures import colours

SIZE = SIZES["slide"]
ROOM = 72 * (SIZE.width - 2 * SIZE.margin) - 20  # points across
LINES = 11  # in a slide's small type, between its title and a long caption
SHORT_TABLE, LONG_TABLE = 1.1, 0.8  # the scale of their type
GAP, NARROW = 20, 130  # points between columns, and to which a heading is wrapped

Cell = tuple[float, str, str]  # its place in points, the side of it that the text is on, the text
Row = list[Cell]  # one line. An empty one gives the line above it twice the height.


def text_slides(paragraphs: Sequence[str], scale: float = 1.0) -> list[Chart]:
    """A paragraph goes on to the next slide whole."""
    with printing_at("slide"):
        blocks = [_paragraph(text, scale) for text in paragraphs]
    return _paged([], blocks, scale)


def table_slides(table: Table, paragraphs: Sequence[str]) -> list[Chart]:
    """Each slide has the headings. Columns that do not fit go on to further slides."""
    with printing_at("slide"):
        slides = _table_slides(table, paragraphs, SHORT_TABLE)
        return slides if len(slides) == 1 else _table_slides(table, paragraphs, LONG_TABLE)


def _table_slides(table: Table, paragraphs: Sequence[str], scale: float) -> list[Chart]:
    rows, points = [table.headings, *table.cells()], SIZE.small * scale
    is_number, slides = [bool(style) for style in table.columns.values()], []
    about = [*paragraphs, *filter(None, [table.note])]
    above = [line for text in about for line in _paragraph(text, scale)]
    widths = [_column_width(column, points) for column in zip(*rows, strict=True)]
    for columns in _abreast(widths):
        *starts, end = 0, *accumulate(widths[k] + GAP for k in columns)
        places = [
            (start + widths[k], "left") if is_number[k] else (start, "right")
            for k, start in zip(columns, starts, strict=True)
        ]
        head, *blocks = (
            _row(places, [wrap(row[k], points, widths[k] + 1) for k in columns]) for row in rows
        )
        rule = Line("", [0, end - GAP], [-len(above + head)] * 2, colours.NEUTRAL, weight=0.4)
        slides += _paged(above + head, blocks, scale, rule)
    return slides


def _paragraph(text: str, scale: float) -> list[Row]:
    if FORMULA.fullmatch(text):
        return [[(2 * GAP, "right", text.replace(r"\frac", r"\dfrac"))], []]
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


def _row(places: Sequence[tuple[float, str]], cells: Sequence[list[str]]) -> list[Row]:
    return [
        [(x, side, text) for (x, side), text in zip(places, texts, strict=True)]
        for texts in zip_longest(*cells, fillvalue="")
    ]


def _paged(head: list[Row], blocks: Sequence[list[Row]], scale: float, *rules: Line) -> list[Chart]:
    most, pages = round(LINES / scale), [[*head]]
    for block in blocks:
        if len(pages[-1]) + len(block) > most and len(pages[-1]) > len(head):
            pages.append([*head])
        pages[-1] += block
    across, charts = Axis(hidden=True, low=0, high=ROOM, padding=0.01), []
    for lines in pages:
        down = Axis(hidden=True, low=-max(most, len(lines)), high=0, padding=0)
        charts.append(Chart("", [Panel([*_texts(lines, scale), *rules], across, down)]))
    return charts


def _texts(lines: list[Row], scale: float) -> Iterator[Text]:
    for k, line in enumerate(lines):
        y = -k - (1 if lines[k + 1 : k + 2] == [[]] else 0.5)
        for x, side, text in line:
            yield Text([x], [y], colours.INK, [text], f"middle {side}", size=scale)

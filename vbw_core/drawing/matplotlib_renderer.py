"""A chart as PDF, SVG or PNG for a journal or a slide, through matplotlib."""

import io
import logging
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.patheffects import Normal
from matplotlib.text import Text
from PIL import Image

from vbw_core.drawing.chart import Chart
from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.printing.page import draw_page
from vbw_core.drawing.printing.pagination import most_panels, pages_of
from vbw_core.drawing.printing.sizes import SIZES
from vbw_core.errors import InputError

TRUETYPE: dict[Any, Any] = {"pdf.fonttype": 42, "ps.fonttype": 42}  # journals refuse Type 3
OUTLINES = Normal()
_drawing = threading.RLock()  # matplotlib's settings and mathtext parser are global
# The font of a formula's prime has no date, and fontTools would say so whenever a PDF embeds it.
logging.getLogger("fontTools.ttLib.tables._h_e_a_d").setLevel(logging.ERROR)


class JournalFigure(Figure):
    """It saves no Type 3 fonts, and shows in a notebook that has not imported pyplot."""

    def savefig(self, fname: Any, **options: Any) -> None:
        with _drawing:
            if isinstance(fname, PdfPages):
                self._add_page(fname, options)
            else:
                with matplotlib.rc_context(TRUETYPE):
                    super().savefig(fname, **options)

    def _add_page(self, pages: Any, options: dict[str, Any]) -> None:
        # PdfPages embeds fonts when it closes, by the caller's settings, and text written for
        # another type would be garbled. A path effect draws text as outlines, with no font.
        is_type_3 = matplotlib.rcParams["pdf.fonttype"] == 3
        texts = [text for text in self.findobj(Text) if is_type_3 and not text.get_path_effects()]
        for text in texts:
            text.set_path_effects([OUTLINES])
        try:
            super().savefig(pages, **options)
        finally:
            for text in self.findobj(Text):  # ticks made while saving copy the effect
                if text.get_path_effects() == [OUTLINES]:
                    text.set_path_effects([])

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        file = io.BytesIO()
        self.savefig(file, format="png", dpi=200)
        return file.getvalue(), {"width": round(100 * min(self.get_figwidth(), 8))}


def render(chart: Chart, kind: str, width: str, description: str) -> bytes:
    """Too many panels become the pages of a PDF, and are refused as SVG or PNG."""
    if kind == "pdf":
        return render_pages([chart], width, description)
    _check_fits(chart, width)
    file = io.BytesIO()
    metadata: dict[str, Any] = {"Title": as_plain(chart.title), "Description": description}
    if kind == "svg":  # without a date, the same command writes the same bytes
        metadata["Date"] = None
    with printing_at(width):
        _settled(chart, width).savefig(file, format=kind, dpi=SIZES[width].dpi, metadata=metadata)
    return file.getvalue()


def render_pages(
    charts: Sequence[Chart],
    width: str,
    description: str,
    progress: Callable[[float], object] | None = None,
) -> bytes:
    """One PDF with each chart's page or pages. `progress` hears the share that is done."""
    file = io.BytesIO()
    metadata = {"Title": as_plain(charts[0].title), "Subject": description, "CreationDate": None}
    pages = PdfPages(file, metadata=metadata)
    charts = [page for chart in charts for page in pages_of(chart, SIZES[width])]
    try:
        for done, chart in enumerate(charts, 1):
            with printing_at(width):  # for one page at a time, so that others can draw in between
                pages.savefig(_settled(chart, width))
            if progress:
                progress(done / len(charts))
    finally:
        with printing_at(width):  # the fonts are embedded now
            pages.close()
    return file.getvalue()


def render_pictures(charts: Iterable[Chart], width: str, pixels: int) -> Iterator[Image.Image]:
    """Each chart as a picture that is so many `pixels` wide, one at a time."""
    # One figure serves them all: each new one would keep its pixels until Python collects cycles.
    with printing_at(width):
        figure = Figure(dpi=pixels / SIZES[width].width)
        canvas = FigureCanvasAgg(figure)
    for chart in charts:
        with printing_at(width):  # for one picture at a time, so that others can draw in between
            figure.clear()
            draw_page(figure, chart, SIZES[width])
            figure.set_layout_engine(None)
            pixel_bytes, size = canvas.print_to_buffer()
        yield Image.frombytes("RGBA", size, pixel_bytes).convert("RGB")


def as_matplotlib(chart: Chart, width: str) -> Figure:
    if SIZES[width].height:  # any other figure grows with its panels
        _check_fits(chart, width)
    with printing_at(width):
        figure = JournalFigure()
        FigureCanvasAgg(figure)  # without one, each measure of a text starts to save the figure
        draw_page(figure, chart, SIZES[width])
        return figure


def _check_fits(chart: Chart, width: str) -> None:
    count, most = len(chart.panels), most_panels(chart, SIZES[width])
    if count > most:
        raise InputError(
            f"The chart has {count} panels, and {most} fit in one picture of this size; "
            "choose fewer, or save a PDF, which has several pages."
        )


def _settled(chart: Chart, width: str) -> Figure:
    """Nobody will change it, so saving need not lay it out again."""
    figure = as_matplotlib(chart, width)
    figure.set_layout_engine(None)
    return figure


@contextmanager
def printing_at(width: str) -> Iterator[None]:
    """Text is drawn and measured only within this."""
    settings = matplotlib.rcParamsDefault | SIZES[width].style | TRUETYPE
    with _drawing, matplotlib.rc_context(settings):
        yield

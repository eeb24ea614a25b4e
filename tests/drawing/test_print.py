import io
import re
from dataclasses import replace

import pytest
from PIL import Image

from tests.drawing.printed import faults
from vbw_core.drawing.chart import Axis, Chart, Line, Panel, Points, Text
from vbw_core.drawing.matplotlib_renderer import as_matplotlib, render, render_pages

LINE = Line("r_{1}", [0, 1], [1e-5, 1], "#2f7ed8")
CHART = Chart("A line", [Panel([LINE], Axis("time"), Axis("share", log=True))])
DOTS = Points("dots", [0, 1], [0, 1], "#bf2b38", size=3)
NUMBERS = Text([0, 1], [0, 1], "#ffffff", ["1", "22"])
HIDDEN = Axis(hidden=True)
GRAPH = Chart("A graph", [Panel([DOTS, NUMBERS], HIDDEN, HIDDEN)])
WORDS = "Each step joins a free end of r_{2} to a random partner. "


@pytest.mark.parametrize(
    ("place", "text", "points", "fault"),
    [
        ((0.05, 0.95), "over the title", 9, "overlaps"),
        ((0.95, 0.5), "too far right", 9, "leaves the page"),
        ((0.3, 0.7), "$r_1$", 7, "type of 4.9 points"),
        ((0.3, 0.7), "r₁", 7, "small letters"),
    ],
)
def test_the_check_finds_each_fault(place, text, points, fault):
    figure = as_matplotlib(CHART, "one")
    assert faults(figure) == []
    figure.text(*place, text, size=points)
    (found,) = faults(figure)
    assert fault in found


def test_a_slide_is_full_hd_whatever_it_holds():
    for chart in (CHART, replace(GRAPH, caption=WORDS * 30)):
        with Image.open(io.BytesIO(render(chart, "png", "slide", ""))) as picture:
            assert picture.size == (1920, 1080)


def test_a_graph_fills_its_slide_and_stands_still_while_the_caption_changes():
    charts = [replace(GRAPH, caption=WORDS * k, caption_lines=3) for k in (1, 4, 8)]
    short, full, longer = (as_matplotlib(one, "slide").axes[0].get_position() for one in charts)
    assert short.bounds == full.bounds and short.width > 0.9 and short.height > 0.55
    assert longer.y0 > short.y0


def test_a_text_can_stand_on_its_marker_in_its_own_colour():
    (axes,) = as_matplotlib(GRAPH, "slide").axes
    box = axes.texts[1].get_window_extent()
    assert (box.min + box.max) / 2 == pytest.approx(axes.transData.transform((1, 1)), abs=5)
    assert axes.texts[1].get_color() == "#ffffff"


@pytest.mark.filterwarnings("error")  # a missing glyph is a warning
@pytest.mark.parametrize("width", ["one", "two", "slide"])
def test_long_words_and_every_symbol_fit(width):
    words = r"rᵢ, zᵢ, r₀, α, ε = 10⁻⁵, r_{i+1}, $5 or $6, x_{\no$^%} a\_{1}. " + WORDS
    panel = Panel([replace(LINE, name=words)], Axis(words), Axis("share of r₀"), words)
    assert faults(as_matplotlib(Chart(words, [panel], caption=words * 2), width)) == []


def test_dollars_stay_text():
    svg = render(replace(CHART, title="$x$ and r_{1}"), "svg", "slide", "").decode()
    plain = render(replace(CHART, title="x and r_{1}"), "svg", "slide", "").decode()
    assert svg.count("<use") == plain.count("<use") + 2


def test_a_legend_stands_in_columns():
    lines = [replace(LINE, name="line " + "long" * (k % 3) + str(k)) for k in range(7)]
    figure = as_matplotlib(Chart("", [Panel(lines, Axis(), Axis())]), "one")
    figure.draw_without_rendering()
    (legend,) = figure.legends
    starts = {round(text.get_window_extent().x0) for text in legend.texts if text.get_text()}
    assert len(starts) == 4  # for two rows


def test_pages_make_one_pdf_with_truetype():
    shares = []
    pdf = render_pages([CHART, GRAPH], "slide", "made by this", shares.append)
    assert shares == [0.5, 1] and b"made by this" in pdf
    assert re.findall(rb"/MediaBox \[ (.*?) \]", pdf) == [b"0 0 960 540"] * 2
    assert b"/FontFile2" in pdf and b"/Type3" not in pdf

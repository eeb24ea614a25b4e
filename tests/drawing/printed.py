"""What is wrong with a chart in print, measured on the drawn figure and on its PDF."""

import io
import re
from itertools import combinations
from unittest.mock import patch

import matplotlib
from matplotlib.text import Text


def smallest_type(figure):
    """In points, of the fonts that the PDF selects, subscripts included."""
    file = io.BytesIO()
    with matplotlib.rc_context({"pdf.compression": 0}):
        figure.savefig(file, format="pdf")
    return min(map(float, re.findall(rb"/F\d+\s+([\d.]+)\s+Tf", file.getvalue())))


def drawn_texts(figure):
    """Each with its box. Only drawing tells which ticks' labels are used."""
    drawn, draw = {}, Text.draw

    def record(text, renderer):
        draw(text, renderer)
        if text.get_visible() and text.get_text().strip():
            drawn[text] = Text.get_window_extent(text, renderer)  # without a leader

    figure.draw_without_rendering()
    figure.set_layout_engine("none")
    with patch.object(Text, "draw", record):
        figure.draw_without_rendering()
    return [(text.get_text(), box) for text, box in drawn.items()]


def faults(figure):
    texts, page = drawn_texts(figure), figure.bbox
    touch = -0.25 * figure.dpi / 72  # a box is a little larger than its ink
    found = [
        f"{one} overlaps {other}"
        for (one, box), (other, other_box) in combinations(texts, 2)
        if box.padded(touch).overlaps(other_box.padded(touch))
    ]
    for text, box in texts:
        if not (page.contains(*box.min) and page.contains(*box.max)):
            found.append(f"{text} leaves the page")
        if re.search("[₀-₉ᵢ⁰¹²³⁴-⁹]", text):  # smaller than their font's size says
            found.append(f"{text} has Unicode's small letters")
    if (points := smallest_type(figure)) < 6:
        found.append(f"type of {points:.1f} points")
    return found

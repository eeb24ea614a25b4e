"""A user's text stays text in every output."""

import csv
import html
import logging

import pytest

from vbw_core.drawing.chart import Axis, Chart, Line, Panel
from vbw_core.drawing.matplotlib_renderer import as_matplotlib
from vbw_core.drawing.notation import as_html, as_latex, as_mathtext, verbatim

TEXTS = ["$5 and $x^2$", "<b>a</b> &amp; b", "100%{x}", "r_{0} {a}", r"\alpha \$ a\\"]


def chart_named(text):
    return Chart(text, [Panel([Line(text, [0, 1], [0, 1], "#000000")], Axis("x"), Axis("y"))])


@pytest.mark.parametrize("text", TEXTS)
def test_on_screen_in_print_and_in_csv(text):
    label = verbatim(text)
    assert html.unescape(as_html(label)) == text
    assert not any(sign in as_html(label) for sign in ("<", "$", "%{"))
    assert as_mathtext(label) == text.replace("$", r"\$")
    assert list(csv.reader(chart_named(label).to_csv().splitlines()))[1][1] == text


def test_in_latex():
    assert as_latex(verbatim(r"[a_{1}] \x <5% β é 中")) == (
        r"{}[a\_\{1\}] \textbackslash{}x $<$5\% $\beta$ é (U+4E2D)"
    )


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("text", ["中 r₀ \\$ x_{1}", "א r₀ 𝔸"])
def test_a_letter_that_a_font_lacks_is_never_an_empty_box(text, caplog):
    with caplog.at_level(logging.WARNING):
        figure = as_matplotlib(chart_named(verbatim(text)), "one")
        figure.draw_without_rendering()
    assert not caplog.records
    assert figure.get_suptitle().startswith(("(U+4E2D) r$_", "א r₀ 𝔸"))

import re
from dataclasses import replace

import pytest

from vbw_core.drawing.chart import Axis, Chart, Line, Panel
from vbw_core.drawing.export import export, first_page
from vbw_core.drawing.printing.pagination import pages_of
from vbw_core.drawing.printing.sizes import SIZES
from vbw_core.errors import InputError


def grid(count, columns=4, **others):
    line = Line("y", [0, 1], [0, 1], "#000000")
    panels = [Panel([line], Axis(), Axis(), str(k)) for k in range(count)]
    return Chart("Many", panels, columns, **others)


@pytest.mark.parametrize("width", SIZES)
@pytest.mark.parametrize("shape", [{}, {"columns": 1}, {"paired": True}, {"caption": "Words."}])
def test_every_panel_is_on_one_page_that_fits(width, shape):
    for count in (2, 10, 22, 40, 80):
        chart = grid(count, **shape)
        pages = pages_of(chart, SIZES[width])
        assert [panel for page in pages for panel in page.panels] == chart.panels
        assert all(pages_of(page, SIZES[width]) == [page] for page in pages)
        assert not chart.paired or all(len(page.panels) % 2 == 0 for page in pages)
    assert pages[1].title == f"Many (page 2 of {len(pages)})"


@pytest.mark.parametrize("kind", ["svg", "png"])
@pytest.mark.parametrize(("width", "most"), [("one", 30), ("two", 28), ("slide", 20)])
def test_one_picture_says_how_many_panels_fit(kind, width, most):
    with pytest.raises(InputError, match=f"has 40 panels, and {most} fit"):
        export(grid(40), kind, width, "")


def test_a_preview_says_that_it_is_the_first_page():
    chart = grid(20)
    assert first_page(chart, "slide") == (chart, "")
    page, words = first_page(replace(chart, caption="It takes a row."), "slide")
    assert len(page.panels) == 12 and "first of the PDF's 2 pages" in words


@pytest.mark.slow
def test_a_pdf_has_all_the_pages():
    pdf = export(grid(5, columns=1), "pdf", "slide", "")
    assert len(re.findall(rb"/Type /Page\b", pdf)) == 2

"""Journals refuse Type 3 fonts, which matplotlib chooses only when a figure is saved."""

import io

import matplotlib
import pytest
from matplotlib.backends.backend_pdf import PdfPages

import vbw_core as vbw


@pytest.fixture
def figure():
    figure = vbw.figure("bounds", degrees=range(3, 6), lines="lower").to_matplotlib()
    figure.axes[0].set_title(r"My own $\alpha$")
    return figure


def saved(figure, kind):
    file = io.BytesIO()
    figure.savefig(file, format=kind)
    return file.getvalue()


@pytest.mark.parametrize("kind", ["pdf", "eps", "ps"])
@pytest.mark.slow
def test_savefig_embeds_truetype_and_leaves_the_settings_alone(figure, kind):
    settings = dict(matplotlib.rcParams.find_all("font"))
    data = saved(figure, kind)
    assert b"/Type3" not in data and b"/FontType 3 " not in data
    assert (b"/FontFile2" if kind == "pdf" else b"/FontType 42") in data
    assert dict(matplotlib.rcParams.find_all("font")) == settings
    assert matplotlib.rcParams["pdf.fonttype"] == matplotlib.rcParams["ps.fonttype"] == 3


def test_a_formula_with_a_prime_is_saved_without_a_warning(figure, caplog):
    figure.axes[0].set_title("$r'$", math_fontfamily="dejavusans")
    assert b"Cmsy10" in saved(figure, "pdf")
    assert not caplog.records


@pytest.mark.parametrize("fonttype", [3, 42])
def test_pdf_pages_get_outlines_unless_they_embed_truetype(figure, fonttype):
    file = io.BytesIO()
    figure.axes[0].locator_params("y", nbins=40)  # ticks that are made while saving
    with matplotlib.rc_context({"pdf.fonttype": fonttype}), PdfPages(file) as pages:
        pages.savefig(figure)
    assert b"/Type3" not in file.getvalue()
    assert (b"/FontFile2" in file.getvalue()) == (fonttype == 42)
    assert not any(artist.get_path_effects() for artist in figure.findobj())

"""The manual's commands run, its links lead somewhere, and its tables are what we compute."""

import re

import pytest

import vbw_core
from tests.driver import ROOT
from vbw_core.cli import main
from vbw_core.drawing.notation import cut_off
from vbw_core.experiments import published
from vbw_core.experiments.annealed import shipped
from vbw_core.experiments.bounds import bounds
from vbw_core.figures.catalog import FIGURES
from vbw_core.formats.known import FORMAT

PAGES = {
    path.stem: (path, path.read_text("utf-8"))
    for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}


def table_rows(page):
    lines = PAGES[page][1].splitlines()
    return [line.strip("| ").split(" | ") for line in lines if line.startswith("| ")]


@pytest.mark.parametrize("page", ["README", "library", "differences"])
@pytest.mark.slow
def test_the_commands_run_in_their_order(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    commands = re.findall(r"^vbw (.+)$", PAGES[page][1], re.MULTILINE)
    assert commands
    for command in commands:
        assert main(command.split()) == 0, command


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_files(page):
    path, text = PAGES[page]
    targets = re.findall(r"\]\((?!http)([^)#]+)", text)
    assert [target for target in targets if not (path.parent / target).is_file()] == []


def test_every_public_name_figure_and_format_is_listed():
    listed = {
        re.sub(r"`|\(.*", "", row[0]) for row in table_rows("library") + table_rows("formats")
    }
    assert {*vbw_core.__all__, *FIGURES, *FORMAT.options} - listed == {"auto"}


@pytest.mark.slow
def test_the_readmes_results():
    rows = [[float(cell) for cell in row[1:]] for row in table_rows("README") if len(row) == 9]
    for (d, *shown), annealed in zip(zip(*rows, strict=True), shipped(), strict=True):
        row = bounds(int(d), 0.5)
        lower = [float(cut_off(alpha, 3)) for alpha in (row.lower, row.sharper)]
        others = row.estimate, annealed.alpha, row.greedy_limit, row.dem
        assert shown == lower + [round(alpha, 3) for alpha in others]


def test_the_dem_column():
    rows = [[float(cell) for cell in row] for row in table_rows("differences") if row[0].isdigit()]
    assert len(rows) == 8
    for d, *shown in rows:
        ours = vbw_core.dem(d)
        reported = published.results("dem")[d]
        assert shown == [round(ours.alpha, 4), round(ours.alpha_closed, 4), reported]

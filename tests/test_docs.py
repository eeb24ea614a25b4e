"""The manual's commands and notebook run, its links lead somewhere, and its tables are true."""

import inspect
import re

import nbformat
import pytest
from nbclient import NotebookClient

import vbw_core
from tests.driver import ROOT
from vbw_core.cli import main
from vbw_core.drawing.notation import cut_off, rounded_up
from vbw_core.experiments import published
from vbw_core.experiments.annealed import shipped
from vbw_core.experiments.bounds import bounds
from vbw_core.experiments.look_ahead import look_ahead_alpha
from vbw_core.figures.catalog import FIGURES
from vbw_core.formats.known import FORMAT

PAGES = {
    path.stem: (path, path.read_text("utf-8"))
    for path in [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/*.md"))]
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
        assert main(command.partition("#")[0].split()) == 0, command


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_files(page):
    path, text = PAGES[page]
    targets = re.findall(r"\]\((?!http)([^)#]+)", text)
    assert [target for target in targets if not (path.parent / target).is_file()] == []


def test_every_public_name_figure_and_format_is_listed():
    names = re.findall(r"`(\w+)`", " ".join(row[1] for row in table_rows("library")))
    assert set(vbw_core.__all__) <= set(names)
    listed = {row[0].strip("`") for row in table_rows("library") + table_rows("formats")}
    assert {*FIGURES, *FORMAT.options} - listed == {"auto"}


def sections(docstring):
    _, *parts = re.split(r"^(\w[\w ]*)\n-{3,}\n", docstring, flags=re.MULTILINE)
    return dict(zip(parts[::2], parts[1::2], strict=True))


@pytest.mark.parametrize("name", vbw_core.__all__)
def test_a_public_name_has_a_numpydoc_docstring_with_every_argument(name):
    public = getattr(vbw_core, name)
    found = sections(inspect.getdoc(public))
    assert ">>> " in found["Examples"]
    if inspect.isclass(public) and issubclass(public, Exception):
        return  # it has no arguments of its own, and no source
    assert found["References"].strip()
    assert inspect.isclass(public) or found["Returns"].strip()
    entries = found.get("Parameters", "") + found.get("Attributes", "")
    heads = re.findall(r"^[\w*][^:\n]*", entries, re.MULTILINE)
    documented = set(re.findall(r"\w+", " ".join(heads)))
    arguments = set(inspect.signature(public).parameters)
    assert arguments <= documented if inspect.isclass(public) else arguments == documented


@pytest.mark.slow
def test_the_notebook_stores_no_output_and_runs_to_its_pdf(tmp_path):
    notebook = nbformat.read(ROOT / "examples" / "first_steps.ipynb", as_version=4)
    assert not any(cell.get("outputs") for cell in notebook.cells)
    NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    assert (tmp_path / "radii.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.slow
def test_the_readmes_results_are_what_we_compute():
    rows = [[float(cell) for cell in row[1:]] for row in table_rows("README") if len(row) == 9]
    for (d, *shown), annealed in zip(zip(*rows, strict=True), shipped(), strict=True):
        row = bounds(int(d), 0.5)
        lower = [float(cut_off(alpha, 3)) for alpha in (row.lower, row.sharper)]
        between = [round(alpha, 3) for alpha in (row.estimate, annealed.alpha)]
        between.append(round(look_ahead_alpha(int(d), 0.5), 3))
        upper = [float(rounded_up(alpha, 3)) for alpha in (row.upper, row.greedy_limit)]
        assert shown == [*lower, *between, *upper, round(row.dem, 3)]


@pytest.mark.slow
def test_the_dem_column_is_what_we_compute():
    rows = [[float(cell) for cell in row] for row in table_rows("differences") if row[0].isdigit()]
    assert len(rows) == 8
    for d, *shown in rows:
        ours = vbw_core.dem(d)
        reported = published.results("dem")[d]
        assert shown == [round(ours.alpha, 4), round(ours.alpha_closed, 4), reported]

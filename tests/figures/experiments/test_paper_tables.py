"""Given the paper's own single runs, our tables give the paper's own summaries."""

import csv

import pytest

from vbw_core import sweep
from vbw_core.cli import main
from vbw_core.experiments.presets import PRESETS
from vbw_core.experiments.summary import summarise
from vbw_core.figures.experiments.paper_tables import TABLES
from vbw_core.files import ASSETS
from vbw_core.parameters import PAPER_TABLES
from vbw_core.sweeps.file_format import sweep_text
from vbw_core.sweeps.grid import Run, Sweep

ROWS = list(csv.reader((ASSETS / "data/paper_appendix_runs.csv").read_text().splitlines()[1:]))
RUNS = [Run(int(d), int(n), 2, int(g), int(k), 0, 0, float(a), 1, 1, 1) for d, n, g, k, a in ROWS]
APPENDIX = Sweep(PRESETS["appendix-b"], tuple(sorted(RUNS)))


def rows(name, runs=APPENDIX):
    table = TABLES[name].make(runs)
    return [dict(zip(table.columns, row, strict=True)) for row in table.rows]


def test_table_1():
    ours, theirs = (list(row.values())[3:] for row in rows("table-1") if row["d"] == 4)
    assert ours == pytest.approx(theirs, abs=5e-6)


def test_exper():
    cubic, *others = rows("exper")
    assert [row["Exper"] for row in others] == [row["paper's Exper"] for row in others]
    assert (cubic["Exper"], cubic["paper's Exper"]) == (0.30958, 0.30924)  # see differences.md


def test_the_worst_graph_and_each_graphs_row():
    fifth = rows("appendix-b")[4]  # the paper marks this one
    assert (fifth["Max"], fifth["Min"], fifth["worst of"]) == (0.31104, 0.30924, "n")
    assert fifth["Avg"] == pytest.approx(0.31001, abs=5e-6)
    assert [row["worst of"] for row in rows("appendix-b")].count("d") == 8
    assert rows("small-n")[0]["Avg"] == fifth["Avg"]


def test_the_published_figures_stand_before_any_run():
    table, small, appendix = (
        rows(name, Sweep(PRESETS[name], ())) for name in ("table-1", "small-n", "appendix-b")
    )
    assert table[1]["100,000"] == 0.46180
    assert len(small) == 42 and all(row["paper's Min"] and not row["Min"] for row in small)
    assert [row[f"run {k}"] for row in appendix for k in range(1, 6)] == [
        run.alpha for run in APPENDIX.runs
    ]


@pytest.mark.parametrize(("preset", "alpha"), [("table-1", 0.46180), ("appendix-b", 0.46124)])
def test_a_preset_is_compared_with_its_own_table(preset, alpha):
    (cell,) = summarise(Sweep(PRESETS[preset], (next(run for run in RUNS if run.d == 4),)))
    assert cell.reported.alpha == pytest.approx(alpha, abs=5e-6)


@pytest.mark.parametrize("name", TABLES)
def test_the_command(name, tmp_path, monkeypatch):
    assert name in PAPER_TABLES
    monkeypatch.chdir(tmp_path)
    (tmp_path / "runs.csv").write_text(sweep_text(sweep([4], [1000], graphs=50, runs=2)))
    for file in ("t.csv", "t.tex"):
        assert main(["table", name, "--input", "runs.csv", "--output", file]) == 0
    lines = (tmp_path / "t.csv").read_text("utf-8-sig").splitlines()
    latex = (tmp_path / "t.tex").read_text("utf-8")
    assert latex.count("\\\\\n") == len(lines) > 1
    assert ("longtable" in latex) == (name == "appendix-b")

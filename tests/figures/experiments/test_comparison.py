"""Whatever reads a sweep keeps its methods apart."""

import csv
import io
from dataclasses import replace

import numpy as np
import pytest

from vbw_core import InputError, figure, sweep
from vbw_core.cli import main
from vbw_core.figures.experiments.comparison import which_is_best
from vbw_core.figures.experiments.means import means_table
from vbw_core.figures.experiments.paper_tables import TABLES
from vbw_core.figures.experiments.runs import experiments_table
from vbw_core.parameters import NO_BALL
from vbw_core.sweeps.file_format import sweep_text

GRID = {"degrees": [4], "sizes": [1000], "offsets": [2, NO_BALL], "graphs": 2, "runs": 2}
NAME = "=<b>$x_{1}$"
LEFT_OUT = "runs, with a method other than the greedy"


def first_half(graph, seed):
    return range(graph.n // 2)


@pytest.fixture(scope="module")
def plain():
    return sweep(**GRID)


@pytest.fixture(scope="module")
def mixed():
    return sweep(**GRID, methods=["look-ahead", "greedy", (NAME, first_half)])


@pytest.mark.parametrize("name", ["radii", "starting-radius", "ball-share", "balls"])
def test_a_figure_of_the_greedy_draws_no_other_method(name, plain, mixed):
    alone, among = (figure(name, data=data).content for data in (plain, mixed))
    assert replace(among, note="").to_csv() == alone.to_csv()
    assert f"8 of 16 {LEFT_OUT}" in among.note


@pytest.mark.parametrize("name", TABLES)
def test_the_papers_tables_are_of_the_greedy(name, plain, mixed):
    table = TABLES[name].make(mixed)
    assert table.rows == TABLES[name].make(plain).rows and LEFT_OUT in table.note
    with pytest.raises(InputError, match="add that to the sweep's methods"):
        TABLES[name].make(replace(mixed, grid=replace(mixed.grid, methods=("look-ahead",))))


@pytest.mark.parametrize("make", [means_table, experiments_table])
def test_means_are_by_method_and_only_the_greedy_is_predicted(make, mixed):
    rows = list(csv.DictReader(io.StringIO(make(mixed).to_csv())))
    assert [row["method"] for row in rows] == ["look-ahead", "greedy", "greedy", f"'{NAME}"]
    offset = next(heading for heading in rows[0] if heading.startswith("offset"))
    assert [row[offset] for row in rows] == ["", "2", "no ball", ""]
    assert [bool(row["predicted"]) for row in rows] == [False, True, True, False]
    means = np.reshape([run.alpha for run in mixed.runs], (4, 4)).mean(axis=1)
    assert [float(row["mean α"]) for row in rows] == pytest.approx(means)


def test_the_chart_has_each_methods_mean_under_its_own_name(mixed, tmp_path):
    drawn = figure("experiments", data=mixed)
    _, *points = drawn.content.panels[0].marks
    means = np.reshape([run.alpha for run in mixed.runs], (4, 4)).mean(axis=1)
    assert [one.y[0] for one in points] == pytest.approx(means)
    assert all(one.true_x == [1000] for one in points)
    assert len({one.colour for one in points}) == 4
    assert f"'{NAME}, simulated" in drawn.content.to_csv()
    assert "<b>$" not in drawn.to_plotly().data[-1].name
    drawn.save(tmp_path / "chart.pdf")


def test_many_offsets_crowd_out_no_method():
    runs = sweep([3], [20], offsets=range(1, 11), rules=["most"], graphs=1, runs=1)
    chart = figure("experiments", data=runs).content
    assert chart.panels[0].marks[-1].name == "rule most, simulated"
    assert chart.note == "Left out: 3 of 11 runs, with further methods or offsets."


def test_the_finding_claims_only_what_the_interval_shows():
    def finding(*methods, graphs=4):
        return which_is_best(sweep([4], [1000], methods=methods, graphs=graphs, runs=1))

    assert "lower** in α than the greedy" in finding("greedy", "look-ahead")
    assert "your function ends" in (worse := finding("greedy", (NAME, first_half)))
    assert "higher**" in worse
    assert "cannot be told from first_half" in finding(first_half, ("same", first_half))
    assert "too few to tell" in finding("greedy", "look-ahead", graphs=1)


def test_the_command_prints_the_differences(mixed, tmp_path, capsys):
    (tmp_path / "runs.csv").write_text(sweep_text(mixed), encoding="utf-8")
    command = ["table", "differences", "--input", str(tmp_path / "runs.csv")]
    assert main(command) == 0
    head, first, *_, last = capsys.readouterr().out.splitlines()
    assert "difference" in head and "look-ahead" in first and NAME in last and "+0." in last
    assert main([*command, "--output", str(tmp_path / "t.tex")]) == 0
    assert "vbw sweep" not in (tmp_path / "t.tex").read_text("utf-8")

"""A user's points on a chart, and their way through the command line."""

import shlex
from dataclasses import replace

import numpy as np
import pytest

from vbw_core import figure
from vbw_core.cli import main
from vbw_core.drawing.chart import Axis, Band, Chart, Line, Panel, Points
from vbw_core.drawing.notation import as_plain
from vbw_core.figures.points.marks import with_points
from vbw_core.figures.points.point_set import MOST_SERIES
from vbw_core.figures.points.reading import read_points

LINE = Line("known", [1, 2], [0.1, 0.2], "#e8590c", marker="diamond")
BAND = Band("open", [1, 2], [0.1, 0.2], "#667a99", low=[0, 0.1])
FIXED = Panel([BAND, LINE], Axis("x", low=1, high=2), Axis("y", low=0.1, high=0.2, percent=True))
LOG = Panel([LINE], Axis("x"), Axis("y", log=True), "second")
ONE, TWO = Chart("one", [FIXED]), Chart("two", [FIXED, LOG], shared_x=True, note="Its note.")


def added(chart, source):
    return with_points(chart, read_points(source))


def test_fixed_axes_grow_and_shared_ones_grow_together():
    chart = added(TWO, "x,y,low,high\n5,30%,0.01,0.9")
    (_, right), (bottom, top) = chart.panels[0].spans
    assert right > 5 and bottom < 0.01 and top > 0.9
    assert chart.panels[1].spans[0] == chart.panels[0].spans[0]
    assert chart.note == TWO.note and len(chart.panels[1].marks) == 1


def test_the_note_tells_of_each_point_that_is_not_drawn():
    chart = added(TWO, "x,y,panel\n1,0,2\n1,0.1,second\n1,NaN,\n1,0.1,third\n1,12,1")
    assert chart.panels[1].marks[-1].columns[1].tolist() == [0.1]
    for words in ("Its note.", "of 5", "1 at 0 or less", "1 without", "“third”", "write 12%"):
        assert words in chart.note


def test_every_series_has_its_own_look_and_its_literal_name():
    names = ["known", "$a_{1}$ < 5%", *(f"s{k}" for k in range(MOST_SERIES - 2))]
    marks = added(ONE, [(1, 0.1, name) for name in names]).panels[0].marks[2:]
    assert len({(each.colour, each.marker, each.fill) for each in marks}) == len(names)
    assert marks[0].marker != LINE.marker and marks[0].colour != LINE.colour
    assert [as_plain(each.name) for each in marks[:2]] == ["known (added)", names[1]]


def test_a_charts_own_csv_comes_back_with_panels_bands_and_note():
    chart = added(replace(TWO, note=""), TWO.to_csv())
    band, *_, points = chart.panels[0].marks
    assert isinstance(band, Band) and np.array_equal(band.columns, BAND.columns)
    for mark in (points, chart.panels[1].marks[-1]):
        assert isinstance(mark, Points) and np.array_equal(mark.columns, LINE.columns)
    assert chart.note == "Of the added points: Its note."


@pytest.mark.slow
def test_the_command_makes_the_same_file_and_spares_its_input(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    table, file = "d;Mine\n3;0,25\n4;0,9\n", tmp_path / "my points.csv"
    file.write_text(table)
    drawn = figure("bounds", degrees="3-4", lines="lower", points=file, y_range="0:0.5")
    drawn.save("python.csv")
    assert main([*shlex.split(str(drawn.command))[1:], "--output", "shell.csv"]) == 0
    made = (tmp_path / "shell.csv").read_text("utf-8")
    assert made == (tmp_path / "python.csv").read_text("utf-8")
    assert "Mine,3.0,0.25" in made and "outside the range: 1 of 2" in made
    assert main(["figure", "bounds", "--points", file.name, "--output", file.name]) == 2
    assert file.read_text() == table and "named twice" in capsys.readouterr().err

"""Every figure and table that takes runs shows them all, or says what it lacks."""

import csv
import io
import re
from dataclasses import replace
from functools import cache

import networkx as nx
import numpy as np
import pytest

from vbw_core import figure, greedy, random_regular, sweep
from vbw_core.cli import main
from vbw_core.drawing.table import Table
from vbw_core.experiments.annealed import Annealed, annealed_text, read_annealed
from vbw_core.experiments.bounds import estimated
from vbw_core.figures.catalog import FIGURES
from vbw_core.figures.experiments.paper_tables import TABLES
from vbw_core.figures.experiments.runs import experiments_table
from vbw_core.figures.your_graph.depth import depth_chart
from vbw_core.sweeps.file_format import read_sweep, sweep_text

QUICK = {"bounds": {"lines": "lower"}, "distance": {"lines": "lower"}}
TAKING_RUNS = [name for name, entry in FIGURES.items() if entry.input and name != "depth"]
ALL_TABLES = {"means": experiments_table} | {name: each.make for name, each in TABLES.items()}


@cache
def swept(degrees=(4,), offsets=(1, 2, 3), fraction=0.5, n=2000):
    return sweep(degrees, [n], offsets=offsets, graphs=1, runs=1, fraction=fraction, workers=1)


def unfinished():
    return replace(swept(), runs=swept().runs[:2])


def is_shown(chart, values):
    """Whether one of the values is that of a marker within its panel's axes."""
    for panel in chart.panels:
        (left, right), (bottom, top) = panel.spans
        for mark in (one for one in panel.curves if one.marker):
            x, y = panel.x.scaled(mark.x), panel.y.scaled(mark.y)
            inside = (left <= x) & (x <= right) & (bottom <= y) & (y <= top)
            if np.isclose(mark.columns[1][inside, None], values, rtol=1e-9).any():
                return True
    return False


def sweep_cases(name):
    """Files, and for each run the values that would show it. No two runs have the same."""
    for given in (
        swept(offsets=tuple(range(1, 11))),
        swept(degrees=(3, 4, 31)),
        swept(fraction=0.3),
        swept(n=6),
    ):
        runs = [
            replace(run, alpha=0.011 + k / 97, outer_ball=1001 + run.d)
            for k, run in enumerate(given.runs)
        ]
        shown = [[run.outer_ball if name == "balls" else run.alpha] for run in runs]
        yield replace(given, runs=tuple(runs)), shown


def annealed_cases(name, tmp_path):
    places = [(4, 100, 0.5), (4, 200, 0.5), (3, 100, 0.5), (12, 100, 0.5), (4, 100, 0.3)]
    runs = [Annealed(*at, 0, 10, k, k / (at[1] * at[2])) for k, at in enumerate(places, 7)]
    (tmp_path / "runs.csv").write_text(annealed_text(runs))
    zero = estimated if name == "distance" else lambda *_: 0
    yield tmp_path / "runs.csv", [[run.alpha - zero(min(run.d, 10), 0.5)] for run in runs]


@pytest.mark.parametrize("name", TAKING_RUNS)
def test_a_figure_draws_each_run_or_counts_it_as_left_out(name, tmp_path):
    cases = {read_sweep: sweep_cases(name), read_annealed: annealed_cases(name, tmp_path)}
    for data, values in cases[FIGURES[name].input.read]:
        chart = figure(name, data=data, **QUICK.get(name, {})).content
        missing = sum(not is_shown(chart, each) for each in values)
        said = re.findall(r"Left out: (\d+) of (\d+) runs", chart.note)
        assert said == ([(str(missing), str(len(values)))] if missing else [])


def test_the_depths_of_a_graph_in_pieces_hold_every_vertex():
    pieces = [(k, k + 1) for k in range(299) if k != 249]
    chart = depth_chart(greedy(nx.Graph(pieces)))
    assert sum(mark.columns[1].sum() for mark in chart.panels[0].marks) == 300


def test_ball_share_sets_each_offset_near_the_ball_that_it_began_with():
    runs = swept(offsets=(1, 2, 3, 4, 30), n=20_000)
    chart = figure("ball-share", data=runs).content
    [points] = [one for one in chart.panels[0].marks if one.name.startswith("simulated")]
    for run, share in zip(runs.runs, points.x, strict=True):
        result = greedy(random_regular(run.d, run.n, run.seed), offset=run.offset, seed=run.seed)
        assert share * run.n == pytest.approx(result.ball_sizes[result.start_radius], rel=0.1)
    assert "above offset 2, at the predicted share" in points.name and not chart.note
    assert "Left out: 5 of 5" in figure("ball-share", data=runs, marks=False).content.note


@pytest.mark.parametrize("kind", ["svg", "html", "csv"])
def test_a_saved_figure_says_what_it_lacks(kind, tmp_path):
    figure("ball-share", data=swept(degrees=(3, 4, 31))).save(tmp_path / f"f.{kind}")
    assert "Left out: 6 of 9 runs, with d = 3, 31." in (tmp_path / f"f.{kind}").read_text("utf-8")


@pytest.mark.parametrize("name", [n for n in TAKING_RUNS if FIGURES[n].input.read is read_sweep])
def test_a_figure_of_an_unfinished_sweep_says_so(name):
    assert figure(name, data=unfinished()).content.note == "Unfinished sweep: 2 of 3 runs."


@pytest.mark.parametrize("name", ALL_TABLES)
def test_a_table_of_an_unfinished_sweep_says_so_in_every_form(name):
    table, words = ALL_TABLES[name](unfinished()), "Unfinished sweep: 2 of 3 runs."
    assert words in table.to_text()
    assert re.search(rf"\\bottomrule\n\\multicolumn\S+{words}", table.to_latex())
    assert words in next(csv.DictReader(io.StringIO(table.to_csv())))["note"]
    whole = ALL_TABLES[name](swept(offsets=(2,)))
    assert not whole.note and "note" not in whole.to_csv()


@pytest.mark.parametrize("name", ["exper", "small-n", "appendix-b"])
def test_a_table_for_the_papers_offset_names_the_others(name):
    assert ALL_TABLES[name](swept()).note == "Left out: 2 of 3 runs, with offset = 1, 3."


def test_a_table_with_no_rows_keeps_its_note():
    assert Table({"d": "d"}, [], "No runs.").to_csv() == "d,note\n,No runs.\n"


def test_the_command_writes_the_note_of_an_unfinished_table(tmp_path):
    (tmp_path / "runs.csv").write_text(sweep_text(unfinished()), encoding="utf-8")
    paths = ["--input", str(tmp_path / "runs.csv"), "--output", str(tmp_path / "t.tex")]
    assert main(["table", "table-1", *paths]) == 0
    assert "Unfinished sweep: 2 of 3 runs." in (tmp_path / "t.tex").read_text("utf-8")

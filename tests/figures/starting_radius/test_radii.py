"""The chart of α against r₀ places every run where it belongs, and its table agrees."""

import csv
from dataclasses import replace

import numpy as np
import pytest

from tests.pages.app import charts, finished, link_of, opened, press, upload, words
from vbw_core import figure, greedy, predict, random_regular, sweep
from vbw_core.cli import main
from vbw_core.experiments.quick_runs import quick_grid
from vbw_core.figures.catalog import view_of
from vbw_core.figures.starting_radius.radii_settings import RadiiSettings
from vbw_core.parameters import NO_BALL
from vbw_core.sweeps.file_format import sweep_text


def mark(panel, words):
    [found] = [one for one in panel.marks if words in one.name]
    return found


@pytest.fixture(scope="module")
def runs():
    return sweep([3, 4], [1000, 2000], offsets=[1, 2, 5, NO_BALL], graphs=6, runs=2, seed=3)


def test_each_degree_has_a_column_and_each_size_a_line_from_no_ball_to_the_largest():
    chart = figure("radii", degrees=(3, 4, 6), sizes="1000,4000").content
    assert (chart.columns, len(chart.panels), chart.is_stacked) == (3, 6, True)
    for d, panel in zip((3, 4, 6), chart.panels, strict=False):
        line = mark(panel, "n = 4,000, predicted")
        names = dict(panel.x.named_ticks)
        assert [names[x] for x in line.x] == ["no\nball", "−4", "−3", "−2", "−1"]
        assert line.y == [predict(d, 4000, offset=k).alpha for k in (NO_BALL, 4, 3, 2, 1)]
        assert sorted(mark(panel, "n = 1,000, simulated").x) == line.x
        assert [guide.x for guide in panel.guides] == [-2]


def test_near_a_jump_a_run_stands_by_its_own_graphs_radius_and_the_caption_says_so():
    near = sweep([4], [2000], offsets=[1], graphs=8, runs=1)
    remade = [greedy(random_regular(4, 2000, r.seed), offset=1, seed=r.seed) for r in near.runs]
    assert len({one.start_radius for one in remade}) == 2
    chart = figure("radii", data=near).content
    places = {one.start_radius - (len(one.ball_sizes) - 1) for one in remade}
    assert set(mark(chart.panels[0], "simulated").x) == places
    assert "Not every graph has the predicted r_{c} at d = 4, n = 2,000." in chart.caption
    assert "Not every" not in figure("radii", n=4000).content.caption


def test_both_rows_and_the_table_have_the_same_numbers(runs, tmp_path):
    given, written = tmp_path / "runs.csv", tmp_path / "means.csv"
    given.write_text(sweep_text(runs), "utf-8")
    assert main(["table", "means", "--input", str(given), "--output", str(written)]) == 0
    view, text = view_of(RadiiSettings().fitted_to(runs), runs), written.read_text("utf-8-sig")
    assert view.tables["means"]().to_csv().splitlines() == text.splitlines()
    rows = [row for row in csv.DictReader(text.splitlines()) if row["d"] + row["n"] == "41000"]
    assert [row["offset (r_c − r₀)"] for row in rows] == ["1", "2", "5", "no ball"]
    mean, margin, predicted = (
        np.array([float(row[key]) for row in rows]) for key in ("mean α", "± 95%", "predicted")
    )
    for panel, y in zip(view.chart.panels[1::2], (mean, mean - predicted), strict=True):
        drawn = mark(panel, "n = 1,000, simulated").columns[1:]
        assert drawn == pytest.approx(np.array([y, y - margin, y + margin]))


def test_a_kept_setting_keeps_its_own_degree_beside_the_runs_of_another():
    other = sweep([6], [1000], graphs=2, runs=1)
    chart = figure("radii", d=6, n=1000, beside="d=4", data=other).content
    drawn = {y for panel in chart.panels for one in panel.curves for y in one.columns[1]}
    assert predict(4, 1000, offset=1).alpha in drawn


def test_table_1_stands_only_where_it_applies():
    def reported(**changed):
        settings = replace(RadiiSettings(n=100_000), **changed)
        runs = replace(sweep([4], [1000], graphs=1, runs=1), runs=())
        panel = view_of(settings, runs).chart.panels[0]
        return [dict(zip(m.x, m.y, strict=True)) for m in panel.marks if "Table 1" in m.name]

    assert reported()[0][-2] == 0.46180
    assert not reported(d=5) and not reported(n=150_000) and not reported(fraction=0.4)


def test_sizes_without_quick_runs_are_named():
    assert quick_grid((3,), (1000, 1001, 10**7), 0.5, 0).sizes == (1000,)
    chart = figure("radii", d=3, sizes=(1001, 10**7)).content
    assert "n = 1,001: n·d must be even" in chart.note and "n = 10,000,000" in chart.note
    assert len(chart.panels) == 1


def test_the_means_need_a_file(capsys):
    assert main(["table", "means"]) == 2 and "give --input" in capsys.readouterr().err


@pytest.mark.slow
def test_typed_degrees_and_sizes_stay_in_this_view_and_one_button_runs_more():
    app = opened("Starting_radius?n=1000&more=on")
    app.text_input(key="sizes").set_value("1000, 2e3").run()
    app.text_input(key="degrees").set_value("3,4").run()
    assert link_of(app).items() >= {"view": "radii", "sizes": "1000,2000", "degrees": "3,4"}.items()
    assert "means over 5 graphs" in words(app)
    assert "means over 30 graphs" in words(finished(press(app, "Run 30 graphs"), "radii"))
    app.text_input(key="degrees").set_value("6").run()
    assert link_of(app)["d"] == "6" and "degrees" not in link_of(app)


@pytest.mark.slow
def test_a_file_is_drawn_until_it_is_closed(runs):
    app = upload(opened("Starting_radius?n=1000&more=on"), "mine.csv", sweep_text(runs))
    assert "means over 6 graphs, seed 3" in words(app) and charts(app)[0]["plan"]["columns"] == 2
    assert "means over 5 graphs" in words(press(app, "Close mine.csv"))


@pytest.mark.slow
@pytest.mark.parametrize(("preset", "has_strip"), [("own", False), ("own&table=exper", True)])
def test_other_grids_offer_a_table_of_the_paper_only_by_link(preset, has_strip):
    link = f"Experiments?preset={preset}&degrees=3&sizes=100&graphs=1&runs=1&tables=on"
    app = finished(opened(link).button(key="start sweep").click().run(), "sweep")
    assert app.dataframe
    assert any(each.key == "table" for each in app.get("button_group")) == has_strip

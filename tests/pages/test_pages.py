"""The pages through AppTest, which runs their scripts without a browser."""

import json
import math
import re

import pytest

from pages.widgets.inputs.controls import even_values
from pages.widgets.inputs.link import PAGES
from pages.widgets.jobs.queue import Job
from pages.widgets.jobs.sweeps import sweep_of
from pages.widgets.outputs import figures
from tests.pages.app import (
    LESSON,
    WITH_FIGURES,
    assert_sound,
    charts,
    components,
    finished,
    job,
    opened,
    press,
    words,
)
from vbw_core import exact, predict, sweep
from vbw_core.cli import main
from vbw_core.experiments.published import table_1
from vbw_core.figures.growth import animation
from vbw_core.parameters import Number
from vbw_core.sweeps import running


@pytest.mark.parametrize("name", WITH_FIGURES)
@pytest.mark.slow
def test_a_page_opens_on_a_figure_and_takes_the_ends_of_its_sliders(name):
    app = opened(name)
    assert_sound(app)
    assert not app.error and not app.warning
    for kind in ("slider", "number_input"):
        for key in [widget.key for widget in getattr(app, kind)]:
            widget = getattr(app, kind)(key=key)
            first = widget.value
            for value in (int(widget.max), int(widget.min), first):
                assert_sound(getattr(app, kind)(key=key).set_value(value).run())
                assert getattr(app, kind)(key=key).value == value
    for key in [widget.key for widget in app.select_slider if widget.key in ("d", "n", "c")]:
        widget = app.select_slider(key=key)
        ends = [float(widget.options[k].replace(",", "")) for k in (-1, 0)]
        for value in (*map(type(widget.value), ends), widget.value):
            assert_sound(app.select_slider(key=key).set_value(value).run())
            assert app.select_slider(key=key).value == value


@pytest.mark.parametrize("link", [link for link in LESSON if "tour=" not in link])
@pytest.mark.slow
def test_the_lessons_links_to_figures_work(link):
    app = opened(link)
    assert_sound(app)
    assert not app.error and not app.warning and not app.info


def test_odd_n_times_d_is_named():
    assert "n·d is odd" in opened("Growth?d=3&n=41").error[0].value


@pytest.mark.parametrize("bad", ["d=2", "d=![x](y)", "epsilon=nan", "c=1", "view=wide", "seed=-1"])
def test_a_bad_link_gives_a_notice_and_the_default(bad):
    app = opened(f"Trajectories?{bad}")
    assert len(app.warning) == 1 and "![" not in app.warning[0].value
    assert "d = 4, ε = 10⁻⁵, c = 0.5" in charts(app)[0]["title"]
    assert len(app.query_params) == 1  # to tidy the link would add to the browser's history
    app.select_slider(key="n").set_value(1000).run()
    assert not app.warning and list(app.query_params) == ["n"]


@pytest.mark.slow
def test_a_notice_outlasts_the_pages_own_rerun_but_not_the_next_move():
    app = opened("Bounds?degrees=3-4&c=0.437&seed=-1")
    assert app.session_state.visitor.solved_lines  # set just before the page reruns itself
    assert len(app.warning) == 1 and "In the link" in app.warning[0].value
    assert not app.toggle(key="table").set_value(True).run().warning


@pytest.mark.parametrize(("low", "high", "count"), [(0.25, 16, 17), (2, 3, 101), (0.1, 0.15, 51)])
def test_a_decimal_slider_runs_from_its_low_to_its_high(low, high, count):
    stops = even_values(Number("x", "x", "", low, low=low, high=high, whole=False))
    assert (stops[0], stops[-1], len(stops)) == (low, high, count)


def test_a_bug_is_not_shown_as_the_visitors_mistake(monkeypatch):
    monkeypatch.setattr(figures, "chart_json", lambda *_: int("a bug"))
    app = opened("Bounds")
    assert app.exception and not app.error


def test_the_lead_follows_the_red_share():
    assert "colour 30% of its vertices" in words(opened("Your_graph?c=0.3"))


def test_controls_write_the_link():
    app = opened("Trajectories?c=0.3")
    app.select_slider(key="d").set_value(7).run()
    app.select_slider(key="epsilon").set_value(1e-3).run()
    link = "&".join(f"{key}={''.join(value)}" for key, value in app.query_params.items())
    assert link == "c=0.3&d=7&epsilon=0.001"
    assert charts(opened(f"Trajectories?{link}")) == charts(app)


def test_the_overview_shows_computed_numbers():
    shown = words(opened("?d=3&table=on"))
    assert all(f"**{alpha}**" in shown for alpha in ("0.1442", "0.3095", "0.8750"))


def test_a_sweep_outlives_other_controls_and_pages():
    app = opened("Experiments?preset=own&degrees=3&sizes=1000&graphs=2&runs=3")
    app.button(key="start sweep").click().run()
    app.selectbox(key="preset").set_value("table-1").run()
    app.switch_page(PAGES["Bounds"]).run()
    finished(app.switch_page(PAGES["Experiments"]), "sweep")
    press(app, "6 of 6 runs")
    assert "6 of 6 runs" in words(app)
    app.query_params["tables"] = "on"
    assert app.run().dataframe[0].value["runs"].tolist() == ["6"]
    assert "6 of 6 runs" not in words(opened("Experiments"))  # another visitor


@pytest.mark.slow
def test_a_stopped_sweep_carries_on_also_after_a_reload(monkeypatch):
    link, computed, run_at = (
        "Experiments?preset=own&degrees=3&sizes=1000&graphs=60&tables=on",
        [],
        running.run_at,
    )
    monkeypatch.setattr(running, "run_at", lambda *a, **k: computed.append(1) or run_at(*a, **k))
    app = opened(link)
    with monkeypatch.context() as patch:
        patch.setattr(Job, "report", lambda job, *_: job.results and job.stop.set())
        app.button(key="start sweep").click().run()
        done = len(job(finished(app, "sweep"), "sweep").results)
    assert 0 < done < 300
    assert not opened(link).dataframe  # another visitor
    reloaded = opened(f"{link}&ticket={''.join(app.query_params['ticket'])}")
    assert f"{done} of 300 runs" in words(reloaded)
    computed.clear()
    reloaded.button(key="start sweep").click().run()
    finished(reloaded, "sweep")
    assert len(computed) == 300 - done
    assert sweep_of(job(reloaded, "sweep")) == sweep([3], [1000], graphs=60)


def test_a_grid_past_the_limits_gives_the_command():
    app = opened("Experiments?preset=own&degrees=10&sizes=1e7")
    assert "limits" in app.error[0].value and app.button(key="start sweep").disabled
    assert app.code[0].value.startswith("vbw sweep --degrees 10 --sizes 10000000 ")


@pytest.mark.slow
def test_the_methods_are_compared():
    app = opened("Your_graph?family=hypercube&n=16&seconds=5")  # a busy machine needs over 1
    app.button(key="start methods").click().run()
    table = finished(app, "methods").dataframe[0].value
    assert table["method"].tolist() == [
        "Greedy",
        "Look-ahead",
        "Either colour",
        "Annealing",
        "Exact",
    ]
    assert table.iloc[-1][["width", "how it ended"]].tolist() == ["6", "proven optimal"]


def test_the_views_about_the_estimate_stand_beneath_unless_the_link_names_one():
    app = opened("Bounds?degrees=3-4&more=on&distance=on&convergence=on")
    assert len(app.segmented_control(key="view").options) == 3 == len(charts(app))
    app.select_slider(key="tested d").set_value(3).run()
    assert "**0.2167**" in words(app) and app.select_slider(key="d").value == 3
    app = opened("Bounds?view=distance&degrees=3-4&distance=on")
    (chart,) = charts(app)
    assert "minus the estimate" in json.dumps(chart["layout"])
    assert app.segmented_control(key="view").value == "distance"


@pytest.mark.slow
def test_two_charts_with_slow_lines_do_not_rerun_each_other():
    assert len(charts(opened("Bounds?degrees=3&c=0.437&lines=upper&distance=on"))) == 2


@pytest.mark.parametrize("link", ["Bounds?about=on&table=on&more=on", "?table=on"])
def test_the_best_rule_is_not_given_away(link):
    app = opened(link)
    shown = words(app) + json.dumps(charts(app))
    assert "best rule" in shown and not re.search(r"\beither\b|\bG[0-9]\b", shown)


def test_a_set_replaces_single_lines():
    app = opened("Bounds?degrees=3-4&lines=lower,random&export=bounds")
    assert app.segmented_control(key="set").value is None
    app.segmented_control(key="set").set_value("paper").run()
    assert "lines" not in app.query_params and "--set paper" in app.code[0].value
    assert "(reported in the paper)" in words(app)


@pytest.mark.slow
def test_live_annealing_joins_the_chart():
    app = opened("Bounds?degrees=4&c=0.3")
    app.button(key="start annealed").click().run()
    (chart,) = charts(finished(app, "annealed"))
    (row,) = job(app, "annealed").results
    assert f"found **{row.alpha:.3f}** for d = 4" in words(app)
    assert any("annealed now" in trace["name"] for trace in chart["data"])


@pytest.mark.parametrize(
    "link",
    [
        "?d=5&seed=3",
        "Trajectories?d=3&view=phase&phase=4&scale=log&simulate=on&n=200000&width=one",
        "Bounds?degrees=4-6&c=0.3&lines=dem,random",
        "Bounds?view=distance",
        "Bounds?set=paper",
        "Bounds?view=convergence&d=3",
        "Trajectories?d=8&curve=r2&lines=red&phase=50",
        "Starting_radius?d=7&n=5000",
    ],
)
@pytest.mark.slow
def test_the_command_shown_writes_the_chart_on_screen(link, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    app = opened(link)
    app.query_params["export"] = components(app, "export")[0]["chart"]
    app.run()
    commands = [code for code in app.code if code.value.startswith("vbw figure")]
    for chart, command in zip(charts(app), commands, strict=True):
        assert main([*command.value.split()[1:-1], "f.html"]) == 0
        written = (tmp_path / "f.html").read_text("utf-8").rpartition("Plotly.newPlot(")[2]
        data, _ = json.JSONDecoder().raw_decode(written[re.search(r"\[", written).start() :])
        assert [[t["x"], t["y"]] for t in data] == [[t["x"], t["y"]] for t in chart["data"]]


@pytest.mark.slow
def test_the_equations_overcount_is_explained_where_it_shows():
    assert "above a random colouring" in words(opened("?d=10&c=0.99&table=on"))
    assert "above a random colouring" not in words(opened("?table=on"))
    for shown in ("lines=dem", "table=on"):
        assert "above a random colouring" in words(opened(f"Bounds?degrees=10-12&c=0.99&{shown}"))
    assert "above a random colouring" not in words(opened("Bounds?lines=dem"))


@pytest.mark.slow
def test_the_optimum_is_solved_once(monkeypatch):
    solves = []
    monkeypatch.setattr(animation, "exact", lambda *a, **k: solves.append(1) or exact(*a, **k))
    for link in ("", "&compare=on", "&offset=1"):
        app = opened(f"Growth?n=14&seed=77&optimum=on{link}")
        assert_sound(app if link else finished(app, "optimum"))
    assert len(solves) == 1


@pytest.mark.slow
def test_the_overview_says_why_a_row_is_missing():
    assert "The estimate is missing at d = 4, c = 0.99" in words(opened("?c=0.99&table=on"))


def test_a_grid_not_yet_run_gives_the_papers_distance_from_the_prediction():
    table = {cell: alpha for cell, alpha in table_1().items() if cell[0] <= 5 and cell[1] == 10**5}
    most = max(abs(alpha - predict(d, n, offset=k).alpha) for (d, n, k), alpha in table.items())
    assert f"reported means lie within **{math.ceil(most * 1e4) / 1e4:.4f}**" in words(
        opened("Experiments?preset=quick")
    )
    assert "lie within" not in words(opened("Experiments?preset=quick&c=0.4"))


def test_a_file_of_several_graphs_gets_a_control_and_a_qualified_verdict():
    app = opened("Your_graph?source=paste&seconds=5")
    assert "index" not in [control.key for control in app.number_input]
    app.text_area(key="pasted").set_value("IheA@GUAo\nC~\n").run()
    assert "10 vertices" in words(app) and "holds 2 graphs" in words(app)
    app.number_input(key="index").set_value(2).run()
    assert "4 vertices and 6 edges" in words(app)
    app.button(key="start methods").click().run()
    assert "proven optimal, for the graph as read" in words(finished(app, "methods"))


@pytest.mark.slow
def test_a_refused_chart_of_bounds_keeps_its_table():
    app = opened("Bounds?lines=edge&degrees=5-6&table=on")
    assert "only for d = 3 and 4" in app.error[0].value
    assert list(app.dataframe[0].value["d"]) == ["5", "6"]

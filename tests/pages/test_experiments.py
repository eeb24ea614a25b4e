"""The page Experiments shows what its controls describe, and loses no runs."""

from dataclasses import replace
from urllib.parse import urlencode

import pytest

from pages.widgets.jobs.sweeps import sweep_of, within_limits
from tests.pages.app import finished, job, link_of, opened, press, upload, words
from vbw_core import sweep
from vbw_core.sweeps.file_format import sweep_text
from vbw_core.sweeps.grid import Grid, Sweep

SMALL = "Experiments?preset=own&degrees=3&sizes=1000&graphs=2&runs=3&more=on"


def run(app):
    return finished(app.button(key="start sweep").click().run(), "sweep")


@pytest.fixture(scope="module")
def whole():
    return sweep([4], [200, 400], graphs=2, runs=2, seed=7, fraction=1 / 3)


@pytest.mark.slow
def test_run_keeps_the_runs_of_other_settings():
    app = run(opened(SMALL))
    assert app.button(key="start sweep").disabled
    run(app.text_input(key="degrees").set_value("3,4").run())
    assert "12 of 12 runs" in words(app)
    assert "6 of 6 runs" in words(press(app, "6 of 6 runs"))
    assert link_of(app)["degrees"] == "3"


def test_run_uses_a_value_typed_just_before_the_click():
    app = opened(SMALL)
    app.text_input(key="degrees").set_value("3,4")
    assert "12 of 12 runs" in words(run(app))


def test_choosing_table_1_shows_table_1():
    app = run(opened(SMALL)).selectbox(key="preset").set_value("table-1").run()
    assert "Table 1 of the paper" in words(app) and "6 of 6 runs" not in words(app)


def test_every_sweep_outlives_a_reload_on_another_page():
    app = run(opened(SMALL))
    ticket = link_of(app)["ticket"]
    run(app.text_input(key="degrees").set_value("3,4").run())
    assert link_of(app)["ticket"] == ticket  # so the earlier entries of the history hold too
    reloaded = opened(f"Paper_and_glossary?ticket={ticket}")
    links = {link.proto.label: link.proto.query_string for link in reloaded.get("page_link")}
    assert all(f"ticket={ticket}" in query for query in links.values())
    back = opened(f"Experiments?{links['Experiments']}")
    assert "12 of 12 runs" in words(back)
    assert "6 of 6 runs" in words(press(back, "6 of 6 runs"))


@pytest.mark.slow
def test_a_link_that_is_passed_on_gives_a_copy():
    link = f"Experiments?{urlencode(link_of(run(opened(SMALL))))}"
    run(opened(link).text_input(key="degrees").set_value("3,4").run())
    assert not [button for button in opened(link).button if "12 of 12" in button.label]


def test_runs_that_are_no_longer_kept_are_named_once():
    app = opened(f"{SMALL}&ticket=0123")
    assert "no longer has" in app.warning[0].value and link_of(app)["ticket"] == "0123"
    assert not app.run().warning


def test_a_loaded_file_is_closed(whole):
    app = upload(run(opened(SMALL)), "runs.csv", sweep_text(whole))
    assert "From your file: 8 of 8 runs" in words(app)
    press(app, "Close runs.csv")
    assert "From your file" not in words(app) and app.file_uploader[0].value is None
    assert "6 of 6 runs" in words(press(app, "6 of 6 runs"))


def test_a_loaded_file_is_carried_on(whole):
    app = upload(opened(SMALL), "runs.csv", sweep_text(Sweep(whole.grid, whole.runs[:3])))
    assert app.button(key="start sweep").label == "Carry on: 5 runs left"
    assert "carried on here: 8 of 8 runs" in words(run(app))
    assert sweep_of(job(app, "sweep")) == whole


def test_a_bad_file_leaves_the_good_one(whole):
    app = upload(upload(opened(SMALL), "runs.csv", sweep_text(whole)), "bad.csv", "a,b\n")
    assert "bad.csv" in app.warning[0].value and "From your file: 8 of 8 runs" in words(app)
    assert "From your file: 8 of 8 runs" in words(app.file_uploader[0].clear().run())


def test_methods_are_compared_at_once_and_no_rule_is_given_away():
    app = opened("Experiments?preset=methods")
    assert " lower** in " in words(app) and "difference" in app.dataframe[0].value
    assert app.title[0].value.startswith("Which method")
    assert "either" not in f"{words(app)} {app.text_input(key='rules').proto}".lower()
    app.text_input(key="rules").set_value("most / r2 r1").run()
    assert link_of(app) == {"preset": "methods", "rules": "most/R2,R1"}
    methods = app.dataframe[0].value["method"][:4]
    assert list(methods) == ["greedy", "look-ahead", "rule most", "rule R2,R1"]
    assert "R1,G0,G1,G2" in app.text_input(key="rules").set_value("R0").run().warning[0].value


def test_a_file_of_several_methods_is_carried_on():
    whole = sweep([3], [100], methods=["rule", "greedy"], rules=["most"], graphs=2, runs=1)
    app = upload(opened(SMALL), "runs.csv", sweep_text(Sweep(whole.grid, whole.runs[:1])))
    assert sweep_of(job(run(app), "sweep")) == whole
    app.text_input(key="rules").set_value("").run()
    assert "methods" not in link_of(app) and "rules" not in link_of(app)


def test_a_users_function_is_shown_from_its_file_but_never_run():
    methods = ["greedy", ("<i>mine", lambda graph, seed: range(50))]
    text = sweep_text(sweep([3], [100], methods=methods, graphs=2, runs=1))
    app = upload(opened(SMALL), "runs.csv", text)
    assert list(app.dataframe[0].value["method"]) == ["greedy", "<i>mine"]
    assert "<i>" not in words(app) and app.button(key="start sweep").disabled
    assert "load a file" in opened(f"Experiments?{urlencode(link_of(app))}").error[0].value
    assert not press(app, "Close runs.csv").error


def test_the_limits_count_the_methods():
    grid = Grid((10,), (1_000_000,), graphs=100, runs=1)
    assert within_limits(grid) and not within_limits(replace(grid, rules=("most",)))

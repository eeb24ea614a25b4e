"""The Export dialog, and the keys that belong to one chart."""

import pytest

from tests.pages.app import charts, link_of, opened

pytestmark = pytest.mark.slow


def test_an_edit_reaches_the_link_the_chart_and_the_command():
    app = opened("Bounds?view=counting&export=counting")
    app.text_input(key="print x_range counting").set_value("0.1:0.3").run()
    assert link_of(app)["x_range"] == "0.1:0.3" and "--x-range 0.1:0.3" in app.code[0].value
    assert charts(app.run())[0]["layout"]["xaxis"]["range"] == [0.1, 0.3]  # as on closing
    app.text_input(key="print x_range counting").set_value("3:1").run()
    assert link_of(app)["x_range"] == "0.1:0.3" and "runs backwards" in app.warning[-1].value


def test_another_tab_drops_the_charts_keys():
    app = opened("Bounds?view=counting&title=Mine&y_range=0:1&degrees=3-4")
    app.segmented_control(key="view").set_value("degree").run()
    assert link_of(app) == {"degrees": "3-4"}


def test_a_further_chart_has_keys_of_its_own():
    app = opened("Trajectories?simulate=off&against_epsilon=on&title=Main&export=epsilon")
    app.text_input(key="print title epsilon").set_value("Further").run()
    assert link_of(app)["epsilon.title"] == "Further"
    assert [chart["title"] for chart in charts(app.run())] == ["Main", "Further"]


def test_too_many_panels_are_previewed_by_their_first_page():
    link = "d=3&epsilon=1e-10&view=phases&simulate=off&width=slide&export=trajectories"
    app = opened(f"Trajectories?{link}")
    assert not app.error and "first of the PDF's 3 pages" in app.info[-1].value
    assert [button.label for button in app.button if button.disabled] == ["SVG", "PNG"]

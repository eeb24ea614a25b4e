"""A visitor's own points, on a page."""

from urllib.parse import urlencode

import pytest

from tests.pages.app import charts, link_of, opened, press, upload


def mine(app):
    return [trace["name"] for trace in charts(app)[0]["data"] if "ine" in trace["name"]]


@pytest.mark.slow
def test_points_are_pasted_named_kept_and_removed():
    app = opened("Bounds?degrees=3-4&lines=lower")
    app.text_area(key="point table bounds").set_value("3;0,25\n4;0,4").run()
    app.text_input(key="point name 0 bounds").set_value("Mine").run()
    assert mine(app) == ["Mine"]
    upload(app, "bad.csv", "x,y\n3,abc")
    assert "Line 2" in app.error[0].value and mine(app) == ["Mine"]
    app.text_area(key="point table bounds").set_value("3,0.2\n4,?").run()
    assert app.text_area(key="point table bounds").value == "3,0.2\n4,?" and mine(app) == ["Mine"]
    app = opened("Bounds?" + urlencode(link_of(app)))
    assert mine(app) == ["Mine"] and not app.error
    assert mine(upload(app, "good.csv", "d,Also mine\n3,0.3")) == ["Also mine"]
    assert not mine(press(app, "Remove")) and "points" not in link_of(app)

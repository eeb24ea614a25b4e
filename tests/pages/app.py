"""Run a page's script through AppTest, without a browser."""

import json
import time
from urllib.parse import parse_qsl

from streamlit.testing.v1 import AppTest

from pages.widgets.frame import PAGES
from tests.driver import ROOT


def opened(link):
    name, _, query = link.partition("?")
    app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=120)
    app.switch_page(PAGES[name.replace("_", " ") or "Overview"])
    app.query_params.update(parse_qsl(query))
    return app.run()


def charts(app):
    return [json.loads(figure.value) for figure in app.text]


def words(app):
    return " ".join(element.value for element in (*app.markdown, *app.caption))


def assert_sound(app):
    """A figure with something in it, or one sentence that says why not."""
    assert not app.exception
    for chart in charts(app):
        assert chart["data"]
        ranges = [axis["range"] for name, axis in chart["layout"].items() if "axis" in name]
        assert all(None not in ends and ends[0] < ends[1] for ends in ranges)
    assert charts(app) or app.get("iframe") or app.error or app.info
    for error in app.error:
        assert "; " in error.value and error.value.endswith(".")


def finished(app, name):
    job = app.session_state[f"job {name}"]
    while job.running:
        time.sleep(0.05)
    return app.run()

"""Run a page's script through AppTest, without a browser."""

import json
import re
import time
from urllib.parse import parse_qsl

from streamlit.components.v2.component_manager import BidiComponentManager
from streamlit.testing.v1 import AppTest

from pages.widgets.inputs.link import PAGES
from tests.driver import ROOT

WITH_FIGURES = [name for name in PAGES if name != "Paper and glossary"]
LESSON = re.findall(
    r"http://localhost:8501/([^)\s>]*)", (ROOT / "docs/teaching.md").read_text("utf-8")
)
# Every AppTest would search the installed packages for components, which takes longer than most
# pages. Ours are not installed: the pages register them.
BidiComponentManager.discover_and_register_components = lambda *_, **__: None


def opened(link):
    name, _, query = link.partition("?")
    app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=120)
    app.switch_page(PAGES[name.replace("_", " ") or "Overview"])
    app.query_params.update(parse_qsl(query))
    return app.run()


def components(app, name):
    """The data of each of our components of this name."""
    mounted = [element.proto for element in app.get("bidi_component")]
    return [json.loads(one.json) for one in mounted if one.component_name == name]


def job(app, name):
    return app.session_state.visitor.jobs[name]


def charts(app):
    return [json.loads(data["figure"]) for data in components(app, "chart")]


def words(app):
    return " ".join(element.value for element in (*app.markdown, *app.caption))


def assert_drawable(chart):
    assert chart["data"]
    ranges = [axis["range"] for name, axis in chart["layout"].items() if "axis" in name]
    assert all(None not in ends and ends[0] < ends[1] for ends in ranges)


def assert_sound(app):
    """A figure with something in it, or one sentence that says why not."""
    assert not app.exception
    for chart in charts(app):
        assert_drawable(chart)
    assert (
        charts(app)
        or components(app, "player")
        or components(app, "puzzle")
        or app.error
        or app.info
    )
    for error in app.error:
        assert "; " in error.value and error.value.endswith(".")


def finished(app, name):
    while job(app, name).running:
        time.sleep(0.05)
    return app.run()


def press(app, label):
    (button,) = [button for button in app.button if label in button.label]
    return button.click().run()


def upload(app, name, text):
    return app.file_uploader[0].set_value((name, text.encode(), "text/plain")).run()


def link_of(app):
    return {key: "".join(value) for key, value in app.query_params.items()}

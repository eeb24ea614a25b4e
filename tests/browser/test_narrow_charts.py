"""The catalog's charts on a plain page: their texts on a phone, a finger, and the toolbar."""

import re

import pytest
from playwright.sync_api import expect
from plotly.offline import get_plotlyjs

from tests.browser.phone import FAULTY_LABELS, PHONE, TOUCH, assert_a_swipe_scrolls
from tests.figures.every_view import CASES, view_for
from vbw_core import figure
from vbw_core.drawing.chart import Curve
from vbw_core.drawing.notation import as_plain
from vbw_core.drawing.plotly_renderer import chart_json
from vbw_core.files import component_sources, script_address

STYLE = """body { margin: 11px; height: 300vh; font-family: sans-serif;
  --st-text-color: #222; --st-background-color: #fff }"""
SHOW = """async ([script, figure]) => {
  window.plotlyLoaded = Promise.resolve();
  (await import(script)).default({ data: { figure }, parentElement: document.body });
  await document.querySelector(".chart").turn;
}"""
UNDER_THE_TOOLBAR = """(plot) => {
  const { left } = plot.querySelector(".modebar").getBoundingClientRect();
  return [...plot.querySelectorAll(".main-svg text, .nsewdrag")]
    .filter((part) => part.getBoundingClientRect().right > left).map((part) => part.outerHTML);
}"""
WHOLE_RUN = "trajectories", {"view": "run"}  # α stands in its top right corner
LONG_TICKS = "trajectories", {"d": 6, "phase": 1, "lines": "red,reached,untouched"}
SOURCES = component_sources("chart")


@pytest.fixture(scope="module")
def page(browser):
    page = browser.new_page(**TOUCH)
    viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">'
    page.set_content(f"{viewport}<style>{SOURCES['css']}{STYLE}</style>{SOURCES['html']}")
    page.add_script_tag(content=get_plotlyjs())
    yield page
    page.close()


def show(page, chart, size=PHONE):
    page.set_viewport_size({"width": size[0], "height": size[1]})
    page.evaluate("scrollTo(0, 0)")
    page.evaluate(SHOW, [script_address(SOURCES["js"]), chart_json(chart, 450, 1000)])
    return page.get_by_role("figure")


def letters(text):
    return re.sub(r"[\s\u200b_:]", "", as_plain(text))


def assert_all_is_named(shown, chart):
    texts = {letters(text) for text in shown.locator(".infolayer text").all_text_contents()}
    wanted = [{chart.note}]
    for panel in chart.panels:
        wanted += [{panel.title}, {panel.x.title}, *({guide.legend} for guide in panel.guides)]
        wanted += [{text} for mark in panel.texts for text in mark.texts]
        for mark in panel.marks:
            names = {mark.entry(())}
            if isinstance(mark, Curve):
                names |= {mark.name if mark.name_at_end else mark.label}
            wanted.append(names)
    assert not [names for names in wanted if any(names) and not texts & {*map(letters, names)}]


@pytest.mark.parametrize(("name", "changes"), [*CASES, WHOLE_RUN, LONG_TICKS])
def test_on_a_phone_every_text_is_there_whole_and_clear_of_the_others(page, name, changes):
    chart = view_for(name, changes).chart
    shown = show(page, chart)
    assert shown.evaluate(FAULTY_LABELS) == []
    assert_all_is_named(shown, chart)


@pytest.mark.parametrize("size", [(320, 600), (680, 390)])
def test_a_users_long_name_wraps_at_any_narrow_width(page, size):
    word, words = "my_own_" * 8, "a second series with a name of many short words"
    points = f"x,y,series\n3,0.3,{word}\n4,0.6,{words}\n99,1,{words}"
    chart = figure("bounds", points=points, x_range="3:10").content
    shown = show(page, chart, size)
    assert chart.note and shown.evaluate(FAULTY_LABELS) == []
    assert_all_is_named(shown, chart)


def test_the_check_finds_a_covered_and_a_cut_off_text(page):
    shown = show(page, view_for("counting", {}).chart)
    page.evaluate("""Plotly.relayout(document.querySelector(".js-plotly-plot"), { annotations:
      [0.5, 0.5, 1].map((x) => ({ text: "here", x, xref: "paper", xanchor: "center" })) })""")
    assert {"here covers here", "here is cut off"} <= {*shown.evaluate(FAULTY_LABELS)}


def test_a_swipe_scrolls_a_tap_shows_values_and_a_mouse_zooms_until_the_next_step(page):
    shown = show(page, view_for("bounds", {}).chart)
    point = shown.locator(".point").last.bounding_box()
    page.touchscreen.tap(point["x"] + point["width"] / 2, point["y"] + point["height"] / 2)
    expect(shown.locator(".hovertext")).to_contain_text("α: 0.")
    tip = shown.locator(".hovertext").bounding_box()
    assert 0 <= tip["x"] <= PHONE[0] - tip["width"]
    assert_a_swipe_scrolls(page, shown)
    is_zoomed = "Boolean(document.querySelector('.chart').zoomedAxes()[0].x)"
    page.mouse.move(150, 50)
    page.mouse.down()
    page.mouse.move(300, 130, steps=3)
    page.mouse.up()
    page.wait_for_function(is_zoomed)
    page.evaluate("dispatchEvent(new Event('tourstep'))")
    page.wait_for_function(f"!{is_zoomed}")


@pytest.mark.parametrize(("name", "changes"), [WHOLE_RUN, ("bounds", {}), ("figure-1", {})])
def test_the_toolbar_covers_nothing_on_a_page_or_in_a_notebook(page, name, changes):
    drawn = figure(name, **changes)
    assert show(page, drawn.content, (1000, 700)).evaluate(UNDER_THE_TOOLBAR) == []
    cell = page.evaluate_handle(
        "(json) => Plotly.newPlot(document.body.appendChild(document.createElement('p')), "
        "JSON.parse(json))",
        drawn.to_plotly().to_json(),
    )
    covered = cell.evaluate(UNDER_THE_TOOLBAR)
    cell.evaluate("(cell) => cell.remove()")
    assert covered == []


def test_in_a_saved_chart_the_toolbar_covers_nothing_and_a_swipe_scrolls(visit, tmp_path):
    figure(WHOLE_RUN[0], **WHOLE_RUN[1]).save(tmp_path / "chart.html")
    page = visit((tmp_path / "chart.html").as_uri(), (1000, 500), has_touch=True)
    page.wait_for_selector(".modebar", state="attached")
    assert page.locator("#chart").evaluate(UNDER_THE_TOOLBAR) == []
    assert_a_swipe_scrolls(page, page.locator("div:has(> #chart)"))

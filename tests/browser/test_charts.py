"""The component that holds a Plotly chart on a page."""

import pytest
from playwright.sync_api import expect

from tests.driver import server, settle

PLOT = "document.querySelector('.js-plotly-plot')"

# Holds back the scripts of our components until `release()`, as a busy machine would.
LATE_SCRIPTS = """
window.released = new Promise((release) => Object.assign(window, { release }));
window.Blob = class extends Blob {
  constructor(parts, options) {
    const isScript = options?.type === "text/javascript";
    super(isScript ? ["await window.released;", ...parts] : parts, options);
  }
};
"""


def test_components_that_get_new_data_before_their_scripts_have_loaded_show_it(visit, address):
    page = visit("about:blank")
    page.add_init_script(LATE_SCRIPTS)
    page.goto(address + "Trajectories?d=5&one_step=on")
    page.wait_for_selector(".chart", state="attached")
    page.get_by_role("slider", name="Neighbours").press("ArrowRight")
    page.wait_for_url("**d=6**")
    page.wait_for_selector('[data-test-script-state="notRunning"]')
    page.evaluate("release()")
    expect(page.get_by_role("figure", name="Trajectories for d = 6")).to_contain_text("z\u200b5")
    expect(page.locator(".moment .tangent")).to_be_attached()
    page.set_viewport_size({"width": 1100, "height": 700})
    page.wait_for_function(f"{PLOT}.layout.width === {PLOT}.parentNode.clientWidth")
    page.locator("h1").click()
    page.keyboard.press("p")
    expect(page.get_by_role("button", name="Leave")).to_be_visible()


def test_a_chart_that_leaves_the_page_is_cleaned_up(visit, address):
    page = visit(address + "Bounds")
    page.evaluate(f"void (window.earlier = {PLOT})")
    page.get_by_role("link", name="Growth").click()
    page.wait_for_function("!earlier.isConnected && !earlier.data")


def test_a_moved_slider_updates_the_chart_in_place_to_what_its_link_shows(visit, address):
    page = visit(address + "Trajectories?d=5")
    page.evaluate(f"{PLOT}.wasHere = true")
    page.get_by_role("slider", name="Neighbours").press("ArrowRight")
    expect(page.get_by_role("figure", name="Trajectories for d = 6")).to_contain_text("z\u200b5")
    settle(page)
    assert page.evaluate(f"{PLOT}.wasHere")
    assert "d=6" in page.get_by_role("link", name="Bounds").get_attribute("href")
    lines = "lines => lines.map(line => line.getAttribute('d'))"
    fresh = visit(page.url).locator(".js-line").evaluate_all(lines)
    assert fresh and page.locator(".js-line").evaluate_all(lines) == fresh


@pytest.mark.parametrize("pause", [30, 100, 200, 300])
def test_quick_moves_of_a_slider_all_count_and_choose_nothing_else(visit, address, pause):
    page = visit(address + "Trajectories?d=3")
    page.get_by_role("slider", name="Neighbours").focus()
    for _ in range(7):
        page.keyboard.press("ArrowRight")
        page.wait_for_timeout(pause)
    page.get_by_role("figure", name="Trajectories for d = 10").wait_for()
    settle(page)
    assert page.url == address + "Trajectories?d=10"


def test_a_slider_leaves_a_value_between_its_stops_for_the_next_stop(visit, address):
    page = visit(address + "Trajectories?d=11")
    for d in (12, 15):
        page.get_by_role("slider", name="Neighbours").press("ArrowRight")
        page.get_by_role("figure", name=f"Trajectories for d = {d}").wait_for()
        settle(page)
        expect(page.get_by_test_id("stSliderThumbValue").first).to_have_text(str(d))


def test_a_zoom_is_undone_to_the_axes_of_the_present_figure(visit, address):
    page, axis = visit(address + "Starting_radius?view=share"), f"{PLOT}.layout.yaxis.range.join()"
    page.get_by_role("slider", name="Neighbours").press("ArrowRight")
    page.get_by_role("figure", name="starting ball for d = 5").wait_for()
    whole, reset = page.evaluate(axis), page.get_by_role("button", name="Reset axes").first
    box = page.get_by_role("figure").first.bounding_box()

    def place(share):
        return box["x"] + share * box["width"], box["y"] + share * box["height"]

    def double_click():
        page.wait_for_timeout(500)  # part of the gesture: or the drag counts as the first click
        page.mouse.dblclick(*place(0.5))

    for undo in (double_click, reset.click):
        page.mouse.move(*place(0.3))
        page.mouse.down()
        page.mouse.move(*place(0.6), steps=5)
        page.mouse.up()
        page.wait_for_function(f"{axis} !== '{whole}'")
        undo()
        page.wait_for_function(f"{axis} === '{whole}'")


def test_the_toolbar_only_changes_the_view_on_a_page_and_in_its_export(visit, address, save):
    page = visit(address + "Bounds")
    page.get_by_role("button", name="Export").click()
    file = save(page, page.get_by_role("button", name="HTML"))
    titles = "buttons => buttons.map(button => button.dataset.title)"
    shown = page.locator(".modebar-btn").evaluate_all(titles)
    page.goto(file.as_uri())
    page.wait_for_selector(".modebar-btn", state="attached")
    exported = page.locator(".modebar-btn").evaluate_all(titles)
    views = {"Zoom", "Pan", "Zoom in", "Zoom out", "Autoscale", "Reset axes"}
    assert set(shown) == set(exported) == views


def test_a_chart_out_of_sight_follows_too(visit, address):
    page = visit(address + "Trajectories?against_epsilon=on", size=(1366, 700))
    second = page.get_by_role("figure", name="α against ε").locator(".js-line").first
    before = second.get_attribute("d")
    page.get_by_role("slider", name="Neighbours").press("ArrowRight")
    expect(second).not_to_have_attribute("d", before)


def test_a_chart_follows_the_window_and_the_theme(visit, address):
    page = visit(address + "Bounds", color_scheme="light")
    page.get_by_role("slider", name="Neighbours").last.press("ArrowLeft")
    settle(page)
    tick = page.locator(".xtick text").first
    light = tick.evaluate("text => text.style.fill")
    page.emulate_media(color_scheme="dark")
    expect(tick).not_to_have_css("fill", light)
    page.set_viewport_size({"width": 900, "height": 700})
    page.wait_for_function(f"{PLOT}.layout.width <= 800")


def test_deep_links_tables_and_an_export_at_once_on_a_cold_server(visit, save):
    with server() as (address, _):
        page, other = visit(address + "Trajectories"), visit(address + "Bounds")
        expect(page.get_by_role("figure", name="Trajectories for d = 4")).to_be_visible()
        assert page.get_by_test_id("stAlert").count() == page.get_by_role("dialog").count() == 0
        other.get_by_role("button", name="Export").click()
        page.get_by_text("The phases, as a table").click()
        page.get_by_text("How α depends on").click()
        assert "Plotly" in save(other, other.get_by_role("button", name="HTML")).read_text("utf-8")
        expect(page.get_by_test_id("stDataFrame")).to_be_visible()
        expect(page.locator(".js-plotly-plot")).to_have_count(2)
        assert page.get_by_test_id("stException").count() == 0
        page.close()
        other.close()


def test_plotly_is_fetched_once_for_all_visits(browser, address):
    page = browser.new_page()  # not `visit`, whose watch on requests turns the cache off
    sent = (
        "performance.getEntriesByType('resource').find(r => /plotly.js/.test(r.name)).transferSize"
    )
    sizes = []
    for path in ("Bounds", "Trajectories"):
        page.goto(address + path)
        settle(page)
        sizes.append(page.evaluate(sent))
    page.close()
    assert sizes[0] > 1_000_000 and sizes[1] == 0

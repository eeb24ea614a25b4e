"""One action is one entry in the browser's history. Back undoes it, and Forward does it again."""

import time

import pytest
from playwright.sync_api import expect

from tests.driver import player, settle
from vbw_core.lesson.tour import STEPS

SMALL_SWEEP = "Experiments?preset=own&degrees=3&sizes=1000&graphs=2&runs=3"
CONTROLS_AND_FIGURES = """() => {
  const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
  return {
    heading: all("h1, #words", (part) => part.textContent),
    values: all(".st-key-controls input", (input) => [input.value, input.checked]),
    chosen: all("[role=radio][aria-checked=true]", (radio) => radio.textContent),
    sections: all("details[open] > summary p", (label) => label.textContent),
    charts: all(".js-plotly-plot", (chart) => JSON.stringify(chart.data.map((line) => line.y))),
  };
}"""
PLAYERS_WORDS = """(frames) => frames.flatMap(({ contentDocument: player }) =>
  [...player.querySelectorAll(".sentence, .name, .width")].map((part) => part.textContent))"""


def shown(page):
    """What a visitor sees of the controls and the figure."""
    parts = page.evaluate(CONTROLS_AND_FIGURES)
    parts["presenting"] = page.get_by_role("button", name="Leave (Esc)").count()
    parts["animation"] = page.locator("iframe").evaluate_all(PLAYERS_WORDS)
    return parts


def entries(page):
    return page.evaluate("history.length")


def at_rest(page):
    settle(page)
    if page.locator("iframe").count():
        player(page)
    return shown(page)


def wait_until(page, holds):
    deadline = time.monotonic() + 30
    while not holds() and time.monotonic() < deadline:
        page.evaluate("new Promise(requestAnimationFrame)")


def assert_shows(page, url, view):
    wait_until(page, lambda: shown(page) == view)
    assert (at_rest(page), page.url) == (view, url)


def assert_one_entry(page, act):
    before, count = (page.url, at_rest(page)), entries(page)
    act(page)
    wait_until(page, lambda: page.url != before[0] and shown(page) != before[1])
    view = at_rest(page)
    after = page.url, view
    assert view != before[1] and entries(page) == count + 1
    page.go_back()
    assert_shows(page, *before)
    page.go_forward()
    assert_shows(page, *after)
    assert entries(page) == count + 1


def slide(name):
    return lambda page: page.get_by_role("slider", name=name).press("ArrowRight")


def click(role, name):
    return lambda page: page.get_by_role(role, name=name).first.click()


def unfold(label):
    return lambda page: page.locator("summary", has_text=label).click()


def jump_to(id):
    return lambda page: page.get_by_label("Chapters").select_option(id)


D, C, MORE = slide("Neighbours"), slide("Red share"), unfold("More settings")
PRESENT, NEXT = click("button", "Present"), click("button", "Next")
ACTIONS = {
    "": [click("radio", "A larger graph"), D, click("link", "Start the tour")],
    "Growth": [D, click("link", "Bounds")],
    "Growth?x0=7&step=3": [click("button", "Reset the start")],
    "Trajectories": [click("radio", "Finish"), click("radio", "End to end"), D],
    "Starting_radius": [D, click("radio", "Why the curve bends"), MORE],
    "Bounds": [click("radio", "Why the lower bound holds"), D, PRESENT],
    SMALL_SWEEP: [C, MORE],
    "Your_graph": [MORE, C],
    "Paper_and_glossary": [click("link", "Figure 1"), PRESENT],
    "?tour=random-graph": [NEXT, NEXT, click("button", "Back")],
    "?tour=classes": [NEXT, NEXT, D, jump_to("larger-n"), click("button", "Show me")],
    "Bounds?tour=counting&view=counting": [click("button", "Leave the tour")],
}


@pytest.mark.parametrize("link", ACTIONS)
def test_each_action_is_one_entry(visit, address, link):
    page = visit(address + link)
    if link.startswith("?tour="):
        page.wait_for_selector(".st-key-figure")  # the step may be on another page
    for act in ACTIONS[link]:
        assert_one_entry(page, act)


def test_a_step_of_the_player_amends_its_entry_and_back_returns_to_it(visit, address):
    page = visit(address + "Growth")
    player(page).click("#forward")
    page.wait_for_url("**/Growth?step=1")
    assert_one_entry(page, D)


def test_a_link_to_a_step_on_another_page_traps_nobody(visit, address):
    page = visit(address + "Paper_and_glossary")
    count = entries(page)
    page.goto(address + "?tour=ball")
    expect(player(page).locator("#step")).to_have_value(STEPS["ball"].settings(False)["step"])
    assert (page.url, entries(page)) == (address + "Growth?tour=ball", count + 1)
    page.go_back()
    expect(page.get_by_role("heading", name="Glossary")).to_be_visible()


def test_run_is_one_entry_holds_a_value_just_typed_and_back_loses_no_runs(visit, address):
    page = visit(address + SMALL_SWEEP)
    count, sizes = entries(page), page.locator(".st-key-sizes input")
    page.get_by_role("button", name="Run the greedy").click()
    expect(page.get_by_role("button", name="All 6 runs are done")).to_be_visible()
    assert entries(page) == count + 1
    page.go_back()
    settle(page)
    expect(page.get_by_text("6 of 6 runs")).to_be_visible()
    page.locator(".st-key-degrees input").fill("4")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Run the greedy 6 times")).to_be_visible()
    sizes.fill("1000,2000")
    page.get_by_role("button", name="Run the greedy").click()
    expect(page.get_by_role("button", name="All 12 runs are done")).to_be_visible()
    assert "sizes=1000%2C2000" in page.url


def test_two_quick_moves_of_different_controls_both_hold(visit, address):
    page = visit(address + "Trajectories?d=4&n=2000")
    sliders = [page.get_by_role("slider", name=name) for name in ("Neighbours", "Vertices")]
    for slider in sliders:
        slider.press("ArrowRight")
    wait_until(page, lambda: "d=5" in page.url and "n=2400" in page.url)
    view = at_rest(page)
    assert "d=5" in page.url and "n=2400" in page.url
    assert at_rest(visit(page.url)) == view

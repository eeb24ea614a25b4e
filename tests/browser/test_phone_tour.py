"""The tour under a finger, at a phone's size: on the dashboard, and in the lesson's web page."""

from functools import partial

import pytest
from playwright.sync_api import expect

from tests.browser.phone import FAULTY_LABELS, PHONE, TOUCH, assert_a_swipe_scrolls, comes_true
from tests.driver import NEXT_FRAMES, player, server, settle
from vbw_core.lesson.tour import PLAYERS_PARTS, STEPS, TOUR_VARIABLE, lit_selector
from vbw_core.lesson.tour_file import read_tour

CHART = ".st-key-figure .chart"
DRAWN = "async (chart) => { await chart.turn; return chart.ariaLabel }"


def card(page):
    return page.get_by_role("region", name="The tour")


def picture(page):
    if page.locator("iframe").count():
        return player(page).locator(".stage").first
    return page.locator(f"{CHART}, .puzzle").first


def parts_to_see(page, step):
    """The lit part and, where there is room for both, the picture that it is about."""
    if step.light in PLAYERS_PARTS and page.locator("iframe").count():
        return [player(page).locator(f"#{name}") for name in (step.light, "play")]
    if step.light == "figure":
        return [picture(page)]
    lit = page.locator(lit_selector(step))
    if step.page == "Your rule":  # its words ask for a card to be moved
        return [lit, page.locator(".card").first]
    return [lit] if step.light in ("equation", "finding", "strip") else [lit, picture(page)]


def is_in_sight(page, part):
    top, box = card(page).bounding_box(), part.bounding_box()
    is_whole = box and 0 <= box["x"] <= PHONE[0] - box["width"]
    beneath = top["y"] + top["height"]
    return is_whole and top["y"] >= 0 and beneath <= box["y"] <= PHONE[1] - box["height"]


def check_step(page, step):
    for chart in page.locator(CHART).all():
        assert chart.evaluate(DRAWN) and chart.evaluate(FAULTY_LABELS) == [], step.id
    for part in parts_to_see(page, step):
        assert comes_true(page, partial(is_in_sight, page, part)), (step.id, part)
    for chosen in page.locator("[class*=st-key-strip] [aria-checked=true]").all():
        box = chosen.bounding_box()
        assert 0 <= box["x"] <= PHONE[0] - box["width"], step.id
    assert card(page).locator("#telling").evaluate("it => it.scrollHeight <= it.clientHeight")
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE[0], step.id


def walk(page, wait, steps=STEPS):
    for step in steps.values():
        expect(card(page).locator("h1")).to_have_text(step.title)
        wait(page)
        if step.question:
            card(page).locator("#choices button").first.tap()
            expect(card(page).locator(".right")).to_be_visible()
            wait(page)
        check_step(page, step)
        assert_a_swipe_scrolls(page, picture(page))
        if step.id != list(steps)[-1]:
            card(page).locator("#next").tap()


def test_on_the_dashboard(visit, address):
    walk(visit(f"{address}?tour={next(iter(STEPS))}", PHONE, color_scheme="dark", **TOUCH), settle)


def test_in_the_lesson(visit, lesson):
    page = visit(lesson.as_uri(), PHONE, offline=True, **TOUCH)
    page.add_style_tag(content="footer { height: 100vh }")  # so that every step can scroll
    walk(page, lambda page: page.evaluate(NEXT_FRAMES))


def test_a_lecturers_steps_may_light_any_other_part(visit, tmp_path):
    lights = {
        "code": "Growth?step=9",
        "strip": "Trajectories?d=3&phase=50",
        "finding": "Trajectories?view=figure-1",  # beneath a chart that is taller than the screen
        "epsilon": "Trajectories?d=5",
    }
    steps = [
        f'[[step]]\nid = "{light}"\nchapter = "Mine"\ntitle = "The {light}"\nlink = "{link}"\n'
        f'light = "{light}"\nwords = "{"Look at this. " * 15}"\n'
        for light, link in lights.items()
    ]
    path = tmp_path / "mine.toml"
    path.write_text('format = 1\ntitle = "Mine"\n' + "".join(steps))
    with server(**{TOUR_VARIABLE: str(path)}) as (address, _):
        page = visit(address + "Growth?tour=code", PHONE, **TOUCH)
        walk(page, settle, read_tour(path).steps)
        page.close()


@pytest.mark.parametrize("leave", ["#next", "#leave"])
def test_no_zoom_outlives_its_step(visit, address, leave):
    page = visit(address + "Bounds?tour=gap", PHONE)
    is_zoomed = f"Boolean(document.querySelector('{CHART}')?.zoomedAxes()[0]?.x)"
    box = page.locator(".nsewdrag").bounding_box()
    page.mouse.move(box["x"] + 50, box["y"] + 50)
    page.mouse.down()
    page.mouse.move(box["x"] + 150, box["y"] + 150, steps=3)
    page.mouse.up()
    page.wait_for_function(is_zoomed)
    page.click(leave)
    settle(page)
    page.wait_for_function(f"!{is_zoomed}")

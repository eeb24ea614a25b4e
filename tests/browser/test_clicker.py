"""A lecture with only Page Down and Page Up, and the tour with only a keyboard."""

from urllib.parse import parse_qsl, urlsplit

from playwright.sync_api import expect

from pages.widgets.frame import QUESTIONS
from pages.widgets.inputs.link import PAGES, path_of
from tests.driver import follow_link, player, settle
from vbw_core.lesson.tour import shown_tour

PROJECTOR = 1280, 720
# The step and the answer after each Page Down in the tour
TOUR = [
    (step, answer)
    for step in shown_tour().steps.values()
    for answer in [None, "0"][: 1 + bool(step.question)]
]


def press(page, key, times=1):
    for _ in range(times):
        page.keyboard.press(key)


def place(url):
    parts = urlsplit(url)
    return parts.path[1:], dict(parse_qsl(parts.query))


def arrive(page, path, **link):
    wanted = path, {"present": "on"} | {key: text for key, text in link.items() if text}
    page.wait_for_url(lambda url: place(url) == wanted, timeout=60_000)
    settle(page)
    assert place(page.url) == wanted


def arrive_in_tour(page, step, answer=None):
    arrive(page, path_of(step.page), tour=step.id, answer=answer)
    expect(page.locator("h1")).to_have_text(step.title)


def test_ten_quick_presses_go_into_the_tour_and_ten_come_back(visit, address):
    page = visit(address + "?view=graph&d=5&present=on", PROJECTOR)
    press(page, "PageDown", 10)
    arrive_in_tour(page, *TOUR[9])
    press(page, "PageUp", 10)
    arrive(page, "", view="graph", d="5")


def test_page_up_gives_back_the_answer_and_the_last_step_stays(visit, address):
    k = next(k for k, (_, answer) in enumerate(TOUR) if answer)
    asking, last = TOUR[k][0], TOUR[-1][0]
    page = visit(f"{address}?tour={asking.id}&present=on", PROJECTOR)
    page.locator("#choices button").first.click()
    press(page, "PageDown")
    arrive_in_tour(page, *TOUR[k + 1])
    for answer in ("1", None):
        press(page, "PageUp")
        arrive_in_tour(page, asking, answer)
    follow_link(page, f"{address}{path_of(last.page)}?tour={last.id}&present=on")
    press(page, "PageDown", 4)
    expect(page.get_by_text("The tour is over")).to_be_in_viewport()
    arrive_in_tour(page, *TOUR[-1])
    press(page, "PageUp")
    arrive_in_tour(page, *TOUR[-2])


def test_it_goes_through_the_animation_and_on_wherever_the_focus_is(visit, address):
    page = visit(address + "Growth?n=16&speed=2&present=on", PROJECTOR)
    step = player(page).locator("#step")
    last = int(step.get_attribute("max"))
    page.get_by_role("slider", name="Neighbours").press("PageDown")
    step.focus()
    press(page, "PageDown", last - 1)
    arrive(page, "Growth", n="16", speed="2", step=str(last))
    press(page, "PageDown")
    expect(page.locator("h1")).to_have_text(QUESTIONS[list(PAGES)[2]])
    press(page, "PageUp", 3)
    arrive(page, "Growth", n="16", speed="2", step=str(last - 2))
    expect(player(page).locator("#step")).to_have_value(str(last - 2))


def test_it_goes_through_phases_and_views_from_page_to_page(visit, address):
    page = visit(address + "Trajectories?phase=9&d=4&present=on", PROJECTOR)
    press(page, "PageDown", 7)  # undone, the finish, three overviews, and two views of the next
    arrive(page, "Starting_radius", view="sawtooth")
    press(page, "PageUp", 8)
    arrive(page, "Trajectories", phase="8", d="4")
    follow_link(page, address + "Starting_radius?c=0.4&present=on")
    press(page, "PageUp")
    arrive(page, "Trajectories", c="0.4", view="figure-1")


def test_enter_on_next_keeps_the_focus_and_the_tour_leaves_no_setting_behind(visit, address):
    k = next(k for k, (step, _) in enumerate(TOUR) if step.page != TOUR[0][0].page)
    page = visit(f"{address}?tour={TOUR[k - 1][0].id}")
    page.locator("#next").focus()
    for step, _ in TOUR[k : k + 2]:
        press(page, "Enter")
        expect(page.locator("h1")).to_have_text(step.title)
        expect(page.locator("#next")).to_be_focused()
    page.get_by_role("link", name="Overview").click()
    page.get_by_role("link", name="Resume the tour").first.wait_for()
    page.get_by_role("link", name="Growth").click()
    player(page)
    assert place(page.url) == ("Growth", {"resume": step.id})


def test_outside_present_and_the_tour_the_keys_lead_nowhere(visit, address):
    page = visit(address)
    press(page, "PageDown")
    settle(page)
    assert page.url == address


def test_the_bar_has_the_name_and_fits(visit, address):
    page = visit(f"{address}Paper_and_glossary?resume={TOUR[1][0].id}")
    bar = page.locator(".st-key-navigation")
    expect(bar).to_contain_text("vbw")
    for width, height, tallest in ((1366, 768, 45), (1280, 720, 45), (390, 844, 130)):
        page.set_viewport_size({"width": width, "height": height})
        assert bar.bounding_box()["height"] < tallest
        for part in bar.locator("a, button").all():
            expect(part).to_be_in_viewport(ratio=1)

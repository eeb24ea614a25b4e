from playwright.sync_api import expect

from tests.driver import player, settle
from vbw_core.lesson.tour import PARTS, STEPS

DRAWN = ".st-key-figure :is(.js-plotly-plot:has(.trace), iframe, [class*=st-key-puzzle])"


def card(page):
    return page.get_by_role("region", name="The tour")


def arrive(page, step):
    expect(card(page).locator("h1")).to_have_text(step.title)
    page.locator(".st-key-figure").wait_for(state="attached")
    settle(page)


def lit_part(page, step):
    if step.light in ("code", "bars", "curve"):
        return player(page).locator(f"#{step.light}")
    if step.light == "figure":
        return page.locator(DRAWN).first
    return page.locator(PARTS.get(step.light, f".st-key-{step.light}"))


def assert_lit_and_on_screen(page, step):
    part = lit_part(page, step)
    expect(part).to_be_in_viewport(ratio=0.98)
    page.mouse.move(0, 0)
    part.element_handle().owner_frame().wait_for_function(
        "part => { for (; part; part = part.parentElement) "
        "if (getComputedStyle(part).opacity < 1) return false; return true }",
        arg=part.element_handle(),
    )
    box = card(page).bounding_box()
    assert box["y"] >= 0 and box["y"] + box["height"] <= part.bounding_box()["y"]
    assert page.get_by_test_id("stAlert").count() == 0, step.id


def test_next_walks_every_step_and_each_lit_part_is_on_screen(visit, address):
    page = visit(address)
    page.get_by_role("link", name="Start the tour").click()
    for step in STEPS.values():
        arrive(page, step)
        assert page.url.endswith(f"?tour={step.id}")
        if step.question:
            expect(page.locator(DRAWN).first).to_be_visible(visible=bool(step.reveal))
            card(page).locator("#choices button").nth(step.told(False).right - 1).click()
            expect(card(page).locator(".right")).to_be_visible()
            settle(page)
        assert_lit_and_on_screen(page, step)
        card(page).locator("#next").click()
    expect(card(page)).to_have_count(0)


def test_keys_chapters_leaving_and_coming_back(visit, address):
    page = visit(address + "?tour=ball")
    arrive(page, STEPS["ball"])
    expect(player(page).locator("#step")).to_have_value("2")
    page.keyboard.press("ArrowRight")
    arrive(page, STEPS["starting-radius"])
    expect(player(page).locator(".sentence")).to_contain_text("We step back")
    page.keyboard.press("PageUp")
    arrive(page, STEPS["ball"])
    expect(player(page).locator("#step")).to_have_value("2")
    page.get_by_label("Chapters").select_option("curve")
    arrive(page, STEPS["curve"])
    page.get_by_role("slider", name="Neighbours").press("ArrowRight")
    page.get_by_role("figure", name="d = 5").wait_for()
    page.get_by_role("button", name="Leave the tour").click()
    expect(card(page)).to_have_count(0)
    page.get_by_role("link", name="Resume the tour").click()
    arrive(page, STEPS["curve"])


def test_a_marked_term_explains_itself(visit, address):
    page = visit(address + "Bounds", has_touch=True)
    term = page.locator(".term").first
    for point_at_it in (term.hover, term.focus, term.tap):
        term.blur()
        page.locator("h1").hover()
        expect(term.get_by_role("tooltip")).to_be_hidden()
        point_at_it()
        expect(term.get_by_role("tooltip")).to_be_in_viewport(ratio=1)


def test_the_slope_leaves_with_its_panel(visit, address):
    page = visit(address + "?tour=curve")
    expect(page.locator(".tangent")).to_have_count(1)
    page.keyboard.press("PageDown")
    arrive(page, STEPS["larger-n"])
    expect(page.locator(".tangent")).to_have_count(0)

"""The lesson in one file: from a disk with no network, and in another site's frame."""

import re

import pytest
from playwright.sync_api import expect

from tests.driver import ROOT, free_port, player
from vbw_core.cli import main
from vbw_core.lesson.tour import STEPS

DRAWN = "#figure :is(.js-plotly-plot:has(.trace), iframe, .st-key-puzzle)"


def test_it_is_small_and_holds_each_library_once(lesson):
    text = lesson.read_text("utf-8")
    assert lesson.stat().st_size < 12e6
    assert len(re.findall(r"plotly\.js v\d", text)) == text.count("@version 9.1.2") == 1


def test_every_step_works_with_no_request_and_no_error(visit, lesson):
    page, requests = visit("about:blank", offline=True), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(lesson.as_uri())
    for step in STEPS.values():
        expect(page.locator("h1")).to_have_text(step.title)
        if step.question:
            expect(page.locator(DRAWN)).to_be_visible(visible=bool(step.reveal))
            page.locator("#choices button").nth(step.told(False).right - 1).click()
            expect(page.locator("#choices .right")).to_be_visible()
        expect(page.locator(DRAWN)).to_be_in_viewport(ratio=0.98)
        if step.page == "Growth":
            expect(player(page).locator("#step")).to_have_value(step.settings(True)["step"])
        expect(page.locator("#sliders input")).to_have_count(len(step.sliders))
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), step.id
        page.keyboard.press("PageDown")
    expect(page.get_by_text("The tour is over")).to_be_visible()
    assert [url for url in requests if not url.startswith("data:")] == [lesson.as_uri()]


def test_sliders_show_what_was_computed_ahead(visit, lesson):
    page = visit(lesson.as_uri() + "#all-classes")
    page.get_by_role("slider", name="Neighbours").press("ArrowRight")
    page.get_by_role("slider", name="First layer").press("End")
    page.get_by_role("figure", name="d = 5, ε = 10⁻³").wait_for()
    page.get_by_label("Chapters").select_option("larger-n")
    page.get_by_role("slider").press("Home")
    expect(page.locator("#finding")).to_contain_text("n = 500")
    page.get_by_label("Chapters").select_option("play")
    expect(player(page).locator(".name")).to_contain_text("r₀ = 2")
    page.locator("#sliders input").press("Home")
    expect(player(page).locator(".name")).to_contain_text("r₀ = 3")


def test_words_and_the_right_answer_follow_a_slider(visit, lesson):
    page = visit(lesson.as_uri() + "#large-ball")
    page.get_by_role("slider").press("End")
    expect(page.locator("#words")).to_contain_text("6.3% of the vertices")
    page.get_by_role("button", name="It is cleared").click()
    expect(page.locator("#choices .right")).to_have_text("It is cleared")
    expect(page.locator("#finding")).to_contain_text("is cleared once")
    page.get_by_role("slider").press("Home")
    expect(page.locator("#choices .right")).to_have_text("Some is left")
    expect(page.locator("#words")).to_contain_text("Some is left")


def test_a_lecturers_tour_shows_its_formulas_and_tables_offline(visit, tmp_path):
    path = tmp_path / "five.html"
    assert (
        main(["lesson", "--tour", str(ROOT / "examples/five_steps.toml"), "--output", str(path)])
        == 0
    )
    page = visit(path.as_uri(), offline=True)
    expect(page.locator("#words math")).to_be_visible()
    player(page).locator("#back").click()  # which a fixed sentence does not follow
    page.get_by_role("button", name="Restore its settings").click()
    expect(page.locator("#moved")).to_be_hidden()
    expect(player(page).locator(".width")).to_have_text("width 10")
    page.get_by_label("Chapters").select_option("equations")
    expect(page.locator("#above math[display]").first).to_be_in_viewport()
    page.get_by_label("Chapters").select_option("table")
    expect(page.get_by_role("columnheader", name="Exper")).to_be_in_viewport()


def test_back_undoes_an_answer_and_then_a_jump(visit, lesson):
    page = visit(lesson.as_uri() + "#ball")
    page.get_by_label("Chapters").select_option("larger-n")
    page.get_by_role("button", name="Show me").click()
    page.go_back()
    expect(page.get_by_role("button", name="Show me")).to_be_visible()
    page.go_forward()
    expect(page.locator("#choices .right")).to_be_visible()
    page.go_back()
    page.go_back()
    expect(page.locator("h1")).to_have_text(STEPS["ball"].title)


def test_page_up_undoes_a_step_and_then_the_answer_that_was_given(visit, lesson):
    page = visit(lesson.as_uri() + "#larger-n")
    page.locator("#choices button").nth(STEPS["larger-n"].right % 2).press("Enter")
    expect(page.locator("#next")).to_be_focused()
    page.keyboard.press("PageDown")
    page.keyboard.press("PageUp")
    expect(page.locator("#choices .wrong")).to_be_visible()
    page.keyboard.press("PageUp")
    expect(page.get_by_role("button", name="Show me")).to_be_visible()


def test_the_puzzle_and_the_panel_play(visit, lesson):
    page = visit(lesson.as_uri())
    page.get_by_role("button", name="Vertex 1,").click()
    expect(page.locator("#boundary b")).to_have_text("1")
    page.get_by_label("Chapters").select_option("curve")
    page.locator("#moment").fill("600")
    expect(page.locator("#sum")).to_contain_text("= −0.")
    expect(page.locator(".tangent")).to_have_count(1)


@pytest.mark.parametrize("sandbox", ["", 'sandbox="allow-scripts"'])
def test_it_works_in_another_sites_frame(visit, lesson, sandbox):
    page = visit("about:blank")
    post = (
        f'<link rel="icon" href="data:,"><iframe {sandbox} width="1200" height="740" '
        f'src="http://localhost:{free_port()}/lesson.html#ball"></iframe>'
    )
    page.route("**/lesson.html", lambda route: route.fulfill(path=lesson))
    page.route("**/post", lambda route: route.fulfill(body=post, content_type="text/html"))
    page.goto(f"http://localhost:{free_port()}/post")
    framed = page.frame_locator("iframe")
    expect(framed.frame_locator("iframe").locator(".sentence")).to_contain_text("Layer 2")
    framed.locator("#next").click()
    expect(framed.frame_locator("iframe").locator(".sentence")).to_contain_text("We step back")
    framed.get_by_label("Chapters").select_option("gap")
    expect(framed.locator(".js-line").first).to_be_attached()


def test_the_overview_gives_the_same_file(visit, address, save, lesson):
    page = visit(address)
    page.get_by_role("button", name="Save the lesson").click()
    saved = save(page, page.get_by_role("button", name="One web page"))
    assert saved.read_bytes() == lesson.read_bytes()

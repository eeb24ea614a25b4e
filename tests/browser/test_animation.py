import re

import pytest
from playwright.sync_api import expect

from tests.driver import player, settle
from vbw_core import anneal, by_rule, greedy, random_regular
from vbw_core.cli import main

GRAPH = random_regular(4, 40)


@pytest.fixture
def saved(visit, tmp_path):
    """The animation as `vbw figure` writes it, opened from disk with no network."""

    def open_file(flags, **options):
        path = tmp_path / "growth.html"
        assert main(["figure", "growth", *flags.split(), "--output", str(path)]) == 0
        return visit(path.as_uri(), offline=True, **options)

    return open_file


def step(frame):
    return int(frame.input_value("#step"))


def bars(frame):
    return [int(text) for text in frame.locator(".column span:first-child").all_text_contents()]


def exported(frame, button):
    frame.click("summary")
    return frame.locator(button)


def point_at_a_vertex(page, frame):
    """Move outwards from the centre of the rings, and give the tooltip of a vertex beyond x₀."""
    box, tooltip = frame.locator(".canvas").bounding_box(), frame.locator("#tooltip")
    for percent in range(50, 100):
        for height in (0.5, 0.6):
            page.mouse.move(
                box["x"] + box["width"] * percent / 100, box["y"] + box["height"] * height
            )
            if tooltip.is_visible() and "distance 0" not in tooltip.inner_text():
                return tooltip.inner_text()
    pytest.fail("No vertex was met.")


def test_the_panel_follows_the_steps(saved):
    page, critical = saved("--step 0"), len(greedy(GRAPH).ball_sizes) - 1
    lines = []
    for _ in range(critical + 3):
        lines.append(page.inner_text("#code [aria-current=true]"))
        assert f"width {sum(bars(page)[1:])} so far" == page.inner_text(".width")
        page.keyboard.press("ArrowRight")
    assert "pass n/2" in lines[critical] and "step back" in lines[critical + 1]
    expect(page.locator(".sentence")).to_have_attribute("aria-live", "polite")
    picture = page.get_by_role("img", name="Greedy (Algorithm 1)")
    expect(picture).to_have_accessible_description(re.compile("40 vertices and 80 edges"))


def test_the_bars_have_the_legends_colours_and_the_lowest_bucket_is_lit(saved):
    page = saved("--x0 0 --step 8")
    colours = "items => items.map(item => item.style.backgroundColor)"
    interior, boundary, _ = page.locator("#sides i").evaluate_all(colours)
    assert page.locator(".column i").evaluate_all(colours) == [interior] + [boundary] * 4
    served = set()
    for _ in range(10):
        lowest = next(j for j, size in enumerate(bars(page)) if j and size)
        assert page.inner_text(".column[aria-current=true] span:last-child") == str(lowest)
        served.add(lowest)
        page.keyboard.press("ArrowRight")
    assert served >= {1, 2}


def test_playback_controls(saved):
    page = saved("--step 3")
    for control, expected in (("#forward", 4), ("#back", 3), ("#restart", 0), ("#back", 0)):
        page.click(control)
        assert step(page) == expected
    page.locator("#step").fill("7")
    page.select_option("#speed", "16")
    page.keyboard.press("Space")
    expect(page.locator("#position")).to_have_text("step 20/20")
    expect(page.locator("#play")).to_have_text("Play")
    page.keyboard.press("ArrowLeft")
    assert step(page) == 19


def test_it_opens_paused(saved):
    page = saved("")
    expect(page.locator(".sentence")).to_contain_text("Press Play")
    assert (step(page), page.inner_text("#play")) == (0, "Play")


def test_many_edges_open_with_the_sides_apart(saved):
    page = saved("-d 10 -n 300")
    expect(page.locator("[value=sides]")).to_have_attribute("aria-pressed", "true")
    expect(page.locator("#few-edges")).to_be_visible()


@pytest.mark.parametrize("query", ["n=60", "d=3&n=200&seed=4"])
def test_the_overview_and_growth_agree(visit, address, query):
    page = visit(f"{address}?view=graph&{query}")
    width = re.search(r"width \d+", page.get_by_text("On this graph").inner_text())[0]
    page.get_by_role("link", name="Growth").click()
    frame = player(page)
    frame.locator("#step").fill(frame.get_attribute("#step", "max"))
    assert frame.inner_text(".width") == width


def test_two_offsets_and_the_optimum_end_together(saved):
    page = saved("--compare --optimum --offset 3 --second-offset 1 --step 999")
    widths = [greedy(GRAPH, offset=k).width for k in (3, 1)] + [anneal(GRAPH, sweeps=3000).width]
    assert page.locator(".width").all_inner_texts() == [f"width {width}" for width in widths]


def test_a_click_in_a_saved_file_starts_from_that_vertex(saved):
    page = saved("")
    x0 = int(re.match(r"Vertex (\d+)", point_at_a_vertex(page, page))[1])
    page.mouse.down()
    page.mouse.up()
    assert page.inner_text(".sentence").startswith(f"Vertex {x0} is x₀")
    page.keyboard.press("End")
    assert page.inner_text(".width") == f"width {greedy(GRAPH, x0=x0).width}"


def test_a_link_plays_a_rule_beside_the_greedy(visit, address):
    page = visit(address + "Growth?process=rule&rule=R1,G0,G1&with_greedy=on&d=4&step=999")
    graph, frame = random_regular(4, 100), player(page)
    run = by_rule(graph, "R1,G0,G1")
    widths = run.width, greedy(graph, x0=run.x0).width
    expect(frame.locator(".width")).to_have_text([f"width {width}" for width in widths])
    page.get_by_role("textbox", name="Rule").fill("g2 r1")
    page.keyboard.press("Enter")
    expect(frame.locator("#curve-names li")).to_have_text(["Rule G2 R1", "Greedy (Algorithm 1)"])


def test_a_swipe_on_the_picture_scrolls_a_phones_page(visit, address):
    page = visit(address + "Growth", size=(390, 844), has_touch=True, is_mobile=True)
    picture = player(page).locator(".canvas")
    before, touch = picture.bounding_box(), page.context.new_cdp_session(page)
    for kind, rise in ("Start", 0), ("Move", 40), ("Move", 80), ("Move", 120):
        point = {"x": 195, "y": before["y"] + 200 - rise}
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": [point]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    settle(page)
    assert picture.bounding_box()["y"] < before["y"] - 50


def test_the_look_ahead_on_the_page(visit, address):
    page = visit(address + "Growth?process=look-ahead&x0=7")
    frame, offset = player(page), page.get_by_role("slider", name="offset")
    x0 = int(re.match(r"Vertex (\d+), green, gain 0\.\d+;", point_at_a_vertex(page, frame))[1])
    page.mouse.down()
    page.mouse.up()
    expect(frame.locator(".sentence")).to_contain_text(f"Vertex {x0} is x₀")
    expect(offset).to_have_count(0)
    page.get_by_text("Beside the paper's greedy").click()
    expect(frame.locator(".stage")).to_have_count(2)
    expect(offset).to_have_count(1)


def test_hovering_clicking_and_the_link(visit, address, save):
    page = visit(address + "Growth?n=40&step=0&more=on")
    frame = player(page)
    box = frame.locator(".canvas").bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    expect(frame.locator("#tooltip")).to_contain_text("distance 0 from x₀; 4 green neighbours")
    x0 = int(re.match(r"Vertex (\d+)", point_at_a_vertex(page, frame))[1])
    page.mouse.down()
    page.mouse.up()
    expect(frame.locator(".sentence")).to_contain_text(f"Vertex {x0} is x₀")
    frame.click("[value=force]")
    expect(frame.locator("#stages")).to_have_attribute("aria-busy", "false")
    page.keyboard.press("End")
    assert frame.inner_text(".width") == f"width {greedy(GRAPH, x0=x0).width}"
    assert f"x0={x0}" in page.url and "layout=force" in page.url and x0 != greedy(GRAPH).x0
    assert f"--x0 {x0} --layout force --step" in frame.text_content("#command")

    other = player(visit(page.url))
    assert other.inner_text("main") == frame.inner_text("main")
    expect(other.locator("[value=force]")).to_have_attribute("aria-pressed", "true")
    offline = visit(save(page, exported(frame, "#save-page")).as_uri(), offline=True)
    expect(offline.locator("#play")).to_have_text("Play")
    for part in ".sentence", "#position", "#command":
        assert offline.text_content(part) == frame.text_content(part)

    page.get_by_text("Keyboard shortcuts").click()
    settle(page)
    assert f"x0={x0}" in page.url and step(player(page)) > 0
    page.get_by_text("Compare two offsets").click()
    settle(page)
    expect(player(page).locator(".stage")).to_have_count(2)
    assert "layout=force" in page.url


def test_back_restores_the_step_and_a_click_is_one_entry(visit, address):
    page = visit(address + "Growth?n=40")
    frame, reset = player(page), page.get_by_role("button", name="Reset the start")
    position, entries = frame.locator("#position"), page.evaluate("history.length")
    for _ in range(3):
        frame.click("#forward")
    page.get_by_text("More settings").click()
    page.wait_for_url(re.compile("step=3.*more=on"))
    frame.click("#forward")
    x0 = re.match(r"Vertex (\d+)", point_at_a_vertex(page, frame))[1]
    page.mouse.down()
    page.mouse.up()
    expect(reset).to_contain_text(f"x₀ = {x0}")
    frame.click("#forward")
    reset.click()
    expect(reset).to_have_count(0)
    expect(position).to_contain_text("step 0/")
    assert page.evaluate("history.length") == entries + 3
    back, forward = page.go_back, page.go_forward
    for move, shown, resets in ((back, 1, 1), (back, 4, 0), (back, 3, 0), (forward, 4, 0)):
        move()
        expect(position).to_contain_text(f"step {shown}/")
        expect(reset).to_have_count(resets)


def test_new_settings_reach_the_loaded_player_and_leave_nothing_of_the_old(visit, address, save):
    page = visit(address + "Growth?n=40&compare=on&step=5&more=on")
    frame = player(page)
    frame.evaluate("window.loadedBefore = true")
    frame.click("#play")
    page.get_by_text("Compare two offsets").click()
    expect(frame.locator(".stage")).to_have_count(1)
    page.get_by_role("slider", name="Vertices").press("ArrowLeft")
    frame.wait_for_function("!document.title.includes('n=40')")
    settle(page)
    assert frame.evaluate("window.loadedBefore") and step(frame) == 0

    fresh = player(visit(page.url))
    assert fresh.inner_text("main") == frame.inner_text("main")
    picture = "document.querySelector('canvas').toDataURL()"
    fresh.wait_for_function(f"(drawn) => {picture} === drawn", arg=frame.evaluate(picture))
    offline = visit(save(page, exported(frame, "#save-page")).as_uri(), offline=True)
    expect(offline).to_have_title(frame.title())


def test_keys_work_before_any_click_and_need_no_server(visit, address):
    page = visit(address + "Growth?step=0")
    frame, sent = player(page), []
    page.on("request", lambda request: sent.append(request.url))
    page.keyboard.press("ArrowRight")
    assert step(frame) == 1
    frame.click("#full-screen")
    frame.wait_for_function("document.fullscreenElement !== null")
    assert not [url for url in sent if "/static/" not in url]

from playwright.sync_api import expect

from tests.browser.test_history import entries
from tests.driver import settle


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def swipe(page, start, end):
    """With a real finger, which the browser may take for scrolling."""
    touch = page.context.new_cdp_session(page)
    for k in range(9):
        x, y = (a + (b - a) * k / 8 for a, b in zip(start, end, strict=True))
        kind = "touchMove" if k else "touchStart"
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def test_cards_move_by_mouse_keys_and_touch(visit, address):
    page = visit(address + "Your_rule", (390, 844), has_touch=True)
    names, main, count = page.locator(".card b"), page.get_by_test_id("stMain"), entries(page)

    def card(name):
        return page.locator(f".card#{name}")

    def assert_rule(rule, order, moves):
        page.wait_for_url(f"**/Your_rule?rule={rule.replace(',', '%2C')}")
        settle(page)
        assert (" ".join(names.all_inner_texts()[:4]), entries(page)) == (order, count + moves)

    card("G1").hover()
    page.mouse.down()
    page.mouse.move(*centre(card("R2")), steps=8)
    page.mouse.up()
    assert_rule("R1,G1", "R1 G1 R2 R3", 1)
    expect(page.locator(".st-key-caption-rule")).to_contain_text("That beats the paper's")
    expect(page.locator(".card.idle b")).to_have_text(["R4", "G0", "G2", "G3", "G4"])

    card("R2").press("ArrowRight")
    assert_rule("R1,G1,R3", "R1 G1 R3 R2", 2)
    expect(card("R2")).to_be_focused()
    expect(page.locator("#spoken")).to_have_text("R2 is now 4 of 9.")

    swipe(page, centre(card("G0")), centre(card("R1")))
    assert_rule("G0,R1,G1,R3", "G0 R1 G1 R3", 3)
    assert main.evaluate("it => it.scrollTop") == 0
    page.go_back()
    assert_rule("R1,G1,R3", "R1 G1 R3 R2", 3)

    card("G4").focus()
    for _ in range(8):  # quicker than the server answers
        page.keyboard.press("ArrowLeft")
    page.wait_for_url("**/Your_rule?rule=G4%2CR1%2CG1%2CR3")
    settle(page)
    expect(names.first).to_have_text("G4")

    x, y = centre(page.locator("#hint"))
    swipe(page, (x, y), (x, y - 200))
    page.wait_for_function("it => it.scrollTop > 0", arg=main.element_handle())


def test_in_the_tour_an_arrow_key_moves_the_card_and_not_the_step(visit, address):
    page = visit(address + "Your_rule?tour=your-rule")
    page.locator(".card#R2").press("ArrowLeft")
    page.wait_for_url("**/Your_rule?tour=your-rule&rule=R2")

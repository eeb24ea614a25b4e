"""The Export dialog in a browser."""

from urllib.parse import parse_qsl, urlsplit

from playwright.sync_api import expect

from tests.driver import settle


def test_a_zoom_fills_in_the_ranges_and_each_edit_is_one_step_back(visit, address, save):
    page = visit(address + "Bounds?degrees=3-6")
    entries = page.evaluate("history.length")
    page.mouse.move(500, 300)
    page.mouse.down()
    page.mouse.move(900, 500, steps=5)
    page.mouse.up()
    page.wait_for_timeout(500)
    assert page.evaluate("history.length") == entries
    page.get_by_role("button", name="Export").click()
    dialog = page.get_by_role("dialog")
    expect(dialog.locator("img")).to_be_visible()
    link = dict(parse_qsl(urlsplit(page.url).query))
    assert 3 < float(link["x_range"].split(":")[0]) < 5
    expect(dialog.get_by_role("textbox", name="y range")).to_have_value(link["y_range"])

    title = dialog.get_by_role("textbox", name="Title")
    title.fill("$5 <b> 10%")
    file = save(page, dialog.get_by_role("button", name="HTML"))  # with no Enter before it
    assert "<h1>&#36;5 &lt;b&gt; 10%</h1>" in file.read_text("utf-8")
    settle(page)
    assert page.evaluate("history.length") == entries + 2
    expect(dialog.locator("code")).to_be_in_viewport(ratio=1)
    page.go_back()
    expect(title).to_have_value("")
    page.keyboard.press("Escape")
    expect(dialog).to_be_hidden()


def test_typing_goes_on_in_the_next_field_while_an_edit_is_drawn(visit, address):
    page = visit(address + "Bounds?view=counting&export=counting")
    dialog = page.get_by_role("dialog")
    caption = dialog.get_by_role("textbox", name="Caption")
    dialog.get_by_role("textbox", name="Title").fill("Mine")
    caption.press_sequentially("First")
    expect(dialog.locator("code")).to_contain_text("--title Mine")
    page.keyboard.type(" and last")
    expect(caption).to_have_value("First and last")

    dialog.get_by_role("textbox", name="x range").fill("3:1")
    page.keyboard.press("Enter")
    expect(dialog.get_by_text("runs backwards")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.get_by_role("figure", name="Mine")).to_be_visible()

from playwright.sync_api import expect

from tests.driver import settle
from vbw_core.figures.overview.bisection import small_bisection
from vbw_core.figures.overview.puzzle import SEED, D, N, puzzle_data


def test_the_puzzle_is_played_by_touch_and_keys_and_outlasts_a_rerun(visit, address):
    page = visit(address, has_touch=True)
    vertices, boundary = page.locator("#graph button"), page.locator("#boundary b")
    *tapped, spaced, entered = puzzle_data()["best"]
    for v in tapped:
        vertices.nth(v).tap()
    vertices.nth(spaced).press("Space")
    expect(page.locator("#red")).to_have_text("7 of 8 red")
    expect(page.locator("#colourings")).to_be_hidden()
    vertices.nth(entered).press("Enter")
    expect(page.locator("#verdict")).to_contain_text("Solved")
    own = boundary.inner_text()
    page.get_by_role("button", name="Greedy").click()
    expect(boundary).to_have_text(str(small_bisection(D, N, 0.5, SEED).width))
    page.get_by_text("on large graphs?").click()
    settle(page)
    page.get_by_role("button", name="Yours").click()
    expect(boundary).to_have_text(own)
    page.get_by_role("radio", name="A larger graph").click()
    expect(vertices).to_have_count(0)
    page.get_by_role("radio", name="Puzzle").click()
    expect(page.locator("#verdict")).to_contain_text("Solved")
    page.get_by_role("button", name="Start over").click()
    expect(page.locator("#red")).to_have_text("0 of 8 red")

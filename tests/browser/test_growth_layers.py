from playwright.sync_api import expect

from tests.driver import player


def test_growth_opens_with_two_kept_layers_and_the_whole_runs_width(visit, address):
    frame = player(visit(address + "Growth"))
    expect(frame.locator(".name")).to_contain_text("r₀ = 2")
    whole_run = frame.locator("#curve polyline").first.get_attribute("points").split()
    assert len(whole_run) == int(frame.get_attribute("#step", "max")) + 1


def test_the_pairing_process_opens_on_a_smaller_graph(visit, address):
    page = visit(address + "Growth")
    frame = player(page)
    page.get_by_role("combobox", name="Process").click()
    page.get_by_role("option", name="Pairing process").click()
    frame.wait_for_function("document.title.includes('n=40')")
    assert "n=" not in page.url

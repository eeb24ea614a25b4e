"""Long work in a real browser: reloads, closed tabs and a slow network."""

import re

from playwright.sync_api import expect

from pages.widgets.jobs.queue import PATIENCE
from tests.browser.test_hosting import WATCH_SOCKETS, upload
from tests.driver import follow_link, player, settle, watched
from vbw_core import read_sweep, sweep
from vbw_core.sweeps.file_format import sweep_text

LONG = "Experiments?preset=own&degrees=3&sizes=200000&graphs=999"
SOME_RUNS = re.compile(r" here: ([\d,]+) of")


def button(page, name):
    return page.get_by_role("button", name=name)


def runs_shown(page):
    text = page.get_by_text(SOME_RUNS).inner_text(timeout=60_000)
    return int(SOME_RUNS.search(text)[1].replace(",", ""))


def test_a_reload_carries_on_from_the_runs_that_are_done(visit, address):
    page = visit(address + LONG)
    button(page, "4,995 times").click()
    expect(page.get_by_text(re.compile(r" here: ([2-9]\d\d|\d,\d{3}) of"))).to_be_visible()
    before = runs_shown(page)  # at least 200, which a new start would not reach at once
    page.reload()
    assert runs_shown(page) >= before
    button(page, "Stop").click()
    expect(button(page, "Carry on")).to_be_visible()


def go_to(page, name):
    page.get_by_role("link", name=name, exact=True).click()
    page.wait_for_url(f"**/{name.replace(' ', '_')}*")
    settle(page)


def test_a_sweep_outlives_a_reload_on_another_page(visit, address):
    page = visit(address + LONG)
    button(page, "4,995 times").click()
    before = runs_shown(page)
    go_to(page, "Paper and glossary")
    page.reload()
    settle(page)
    go_to(page, "Experiments")
    assert runs_shown(page) >= before
    button(page, "Stop").click()
    expect(button(page, "Carry on")).to_be_visible()


def test_a_comparison_outlives_a_reconnection_on_another_page(browser, address, request):
    page = watched(browser.new_page())  # not `visit`: a lost connection writes to the console
    request.addfinalizer(page.close)
    page.add_init_script(WATCH_SOCKETS)
    page.goto(address + "Your_graph?seconds=60")
    button(page, "Compare the methods").click()
    expect(button(page, "Stop")).to_be_visible()
    go_to(page, "Paper and glossary")
    page.evaluate("sockets.at(-1).close()")
    page.wait_for_function("sockets.length > 1 && sockets.at(-1).readyState === WebSocket.OPEN")
    page.wait_for_timeout(1000 * (PATIENCE + 2))  # in which the job must not be given up
    go_to(page, "Your graph")
    button(page, "Stop").click(timeout=10_000)


def fill_the_places(visit, address):
    """Give three pages that run sweeps. All load first, while the server is idle."""
    pages = [visit(address + LONG) for _ in range(3)]
    for page in pages:
        button(page, "4,995 times").click()
    for page in pages:
        runs_shown(page)
    return pages


def test_closed_tabs_give_up_their_places(visit, address):
    waiting = visit(address + LONG)
    page, *_ = fill_the_places(visit, address)
    button(waiting, "4,995 times").click()
    expect(waiting.get_by_text("Waiting for other visitors")).to_be_visible()
    page.close()
    expect(waiting.get_by_text(SOME_RUNS)).to_be_visible(timeout=30_000)


def test_downloads_work_while_a_sweep_runs_on_a_slow_network(visit, address, save):
    page = visit(address + "Bounds")
    page.add_init_script(
        """const send = WebSocket.prototype.send;
        WebSocket.prototype.send = function (data) {
            setTimeout(() => send.call(this, data), 300);
        };"""
    )
    page.goto(address + LONG)
    settle(page)
    button(page, "4,995 times").click()
    runs_shown(page)
    counts = [len(read_sweep(save(page, button(page, "Save every run"))).runs) for _ in range(6)]
    assert 0 < counts[0] < counts[-1]
    button(page, "Export").first.click()
    for _ in range(4):
        assert save(page, button(page.get_by_role("dialog"), "CSV")).stat().st_size > 100
    expect(button(page, "Stop")).to_be_visible()


def test_the_least_width_waits_for_a_place_while_the_animation_plays(visit, address):
    waiting = visit(address + "Growth?n=16&seed=41")
    pages = fill_the_places(visit, address)
    follow_link(waiting, waiting.url + "&optimum=on")
    expect(waiting.get_by_text("Waiting for other visitors")).to_be_visible()
    expect(player(waiting).locator(".stage")).to_have_count(1)
    for page in pages:  # the search ends by the clock, and beside two sweeps may find no proof
        button(page, "Stop").click()
    expect(player(waiting).get_by_text("Best possible", exact=True)).to_be_visible()


def test_a_bad_upload_leaves_the_good_one_on_both_pages(visit, address):
    runs = sweep_text(sweep([3], [100], graphs=2, runs=2)).encode()
    for link, content, shown in (
        ("Experiments?more=on", runs, "From your file: 4 of 4 runs"),
        ("Your_graph?source=upload", b"1 2\n2 3\n3 4\n", "4 vertices and 3 edges"),
    ):
        page = visit(address + link)
        upload(page, content)
        expect(page.get_by_text(shown)).to_be_visible()
        settle(page)
        upload(page, b"<graphml><graph>")
        expect(page.get_by_test_id(re.compile("stAlertContent(Error|Warning)"))).to_be_visible()
        settle(page)
        expect(page.get_by_text(shown)).to_be_visible(timeout=5000)

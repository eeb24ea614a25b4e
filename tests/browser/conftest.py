import os
import re

import pytest
from playwright.sync_api import expect

from tests.driver import NoChromium, chromium, server, settle, watched
from vbw_core.cli import main

# On a deep link, Streamlit looks for its server beneath the page's path as well as above it.
STREAMLITS_PROBE = re.compile(r"/\w+/_stcore/(health|host-config)$")
expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def browser():
    try:
        with chromium() as started:
            yield started
    except NoChromium as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


@pytest.fixture(scope="session")
def address():
    with server() as (url, _):
        yield url


@pytest.fixture(scope="session")
def lesson(tmp_path_factory):
    path = tmp_path_factory.mktemp("lesson") / "lesson.html"
    assert main(["lesson", "--output", str(path)]) == 0
    return path


@pytest.fixture
def visit(browser):
    """Opens a link as a new visitor. A console error or an outside request fails the test."""
    faults, contexts = [], []

    def on_console(message):
        if message.type == "error" and not STREAMLITS_PROBE.search(message.location["url"]):
            faults.append(message.text)

    def outside(route):
        faults.append(f"outside request: {route.request.url}")
        route.abort()

    def open_page(url, size=(1366, 768), **options):
        viewport = dict(zip(("width", "height"), size, strict=True))
        contexts.append(browser.new_context(viewport=viewport, **options))
        contexts[-1].route(re.compile(r"^https?://(?!localhost:)"), outside)
        page = watched(contexts[-1].new_page())
        page.on("console", on_console)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(url)
        if url.startswith("http"):
            settle(page)
        return page

    yield open_page
    for context in contexts:
        faults += [
            fault
            for page in context.pages
            for fault in page.get_by_test_id("stException").all_inner_texts()
        ]
        context.close()
    assert not faults


@pytest.fixture
def save(tmp_path):
    def click_and_save(page, button):
        with page.expect_download(timeout=60_000) as waiting:
            button.click()
        path = tmp_path / waiting.value.suggested_filename
        waiting.value.save_as(path)
        return path

    return click_and_save

"""Start the dashboard and drive it in Chromium: for tests, benchmarks and the README's picture."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Frame, Page, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
QUIET = (
    "--disable-background-networking --disable-component-update --disable-sync --disable-quic "
    "--no-first-run"
)
STREAMLIT = sys.executable, "-m", "streamlit", "run", str(ROOT / "app.py")
LOADED = """!document.querySelector(
  "[data-testid$=Skeleton], .stElementContainer[class*=st-key-chart-]:not(:has(.main-svg))"
)"""


class NoChromium(Exception):
    pass


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def server(
    command: Sequence[str] = STREAMLIT, **environment: str
) -> Iterator[tuple[str, subprocess.Popen[bytes]]]:
    port = free_port()
    flags: tuple[str, ...] = "--server.port", str(port), "--server.headless", "true"
    flags += "--logger.level", "warning"
    process = subprocess.Popen(
        [*command, *flags], env=os.environ | environment, stdout=subprocess.DEVNULL
    )
    try:
        deadline = time.monotonic() + 60
        while True:
            try:
                socket.create_connection(("localhost", port)).close()
                break
            except OSError:
                assert process.poll() is None and time.monotonic() < deadline, "no server"
                time.sleep(0.02)
        yield f"http://localhost:{port}/", process
    finally:
        process.kill()
        process.wait()


@contextmanager
def chromium() -> Iterator[Browser]:
    """From PATH, or else the one that `playwright install chromium` has fetched."""
    names = "chromium", "chromium-browser", "google-chrome"
    with sync_playwright() as playwright:
        path = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(path).exists():
            raise NoChromium("Chromium is missing; install it, or run playwright install chromium.")
        yield playwright.chromium.launch(executable_path=path, args=QUIET.split())


def settle(page: Page) -> None:
    """Wait until the page's script has run, and the browser has loaded its elements."""
    page.wait_for_selector("h1", timeout=60_000)
    page.wait_for_timeout(350)
    page.wait_for_selector('[data-test-script-state="notRunning"]', timeout=120_000)
    page.wait_for_function(LOADED, timeout=60_000)


def player(page: Page) -> Frame:
    frame = page.wait_for_selector("iframe", timeout=60_000).content_frame()  # type: ignore[union-attr]
    assert frame is not None
    frame.wait_for_selector(".stage canvas")
    return frame


if __name__ == "__main__":  # fetch Chromium if there is none
    try:
        with chromium():
            pass
    except NoChromium:
        sys.exit(subprocess.call([sys.executable, "-m", "playwright", "install", "chromium"]))

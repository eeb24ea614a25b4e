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
from typing import Any
from weakref import WeakKeyDictionary

from playwright.sync_api import Browser, Frame, Page, WebSocket, sync_playwright
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

ROOT = Path(__file__).resolve().parent.parent
# Chromium draws on the processor, and can look up no host but this machine.
FLAGS = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
    "--no-first-run",
)
STREAMLIT = sys.executable, "-m", "streamlit", "run", str(ROOT / "app.py")
AT_REST = """document.querySelector("h1")
  && document.querySelector("[data-test-script-state=notRunning]")
  && !document.querySelector(
    "[data-testid$=Skeleton], .stElementContainer[class*=st-key-chart-]:not(:has(.main-svg))"
  )"""
# An action reaches the server, and an answer the screen, through a chain of renders and timers.
NEXT_FRAMES = """async () => {
  for (let k = 0; k < 3; k++)
    await new Promise((go) => requestAnimationFrame(() => setTimeout(go)));
}"""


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
    names = "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"
    with sync_playwright() as playwright:
        path = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(path).exists():
            raise NoChromium("Chromium is missing; install it, or run playwright install chromium.")
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


class Runs:
    """Follows a connection, as the page itself does not show that it has asked for a run."""

    def __init__(self, connection: WebSocket) -> None:
        self.connection, self.asked, self.running = connection, False, False
        self.for_fragment = False
        connection.on("framesent", self.on_sent)
        connection.on("framereceived", self.on_received)

    def on_sent(self, frame: Any) -> None:
        message = BackMsg.FromString(frame)
        if message.HasField("rerun_script") and not message.rerun_script.is_auto_rerun:
            self.asked, self.for_fragment = True, bool(message.rerun_script.fragment_id)

    def on_received(self, frame: Any) -> None:
        message = ForwardMsg.FromString(frame)
        if message.HasField("new_session"):  # it begins every run
            if self.for_fragment or not message.metadata.run.fragment_ids:
                self.asked, self.running, self.for_fragment = False, True, False
        elif message.HasField("script_finished"):
            self.running &= message.script_finished == ForwardMsg.FINISHED_EARLY_FOR_RERUN

    @property
    def unfinished(self) -> bool:
        return (self.asked or self.running) and not self.connection.is_closed()


_runs = WeakKeyDictionary[Page, Runs]()


def watched(page: Page) -> Page:
    """Let `settle` know of the runs that this new page will ask for."""

    def follow(connection: WebSocket) -> None:
        if connection.url.endswith("/_stcore/stream"):
            _runs[page] = Runs(connection)

    page.on("websocket", follow)
    return page


def settle(page: Page) -> None:
    """Wait until the last action's run has ended, and the browser has loaded its elements.

    A page that is not `watched` may seem at rest before that run has begun.
    """
    deadline = time.monotonic() + 120
    while True:
        page.wait_for_function(AT_REST, timeout=120_000)
        was_waiting = page in _runs and _runs[page].unfinished
        page.evaluate(NEXT_FRAMES)
        is_waiting = page in _runs and _runs[page].unfinished
        if not was_waiting and not is_waiting and page.evaluate(AT_REST):
            return
        assert time.monotonic() < deadline, "the page's run did not end"


def follow_link(page: Page, url: str) -> None:
    """Go to another address of the dashboard, as its own links do: without loading it again."""
    page.evaluate("url => history.pushState(null, '', url)", url)
    page.evaluate("dispatchEvent(new PopStateEvent('popstate'))")
    settle(page)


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

"""The dashboard as a visitor meets it, timed in Chromium.

python -m benchmarks.dashboard [start] [sliders] [cards] [playback] [sharing] [classroom]
"""

import shutil
import subprocess
import sys
import time
from collections.abc import Sequence
from statistics import median
from tempfile import TemporaryDirectory
from urllib.parse import parse_qsl, urlsplit

import numpy as np
import psutil
from playwright.sync_api import Browser, Page

from benchmarks.running import run_parts
from tests.driver import ROOT, STREAMLIT, chromium, player, server, settle
from vbw_core.drawing.table import Table

# Our puzzle, in its component's shadow root, or the bare app's chart.
FIGURE_IS_SHOWN = """document.querySelector(".js-plotly-plot .trace") !== null ||
  [...document.querySelectorAll(".st-key-puzzle *")]
    .some(it => it.shadowRoot?.querySelector("#graph button"))"""
BARE_APP = *STREAMLIT[:-1], str(ROOT / "benchmarks" / "bare_app.py")
# Milliseconds from the next key press to the frame after the first figure has other data.
WATCH_FOR_REDRAW = """() => {
  const player = () => [...document.querySelectorAll(".st-key-player *")]
    .find(it => it.shadowRoot)?.shadowRoot.querySelector("iframe").contentDocument;
  const data = () => document.querySelector(".js-plotly-plot")?.data ??
    (player()?.querySelector(".stage canvas") && player().querySelector("#data").firstChild);
  const shown = it => it.textContent ?? JSON.stringify(it.map(t => [t.x, t.y]));
  const before = shown(data());
  window.redrawn = new Promise((done, fail) => addEventListener("keydown", ({ timeStamp }) => {
    setTimeout(() => fail(new Error(`No redraw at ${location}`)), 60_000);
    let seen;
    (function look() {
      const now = data();
      if (now && now !== seen && (seen = now) && shown(now) !== before)
        requestAnimationFrame(() => done(performance.now() - timeStamp));
      else requestAnimationFrame(look);
    })();
  }, { once: true, capture: true }));
}"""
# Milliseconds from the next key press to the frame after the page's script has ended.
WATCH_FOR_END = """() => {
  const app = document.querySelector("[data-test-script-state]");
  window.ended = new Promise(done => addEventListener("keydown", ({ timeStamp }) => {
    const shown = () => requestAnimationFrame(() => done(performance.now() - timeStamp));
    new MutationObserver(() => app.dataset.testScriptState === "notRunning" && shown())
      .observe(app, { attributeFilter: ["data-test-script-state"] });
  }, { once: true, capture: true }));
}"""
FRAME_TIMES = """() => new Promise(done => {
  const times = [];
  (function tick(now) {
    if (now) times.push(now);
    times.at(-1) - times[0] > 4000 ? done(times) : requestAnimationFrame(tick);
  })();
})"""
DEGREE, FRACTION, EPSILON, SIZE = "Neighbours per", "Red share", "First layer", "Vertices"
PLAYED = "layout=rings", "layout=sides", "compare=on", "process=rule", "process=pairing"
SLIDERS = (
    ("?view=graph&d=3", DEGREE),
    ("Trajectories?d=3", DEGREE),
    ("Trajectories?epsilon=1e-7", EPSILON),
    ("Trajectories", SIZE),
    ("Starting_radius?d=3", DEGREE),
    ("Starting_radius", SIZE),
    ("Bounds?degrees=3-4", DEGREE),
    ("Bounds?c=0.4", FRACTION),
    ("Bounds?view=profile&d=3", DEGREE),
    ("Your_rule?d=3&rule=R1,G1", DEGREE),
    ("Experiments?c=0.4", FRACTION),
    ("Growth?d=3", DEGREE),
    ("Your_graph?c=0.4&more=on", FRACTION),
)
CARD_DEGREES, CARD_MOVES = (4, 10, 30), 7


def open_page(browser: Browser, url: str) -> Page:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.goto(url)
    settle(page)
    return page


def redraw(page: Page, slider: str) -> float:
    """Move the slider one stop to the right, where the server has not been."""
    page.evaluate(WATCH_FOR_REDRAW)
    widget = page.get_by_test_id("stSlider").filter(has_text=slider).first
    widget.get_by_role("slider").last.press("ArrowRight")
    took = page.evaluate("window.redrawn")
    settle(page)
    return took


def redraw_and_end(page: Page, slider: str) -> tuple[float, float]:
    page.evaluate(WATCH_FOR_END)
    figure = redraw(page, slider)
    return figure, max(figure, page.evaluate("window.ended"))


def start() -> None:
    def first_figure(command: Sequence[str], cache: str) -> tuple[float, float]:
        page, began = browser.new_page(), time.perf_counter()
        # Python keeps our bytecode, as it does by default and as pip has for the libraries.
        with server(command, NUMBA_CACHE_DIR=cache, PYTHONDONTWRITEBYTECODE="") as (url, _):
            listening = time.perf_counter() - began
            page.goto(url)
            page.wait_for_function(FIGURE_IS_SHOWN)  # each frame; a selector is polled at 0.5 s
            shown = time.perf_counter() - began
            settle(page)
        page.close()
        return listening, shown

    starts = {"nothing compiled": STREAMLIT, "later starts": STREAMLIT, "a bare app": BARE_APP}
    rounds = []
    with chromium() as browser:
        for _ in range(15):
            with TemporaryDirectory() as cache:
                rounds.append([first_figure(command, cache) for command in starts.values()])
    rows = [(name, *times) for name, times in zip(starts, np.median(rounds, 0), strict=True)]
    columns = {"start": "", "s until it listens": ".2f", "s until the first figure": ".2f"}
    print(Table(columns, rows).to_text())
    command, times = [shutil.which("vbw", path=sys.prefix + "/bin") or "vbw", "--help"], []
    for _ in range(9):
        began = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        times.append(time.perf_counter() - began)
    print(f"vbw --help: {median(times):.2f} s")


def sliders() -> None:
    """Our moves and the bare app's take turns, since a machine's speed drifts."""
    rows = []
    with chromium() as browser, server(BARE_APP) as (bare_url, _):
        for link, slider in SLIDERS:
            times = []
            for _ in range(3):  # a new server has seen no value
                with server() as (url, _):
                    page, bare = open_page(browser, url + link), open_page(browser, bare_url)
                    for _ in range(7):
                        times.append((*redraw_and_end(page, slider), redraw(bare, "Degree")))
                    page.close()
                    bare.close()
            ours, end, floor = np.median(times, axis=0)
            rows.append((link, slider, ours, max(times)[0], end, floor, ours / floor))
    columns = dict.fromkeys(["median ms", "worst", "script's end", "bare"], ".0f")
    print(Table({"page": "", "slider": "", **columns, "× bare": ".1f"}, rows).to_text())


def cards() -> None:
    """On Your rule, move the last card to the front again and again, which gives new rules."""
    rows = []
    with chromium() as browser, server() as (url, _):
        for d in CARD_DEGREES:
            page, times = open_page(browser, f"{url}Your_rule?d={d}&rule=R2&targets=off"), []
            for _ in range(CARD_MOVES):
                page.evaluate(WATCH_FOR_REDRAW)
                page.locator(".card").last.press("Home")
                times.append(page.evaluate("window.redrawn"))
                settle(page)
            rows.append((d, median(times), max(times)))
            page.close()
    print(Table({"d": "d", "card to chart, median ms": ".0f", "worst": ".0f"}, rows).to_text())


def playback() -> None:
    rows = []
    with chromium() as browser, server() as (url, _):
        for settings in PLAYED:
            page = open_page(browser, f"{url}Growth?n=500&step=20&{settings}")
            frame = player(page)
            frame.click("#play")
            gaps = np.diff(frame.evaluate(FRAME_TIMES))
            assert frame.inner_text("#play") == "Pause" and int(frame.input_value("#step")) > 30
            rows.append((settings, 1000 / gaps.mean(), np.percentile(gaps, 95)))
            page.close()
    columns = {"n = 500, d = 4": "", "frames a second": ".0f", "95% within ms": ".0f"}
    print(Table(columns, rows).to_text())


def sharing() -> None:
    with chromium() as browser, server() as (url, _):
        page = open_page(browser, url + "Trajectories?epsilon=1e-10")
        other = open_page(browser, url + "Experiments?preset=appendix-b")
        alone = median(redraw(page, EPSILON) for _ in range(9))
        other.get_by_role("button", name="1,200 times").click()
        other.get_by_text("of 1,200 runs").first.wait_for()
        beside = median(redraw(page, EPSILON) for _ in range(9))
        assert other.get_by_role("button", name="Stop").first.is_visible()
    print(f"Slider to chart: {alone:.0f} ms alone, {beside:.0f} ms during another's Appendix B")


def classroom() -> None:
    """Twenty visitors stay connected, and move a slider in turn, each on their own parameters."""
    rows = []
    with chromium() as browser, server() as (url, process):
        links = [
            f"{('Trajectories', 'Bounds', 'Starting_radius', 'Trajectories')[k % 4]}"
            f"?d={3 + k // 2}&c={0.2 + 0.013 * k:.3f}&seed={k + 1}"
            "&more=on&phase=50"  # the finish, since c does not change a phase
            for k in range(20)
        ]
        pages = [open_page(browser, url + link) for link in links]
        for turn in range(1, 11):
            times = [redraw(page, FRACTION) for page in pages]
            memory = psutil.Process(process.pid).memory_info().rss / 1e6
            rows.append((turn, median(times), max(times), memory))
        for link, page in zip(links, pages, strict=True):
            asked, now = dict(parse_qsl(urlsplit(link).query)), urlsplit(page.url).query
            assert {f"d={asked['d']}", f"seed={asked['seed']}"} - {"d=4"} <= set(now.split("&"))
        for page in pages:
            page.evaluate(WATCH_FOR_REDRAW)
        for page in pages:
            widget = page.get_by_test_id("stSlider").filter(has_text=FRACTION)
            widget.get_by_role("slider").press("ArrowRight")
        times = [page.evaluate("window.redrawn") for page in pages]
    columns = {"round": "d", "median ms": ".0f", "worst": ".0f", "server MB": ".0f"}
    print(Table(columns, rows).to_text())
    print(f"All twenty at once: median {median(times):.0f} ms, worst {max(times):.0f} ms")


if __name__ == "__main__":
    run_parts(__doc__, start, sliders, cards, playback, sharing, classroom)

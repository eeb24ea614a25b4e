"""The dashboard in a class: many visitors, a bad network, a printer, and a course's own site."""

import re
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from playwright.sync_api import expect

from tests.browser.slow_line import slow_line
from tests.driver import STREAMLIT, player, server, settle, watched
from vbw_core import read_graph

WATCH_SOCKETS = """window.sockets = [];
window.WebSocket = class extends WebSocket {
  constructor(...given) { super(...given); sockets.push(this); }
};"""
EMBEDDING = "--server.xsrfCookieSameSite", "none", "--server.xsrfCookiePartitioned", "true"


def upload(page, content):
    file = {"name": "graph.txt", "mimeType": "text/plain", "buffer": content}
    page.locator("input[type=file]").set_input_files(file)


def exported_graph(page, save):
    page.get_by_role("button", name="Export the colouring").click()
    return save(page, page.get_by_role("button", name="The graph")).read_bytes()


def edges(content):
    graph = read_graph(content).graph
    return {frozenset((graph.names[u], graph.names[v])) for u, v in graph.edges().tolist()}


def test_two_large_graphs_that_differ_in_one_edge_each_return_to_their_visitor(
    visit, address, save
):
    path = "".join(f"{v} {v + 1}\n" for v in range(100_000, 400_000))
    files = [f"{path}190000 {end}\n".encode() for end in (190002, 190003)]
    pages = [visit(address + "Your_graph?source=upload") for _ in files]
    for page, content in zip(pages, files, strict=True):
        upload(page, content)
        expect(page.get_by_text("300,001 edges")).to_be_visible()
        settle(page)
    for page, content in zip(pages, files, strict=True):
        assert edges(exported_graph(page, save)) == edges(content)


def sleep_until_forgotten(page):
    page.context.set_offline(True)
    page.evaluate("sockets.at(-1).close()")
    page.wait_for_timeout(3000)  # the server forgets by its clock, and tells nobody
    page.context.set_offline(False)
    page.wait_for_function("sockets.at(-1).readyState === WebSocket.OPEN")


def test_exports_work_after_the_server_has_forgotten_the_visitor(browser, save):
    with server([*STREAMLIT, "--server.disconnectedSessionTTL", "1"]) as (address, _):
        page = watched(browser.new_page())  # not `visit`: being offline writes to the console
        page.add_init_script(WATCH_SOCKETS)
        page.goto(address + "Bounds?degrees=3-4&c=0.3")
        expect(page.get_by_text("is estimated at")).to_be_visible()
        settle(page)
        sleep_until_forgotten(page)
        page.get_by_role("button", name="Export").click()
        assert "estimate" in save(page, page.get_by_role("button", name="CSV")).read_text("utf-8")

        page.goto(address + "Your_graph?source=paste")
        page.get_by_label("One edge a line").fill("a b\nb c\nc d")
        page.keyboard.press("Control+Enter")
        expect(page.get_by_text("4 vertices and 3 edges")).to_be_visible()
        settle(page)
        sleep_until_forgotten(page)
        assert edges(exported_graph(page, save)) == edges(b"a b\nb c\nc d")
        page.close()


def test_on_a_slow_line_a_large_file_shows_its_progress_and_the_page_stays_alive(visit, address):
    with slow_line(address) as line:
        page, requests = visit(line.address + "Your_graph?source=upload"), []
        upload(page, "".join(f"{v} {v + 1}\n" for v in range(100_000)).encode())
        expect(page.get_by_text("100,000 edges")).to_be_visible()
        settle(page)
        page.on("request", lambda sent: sent.method == "POST" and requests.append(sent))
        page.get_by_role("button", name="Export the colouring").click()
        line.allowance = 200_000
        page.get_by_role("button", name="The graph").click()
        progress = page.locator(".arriving-files")
        expect(progress).to_contain_text(re.compile(r"json: (?!0\.0)[\d.]+ of [\d.]+ MB"))
        page.keyboard.press("Escape")
        page.get_by_role("link", name="Paper and glossary").click()
        expect(page.get_by_role("heading", name="Glossary")).to_be_visible()
        expect(progress.get_by_role("progressbar")).to_be_in_viewport()
        with page.expect_download() as waiting:
            line.allowance = None
        assert len(edges(waiting.value.path().read_bytes())) == 100_000
        expect(progress).to_be_empty()
        (fetched,) = requests
        for token in (fetched.post_data, "0" * 32, ""):  # it works once, and nothing else does
            assert page.request.post(fetched.url, data=token).status == 404


def test_a_file_that_does_not_arrive_gets_a_sentence(browser, address):
    page = watched(browser.new_page())  # not `visit`: a failed request writes to the console
    page.route("**/vbw-parcel", lambda route: route.abort())
    page.goto(address + "Trajectories?export=trajectories")
    page.get_by_role("button", name="CSV").click()
    expect(page.locator(".arriving-files")).to_contain_text("ask for it again.")
    page.keyboard.press("Escape")
    page.locator(".arriving-files").get_by_role("button", name="Close").click()
    expect(page.locator(".arriving-files")).to_be_empty()
    page.close()


def test_quick_clicks_each_give_their_file(visit, address):
    page, names = visit(address + "Trajectories"), []
    page.on("download", lambda file: names.append(file.suggested_filename[-3:]))
    page.get_by_role("button", name="Export").click()
    expect(page.get_by_role("textbox")).to_have_count(4)  # they load above the buttons
    for kind in ("PDF", "SVG", "PNG"):
        page.get_by_role("button", name=kind).click(delay=100)
    page.keyboard.press("Escape")
    while len(names) < 3:
        page.wait_for_event("download", timeout=60_000)
    assert sorted(names) == ["pdf", "png", "svg"]


CLICK_AND_CLOSE = """(button) => {
  button.click();
  button.closest("[role=dialog]").querySelector("[aria-label=Close]").click();
}"""


def test_a_file_arrives_if_a_busy_browser_sends_the_click_and_the_closing_as_one(visit, address):
    page = visit(address + "Trajectories?export=trajectories")
    with page.expect_download() as waiting:
        page.get_by_role("button", name="CSV").evaluate(CLICK_AND_CLOSE)
    assert waiting.value.suggested_filename == "trajectories.csv"
    page.wait_for_url(lambda url: "export" not in url)


def test_a_message_is_sent_whole_even_if_the_browser_has_had_it(visit, address):
    page, sizes = visit(address), []
    page.on("websocket", lambda socket: socket.on("framereceived", lambda m: sizes.append(len(m))))
    page.goto(address + "Trajectories?d=5")
    settle(page)
    largest = max(sizes)
    for key, d in (("ArrowRight", 6), ("ArrowLeft", 5)):
        sizes.clear()
        page.get_by_role("slider", name="Neighbours").press(key)
        page.get_by_role("figure", name=f"Trajectories for d = {d}").wait_for()
        settle(page)
    assert max(sizes) > 0.9 * largest > 10_000


# Measured in the same turn as the change of width, since printing does not wait for a redraw.
STICKS_OUT = """(picture, frame) => {
  const holder = picture.closest(frame);
  holder.style.width = "400px";
  return picture.getBoundingClientRect().right - holder.getBoundingClientRect().right;
}"""


@pytest.mark.parametrize("path", ["Bounds", "Trajectories?view=phases", "Growth"])
def test_a_printed_figure_shrinks_to_the_paper(visit, address, path):
    page = visit(address + path)
    picture, frame = page.locator(".cartesianlayer"), ".chart"
    if path == "Growth":
        picture, frame = player(page).locator("canvas"), ".canvas"
    page.emulate_media(media="print")
    assert picture.evaluate(STICKS_OUT, frame) <= 1


@contextmanager
def course_site(html):
    """127.0.0.1 is another site than localhost."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(html.encode())

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as site:
        Thread(target=site.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{site.server_port}/"
        site.shutdown()


@pytest.mark.parametrize(("flags", "answer"), [((), "403"), (EMBEDDING, "4 vertices and 3 edges")])
def test_an_upload_from_another_sites_frame_needs_the_documented_flags(browser, flags, answer):
    with server([*STREAMLIT, *flags, "--server.baseUrlPath", "vbw"]) as (address, _):
        link = f"{address}vbw/Your_graph?source=upload&embed=true"
        with course_site(f'<iframe src="{link}" width="1200" height="700"></iframe>') as site:
            page = browser.new_page()
            page.goto(site)
            frame = page.frame_locator("iframe")
            expect(frame.get_by_text("Choose a graph file")).to_be_visible()
            upload(frame, b"a b\nb c\nc d")
            expect(frame.locator("body")).to_contain_text(answer)
            page.goto(f"{address}vbw/Growth")
            player(page)
            page.get_by_role("link", name="Overview").click()
            page.get_by_text("A larger graph").click()
            page.wait_for_selector(".js-plotly-plot .trace")
            page.close()

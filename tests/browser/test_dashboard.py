import csv
import re

import pytest
from playwright.sync_api import expect

from pages.widgets.frame import QUESTIONS
from pages.widgets.inputs.link import PAGES
from tests.driver import follow_link, player, settle
from tests.pages.app import LESSON
from vbw_core import read_sweep, sweep

PATHS = [name.replace(" ", "_").replace("Overview", "") for name in PAGES][:-1]  # with a figure
FIGURE = "iframe, .puzzle, .js-plotly-plot:has(.trace)"


def button(page, name):
    return page.get_by_role("button", name=name).first


@pytest.mark.parametrize("path", PATHS)
def test_a_deep_link_shows_the_figure_without_scrolling(visit, address, path):
    page = visit(address + path)
    box, window = page.wait_for_selector(FIGURE).bounding_box(), page.viewport_size["height"]
    assert box["height"] > window / 2 and box["y"] + box["height"] <= window
    assert page.get_by_test_id("stAlert").count() == 0


@pytest.mark.parametrize("path", PATHS)
def test_nothing_sticks_out_on_a_phone(visit, address, path):
    page = visit(address + path, size=(390, 800), color_scheme="dark")
    box = page.wait_for_selector(FIGURE).bounding_box()
    assert box["x"] >= 0 and box["width"] > 330 and box["x"] + box["width"] <= 390
    assert page.locator(".st-key-lead").bounding_box()["y"] < box["y"]
    assert not page.locator(".modebar").first.is_visible()
    assert page.get_by_test_id("stSidebar").count() == 0
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")


def test_on_a_phone_the_whole_player_stands_above_what_follows(visit, address):
    page = visit(address + "Growth", size=(390, 800))
    player(page).wait_for_function("innerHeight >= document.body.scrollHeight")
    frame = page.locator("iframe").bounding_box()
    assert (
        700
        < frame["height"]
        <= page.get_by_text("Keyboard shortcuts").bounding_box()["y"] - frame["y"]
    )


def test_the_lessons_links_into_the_tour_work(visit, address):
    links = [link for link in LESSON if "tour=" in link]
    assert links and len(LESSON) > 10
    for link in links:
        page = visit(address + link)
        page.wait_for_selector(FIGURE, state="attached")  # a question of the tour may hide it
        assert page.get_by_test_id("stAlert").count() == 0, link


def plotted(page):
    page.wait_for_selector(FIGURE)
    return page.locator(".js-plotly-plot").first.evaluate(
        "p => JSON.stringify(p.data.map(t => t.y))"
    )


def test_controls_make_a_link_that_gives_the_same_view(visit, address):
    page = visit(address + "Trajectories?seed=5")
    for slider in range(2):
        page.get_by_role("slider").nth(slider).press("ArrowRight")
        settle(page)
    for label in ("More settings", "Log", "Greedy", "Finish$", "The phases, as a table"):
        page.get_by_text(re.compile(f"^{label}")).first.click()
        settle(page)
    wanted = "seed=5 d=5 epsilon=2e-05 scale=log finish=greedy more=on phase=50 table=on"
    assert set(page.url.partition("?")[2].split("&")) == set(wanted.split())
    other = visit(page.url)
    assert plotted(other) == plotted(page)
    expect(other.get_by_test_id("stDataFrame")).to_be_visible()

    for name in ("Experiments", "Bounds", "Growth"):
        page.get_by_role("link", name=name, exact=True).click()
        expect(page.locator("h1")).to_have_text(QUESTIONS[name])
        settle(page)
    assert page.url.endswith("/Growth?d=5&seed=5")
    assert "d=5 n=100 c=0.5 seed=5" in player(page).title()


def test_n_carries_between_pages_that_share_its_meaning(visit, address):
    page = visit(address + "Trajectories?n=50000")
    for name, query in (("Growth", ""), ("Bounds", ""), ("Starting radius", "n=50000")):
        page.get_by_role("link", name=name, exact=True).click()
        expect(page.locator("h1")).to_have_text(QUESTIONS[name])
        settle(page)
        assert page.url.partition("?")[2] == query


def test_time_plays_in_the_browser_and_explains_each_slope(visit, address):
    page = visit(address + "Trajectories?simulate=off&one_step=on")
    page.locator("#moment").fill("0")
    assert "= +1.0" in page.inner_text("#sum")  # all red ends are in r₃, so r₂ gains one a step
    page.locator("#moment").fill("100")
    P, W = map(float, re.findall(r"= (\d\.\d+)", page.inner_text("#note")))
    r3 = float(page.inner_text("#bars [value=r3] small"))
    chances = [float(text) for text in page.locator("tbody b").all_inner_texts()[:2]]
    assert chances == pytest.approx([3 * r3 / P, 3 * r3 / W], rel=0.02, abs=0.001)
    page.locator("#moment").fill("600")
    assert "= −0." in page.inner_text("#sum")
    page.click("#play")
    expect(page.locator("#moment")).to_have_value("1000")
    page.click("#bars [value=z3]")
    expect(page.locator("#equation")).to_have_text("So dz₃/dt = 4z₄/W − 3z₃/W")
    assert "curve=z3" in page.url
    page.get_by_text("Side by side").click()
    expect(page.locator("#moment")).to_have_count(0)


def test_the_tangent_lies_on_the_followed_curve(visit, address):
    page = visit(address + "Trajectories?simulate=off&one_step=on&only=on")
    page.locator("#moment").fill("600")
    page.wait_for_selector(".moment .tangent", state="attached")
    distances = page.evaluate("""() => {
      const box = document.querySelector(".tangent").getBoundingClientRect();
      const curve = document.querySelector(".js-line");  // the only one that is drawn
      const points = Array.from({ length: 2000 }, (_, k) =>
        curve.getPointAtLength(k / 1999 * curve.getTotalLength())
          .matrixTransform(curve.getScreenCTM()));
      return [[box.left, box.top], [box.right, box.bottom]].map(([x, y]) =>
        Math.min(...points.map(p => Math.hypot(p.x - x, p.y - y))));
    }""")
    assert max(distances) < 3


@pytest.mark.parametrize("link", ["Experiments?preset=appendix-b", "Trajectories?view=phases"])
def test_every_panel_has_two_ticks_on_each_axis(visit, address, link):
    page = visit(address + link)
    page.wait_for_selector(FIGURE)
    axes = page.locator(".xaxislayer-above, .yaxislayer-above")
    assert min(axes.evaluate_all("axes => axes.map(a => a.querySelectorAll('text').length)")) >= 2


def test_the_range_of_degrees_has_two_ends(visit, address):
    page = visit(address + "Bounds?degrees=4-8")
    for end, key in ((0, "ArrowRight"), (1, "ArrowLeft")):
        page.get_by_role("slider").nth(end).press(key)
        settle(page)
    assert page.url.endswith("degrees=5-7")


def test_downloads_are_real_files_named_by_their_parameters(visit, address, save):
    page = visit(address + "Bounds?degrees=3-5&c=0.25&table=on", color_scheme="dark")
    starts = {
        "PDF": b"%PDF",
        "SVG": b"<?xml",
        "PNG": b"\x89PNG",
        "HTML": b"<!doctype",
    }
    page.get_by_text("More settings").click()
    page.get_by_role("button", name="Random colouring").click()
    settle(page)
    page.keyboard.press("Escape")
    page.locator(".st-key-export-bounds button").first.click()
    menu = page.get_by_role("dialog")
    files = {
        label: save(page, menu.get_by_role("button", name=label)) for label in (*starts, "CSV")
    }
    assert "random colouring" in files["CSV"].read_text("utf-8")
    assert "DEM" not in files["CSV"].read_text("utf-8")
    page.keyboard.press("Escape")
    button(page, "Export the table").click()
    files["LaTeX"] = save(page, button(page, "LaTeX"))
    for label, start in starts.items():
        assert files[label].read_bytes().startswith(start)
    lines = "lower,sharper,estimate,upper,random,paper-dem"
    assert files["PDF"].name == f"bounds_degrees=3-5_fraction=0.25_lines={lines}.pdf"
    assert "0.20489" in files["LaTeX"].read_text() and "0.2048" in files["CSV"].read_text("utf-8")
    assert plotted(visit(files["HTML"].as_uri(), offline=True)) == plotted(page)


def test_experiments_land_on_the_curves(visit, address):
    page = visit(address + "Starting_radius?view=share&d=6")
    button(page, "144 times").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.get_by_role("figure").get_by_text("simulated, seed 0").first).to_be_visible()
    button(page, "Stop").click()
    expect(button(page, "Carry on")).to_be_visible()
    expect(page.get_by_role("figure").get_by_text("simulated, seed 0").first).to_be_visible()


def test_a_sweep_is_run_saved_and_loaded_by_another_visitor(visit, address, save):
    page = visit(address + "Experiments?preset=own&degrees=4&sizes=1000,1e5&graphs=2")
    button(page, "20 times").click()
    expect(page.get_by_text(" here: 20 of 20 runs")).to_be_visible()
    expect(button(page, "All 20 runs are done")).to_be_disabled()
    settle(page)
    file = save(page, button(page, "Save every run"))
    assert read_sweep(file) == sweep([4], [1000, 100_000], graphs=2)
    other = visit(address + "Experiments?more=on")
    other.locator("input[type=file]").set_input_files(file)
    expect(other.get_by_text("From your file: 20 of 20 runs")).to_be_visible()


def test_a_users_names_stay_text(visit, address, save):
    names = ["<img src=x>", "</script>", "=1+1", "![a](b) href www.a.b :smile:", "{{ 7 * 7 }}", "z"]
    edges = "".join(f"{u},{v}\n" for u, v in zip(names, names[1:] + names[:1], strict=True))
    content = f"<b>A title</b> {names[3]}\nsource,target\n{edges}".encode()
    page = visit(address + "Your_graph?source=upload&seconds=1&layout=rings")
    upload = {"name": "*g*.csv", "mimeType": "text/csv", "buffer": content}
    page.locator("input[type=file]").set_input_files(upload)
    account = page.get_by_text("6 vertices and 6 edges")
    expect(account).to_contain_text("*g*.csv")
    expect(account).to_contain_text("<b>A title</b> ![a](b)")
    assert account.locator("a, img, b, em").count() == 0
    settle(page)
    follow_link(page, page.url + "&step=0&x0=0")
    expect(player(page).locator(".sentence")).to_contain_text("Vertex <img src=x> is x₀")
    assert player(page).locator("img").count() == 0

    button(page, "Compare the methods").click()
    expect(page.get_by_text(" 2, exact 2")).to_be_visible()
    settle(page)
    button(page, "Export the colouring").click()
    with save(page, button(page, "side: exact")).open(encoding="utf-8-sig") as file:
        assert [row["vertex"] for row in csv.DictReader(file)] == [*names[:2], "'=1+1", *names[3:]]


def test_an_upload_in_doubt_is_settled_by_a_control_and_removed_with_its_graph(visit, address):
    page = visit(address + "Your_graph?source=upload")
    content = b"Lender,Borrower\nAda,Bo\nBo,Cy\nCy,Ada\nCy,Di\n"
    upload = {"name": "loans.csv", "mimeType": "text/csv", "buffer": content}
    page.locator("input[type=file]").set_input_files(upload)
    expect(page.get_by_test_id("stAlert")).to_contain_text("Header row yes")
    page.get_by_role("radio", name="Yes").click()
    expect(page.get_by_text("4 vertices and 4 edges, with 1 to 3 neighbours")).to_be_visible()
    page.get_by_text("The first rows").click()
    expect(page.get_by_test_id("stDataFrame").last).to_contain_text("Ada – Bo")
    page.get_by_role("button", name=re.compile("Remove")).click()
    expect(page.get_by_text("Choose a graph file")).to_be_visible()
    expect(page.locator("iframe")).to_have_count(0)
    assert "header" not in page.url

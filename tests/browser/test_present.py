import re

import pytest
from playwright.sync_api import expect

from pages.widgets.frame import QUESTIONS
from tests.driver import follow_link, player, settle
from vbw_core.lesson.glossary import PAPER_PARTS
from vbw_core.lesson.tour import STEPS

PROJECTOR = 1280, 720
FIGURE = ".st-key-figure :is(.chart, iframe, .puzzle)"
PATHS = ["", "Growth", "Trajectories", "Starting_radius", "Bounds", "Experiments", "Your_graph"]
VIEWS = [
    "Paper_and_glossary?",
    "Your_rule?d=10&answers=on",
    "?view=graph",
    "Growth?process=pairing&step=9",
    "Growth?process=look-ahead&with_greedy=on&step=9",
    "Trajectories?d=3",
    "Trajectories?one_step=on",
    "Your_graph?source=paste",
    "Trajectories?view=phases",
    "Trajectories?view=figure-1",
    "Starting_radius?view=sawtooth",
    "Bounds?view=counting",
    "Bounds?set=algorithms&degrees=3-4",
    "Growth?tour=greedy",
    "Trajectories?tour=formula",
    "Bounds?tour=upper-bound",
]
# Text that is shown, in shadow roots and frames too, and is too small or leaves its window
FAULTY_TEXTS = """() => {
  const faulty = [];
  (function look(root) {
    for (const part of root.querySelectorAll("*")) {
      const inner = part.shadowRoot ?? part.contentDocument;
      if (inner) look(inner);
      const text = [...part.childNodes].find(
        (node) => node.nodeType === 3 && /[^\\s\\u200b]/.test(node.data));
      if (!text || !part.checkVisibility({ opacityProperty: true })) continue;
      if (part.closest("math")) continue; // KaTeX's copy for screen readers
      const view = part.ownerDocument.defaultView;
      const { width, bottom, right } = part.getBoundingClientRect();
      const { a, b } = part.getScreenCTM?.() ?? { a: 1, b: 0 };
      const size = parseFloat(view.getComputedStyle(part).fontSize) * Math.hypot(a, b);
      const leaves = bottom > view.innerHeight + 1 || right > view.innerWidth + 1;
      if (width > 1 && bottom > 0 && (size < 18 || leaves)) faulty.push([text.data, size, leaves]);
    }
  })(document);
  return faulty;
}"""


def loaded(visit, url, size):
    page = visit(url, size)
    if page.locator("iframe").count():
        player(page).wait_for_selector(":root.presented" if "present=on" in url else ":root")
    return page


@pytest.mark.parametrize("link", [f"{path}?" for path in PATHS] + VIEWS)
def test_on_a_projector_all_type_is_large_and_nothing_scrolls(visit, address, link):
    page = loaded(visit, f"{address}{link}&present=on", PROJECTOR)
    assert page.evaluate(FAULTY_TEXTS) == []
    assert page.get_by_test_id("stMain").evaluate("it => it.scrollHeight <= it.clientHeight")
    if "Paper" not in link:
        box = page.locator(".st-key-figure").bounding_box()
        assert box["width"] * box["height"] > 0.55 * 1280 * 720


# The name of each sheet that a link must show, and a part of it
SHEETS = {
    "Experiments?preset=table-1": {"The table": "0.46180"},
    "Experiments?preset=small-n": {"Rows 1–10": "0.47480", "Rows 11–20": "0.55"},
    "Experiments?preset=appendix-b": {"Rows 1–10": "0.30882"},
    "Bounds?set=paper&table=on": {"The table": "0.58103"},
    "Bounds?table=on": {"The table, part 1": "0.28966", "The table, part 2": "0.58103"},
    "Starting_radius?table=on": {"The table": "0.51448"},
    "Trajectories?equations=on&printed=on": {
        "A phase": "Algorithm 2",
        "The finish": "Algorithm 3",
        "The greedy": "Algorithm 1",
        "The printed term": "as printed",
        "The printed rule": "α recounted",
    },
}


def test_the_papers_tables_and_equations_are_whole_and_large_a_sheet_at_a_time(visit, address):
    tabled = [part.link for part in PAPER_PARTS if re.search("[Tt]able|Section", part.name)]
    assert set(tabled) <= set(SHEETS)
    page = visit(address + "Paper_and_glossary", PROJECTOR)
    for link, sheets in SHEETS.items():
        follow_link(page, f"{address}{link}&present=on")
        for k, (name, part) in enumerate(sheets.items()):
            if k:
                page.keyboard.press("PageDown")
            expect(page.get_by_role("combobox", name="Shown")).to_have_value(name)
            expect(page.locator(".st-key-sheet")).to_contain_text(part)
            settle(page)
            assert page.evaluate(FAULTY_TEXTS) == [], (link, name)
    page.keyboard.press("PageDown")
    page.get_by_role("figure", name="Phase 9").wait_for()


def test_the_link_to_section_3_brings_the_equations_into_sight(visit, address):
    page = visit(address + "Paper_and_glossary")
    page.get_by_role("link", name="Section 3").click()
    page.wait_for_selector(".katex-display")
    settle(page)
    expect(page.locator(".katex-display").first).to_be_in_viewport(ratio=1)
    page.get_by_role("slider", name="Neighbours").press("ArrowRight")
    settle(page)
    expect(page.get_by_test_id("stSlider").filter(has_text="Neighbours")).to_be_in_viewport()


def test_the_check_finds_the_small_type_of_a_page(visit, address):
    assert visit(address + "Bounds", PROJECTOR).evaluate(FAULTY_TEXTS)


def test_a_key_or_the_button_starts_it_it_stays_across_pages_and_esc_leaves(visit, address):
    page = visit(address + "Bounds", PROJECTOR)
    page.keyboard.press("p")
    page.get_by_role("button", name="Pages").click()
    page.get_by_role("link", name="Growth").click()
    expect(page.locator("h1")).to_have_text(QUESTIONS["Growth"])
    settle(page)
    assert page.url.endswith("Growth?present=on")
    player(page).click("#forward")  # the focus is now in the player's frame
    page.keyboard.press("Escape")
    expect(page.locator(".st-key-lead")).to_be_visible()
    assert "present" not in page.url
    page.get_by_role("button", name="Present").click()
    expect(page.locator(".st-key-lead")).to_be_hidden()


def test_p_is_a_letter_in_a_text_box(visit, address):
    page = visit(address + "Your_graph?source=paste")
    page.locator("textarea").press("p")
    settle(page)
    assert "present" not in page.url


def test_the_tour_shows_title_and_question_and_a_clicker_steps_it(visit, address):
    page = visit(address + "Trajectories?tour=larger-n&present=on", PROJECTOR)
    expect(page.locator("#question")).to_be_visible()
    expect(page.locator("#words")).to_be_hidden()
    page.keyboard.press("PageDown")
    expect(page.locator("#choices .right")).to_be_visible()
    settle(page)
    page.keyboard.press("PageDown")
    expect(page.locator("h1")).to_have_text(STEPS["all-classes"].title)
    assert "present=on" in page.url and "phase=" not in page.url


@pytest.mark.parametrize("path", PATHS)
def test_outside_it_the_figure_stays_on_screen_at_150_percent(visit, address, path):
    page = loaded(visit, address + path, (911, 512))
    expect(page.locator(FIGURE).first).to_be_in_viewport(ratio=0.99)
    assert page.locator(FIGURE).first.bounding_box()["height"] > 280

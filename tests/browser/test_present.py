import pytest
from playwright.sync_api import expect

from pages.widgets.frame import QUESTIONS
from tests.driver import player, settle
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
    "Experiments?preset=table-1",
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


def test_a_clicker_steps_the_animation_wherever_the_focus_is(visit, address):
    page = visit(address + "Growth?present=on", PROJECTOR)
    step = player(page).locator("#step")
    page.keyboard.press("PageDown")
    page.get_by_role("slider", name="Neighbours").press("PageDown")
    step.press("PageDown")
    step.press("PageDown")
    step.press("PageUp")
    expect(step).to_have_value("3")
    assert "d=" not in page.url


def test_a_clicker_steps_the_phases(visit, address):
    page = visit(address + "Trajectories?present=on&phase=2", PROJECTOR)
    for key, phase in (("PageDown", 3), ("PageDown", 4), ("PageUp", 3)):
        page.keyboard.press(key)
        page.get_by_role("figure", name=f"Phase {phase}").wait_for()
        settle(page)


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
